import { boundOf, valueShape } from "./description.js"
import { compactBareHex, intRange } from "./integers.js"
import type { AnyType } from "./type.js"

const UNBOUNDED = Number.POSITIVE_INFINITY
const sum = (types: readonly AnyType[]) => types.reduce((total, type) => total + maxEncodedLength(type), 0)
const compactLength = (value: number | bigint) => compactBareHex(value).length / 2

/** Rust's `MaxEncodedLen`, or `Infinity` for a type without one. */
export function maxEncodedLength({ shape }: AnyType): number {
  switch (shape.kind) {
    case "int":
      return shape.bits / 8
    case "bool":
      return 1
    case "compact": {
      const inner = valueShape(shape.inner)
      return inner.kind === "int" ? compactLength(intRange(inner)[1]) : 0
    }
    case "bytes":
    case "list": {
      const each = shape.kind === "list" ? maxEncodedLength(shape.item) : 1
      if (shape.length !== undefined) return shape.length * each
      const max = boundOf(shape)
      return max === UNBOUNDED || each === UNBOUNDED ? UNBOUNDED : compactLength(max) + max * each
    }
    case "tuple":
      return sum(shape.items)
    case "struct":
      return sum(shape.fields.map((field) => field.type))
    case "newtype":
      return maxEncodedLength(shape.inner)
    case "enum":
      return 1 + Math.max(0, ...shape.variants.map((variant) => maxEncodedLength(variant.type)))
    case "option":
      return 1 + maxEncodedLength(shape.inner)
    case "result":
      return 1 + Math.max(maxEncodedLength(shape.ok), maxEncodedLength(shape.err))
    case "view":
      return maxEncodedLength(shape.wire)
    default:
      return UNBOUNDED
  }
}
