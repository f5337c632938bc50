import type { AnyType } from "./type.js"

export type Bits = 8 | 16 | 32 | 64 | 128 | 256

/** The most that a list may hold: a number, or the name of one of its pallet's constants. */
export type Bound = number | string

export interface Field {
  readonly name: string
  readonly type: AnyType
}

export interface Variant {
  readonly name: string
  readonly index: number
  /** A struct or tuple without a path stands for the variant's own fields, and the empty tuple for none. */
  readonly type: AnyType
}

/** A type's structure, as data. Checking, coding, metadata, generation and printing each interpret it. */
export type Shape =
  | { readonly kind: "int"; readonly bits: Bits; readonly signed: boolean }
  | { readonly kind: "bool" }
  | { readonly kind: "str" }
  | { readonly kind: "compact"; readonly inner: AnyType }
  /** `[u8; length]`, or `Vec<u8>` without a length. */
  | { readonly kind: "bytes"; readonly length?: number; readonly max?: Bound }
  /** `[T; length]`, or `Vec<T>` without a length. */
  | { readonly kind: "list"; readonly item: AnyType; readonly length?: number; readonly max?: Bound }
  | { readonly kind: "tuple"; readonly items: readonly AnyType[] }
  | { readonly kind: "struct"; readonly fields: readonly Field[] }
  /** A struct around one unnamed field, whose values are that field's. */
  | { readonly kind: "newtype"; readonly inner: AnyType }
  | { readonly kind: "enum"; readonly variants: readonly Variant[] }
  | { readonly kind: "option"; readonly inner: AnyType }
  | { readonly kind: "result"; readonly ok: AnyType; readonly err: AnyType }
  /** A reference that allows recursion. It counts as one level of nesting, as Rust's `Box` does. */
  | { readonly kind: "lazy"; readonly get: () => AnyType }
  /** A type that only a composed runtime can supply, such as `RuntimeCall`. */
  | { readonly kind: "placeholder"; readonly name: string }
  /** Values have the form of `shown`, bytes and metadata that of `wire`. `fromWire` throws to refuse. */
  | {
      readonly kind: "view"
      readonly shown: AnyType
      readonly wire: AnyType
      toWire(shown: unknown): unknown
      fromWire(wire: unknown): unknown
    }

/** What is known of a type besides its structure. */
export interface Traits {
  /** The Rust path, such as `sp_core::crypto::AccountId32`. */
  readonly path?: string
  /** Generic parameters by name, with `undefined` for one that metadata skips. */
  readonly params?: Readonly<Record<string, AnyType | undefined>>
  /** What values mean, for printing and generating them. An enum in the role of a `call` gives its values a `CallCache`. */
  readonly role?: "account" | "address" | "balance" | "block" | "call" | "hash" | "nonce" | "text" | "weight"
  /** Marks a `balance` that is not of the native token. */
  readonly isAsset?: boolean
  /** Turns another form of a value into the canonical one before the check. */
  readonly coerce?: (input: unknown) => unknown
  /** Stands in for `suggest`, when an enum has no variant of that name. */
  readonly suggest?: (given: string, names: readonly string[]) => string
  /** Stands in for the check, where some values lie outside the shape. `usual` is the shape's own. */
  readonly check?: (input: unknown, usual: (input: unknown) => unknown) => unknown
}

export const unresolved = (name: string) =>
  new TypeError(`${name} is only known inside a runtime; use this type in a pallet, or give a concrete one`)

/** A list's bound as a number. */
export function boundOf(shape: { readonly max?: Bound }): number {
  if (typeof shape.max === "string") throw unresolved(`The bound ${shape.max}`)
  return shape.max ?? Number.POSITIVE_INFINITY
}

/** The structure of a type's values, under any newtypes and references. */
export function valueShape({ shape }: AnyType): Shape {
  if (shape.kind === "newtype") return valueShape(shape.inner)
  if (shape.kind === "lazy") return valueShape(shape.get())
  return shape
}

/** An enum's variants. Any other type has none. */
export function variantsOf(type: AnyType | undefined): readonly Variant[] {
  const shape = type && valueShape(type)
  return shape?.kind === "enum" ? shape.variants : []
}

/** The type of a struct's field, or of what an enum's variant carries. */
export function partOf(type: AnyType | undefined, name: string): AnyType | undefined {
  const shape = type && valueShape(type)
  const parts = shape?.kind === "struct" ? shape.fields : variantsOf(type)
  return parts.find((part) => part.name === name)?.type
}

export const isUnit = ({ shape }: AnyType): boolean => shape.kind === "tuple" && shape.items.length === 0

/** FRAME refuses to decode a call nested deeper than this. */
export const MAX_DEPTH = 256

/**
 * How Rust counts a list towards `MAX_DEPTH`: a `Vec` is a level unless it holds plain integers, and
 * then its items need no `Box`, so a reference among them is not a second level.
 */
export function nestingOf({ item, length }: { readonly item: AnyType; readonly length?: number }) {
  const isLevel = length === undefined && item.shape.kind !== "int"
  return { isLevel, item: isLevel && item.shape.kind === "lazy" ? item.shape.get() : item }
}
