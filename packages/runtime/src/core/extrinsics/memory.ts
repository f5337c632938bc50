/** The memory that Rust would take to decode a call, of which FRAME allows an extrinsic only so much. */
import { ensure, type Tagged } from "@palletsim/pallets"
import { type AnyType, byteLength, type Hex } from "@palletsim/storage"
import { payloadOf } from "../compose/outer-types.js"
import type { RuntimeDefinition } from "../compose/runtime-definition.js"
import { InvalidTransaction } from "./invalid.js"
import type { SignedTransaction } from "./transaction.js"

const MAX_MEMORY = 16 * 1024 * 1024

/** Rust's `size_of`, as the reference is compiled. */
const CALL_SIZE = 192
const ORIGIN_SIZE = 40
const VEC_SIZE = 24

/** A call takes at least two bytes, and nothing takes more memory for each. */
const SURELY_FITS = (2 * MAX_MEMORY) / CALL_SIZE

const sum = <T>(parts: readonly T[], size: (part: T, i: number) => number) =>
  parts.reduce((total, part, i) => total + size(part, i), 0)

/** Of a list's item. It is exact for those that the built-in calls have, none of which is padded. */
function sizeOf({ shape }: AnyType): number {
  if (shape.kind === "int") return shape.bits / 8
  if (shape.kind === "bytes") return shape.length ?? VEC_SIZE
  if (shape.kind === "newtype") return sizeOf(shape.inner)
  return shape.kind === "tuple" ? sum(shape.items, sizeOf) : 0
}

/** What the value's boxes and vectors allocate. */
function allocated(type: AnyType, value: unknown): number {
  const { shape } = type
  switch (shape.kind) {
    case "bytes":
      return shape.length === undefined ? byteLength(value as Hex) : 0
    case "list": {
      const slot = shape.length === undefined ? sizeOf(shape.item) : 0
      return sum(value as unknown[], (item) => slot + allocated(shape.item, item))
    }
    case "tuple":
      return sum(shape.items, (item, i) => allocated(item, (value as unknown[])[i]))
    case "struct":
      return sum(shape.fields, (field) =>
        allocated(field.type, (value as Record<string, unknown>)[field.name]),
      )
    case "enum":
      return allocated(payloadOf(type, (value as Tagged).type), (value as Tagged).value)
    case "newtype":
      return allocated(shape.inner, value)
    case "option":
      return value === undefined ? 0 : allocated(shape.inner, value)
    case "lazy":
      return (shape.get().traits.role === "call" ? CALL_SIZE : ORIGIN_SIZE) + allocated(shape.get(), value)
    default:
      return 0
  }
}

/** A real chain's metadata does not tell its sizes, so there nothing is refused. */
export function ensureDecodable(
  { types, shape }: RuntimeDefinition,
  { call, bytes }: SignedTransaction,
): void {
  if (byteLength(bytes) <= SURELY_FITS || shape) return
  const memory = allocated(types.RuntimeCall, call)
  ensure(
    memory <= MAX_MEMORY,
    InvalidTransaction.Call,
    () =>
      `decoding the call takes ${memory} bytes of memory, ${CALL_SIZE} for each call within it, and FRAME allows ${MAX_MEMORY}`,
  )
}
