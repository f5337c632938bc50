/** How far to advance, so that gaps end on and around the blocks in which something is due. */
import { first, type GeneratorContext } from "../../../packages/testing/src/generate/context.js"
import type { Random } from "../../../packages/testing/src/generate/index.js"
import { U32_MAX } from "../dev/setup.js"
import type { Json } from "../protocol.js"

/** The reference opens every block, so a gap costs its length. */
const longestGap = (random: Random) => (random.chance(0.005) ? 1_500 : random.oneOf(30, 30, 30, 100, 300))

/**
 * Each kind of deadline, read from the state. The pallets' own word on their next work is not asked, since it is
 * under test.
 */
const DEADLINES: readonly ((chain: Json, context: GeneratorContext) => number[])[] = [
  ({ query }) => first(query.Scheduler.Agenda.iterKeys(), 32),
  ({ query }) => first<Json>(query.Democracy.ReferendumInfoOf.iterValues(), 32).map(({ value }) => value.end),
  ({ constants: { Democracy } }, { now }) => [now - (now % Democracy.LaunchPeriod) + Democracy.LaunchPeriod],
  ({ query, constants }) => [(query.Treasury.LastSpendPeriod.get() ?? 0) + constants.Treasury.SpendPeriod],
  ({ query }) =>
    first<Json>(query.Treasury.Spends.iterValues(), 16).flatMap((one) => [one.valid_from, one.expire_at]),
  (_, { deadlines }) => deadlines,
]

export function gap(chain: Json, context: GeneratorContext, blocks: number): number {
  const { random, now } = context
  const longest = longestGap(random)
  const [agenda] = DEADLINES
  const kind = random.chance(0.55) ? (random.chance(0.5) ? agenda : random.pick(DEADLINES)) : undefined
  const ahead = kind?.(chain, context).filter((block) => block > now && block <= now + longest) ?? []
  const due = random.chance(0.6) && ahead.length > 0 ? Math.min(...ahead) : random.pick(ahead)
  const wanted = due === undefined ? blocks : due - now + random.oneOf(-1, 0, 0, 0, 1, 2)
  return Math.min(Math.max(wanted > longest ? random.between(1, longest) : wanted, 1), U32_MAX - now)
}
