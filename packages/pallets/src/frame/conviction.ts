/** Votes that weigh more the longer they lock their funds. ConvictionVoting and Democracy count them alike. */
import {
  bool,
  Newtype,
  PlainEnum,
  Struct,
  Tuple,
  type Type,
  u8,
  type ValueOf,
  View,
} from "@palletsim/storage"
import { type Amounts, type Blocks, max, saturatingSub } from "./arithmetic.js"
import { Balance, BlockNumber } from "./types.js"

const NAMES = ["None", "Locked1x", "Locked2x", "Locked3x", "Locked4x", "Locked5x", "Locked6x"] as const
const Convictions = PlainEnum(...NAMES)
const AYE_BIT = 0b1000_0000

/** How long a voter is willing to have the funds locked. */
export type Conviction = ValueOf<typeof Convictions>

/** A side and a conviction. It is encoded as one byte. */
export interface Vote {
  readonly aye: boolean
  readonly conviction: Conviction
}

/** A vote going in: its two parts, or the byte that clients show. */
export type VoteInput =
  { readonly aye: boolean; readonly conviction: Conviction["type"] | Conviction } | number

/** Votes, and the funds behind them. */
export interface Delegations {
  readonly votes: bigint
  readonly capital: bigint
}

/** What earlier votes keep locked, and until when. */
export type PriorLock = readonly [until: number, amount: bigint]

const levelOf = ({ type }: Conviction): number => NAMES.indexOf(type)

function voteOf(byte: number): Vote {
  const type = (byte & 255) === byte ? NAMES[byte & ~AYE_BIT] : undefined
  if (!type) throw new RangeError(`must be a byte with a conviction of at most 6, got ${byte}`)
  return { aye: byte >= AYE_BIT, conviction: { type, value: undefined } }
}

/** The types, under the paths that `crate` gives them. */
export function convictionTypes(crate: string) {
  const Conviction = Convictions.named(`${crate}::conviction::Conviction`)
  const Vote: Type<Vote, VoteInput> = View(
    Struct({ aye: bool, conviction: Conviction }),
    Newtype(u8).named(`${crate}::vote::Vote`),
    {
      toWire: (vote) => levelOf(vote.conviction) | (vote.aye ? AYE_BIT : 0),
      fromWire: voteOf,
      coerce: (input: VoteInput) => (typeof input === "number" ? voteOf(input) : input),
    },
  )
  return {
    Conviction,
    Vote,
    Delegations: Struct({ votes: Balance, capital: Balance }).named(`${crate}::types::Delegations`, {
      Balance,
    }),
    PriorLock: Tuple(BlockNumber, Balance).named(`${crate}::vote::PriorLock`, { BlockNumber, Balance }),
  }
}

/** How many locking periods a conviction costs: none, 1, 2, 4, 8, 16 or 32. */
export const lockPeriods = (conviction: Conviction): number => (1 << levelOf(conviction)) >> 1

/** The block at which a lock that starts at `from` ends. */
export const lockEnd = (from: number, period: number, conviction: Conviction, blocks: Blocks): number =>
  blocks.saturate(from + period * lockPeriods(conviction))

/** What `capital` counts for: a tenth without conviction, and otherwise one to six times itself. */
export function votesOf(conviction: Conviction, capital: bigint, amounts: Amounts): Delegations {
  const level = levelOf(conviction)
  return { votes: level === 0 ? capital / 10n : amounts.saturatingMul(capital, BigInt(level)), capital }
}

export const NO_DELEGATIONS: Delegations = Object.freeze({ votes: 0n, capital: 0n })

export const addDelegations = (a: Delegations, b: Delegations, amounts: Amounts): Delegations => ({
  votes: amounts.saturatingAdd(a.votes, b.votes),
  capital: amounts.saturatingAdd(a.capital, b.capital),
})

export const subDelegations = (a: Delegations, b: Delegations): Delegations => ({
  votes: saturatingSub(a.votes, b.votes),
  capital: saturatingSub(a.capital, b.capital),
})

export const NO_PRIOR_LOCK: PriorLock = Object.freeze([0, 0n] as const)

/** FRAME's `accumulate`. There is one prior lock, so the greatest amount stays locked until the latest block. */
export const accumulateLock = (prior: PriorLock, until: number, amount: bigint): PriorLock => [
  Math.max(prior[0], until),
  max(prior[1], amount),
]

/** FRAME's `rejig`: the lock, unless its time is up. */
export const unexpiredLock = (prior: PriorLock, now: number): PriorLock =>
  now >= prior[0] ? NO_PRIOR_LOCK : prior
