/** A fast-check arbitrary for any type, from its description alone. */
import { account, accounts } from "@palletsim/runtime"
import {
  AccountId,
  type AnyType,
  boundOf,
  byteLength,
  bytesToBareHex,
  checkValue,
  type Hex,
  intRange,
  type Shape,
  textToBareHex,
  unresolved,
  type Variant,
} from "@palletsim/storage"
import fc, { type Arbitrary } from "fast-check"

type IntShape = Extract<Shape, { kind: "int" }>
type Sized = Extract<Shape, { kind: "list" | "bytes" }>

/** How many references deep a recursive value, such as a call, may go. */
const MAX_NESTING = 2
/** How much deeper a type may force its values to go before it counts as having none. */
const FORCED_NESTING = 4
/** A bound above this is too costly to fill. */
const MAX_FILLED = 256

export const DEV_CAST: readonly AccountId[] = Object.values(accounts)

const often = <T>(weight: number, arbitrary: Arbitrary<T>) => ({ weight, arbitrary })

/** Shrinks towards the first of its choices. */
const either = <T>(...choices: { weight: number; arbitrary: Arbitrary<T> }[]): Arbitrary<T> =>
  fc.oneof({ withCrossShrink: true }, ...choices)

const hex = (minLength: number, maxLength: number): Arbitrary<Hex> =>
  fc.uint8Array({ minLength, maxLength }).map((bytes): Hex => `0x${bytesToBareHex(bytes)}`)

/** Every order of magnitude is about as likely: drawn evenly, a u128 would never be an amount that anyone has. */
function integers(shape: IntShape): Arbitrary<number | bigint> {
  const [least, most] = intRange(shape)
  const widths = [3, 8, 16, 32, 44, 52, 60, 64, 128, 256].filter((bits) => bits < shape.bits)
  const within = (bits: number) =>
    fc.bigInt({ min: shape.signed ? -(2n ** BigInt(bits)) : 0n, max: 2n ** BigInt(bits) - 1n })
  const all = [...widths.map(within), fc.bigInt({ min: least, max: most })]
  // The choice of width only sets where shrinking starts: every range shrinks to zero.
  const drawn = fc.oneof(...all)
  return shape.bits > 32 ? drawn : drawn.map(Number)
}

function withLengths<T>(
  shape: Sized,
  usual: number,
  make: (least: number, most: number) => Arbitrary<T>,
  fills: boolean,
) {
  if (shape.length !== undefined) return make(shape.length, shape.length)
  const max = boundOf(shape)
  const short = make(0, Math.min(usual, max))
  return fills && max > usual && max <= MAX_FILLED ? either(often(9, short), often(1, make(max, max))) : short
}

export class ValueArbitraries {
  readonly account: Arbitrary<AccountId>
  readonly #known = new Map<AnyType, (Arbitrary<unknown> | null)[]>()

  /** `cast` are the accounts to prefer. */
  constructor(cast: readonly AccountId[], Account = AccountId) {
    const fitted = (who: AccountId) => Account.check(who)
    const size = byteLength(fitted(accounts.alice))
    this.account = either<AccountId>(
      often(17, fc.constantFrom(...new Set(cast.map(fitted)))),
      often(2, fc.constantFrom(fitted(account("grace")), fitted(account("heidi")))),
      often(1, hex(size, size)),
    )
  }

  /** Checked, frozen values. */
  of(type: AnyType): Arbitrary<unknown> {
    const values = this.#at(type, 0)
    if (!values) throw new TypeError(`${type.traits.path ?? "This type"} has no values to generate`)
    return values.map((value) => checkValue(type, value))
  }

