/** `WeightToFee` and `LengthToFee` as JSON. */
import { max, min, saturatingAdd, U128_MAX, type Weight } from "@palletsim/pallets"
import type { JsonInteger, JsonNode } from "./json.js"

/** `times * amount ** power / over`. To the nearest, a half goes down, as with a `Perbill`. */
export type PriceTerm = {
  readonly times: JsonInteger
  readonly over?: JsonInteger
  readonly power?: number
  readonly round?: "down" | "nearest"
}

/** The price of one unit, or terms to add up. */
export type PriceJson = JsonInteger | readonly PriceTerm[]

export type WeightPriceJson = { readonly [Part in keyof Weight]: PriceJson } & {
  readonly combine: "max" | "sum"
}

type Price = (amount: bigint) => bigint

const HIGHEST_POWER = 4

function readTerm(node: JsonNode): Price {
  const given = node.fields("times", "over", "power", "round")
  const times = given.times.integer()
  const over = given.over.isAbsent ? 1n : given.over.integer() || given.over.refuse("above zero")
  const power = BigInt(given.power.isAbsent ? 1 : given.power.count(HIGHEST_POWER))
  const lift = given.round.isAbsent ? 0n : given.round.choice({ down: 0n, nearest: (over - 1n) / 2n })
  return (amount) => (times * amount ** power + lift) / over
}

export function readPrice(node: JsonNode): Price {
  if (!Array.isArray(node.value)) {
    const rate = node.integer()
    return (amount) => min(rate * amount, U128_MAX)
  }
  const terms = node.items().map(readTerm)
  return (amount) => terms.reduce((sum, term) => saturatingAdd(sum, term(amount)), 0n)
}

export function readWeightToFee(node: JsonNode): (weight: Weight) => bigint {
  const given = node.fields("ref_time", "proof_size", "combine")
  const [ofTime, ofProof] = [readPrice(given.ref_time), readPrice(given.proof_size)]
  const combine = given.combine.choice<(a: bigint, b: bigint) => bigint>({ max, sum: saturatingAdd })
  return ({ ref_time, proof_size }) => combine(ofTime(ref_time), ofProof(proof_size))
}

export function readLengthToFee(node: JsonNode): (bytes: number) => bigint {
  const price = readPrice(node)
  return (bytes) => price(BigInt(bytes))
}
