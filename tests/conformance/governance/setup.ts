/** Varied constants, tracks and genesis for the governance chain, as a `reset` gives them. */
import { textToBareHex } from "@palletsim/storage"
import { accounts, UNIT } from "palletsim"
import type { Random } from "../../../packages/testing/src/generate/index.js"
import { type Choices, DEPOSITS, drawConstants, drawReset, LIMITS, U32_MAX } from "../dev/setup.js"
import type { Json } from "../protocol.js"
import { drawFellowshipTracks, drawPublicTracks } from "./tracks.js"

export const TREASURY = `0x${textToBareHex("modlpy/trsry").padEnd(64, "0")}` as const

const PERIODS = [0, 1, 2, 3, 5, 5, 12, 12, U32_MAX]
const weight = (ref_time: number, proof_size: number) => ({
  ref_time: `${ref_time}`,
  proof_size: `${proof_size}`,
})

const REFERENDA = {
  SubmissionDeposit: DEPOSITS,
  MaxQueued: LIMITS,
  UndecidingTimeout: [...PERIODS, 30, 30],
  AlarmInterval: [0, 2, 3, 7, 50],
}

/** Every constant that only this chain has, but the tracks. */
const CHOICES: Choices = {
  // FRAME's integrity test wants room to fetch a call of one mebibyte. The last is more than a block has.
  Scheduler: {
    MaxScheduledPerBlock: [...LIMITS, 8, 8, 512],
    MaximumWeight: [weight(4e10, 1.4e6), weight(4e10, 8e6), weight(1e12, 1.4e6), weight(9e12, 9e7)],
  },
  Preimage: { BaseDeposit: DEPOSITS, ByteDeposit: DEPOSITS },
  Treasury: {
    SpendPeriod: [0, 1, 2, 5, 12, U32_MAX],
    PayoutPeriod: PERIODS,
    MaxApprovals: LIMITS,
    Burn: [0, 1, 333_333, 500_000, 1_000_000],
  },
  TechnicalMembership: { MaxMembers: [0, 2, 3, 4, 5] },
  Democracy: {
    // FRAME divides by it, and panics on zero.
    LaunchPeriod: [1, 2, 3, 5, 12, U32_MAX],
    VotingPeriod: PERIODS,
    FastTrackVotingPeriod: PERIODS,
    EnactmentPeriod: PERIODS,
    VoteLockingPeriod: PERIODS,
    CooloffPeriod: PERIODS,
    MinimumDeposit: DEPOSITS,
    InstantAllowed: [false],
    MaxVotes: LIMITS,
    MaxProposals: LIMITS,
    MaxDeposits: LIMITS,
    MaxBlacklisted: LIMITS,
  },
  ConvictionVoting: { VoteLockingPeriod: PERIODS, MaxVotes: LIMITS },
  Referenda: REFERENDA,
  Whitelist: { DeferredDispatchExpiration: PERIODS },
  FellowshipCollective: { MaxMemberCount: [0, 2, 3, 5] },
  FellowshipReferenda: REFERENDA,
}

/** Has the membership seat the committee. With a risk, it may have too many, or the committee members of its own. */
function seatCommittee(random: Random, { genesis, constants }: Json, risk: number): void {
  const { dave, eve, ferdie } = accounts
  const { members } = genesis.TechnicalCommittee ?? { members: [dave, eve, ferdie] }
  const room = random.chance(risk) ? undefined : constants.TechnicalMembership?.MaxMembers
  const isSeatedDirectly = genesis.TechnicalCommittee !== undefined && random.chance(0.15)
  genesis.TechnicalMembership = { members: isSeatedDirectly ? [] : members.slice(0, room) }
  if (!isSeatedDirectly && !random.chance(risk)) delete genesis.TechnicalCommittee
}

function fundTreasury(random: Random, { genesis, constants }: Json): void {
  const minimum = BigInt(constants.Balances?.ExistentialDeposit ?? UNIT / 1_000n)
  const usual = Object.values(accounts).map((who) => [who, `${1_000_000n * UNIT}`])
  const funds = minimum + random.oneOf(0n, 1n, 150n * UNIT, 5_000n * UNIT, 3_000_000n * UNIT)
  genesis.Balances = { balances: [...(genesis.Balances?.balances ?? usual), [TREASURY, `${funds}`]] }
  for (const [id] of genesis.Assets?.assets ?? [])
    if (random.chance(0.7)) genesis.Assets.accounts.push([id, TREASURY, `${random.oneOf(10, 1_000, 1e15)}`])
}

/** `risk` is the chance, at each place where a pallet could object to its genesis, of giving it a reason to. */
export function drawGovernanceReset(random: Random, risk = 0): Json {
  const { genesis, constants: common } = drawReset(random, risk, random.oneOf(0, 0, 0.1, 0.4))
  const constants = { ...common, ...drawConstants(random, CHOICES, random.oneOf(0, 0.15, 0.3, 0.6)) }
  if (random.chance(0.7)) constants.Referenda = { ...constants.Referenda, Tracks: drawPublicTracks(random) }
  if (random.chance(0.6))
    constants.FellowshipReferenda = { ...constants.FellowshipReferenda, Tracks: drawFellowshipTracks(random) }
  const reset = { op: "reset", chain: "governance", genesis, constants }
  seatCommittee(random, reset, risk)
  if (random.chance(0.75)) fundTreasury(random, reset)
  return reset
}
