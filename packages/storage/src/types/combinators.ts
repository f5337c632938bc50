/** The building blocks of type descriptions, under Rust's names. */
import type { BytesInput, Hex } from "../hex.js"
import { checkNames, type Result as ResultValue } from "../values.js"
import { type Bits, type Bound, valueShape } from "./description.js"
import { type AnyType, type InputOf, Type, type ValueOf } from "./type.js"

/** A 64- or 128-bit integer going in: a `bigint`, a safe-integer `number` or a string of digits. */
export type BigIntInput = bigint | number | `${bigint}`

export const int = <Out, In = Out>(bits: Bits, signed = false) =>
  new Type<Out, In>({ kind: "int", bits, signed })

/**
 * An 8-bit unsigned integer, as a `number`.
 *
 * @example u8.encode(255) // "0xff"
 */
export const u8 = int<number>(8)
/**
 * A 16-bit unsigned integer, as a `number`.
 *
 * @example u16.encode(1) // "0x0100"
 */
export const u16 = int<number>(16)
/**
 * A 32-bit unsigned integer, as a `number`.
 *
 * @example u32.decode("0x01000000") // 1
 */
export const u32 = int<number>(32)
/**
 * A 64-bit unsigned integer, as a `bigint`.
 *
 * @example u64.decode("0x0100000000000000") // 1n
 */
export const u64 = int<bigint, BigIntInput>(64)
/**
 * A 128-bit unsigned integer, as a `bigint`.
 *
 * @example u128.encode(1n) // "0x01000000000000000000000000000000"
 */
export const u128 = int<bigint, BigIntInput>(128)
/**
 * `true` or `false`.
 *
 * @example bool.encode(true) // "0x01"
 */
export const bool = new Type<boolean>({ kind: "bool" })
/**
 * UTF-8 text, as a `string`.
 *
 * @example str.encode("hi") // "0x086869"
 */
export const str = new Type<string>({ kind: "str" })
/**
 * Rust's `()`: no bytes, and `undefined` as its value.
 *
 * @example Enum({ Idle: unit, Since: u32 })
 */
export const unit = new Type<undefined, undefined>({ kind: "tuple", items: [] })
/**
 * `Vec<u8>`, as hex.
 *
 * @example Bytes.encode("0x0102") // "0x080102"
 */
export const Bytes = new Type<Hex, BytesInput>({ kind: "bytes" })
/**
 * `Vec<u8>` that also takes text going in, unless the text is `0x` hex. It comes out as hex.
 *
 * @example TextBytes.encode("DOT") // "0x0c444f54"
 */
export const TextBytes = Bytes.withTraits({ role: "text" })

export function asType(given: unknown, what: string): AnyType {
  if (given instanceof Type) return given
  throw new TypeError(`${what} must be a type such as u32 or AccountId`)
}

const asBound = (max: Bound) => (typeof max === "string" ? max : u32.check(max, "A list's bound"))
const listOf = (item: AnyType) => ({ kind: "list", item: asType(item, "A list's item") }) as const

/**
 * `[u8; length]`, as hex.
 *
 * @example FixedBytes(2).encode("0x0102") // "0x0102"
 */
export const FixedBytes = (length: number) =>
  new Type<Hex, BytesInput>({ kind: "bytes", length: u32.check(length, "The length of FixedBytes") })

/**
 * An unsigned integer in as few bytes as its value needs.
 *
 * @example Compact(u128).encode(1n) // "0x04"
 */
export function Compact<Out extends number | bigint | undefined, In>(inner: Type<Out, In>): Type<Out, In> {
  const shape = valueShape(asType(inner, "Compact's argument"))
  const fits = shape.kind === "int" ? !shape.signed : shape.kind === "tuple" && shape.items.length === 0
  if (!fits) throw new TypeError("Compact takes an unsigned integer type")
  return new Type({ kind: "compact", inner })
}

/**
 * A list of any length.
 *
 * @example Vec(u16).encode([1, 2]) // "0x0801000200"
 */
export const Vec = <Out, In>(item: Type<Out, In>) => new Type<readonly Out[], readonly In[]>(listOf(item))

/**
 * `[T; length]`.
 *
 * @example FixedArray(u16, 2).encode([1, 2]) // "0x01000200"
 */
export const FixedArray = <Out, In>(item: Type<Out, In>, length: number) =>
  new Type<readonly Out[], readonly In[]>({
    ...listOf(item),
    length: u32.check(length, "The length of FixedArray"),
  })

/**
 * A struct with one unnamed field, whose values are that field's. Give it its path with `named`.
 *
 * @example Newtype(u32).named("sp_arithmetic::per_things::Perbill")
 */
export const Newtype = <Out, In>(inner: Type<Out, In>) =>
  new Type<Out, In>({ kind: "newtype", inner: asType(inner, "Newtype's argument") })

const BOUNDED_VEC = "bounded_collections::bounded_vec::BoundedVec"

/**
 * A list of at most `max` items: a number or, in a pallet, the name of one of its constants.
 *
 * @example BoundedVec(AccountId, "MaxMembers")
 */
export const BoundedVec = <Out, In>(item: Type<Out, In>, max: Bound) =>
  Newtype(new Type<readonly Out[], readonly In[]>({ ...listOf(item), max: asBound(max) })).named(
    BOUNDED_VEC,
    {
      T: item,
      S: undefined,
    },
  )

/**
 * `BoundedVec<u8, max>`, as hex. It takes text too, as `TextBytes` does.
 *
 * @example BoundedBytes(8).encode("DOT") // "0x0c444f54"
 */
export const BoundedBytes = (max: Bound) =>
  Newtype(new Type<Hex, BytesInput>({ kind: "bytes", max: asBound(max) }, { role: "text" })).named(
    BOUNDED_VEC,
    {
      T: u8,
      S: undefined,
    },
  )

