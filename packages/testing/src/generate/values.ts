/** Values of any type, from its description alone. */
import type { Call, Caller } from "@palletsim/pallets"
import {
  type AccountId,
  type AnyType,
  boundOf,
  type Hash,
  type Hex,
  intRange,
  isRecord,
  type Shape,
  textToBareHex,
  unresolved,
  valueShape,
} from "@palletsim/storage"
import type { Random } from "./random.js"

/** Where values that mean something come from: random bytes would name no account and no motion. */
export interface Sources {
  readonly random: Random
  account(): AccountId
  balance(isAsset: boolean): bigint
  block(): number
  hash(): Hash
  call(): Call
  origin(): Caller
}

/** Asked about a value and each of its parts. It gives one, or `undefined` to have it drawn. */
export type Prefer = (type: AnyType) => unknown

type IntShape = Extract<Shape, { kind: "int" }>

/** Past this depth, values are as small as their types allow, so that a recursive type ends. */
const MAX_NESTING = 8
/** A bound above this is too costly to fill. */
const MAX_FILLED = 256
const WORDS = ["", "a", "DOT", "Token", "héllo ✓", "<b>\u001b[31m\n"]
/** Either side of where a compact integer grows. */
const COMPACT_EDGES = [
  63n,
  64n,
  16_383n,
  16_384n,
  2n ** 30n - 1n,
  2n ** 30n,
  2n ** 32n - 1n,
  2n ** 32n,
  2n ** 64n,
]

/** `value`, brought within an integer type, and as that type spells it. */
export function fitted(shape: IntShape, value: bigint): number | bigint {
  const [least, most] = intRange(shape)
  const within = value < least ? least : value > most ? most : value
  return shape.bits > 32 ? within : Number(within)
}

/** `value`, with each integer brought within its type. A sum of periods or deposits may overshoot it. */
export function withinRange(type: AnyType, value: unknown): unknown {
  if (typeof value === "string" || type.traits.role === "call") return value
  const shape = valueShape(type)
  if (shape.kind === "view") return withinRange(shape.shown, value)
  if (isRecord(value)) return partsWithinRange(shape, value)
  if (typeof value !== "number" && typeof value !== "bigint") return value
  if (shape.kind === "compact" || shape.kind === "option") return withinRange(shape.inner, value)
  return shape.kind === "int" ? fitted(shape, BigInt(value)) : value
}

function partsWithinRange(shape: Shape, value: Readonly<Record<string, unknown>>): unknown {
  if (shape.kind === "struct")
    return Object.fromEntries(shape.fields.map(({ name, type }) => [name, withinRange(type, value[name])]))
  const isPlainEnum = shape.kind === "enum" && isRecord(value.value) && !("type" in value.value)
  const variant = isPlainEnum ? shape.variants.find(({ name }) => name === value.type) : undefined
  return variant ? { type: variant.name, value: withinRange(variant.type, value.value) } : value
}

function integer(shape: IntShape, random: Random): number | bigint {
  if (random.chance(0.8)) {
    const small = random.below(random.chance(0.75) ? 5 : 120)
    return shape.bits > 32 ? BigInt(small) : small
  }
  const [least, most] = intRange(shape)
  const anywhere = least + random.upTo(most - least)
  return fitted(
    shape,
    random.oneOf(least, most, most, most - 1n, -1n, anywhere, random.pick(COMPACT_EDGES) ?? 0n),
  )
}

function lengthOf(shape: Extract<Shape, { kind: "list" | "bytes" }>, usual: number, random: Random): number {
  if (shape.length !== undefined) return shape.length
  const max = boundOf(shape)
  if (usual > 0 && max <= MAX_FILLED && random.chance(0.15)) return Math.max(max - random.oneOf(0, 0, 1), 0)
  return Math.min(random.between(0, usual), max)
}

/** `length` lower-case letters. */
export const letters = (random: Random, length: number): Hex =>
  `0x${random.times(length, () => random.between(0x61, 0x7a).toString(16)).join("")}`

/** How many references every value of a type must pass through; `Infinity` if it has no values, or only deep ones. */
function leastDepth({ shape }: AnyType, budget = 3): number {
  const deepest = (types: readonly AnyType[]) => Math.max(0, ...types.map((type) => leastDepth(type, budget)))
  switch (shape.kind) {
    case "lazy":
      return budget === 0 ? Number.POSITIVE_INFINITY : 1 + leastDepth(shape.get(), budget - 1)
    case "newtype":
      return leastDepth(shape.inner, budget)
    case "list":
      return shape.length ? leastDepth(shape.item, budget) : 0
    case "tuple":
      return deepest(shape.items)
    case "struct":
      return deepest(shape.fields.map(({ type }) => type))
    case "enum":
      return Math.min(...shape.variants.map(({ type }) => leastDepth(type, budget)))
    default:
      return 0
  }
}

