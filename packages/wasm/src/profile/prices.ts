/** Finding a price from what the runtime asks for each amount. */

import { max, min } from "@palletsim/pallets"
import { JsonNode, jsonInteger, type PriceJson, readPrice } from "@palletsim/runtime"
import { Random } from "@palletsim/testing"
import { unsettled } from "./findings.js"

type Ask = (amount: bigint) => bigint

const POINTS = 150

/** How FRAME prices weight: with a `Perbill`, which rounds to the nearest, or with a `FixedU128`. */
const SCALES = [
  { over: 1n, round: "down" },
  { over: 10n ** 9n, round: "nearest" },
  { over: 10n ** 18n, round: "down" },
] as const

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b))

/** The number from `low` to `high` that ends in the most zeros. */
function roundest(low: bigint, high: bigint): bigint {
  let unit = 10n ** BigInt(`${high}`.length)
  while (unit > 1n && high - (high % unit) < low) unit /= 10n
  return high - (high % unit)
}

/** Each scale's rate that gives all the points, if it has one. */
function* rates(points: readonly (readonly [amount: bigint, price: bigint])[]): Iterable<PriceJson> {
  for (const { over, round } of SCALES) {
    const lift = round === "nearest" ? (over - 1n) / 2n : 0n
    const low = points.map(([amount, price]) => (price * over - lift + amount - 1n) / amount).reduce(max, 0n)
    const high = points.map(([amount, price]) => ((price + 1n) * over - lift - 1n) / amount).reduce(min)
    if (low > high) continue
    const times = roundest(low, high)
    const common = gcd(times, over)
    yield over === 1n
      ? jsonInteger(times)
      : [{ times: jsonInteger(times / common), over: jsonInteger(over / common), round }]
  }
}

/** A rate and a term of a higher power, by which some chains make long extrinsics dear. */
function* polynomials(ask: Ask): Iterable<PriceJson> {
  const [one, two] = [ask(1n), ask(2n)]
  for (const power of [2, 3]) {
    const times = (two - 2n * one) / (2n ** BigInt(power) - 2n)
    if (times > 0n && times <= one)
      yield [{ times: jsonInteger(one - times) }, { times: jsonInteger(times), power }]
  }
}

/** The price of amounts up to `most`. It is learned from the greatest, which pin a rate best, and tried on all sizes. */
export function learnPrice(ask: Ask, most: bigint): PriceJson {
  const random = new Random(1)
  const spread = (limit: bigint) => (random.upTo(limit) + random.upTo(0xffffn)) % (limit + 1n)
  const priced = (amount: bigint) => [amount, ask(amount)] as const
  const large = random.times(4 * POINTS, () => priced(most - spread(most / 2n)))
  const fresh = random.times(POINTS, (i) => priced(spread(most >> BigInt(i % 40))))
  const fits = (json: PriceJson) => {
    const price = readPrice(new JsonNode(json, "the price"))
    return fresh.every(([amount, wanted]) => price(amount) === wanted)
  }
  return (
    [...rates(large), ...polynomials(ask)].find(fits) ??
    unsettled("the runtime's prices follow no rate or simple polynomial")
  )
}