/**
 * A fixed row of values, as an array.
 *
 * @example Tuple(u8, bool).encode([7, true]) // "0x0701"
 */
export const Tuple = <const T extends readonly AnyType[]>(...items: T) =>
  new Type<{ readonly [K in keyof T]: ValueOf<T[K]> }, { readonly [K in keyof T]: InputOf<T[K]> }>({
    kind: "tuple",
    items: items.map((item, i) => asType(item, `Item ${i + 1} of a Tuple`)),
  })

/** Named types, in the order of their encoding. */
export type Fields = Readonly<Record<string, AnyType>>

export type Flatten<T> = { [K in keyof T]: T[K] } & {}

export type FieldValues<F> = Flatten<{ readonly [K in keyof F]: ValueOf<F[K]> }>

/** `K` is narrowed here, or the declaration that the compiler writes for a generic struct would not compile. */
type MayBeLeftOut<F, K> = K extends keyof F ? (undefined extends InputOf<F[K]> ? true : false) : never

/** Fields that accept `undefined` may be left out. */
export type FieldInputs<F> = Flatten<
  { readonly [K in keyof F as MayBeLeftOut<F, K> extends true ? never : K]: InputOf<F[K]> } & {
    readonly [K in keyof F as MayBeLeftOut<F, K> extends true ? K : never]?: InputOf<F[K]>
  }
>

/**
 * Named fields, encoded in the order written.
 *
 * @example Struct({ id: u8, isOpen: bool }).encode({ id: 7, isOpen: true }) // "0x0701"
 */
export const Struct = <F extends Fields>(fields: F) =>
  new Type<FieldValues<F>, FieldInputs<F>>({
    kind: "struct",
    fields: Object.entries(fields).map(([name, type]) => ({ name, type: asType(type, `The field ${name}`) })),
  })

export type VariantValues<V> = {
  [K in keyof V]: { readonly type: K; readonly value: ValueOf<V[K]> }
}[keyof V]

/** A variant that carries nothing may be given by its name alone. */
export type VariantInputs<V> = {
  [K in keyof V]: undefined extends InputOf<V[K]>
    ? K | { readonly type: K; readonly value?: InputOf<V[K]> }
    : { readonly type: K; readonly value: InputOf<V[K]> }
}[keyof V]

/**
 * One of several variants, as `{ type, value }`. Each is numbered one past the one before, unless
 * `indices` says otherwise.
 *
 * @example Enum({ Idle: unit, Since: u32, Paid: Struct({ amount: u128 }) }, { Paid: 7 })
 */
export function Enum<V extends Fields>(variants: V, indices?: { readonly [K in keyof V]?: number }) {
  checkNames(indices ?? {}, Object.keys(variants), "An Enum's table of indices")
  const given = new Map(Object.entries(indices ?? {}))
  const taken = new Map<number, string>()
  let index = -1
  const list = Object.entries(variants).map(([name, type]) => {
    const isNext = !given.has(name) && index < 255
    index = isNext ? index + 1 : u8.check(given.get(name) ?? index + 1, `The index of ${name}`)
    if (taken.has(index)) throw new TypeError(`${taken.get(index)} and ${name} both have the index ${index}`)
    taken.set(index, name)
    return { name, index, type: asType(type, `The variant ${name}`) }
  })
  return new Type<VariantValues<V>, VariantInputs<V>>({ kind: "enum", variants: list })
}

/**
 * An enum whose variants carry nothing.
 *
 * @example PlainEnum("Open", "Closed").encode("Closed") // "0x01"
 */
export const PlainEnum = <const Name extends string>(...names: readonly Name[]) => {
  if (names.some(Array.isArray))
    throw new TypeError('PlainEnum takes its names one by one, as PlainEnum("A", "B"), not in a list')
  return Enum(Object.fromEntries(names.map((name) => [name, unit])) as Record<Name, typeof unit>)
}

/**
 * A value or `undefined`. Going in, `null` is `None` too.
 *
 * @example Option(u8).encode(undefined) // "0x00"
 */
export function Option<Out, In>(inner: Type<Out, In>) {
  const shape = asType(inner, "Option's argument").shape.kind === "lazy" ? inner.shape : valueShape(inner)
  if (shape.kind === "option" || (shape.kind === "tuple" && shape.items.length === 0)) {
    throw new TypeError("An Option of () or of an Option could not tell its values apart; use an Enum")
  }
  return new Type<Out | undefined, In | undefined | null>({ kind: "option", inner }).named("Option", {
    T: inner,
  })
}

/**
 * `{ success: true, value }` or `{ success: false, value }`.
 *
 * @example Result(u8, str).encode({ success: true, value: 7 }) // "0x0007"
 */
export const Result = <T, TIn, E, EIn>(ok: Type<T, TIn>, err: Type<E, EIn>) =>
  new Type<ResultValue<T, E>, ResultValue<TIn, EIn>>({
    kind: "result",
    ok: asType(ok, "Result's success"),
    err: asType(err, "Result's failure"),
  }).named("Result", {
    T: ok,
    E: err,
  })

/** Rust's `Result`, in polkadot-api's shape. */
export type Result<T, E> = ResultValue<T, E>

/**
 * Refers to a type that is defined later, so that a type can contain itself.
 *
 * @example
 * type Tree = { readonly children: readonly Tree[] }
 * const Tree: Type<Tree> = Struct({ children: Vec(Lazy(() => Tree)) }).named("Tree")
 */
export const Lazy = <Out, In>(get: () => Type<Out, In>) => new Type<Out, In>({ kind: "lazy", get })

export const Placeholder = <Out, In = Out>(name: string) => new Type<Out, In>({ kind: "placeholder", name })
