/** The walk over a value's type that every writer of values shares. A `Notation` says what to make of each piece. */
import type { Tagged } from "@palletsim/pallets"
import { payloadOf, textOf } from "@palletsim/runtime"
import { type AnyType, type Hex, looksLikeHex, type Result } from "@palletsim/storage"
import { fieldsFor } from "./native-amount.js"

/** The chosen variant of an enum or a `Result`. */
export interface WrittenVariant<T> {
  readonly name: string
  /** The payload's type. */
  readonly type: AnyType
  /** Whether the payload is `undefined`: a unit, `None`, or left out of a pattern. */
  readonly isBare: boolean
  readonly payload: T
}

export interface Notation<T> {
  /** Whether values may leave out fields, as patterns do. Those fields are then not written. */
  readonly allowsPatterns: boolean
  /** Asked first about every value, with its name if it is a field. `undefined` leaves the value to its shape. */
  special(type: AnyType, value: unknown, field: string | undefined): T | undefined
  integer(value: number | bigint, isNativeAmount: boolean): T
  /** `text` is given for a name or a remark whose text would be read back as the same bytes. */
  bytes(hex: Hex, text: string | undefined): T
  /** A boolean or a string. */
  scalar(value: unknown): T
  readonly none: T
  /** A list or a tuple. */
  list(items: readonly T[]): T
  struct(fields: readonly (readonly [string, T])[]): T
  variant(variant: WrittenVariant<T>): T
  result(variant: WrittenVariant<T>): T
}

/** Writes a value, which must be in its canonical form, from the leaves up. */
export function walkValue<T>(notation: Notation<T>, type: AnyType, value: unknown, field?: string): T {
  const special = notation.special(type, value, field)
  if (special !== undefined) return special

  const { shape, traits } = type
  const walk = (type: AnyType, value: unknown, field?: string) => walkValue(notation, type, value, field)
  const variant = (name: string, type: AnyType, value: unknown): WrittenVariant<T> => ({
    name,
    type,
    isBare: value === undefined,
    payload: walk(type, value),
  })
  switch (shape.kind) {
    case "int":
      return notation.integer(value as number | bigint, traits.role === "balance" && !traits.isAsset)
    case "bytes": {
      const text = traits.role === "text" ? textOf(value as Hex) : undefined
      return notation.bytes(value as Hex, text === undefined || looksLikeHex(text) ? undefined : text)
    }
    case "compact":
    case "newtype":
      return walk(shape.inner, value)
    case "lazy":
      return walk(shape.get(), value)
    case "view":
      return walk(shape.shown, value)
    case "option":
      return value === undefined ? notation.none : walk(shape.inner, value)
    case "list":
      return notation.list((value as unknown[]).map((item) => walk(shape.item, item)))
    case "tuple":
      return notation.list(shape.items.map((item, i) => walk(item, (value as unknown[])[i])))
    case "struct": {
      const values = value as Record<string, unknown>
      const fields = fieldsFor(shape.fields, (values.asset_kind as Tagged | undefined)?.type).filter(
        ({ name }) => !notation.allowsPatterns || name in values,
      )
      return notation.struct(fields.map(({ name, type }) => [name, walk(type, values[name], name)]))
    }
    case "enum": {
      const { type: name, value: payload } = value as Tagged
      return notation.variant(variant(name, payloadOf(type, name), payload))
    }
    case "result": {
      const { success, value: payload } = value as Result<unknown, unknown>
      return notation.result(success ? variant("Ok", shape.ok, payload) : variant("Err", shape.err, payload))
    }
    default:
      return notation.scalar(value)
  }
}
