import { type BigIntInput, int } from "./combinators.js"

/** A 64-bit signed integer, as a `bigint`. */
export const i64 = int<bigint, BigIntInput>(64, true)
