import { Compact, memoize, mustBe, once, PlainEnum, Struct, u64 } from "@palletsim/storage"
import { max, min, saturatingSub, U64_MAX } from "./arithmetic.js"

/** What a call costs: picoseconds on reference hardware, and bytes of storage proof. */
export interface Weight {
  readonly ref_time: bigint
  readonly proof_size: bigint
}

const WeightFields = Struct({ ref_time: Compact(u64), proof_size: Compact(u64) })

/**
 * The type of weights.
 *
 * @example const limit: Weight = { ref_time: 1_000_000n, proof_size: 1_024n }
 */
export const Weight = WeightFields.named("sp_weights::weight_v2::Weight").withTraits({
  role: "weight",
  coerce(input) {
    if (!["number", "bigint", "string"].includes(typeof input)) return input
    throw mustBe("{ ref_time, proof_size }", input, "a weight has two parts, and weightOf(call) gives both")
  },
})

/** Which of a block's allowances a call draws on. */
export type DispatchClass = "Normal" | "Operational" | "Mandatory"

/**
 * The type of a call's class.
 *
 * @example const urgent: DispatchClass = "Operational"
 */
export const DispatchClass = PlainEnum("Normal", "Operational", "Mandatory").named(
  "frame_support::dispatch::DispatchClass",
)

/**
 * A weight from its parts, each stopping at the greatest u64.
 *
 * @example weight(1_000_000n, 1_024n) // { ref_time: 1_000_000n, proof_size: 1_024n }
 */
export const weight = (ref_time: bigint, proof_size = 0n): Weight => ({
  // In this order, what is no number comes through, and the weight's check refuses it.
  ref_time: min(U64_MAX, ref_time),
  proof_size: min(U64_MAX, proof_size),
})

/**
 * No weight at all.
 *
 * @example [weight(5n), weight(7n)].reduce(addWeights, ZERO_WEIGHT)
 */
export const ZERO_WEIGHT: Weight = Object.freeze(weight(0n))

/**
 * The saturating sum of two weights.
 *
 * @example addWeights(weight(10_000n), dbWeight(1, 1))
 */
export const addWeights = (a: Weight, b: Weight): Weight =>
  weight(a.ref_time + b.ref_time, a.proof_size + b.proof_size)

/**
 * `a` less `b`, each part stopping at zero.
 *
 * @example subWeights(weight(9n, 1n), weight(5n, 2n)) // weight(4n, 0n)
 */
export const subWeights = (a: Weight, b: Weight): Weight =>
  weight(saturatingSub(a.ref_time, b.ref_time), saturatingSub(a.proof_size, b.proof_size))

/**
 * The greater of each part.
 *
 * @example maxWeight(weight(5n, 2n), weight(9n, 1n)) // weight(9n, 2n)
 */
export const maxWeight = (a: Weight, b: Weight): Weight =>
  fitsWithin(b, a) ? a : weight(max(a.ref_time, b.ref_time), max(a.proof_size, b.proof_size))

/**
 * The lesser of each part.
 *
 * @example minWeight(weight(5n, 2n), weight(9n, 1n)) // weight(5n, 1n)
 */
export const minWeight = (a: Weight, b: Weight): Weight =>
  fitsWithin(a, b) ? a : weight(min(a.ref_time, b.ref_time), min(a.proof_size, b.proof_size))

/**
 * Whether neither part of `a` is over that of `limit`.
 *
 * @example fitsWithin(weight(5n, 2n), weight(9n, 1n)) // false
 */
export const fitsWithin = (a: Weight, limit: Weight): boolean =>
  a.ref_time <= limit.ref_time && a.proof_size <= limit.proof_size

/**
 * A weight as text, for a failure's message.
 *
 * @example describeWeight(weight(5n, 1n)) // "{ ref_time: 5, proof_size: 1 }"
 */
export const describeWeight = ({ ref_time, proof_size }: Weight): string =>
  `{ ref_time: ${ref_time}, proof_size: ${proof_size} }`

/** RocksDB's figures, which the benchmarks' reads and writes are priced at. */
const DB_WEIGHT = { read: 25_000_000n, write: 100_000_000n } as const

/**
 * The weight of so many storage reads and writes.
 *
 * @example dbWeight(2, 1) // two reads and a write
 */
export const dbWeight = (reads: number, writes: number): Weight =>
  weight(BigInt(reads) * DB_WEIGHT.read + BigInt(writes) * DB_WEIGHT.write)

/** One term of a benchmark: picoseconds, bytes of proof, and storage accesses. */
interface Cost {
  /** The count that this term is multiplied by, for the reader. */
  readonly per?: string
  readonly time?: number
  readonly proof?: number
  readonly reads?: number
  readonly writes?: number
}

const costWeight = ({ time = 0, proof = 0, reads = 0, writes = 0 }: Cost) =>
  addWeights(weight(BigInt(time), BigInt(proof)), dbWeight(reads, writes))

// A conditional, since the compiler puts off a generic call that plainly returns a function. Written inside
// `definePallet`, the weights would then be unknown to the calls.
type WeightFunction<Terms> = Terms extends readonly Cost[]
  ? (...counts: { -readonly [I in keyof Terms]: number }) => Weight
  : never

/**
 * A weight function in the form that FRAME's benchmarks give: a base, plus a cost for each unit of each count.
 *
 * @example
 * const vote = benchmark({ time: 27_000_000, reads: 2, writes: 1 }, { per: "member", time: 40_000 })
 * vote(100) // the weight with 100 members
 */
export function benchmark<const Terms extends readonly Cost[]>(
  base: Cost,
  ...terms: Terms
): WeightFunction<Terms>
export function benchmark(base: Cost, ...terms: Cost[]): unknown {
  const costs = once(() => ({ fixed: costWeight(base), slopes: terms.map(costWeight) }))
  function compute(counts: readonly number[]): Weight {
    const { fixed, slopes } = costs()
    const sum = slopes.reduce((total, { ref_time, proof_size }, i) => {
      const count = BigInt(counts[i] ?? 0)
      return addWeights(total, { ref_time: ref_time * count, proof_size: proof_size * count })
    }, fixed)
    return Object.freeze(sum)
  }
  if (terms.length === 0) return once(() => compute([]))
  if (terms.length > 3) return (...counts: number[]) => compute(counts)
  // The same few counts come again and again, and bigint sums would be over a third of a motion's cost.
  const recall = memoize(64, (key: number) => compute([key & 1023, (key >> 10) & 1023, key >> 20]))
  return (a = 0, b = 0, c = 0) =>
    fitsTenBits(a) && fitsTenBits(b) && fitsTenBits(c)
      ? recall(a | (b << 10) | (c << 20))
      : compute([a, b, c])
}

const fitsTenBits = (count: number) => typeof count === "number" && (count & 1023) === count
