import { wrappingMul } from "./origins.js"

/**
 * How the silent members count once a motion's time is up: `true` for aye. `primeVote` is `undefined` without
 * a prime, and `false` for a prime who voted nay or not at all.
 *
 * @example const SilenceIsConsent: DefaultVote = () => true
 */
export type DefaultVote = (tally: {
  readonly primeVote: boolean | undefined
  readonly ayes: number
  readonly nays: number
  readonly seats: number
}) => boolean

/**
 * Silent members vote aye if the prime did, and otherwise nay.
 *
 * @example Collective.with({ config: { DefaultVote: PrimeDefaultVote } })
 */
export const PrimeDefaultVote: DefaultVote = ({ primeVote }) => primeVote ?? false

/**
 * Silent members vote aye if more than half of the seats did, or if the prime did.
 *
 * @example Collective.with({ config: { DefaultVote: MoreThanMajorityThenPrimeDefaultVote } })
 */
export const MoreThanMajorityThenPrimeDefaultVote: DefaultVote = ({ primeVote, ayes, seats }) =>
  wrappingMul(ayes, 2) > seats || (primeVote ?? false)
