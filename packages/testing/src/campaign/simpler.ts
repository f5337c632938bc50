/** Simpler versions of a value, from its type's description. Each is strictly simpler, so shrinking ends. */
import { payloadOf } from "@palletsim/runtime"
import { type AccountId, type AnyType, isUnit, type Result } from "@palletsim/storage"

type Tagged = { readonly type: string; readonly value: unknown }

/** Zero, round numbers, and then ever smaller steps down, which finds a threshold as a binary search does. */
export function* smallerIntegers(value: bigint): Generator<bigint> {
  if (value === 0n) return
  const sign = value < 0n ? -1n : 1n
  yield 0n
  for (let round = 1n; round < value * sign; round *= 10n) yield round * sign
  for (let step = value / 2n; step !== 0n; step /= 2n) yield value - step
}

/** A value within another. `replace` returns the outer value with this one replaced. */
export interface Subvalue {
  readonly type: AnyType
  readonly value: unknown
  replace(value: unknown): unknown
}

export function childrenOf({ shape, traits }: AnyType, whole: unknown): Subvalue[] {
  const same = (type: AnyType): Subvalue[] => [{ type, value: whole, replace: (value) => value }]
  const list = whole as readonly unknown[]
  const item = (type: AnyType, i: number): Subvalue => ({
    type,
    value: list[i],
    replace: (value) => list.with(i, value),
  })
  const field = (type: AnyType, name: string): Subvalue => ({
    type,
    value: (whole as Record<string, unknown>)[name],
    replace: (value) => ({ ...(whole as object), [name]: value }),
  })
  if (traits.role === "account" || traits.role === "hash") return []
  switch (shape.kind) {
    case "compact":
    case "newtype":
      return same(shape.inner)
    case "lazy":
      return same(shape.get())
    case "view":
      return same(shape.shown)
    case "option":
      return whole === undefined ? [] : same(shape.inner)
    case "list":
      return list.map((_, i) => item(shape.item, i))
    case "tuple":
      return shape.items.map(item)
    case "struct":
      return shape.fields.map(({ name, type }) => field(type, name))
    case "enum":
      return [field(payloadOf({ shape }, (whole as Tagged).type), "value")]
    case "result":
      return [field((whole as Result<unknown, unknown>).success ? shape.ok : shape.err, "value")]
    default:
      return []
  }
}

/** Simpler values that differ at the top, not within a part. `accounts` has the simplest account first. */
export function* simpler(
  { shape, traits }: AnyType,
  value: unknown,
  accounts: readonly AccountId[],
): Generator<unknown> {
  if (traits.role === "account") {
    const at = accounts.indexOf(value as AccountId)
    yield* at < 0 ? accounts : accounts.slice(0, at)
  } else if (shape.kind === "int") {
    for (const smaller of smallerIntegers(BigInt(value as bigint)))
      yield shape.bits > 32 ? smaller : Number(smaller)
  } else if (shape.kind === "bool" && value) yield false
  else if (shape.kind === "option" && value !== undefined) yield undefined
  else if (shape.kind === "str" && value !== "") yield* ["", [...(value as string)].slice(0, -1).join("")]
  else if (shape.kind === "bytes") yield* simplerBytes(value as string, shape.length === undefined)
  else if (shape.kind === "list" && shape.length === undefined) {
    const list = value as readonly unknown[]
    if (list.length > 1) yield []
    for (const i of list.keys()) yield list.toSpliced(i, 1)
  } else if (shape.kind === "enum") {
    for (const { name, type } of shape.variants) {
      if (name === (value as Tagged).type) return
      if (isUnit(type)) yield { type: name, value: undefined }
    }
  }
}

function* simplerBytes(hex: string, canShorten: boolean): Generator<string> {
  const length = hex.length / 2 - 1
  if (canShorten)
    for (const shorter of smallerIntegers(BigInt(length))) yield hex.slice(0, 2 + 2 * Number(shorter))
  if (/[^0]/.test(hex.slice(2))) yield `0x${"00".repeat(length)}`
}

/** `value` and every part within it, outermost first; `replace` rebuilds the whole value. */
export function* subvaluesOf(
  type: AnyType,
  value: unknown,
  replace = (part: unknown) => part,
): Generator<Subvalue> {
  yield { type, value, replace }
  for (const part of childrenOf(type, value))
    yield* subvaluesOf(part.type, part.value, (inner) => replace(part.replace(inner)))
}

/** `value`, with `change` applied to each account, number and other leaf within it. */
export function mapLeaves(
  type: AnyType,
  value: unknown,
  change: (type: AnyType, leaf: unknown) => unknown,
): unknown {
  const count = childrenOf(type, value).length
  let whole = count === 0 ? change(type, value) : value
  for (let i = 0; i < count; i++) {
    const part = childrenOf(type, whole)[i] as Subvalue
    whole = part.replace(mapLeaves(part.type, part.value, change))
  }
  return whole
}