  /** `null` if the type has no values that end in time. */
  #at(type: AnyType, depth: number): Arbitrary<unknown> | null {
    const known = this.#known.get(type) ?? []
    this.#known.set(type, known)
    if (known[depth] === undefined) known[depth] = this.#build(type, depth)
    return known[depth]
  }

  #build(type: AnyType, depth: number): Arbitrary<unknown> | null {
    const { shape, traits } = type
    const part = (inner: AnyType) => this.#at(inner, depth)
    const all = (types: readonly AnyType[]) => {
      const parts = types.map(part)
      return parts.every((each) => each !== null) ? fc.tuple(...parts) : null
    }
    const isDeep = depth >= MAX_NESTING
    if (traits.role === "account") return this.account
    switch (shape.kind) {
      case "int":
        return integers(shape)
      case "bool":
        return fc.boolean()
      case "str":
        return either(often(3, fc.string()), often(1, fc.string({ unit: "grapheme" })))
      case "bytes": {
        const text = (minLength: number, maxLength: number) =>
          fc.string({ minLength, maxLength }).map((letters): Hex => `0x${textToBareHex(letters)}`)
        const bytes = withLengths(shape, 40, hex, true)
        return traits.role === "text"
          ? either(often(4, withLengths(shape, 12, text, true)), often(1, bytes))
          : bytes
      }
      case "compact":
      case "newtype":
        return part(shape.inner)
      case "list": {
        const item = isDeep && !shape.length && refers(shape.item) ? null : part(shape.item)
        if (!item) return shape.length ? null : fc.constant([])
        const list = (minLength: number, maxLength: number) => fc.array(item, { minLength, maxLength })
        return withLengths(shape, 4, list, !refers(shape.item))
      }
      case "tuple":
        return shape.items.length === 0 ? fc.constant(undefined) : all(shape.items)
      case "struct": {
        const named = (values: unknown[]) =>
          Object.fromEntries(shape.fields.map(({ name }, i) => [name, values[i]]))
        return all(shape.fields.map((field) => field.type))?.map(named) ?? null
      }
      case "enum":
        return this.#variants(shape.variants, depth, traits.role === "address")
      case "option": {
        const inner = isDeep && refers(shape.inner) ? null : part(shape.inner)
        return inner ? fc.option(inner, { nil: undefined, freq: 3 }) : fc.constant(undefined)
      }
      case "result": {
        const sides = [shape.ok, shape.err].flatMap(
          (side, i) => part(side)?.map((value) => ({ success: i === 0, value })) ?? [],
        )
        return sides.length > 0 ? either(...sides.map((side) => often(1, side))) : null
      }
      case "lazy":
        return depth >= MAX_NESTING + FORCED_NESTING ? null : this.#at(shape.get(), depth + 1)
      case "view":
        return part(shape.shown)?.filter((value) => fits(type, value)) ?? null
      case "placeholder":
        throw unresolved(shape.name)
    }
  }

  #variants(variants: readonly Variant[], depth: number, isAddress: boolean): Arbitrary<unknown> | null {
    const flat = depth >= MAX_NESTING ? variants.filter(({ type }) => !refers(type)) : variants
    const choices = (flat.length > 0 ? flat : variants).flatMap(({ name, type }) => {
      const values = this.#at(type, depth)?.map((value) => ({ type: name, value }))
      // An enum of enums, such as all calls, gives each inner variant the same chance.
      const inner = type.shape.kind === "enum" ? type.shape.variants.length : 1
      return values ? [often(isAddress && name === "Id" ? 40 : inner, values)] : []
    })
    return choices.length > 0 ? either(...choices) : null
  }
}

/** Whether every value of a type may hold a reference, by which types recur. An enum can avoid one if a variant does. */
function refers({ shape }: AnyType): boolean {
  if (shape.kind === "lazy") return true
  if (shape.kind === "enum") return shape.variants.every(({ type }) => refers(type))
  if (shape.kind === "struct") return shape.fields.some(({ type }) => refers(type))
  if (shape.kind === "tuple") return shape.items.some(refers)
  if (shape.kind === "result") return refers(shape.ok) || refers(shape.err)
  return shape.kind === "list" ? refers(shape.item) : "inner" in shape && refers(shape.inner)
}

function fits(type: AnyType, value: unknown): boolean {
  try {
    checkValue(type, value)
    return true
  } catch {
    return false
  }
}