/** An enum without variants, such as the freeze reasons of a runtime that has none, has no values. */
function hasValues(type: AnyType): boolean {
  const { shape } = type
  if (shape.kind === "enum") return shape.variants.length > 0
  if (shape.kind === "struct") return shape.fields.every((field) => hasValues(field.type))
  if (shape.kind === "tuple") return shape.items.every(hasValues)
  return shape.kind !== "newtype" || hasValues(shape.inner)
}

/** A value of a resolved type, in its canonical form: mostly ordinary, and now and then at an edge. */
export function drawValue(type: AnyType, sources: Sources, prefer?: Prefer, depth = 0): unknown {
  const { random } = sources
  const { shape, traits } = type
  const preferred = prefer?.(type)
  if (preferred !== undefined) return preferred
  const part = (inner: AnyType) => drawValue(inner, sources, prefer, depth + 1)
  const isDeep = depth > MAX_NESTING

  if (traits.role === "account") return sources.account()
  if (traits.role === "call") return sources.call()
  if (traits.role === "hash" && random.chance(0.9)) return sources.hash()
  if (traits.path?.endsWith("::OriginCaller") && random.chance(0.95)) return sources.origin()
  switch (shape.kind) {
    case "int":
      if (traits.role === "balance") return fitted(shape, sources.balance(traits.isAsset === true))
      return traits.role === "block" ? fitted(shape, BigInt(sources.block())) : integer(shape, random)
    case "bool":
      return random.chance(0.5)
    case "str":
      return random.chance(0.5) ? random.pick(WORDS) : `text ${random.below(100)}`
    case "bytes": {
      const length = lengthOf(shape, random.chance(0.9) ? 8 : 70, random)
      if (traits.role !== "text" || random.chance(0.1)) return random.bytes(length)
      const word = textToBareHex(random.pick(WORDS) ?? "")
      return word.length === 2 * length ? `0x${word}` : letters(random, length)
    }
    case "compact":
    case "newtype":
      return drawValue(shape.inner, sources, prefer, depth)
    case "list":
      if (!hasValues(shape.item)) return []
      return random.times(lengthOf(shape, isDeep ? 0 : 3, random), (i) =>
        drawValue(shape.item, sources, prefer, i < 3 ? depth + 1 : MAX_NESTING + 1),
      )
    case "tuple":
      return shape.items.length === 0 ? undefined : shape.items.map(part)
    case "struct":
      return Object.fromEntries(shape.fields.map(({ name, type }) => [name, part(type)]))
    case "enum": {
      const isPlainAddress = traits.role === "address" && random.chance(0.93)
      const variants = shape.variants.filter(({ name, type }) =>
        isPlainAddress ? name === "Id" : hasValues(type),
      )
      const variant = isDeep
        ? variants.toSorted((a, b) => Math.min(leastDepth(a.type), 9) - Math.min(leastDepth(b.type), 9))[0]
        : random.pick(variants)
      if (!variant)
        throw new TypeError(`${traits.path ?? "An enum without variants"} has no values to generate`)
      return { type: variant.name, value: part(variant.type) }
    }
    case "option":
      return isDeep || !hasValues(shape.inner) || random.chance(0.35) ? undefined : part(shape.inner)
    case "result":
      return random.chance(0.5)
        ? { success: true, value: part(shape.ok) }
        : { success: false, value: part(shape.err) }
    case "lazy":
      return part(shape.get())
    case "view":
      return drawValue(shape.shown, sources, prefer, depth)
    case "placeholder":
      throw unresolved(shape.name)
  }
}

/** A value that just misses `value`: an integer one off, a list one short, one field changed. Otherwise any other. */
export function drawNear(type: AnyType, value: unknown, sources: Sources): unknown {
  const { random } = sources
  const outer = valueShape(type)
  const shape = outer.kind === "compact" ? valueShape(outer.inner) : outer
  if (shape.kind === "int" && random.chance(0.6))
    return fitted(shape, BigInt(value as number | bigint) + random.oneOf(-1n, 1n))
  if (shape.kind === "option" && value !== undefined && random.chance(0.5))
    return drawNear(shape.inner, value, sources)
  if (shape.kind === "list" && shape.length === undefined && Array.isArray(value) && random.chance(0.7)) {
    const twice = value.length < boundOf(shape) ? [...value, ...value.slice(-1)] : value
    return random.oneOf(value.slice(1), value.toReversed(), twice)
  }
  if (shape.kind === "enum" && type.traits.role === "address" && random.chance(0.4)) {
    const form = random.pick(shape.variants)
    if (form) return { type: form.name, value: drawValue(form.type, sources) }
  }
  const field = shape.kind === "struct" ? random.pick(shape.fields) : undefined
  if (!field) return drawValue(type, sources)
  const record = value as Record<string, unknown>
  return { ...record, [field.name]: drawNear(field.type, record[field.name], sources) }
}
