/** A pallet's `config` as JSON. A field's name says how it is read, and one without a reader is plain data. */
import {
  AutoIncAssetId,
  Balances,
  blockNumberConfig,
  type Caller,
  CollectiveWithDeposit,
  type Context,
  ConvictionVoting,
  EqualPrivilegeOnly,
  MoreThanMajorityThenPrimeDefaultVote,
  PayAssetFromAccount,
  PrimeDefaultVote,
  type PrivilegeCmp,
  RankedCollective,
  RelaychainDataProvider,
  Treasury,
  VoteWeight,
} from "@palletsim/pallets"
import { readConverter } from "./converter.js"
import { readBaseFilter } from "./filters.js"
import type { JsonNode } from "./json.js"
import { originName, readOriginName, readOriginRule, readSubmitOrigin } from "./origins.js"
import { readLengthToFee, readWeightToFee } from "./prices.js"

type Reader = (node: JsonNode, pallet: string) => unknown

const preset =
  (choices: () => Readonly<Record<string, unknown>>): Reader =>
  (node) =>
    node.choice(choices())

const noHooks = preset(() => ({ None: {} }))

const isRoot = (caller: Caller) => originName(caller) === "root"

/** Root may change any task. */
const RootOverAll: PrivilegeCmp = (asking, owner) =>
  EqualPrivilegeOnly(asking, owner) ?? (isRoot(asking) ? "Greater" : undefined)

/** Root may change any task, and a collective's motion those of a share that is no greater. */
const RootThenShares: PrivilegeCmp = (asking, owner) => {
  const isMotion = ({ type, value }: Caller) => type === owner.type && value.type === "Members"
  if (!isMotion(asking) || !isMotion(owner)) return RootOverAll(asking, owner)
  const share = ({ value }: Caller) => value.value as readonly [ayes: number, seats: number]
  const [[ayes, seats], [ownAyes, ownSeats]] = [share(asking), share(owner)]
  const lead = (Math.imul(ayes, ownSeats) >>> 0) - (Math.imul(ownAyes, seats) >>> 0)
  return lead < 0 ? "Less" : lead > 0 ? "Greater" : "Equal"
}

export const PRIVILEGES = { EqualPrivilegeOnly, RootOverAll, RootThenShares }

function readTrackFor(node: JsonNode) {
  const tracks = new Map(
    node.entries().map(([name, track]) => [readOriginName(track, name).join("."), track.count(0xffff)]),
  )
  return ({ type, value }: Caller) => tracks.get(`${type}.${value.type}`)
}

/** A class that is no track has no polls, so it keeps the default. */
function readMinRanks(node: JsonNode) {
  const ranks = new Map(node.entries().map(([track, rank]) => [track, rank.count(0xffff)]))
  return (pollClass: number) => ranks.get(`${pollClass}`) ?? pollClass
}

/** A list gives the votes by how far a member's rank is above the least that may vote. */
function readVoteWeight(node: JsonNode, pallet: string) {
  if (!Array.isArray(node.value)) return node.choice(VoteWeight)
  const votes = node.items().map((item) => item.count())
  const last = votes.at(-1) ?? node.refuse("a preset's name, or a list of votes")
  const [config, text] = [
    "VoteWeight",
    `is taken to stay at ${last} for the ranks past those that the profile lists`,
  ]
  const rely = node.reading.assume?.({ pallet, config, text, option: ["config", pallet, config] })
  return (excess: number) => {
    if (excess >= votes.length) rely?.()
    return votes[excess] ?? last
  }
}

const defaultOf = ({ definition }: { readonly definition: { readonly config: object } }, field: string) =>
  (definition.config as Readonly<Record<string, unknown>>)[field]

const READERS: Readonly<Record<string, Reader>> = {
  AssetIdAllocator: preset(() => ({ None: {}, AutoIncAssetId })),
  BalanceConverter: (node, pallet) =>
    typeof node.value === "string"
      ? node.choice({ OneForOne: defaultOf(Treasury, "BalanceConverter") })
      : readConverter(node, pallet),
  BaseCallFilter: readBaseFilter,
  BlockNumberProvider: preset(() => ({
    System: blockNumberConfig.BlockNumberProvider,
    RelaychainDataProvider,
  })),
  CallbackHandle: noHooks,
  DefaultVote: preset(() => ({ PrimeDefaultVote, MoreThanMajorityThenPrimeDefaultVote })),
  Freezer: noHooks,
  Holder: noHooks,
  LengthToFee: readLengthToFee,
  MaxMemberCount: preset(() => ({ Constant: defaultOf(RankedCollective, "MaxMemberCount") })),
  MaxTurnout: preset(() => ({
    ActiveIssuance: defaultOf(ConvictionVoting, "MaxTurnout"),
    TotalIssuance: ({ use }: Context<unknown>) => use(Balances).storage.TotalIssuance.get(),
  })),
  MemberSwappedHandler: preset(() => ({ None: defaultOf(RankedCollective, "MemberSwappedHandler") })),
  MinRankOfClass: readMinRanks,
  OriginPrivilegeCmp: preset(() => PRIVILEGES),
  Paymaster: (node) => PayAssetFromAccount(node.fields("fromPot").fromPot.text()),
  ProposalDeposit: preset(() => ({ Linear: defaultOf(CollectiveWithDeposit, "ProposalDeposit") })),
  SpendFunds: preset(() => ({ None: defaultOf(Treasury, "SpendFunds") })),
  SubmitOrigin: readSubmitOrigin,
  TrackFor: readTrackFor,
  VoteWeight: readVoteWeight,
  VotingHooks: noHooks,
  WeightToFee: readWeightToFee,
}

export function readConfigField(node: JsonNode, pallet: string, field: string): unknown {
  const read = Object.hasOwn(READERS, field) ? READERS[field] : undefined
  if (read) return read(node, pallet)
  return /^[A-Z]\w*Origin$/.test(field) ? readOriginRule(node, field) : node.data()
}
