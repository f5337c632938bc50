import { type BigIntInput, int } from "./combinators.js"

/**
 * A 64-bit signed integer, as a `bigint`.
 *
 * @example i64.encode(-1n) // "0xffffffffffffffff"
 */
export const i64 = int<bigint, BigIntInput>(64, true)
