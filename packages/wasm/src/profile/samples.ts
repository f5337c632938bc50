/** Arguments for any call, made from their types alone. */
import type { Call } from "@palletsim/pallets"
import {
  type AccountId,
  type AnyType,
  boundOf,
  type Variant,
  valueShape,
  variantsOf,
} from "@palletsim/storage"
import type { Random } from "@palletsim/testing"

export interface SampleOptions {
  /** The greatest integer and the longest list. With 0, each enum takes its first variant that can be made. */
  readonly size: number
  /** Draws each integer and length up to `size`. Without it they are all `size`. */
  readonly random?: Random
  /** Makes the widest integers, which are amounts and ids, huge. A narrower one may count the turns of a loop. */
  readonly isVast?: boolean
  readonly account: AccountId
  /** Stands for each nested call. */
  readonly call: Call
}

/** Below this, values are as plain as they can be, so that a recursive type ends. */
const PLAIN_DEPTH = 5
const MAX_DEPTH = 40
const VAST = 2n ** 126n

/** Whether it has any value. Rust's `Void` has none. */
export const isInhabited = (type: AnyType): boolean =>
  valueShape(type).kind !== "enum" || variantsOf(type).length > 0

/** Whether a call with these arguments can be made at all. */
export function canBeCalled(args: AnyType): boolean {
  const shape = valueShape(args)
  return shape.kind !== "struct" || shape.fields.every(({ type }) => isInhabited(type))
}

function variantFor(type: AnyType, { random }: SampleOptions): Variant | undefined {
  const variants = variantsOf(type).filter((variant) => isInhabited(variant.type))
  // A runtime refuses the XCM versions that it has outgrown.
  if (/::Versioned\w+$/.test(type.traits.path ?? "")) return variants.at(-1)
  return random?.pick(variants) ?? variants[0]
}

/** A value that the type accepts, unless it has rules that its shape does not show. */
export function sampleOf(type: AnyType, given: SampleOptions, depth = 0): unknown {
  if (depth > MAX_DEPTH) throw new RangeError("The type has no small value")
  const options: SampleOptions =
    depth > PLAIN_DEPTH ? { size: 0, account: given.account, call: given.call } : given
  const { size, random } = options
  const { shape, traits } = type
  const count = (most = size) => Math.min(random?.below(size + 1) ?? size, most)
  const part = (inner: AnyType) => sampleOf(inner, options, depth + 1)
  const flag = () => (random ? random.chance(0.5) : size > 0)
  if (traits.role === "call") return options.call
  if (traits.role === "account" || traits.role === "address") return options.account
  switch (shape.kind) {
    case "int":
      return options.isVast && shape.bits >= 128 ? VAST : count(2 ** (shape.bits - 1) - 1)
    case "bool":
      return flag()
    case "str":
      return "a".repeat(count())
    case "bytes":
      return `0x${(size > 0 ? "01" : "00").repeat(shape.length ?? count(boundOf(shape)))}`
    case "list":
      return Array(shape.length ?? count(depth > 1 ? Math.min(boundOf(shape), 2) : boundOf(shape))).fill(
        part(shape.item),
      )
    case "tuple":
      return shape.items.length > 0 ? shape.items.map(part) : undefined
    case "struct":
      return Object.fromEntries(shape.fields.map((field) => [field.name, part(field.type)]))
    case "enum": {
      const variant = variantFor(type, options)
      return variant && { type: variant.name, value: part(variant.type) }
    }
    case "option":
      return flag() ? part(shape.inner) : undefined
    case "result":
      return { success: true, value: part(shape.ok) }
    case "lazy":
      return part(shape.get())
    case "view":
      return part(shape.shown)
    case "placeholder":
      return undefined
    default:
      return sampleOf(shape.inner, options, depth)
  }
}
