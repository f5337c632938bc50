import {
  type Bounded,
  boundedHash,
  type Caller,
  Democracy,
  MAX_INLINE_LENGTH,
  Preimage,
} from "@palletsim/pallets"
import { origins } from "@palletsim/runtime"
import type { AccountId, Hash } from "@palletsim/storage"
import { note } from "../context.js"
import { AnyOrigin, asRoot, BY, defineStrategy, type Plan, ruled, signed } from "../strategy.js"

/** So many of the latest referenda are looked at. */
const RECENT = 16

const CONVICTIONS = [
  "None",
  "Locked1x",
  "Locked1x",
  "Locked2x",
  "Locked3x",
  "Locked4x",
  "Locked5x",
  "Locked6x",
] as const

export const democracy = defineStrategy(Democracy, (context, pallet) => {
  const { random } = context
  const { storage, config, constants } = pallet
  const preimages = pallet.use(Preimage, config.Preimages)
  /** Proposals come again, so that they meet their vetoes and cancellations. */
  const recent: Bounded[] = []
  /** The latest one that was vetoed or cancelled. */
  let repeat: Bounded | undefined
  const conviction = () => random.oneOf(...CONVICTIONS)
  const awaitBlock = (block: number) => block > context.now && note(context.deadlines, block)
  const aPreimage = () =>
    random.pick(context.keys({ name: config.Preimages }, preimages.storage.RequestStatusFor))

  // Not Preimage's `len`, which may write: it moves a status of the old kind.
  function lengthOf(hash: Hash): number {
    const status = preimages.storage.RequestStatusFor.get(hash)
    return (status?.type === "Requested" ? status.value.maybe_len : status?.value.len) ?? 1
  }

  function freshProposal(): Bounded {
    const noted = random.chance(0.15) ? aPreimage() : undefined
    if (noted && random.chance(0.2)) return { type: "Legacy", value: { hash: noted } }
    if (noted) return { type: "Lookup", value: { hash: noted, len: lengthOf(noted) } }
    const call = context.callFor(origins.root)
    const len = pallet.lengthOf(call)
    if (len <= MAX_INLINE_LENGTH) return { type: "Inline", value: pallet.encodeCall(call) }
    return { type: "Lookup", value: { hash: pallet.hashOf(call), len } }
  }

  function withProposal(): Plan {
    const proposal = random.oneOf(repeat, repeat, random.pick(recent), undefined) ?? freshProposal()
    note(recent, proposal, 3)
    awaitBlock(context.now - (context.now % constants.LaunchPeriod) + constants.LaunchPeriod)
    return { proposal }
  }

  function openReferenda() {
    const count = storage.ReferendumCount.get()
    return random
      .times(Math.min(count, RECENT), (i) => count - 1 - i)
      .flatMap((index) => {
        const info = storage.ReferendumInfoOf.get(index)
        return info?.type === "Ongoing" ? { index, ...info.value } : []
      })
  }

  const anOpenReferendum = () => random.pick(openReferenda())
  const anyReferendum = () => Math.max(storage.ReferendumCount.get() - random.below(4), 0)
  const aPublicProposal = () => random.pick(storage.PublicProps.get())
  const stake = (who: AccountId) => {
    const { free } = context.funds(who)
    return random.chance(0.3) ? free / 2n : context.amount(free, 1n)
  }

  /** Someone with a record of this kind, and that record. */
  function aVoter(kind: "Direct" | "Delegating") {
    const voters = context
      .keys(pallet, storage.VotingOf)
      .map((who) => ({ who, ...storage.VotingOf.get(who) }))
    return random.pick(
      voters.filter(({ type, value }) => type === kind && (!("votes" in value) || value.votes.length > 0)),
    )
  }

  function vote(who: AccountId): Plan | undefined {
    const open = anOpenReferendum()
    if (!open) return undefined
    awaitBlock(open.end)
    const cast = random.chance(0.85)
      ? {
          type: "Standard",
          value: { vote: { aye: random.chance(0.75), conviction: conviction() }, balance: stake(who) },
        }
      : { type: "Split", value: { aye: stake(who) / 2n, nay: stake(who) / 2n } }
    // Those who have voted before vote again, so that some reach `MaxVotes`.
    const regular = random.chance(0.3) ? aVoter("Direct")?.who : undefined
    return { ref_index: open.index, vote: cast, ...(regular && { [BY]: regular }) }
  }

  const removal = (isOwn: boolean) => (): Plan | undefined => {
    const voter = aVoter("Direct")
    const [index] = (voter?.type === "Direct" && random.pick(voter.value.votes)) || []
    if (!voter || index === undefined) return undefined
    return isOwn ? { [BY]: voter.who, index } : { target: voter.who, index }
  }

  function unlock(): Plan {
    const target = random.pick(context.keys(pallet, storage.VotingOf)) ?? context.account()
    awaitBlock(storage.VotingOf.get(target).value.prior[0])
    return { target }
  }

  function aboutExternal(): Plan | undefined {
    const [proposal] = storage.NextExternal.get() ?? []
    return proposal && { proposal_hash: context.sawHash(boundedHash(proposal)) }
  }

  const fastTrack = (periods: () => number) => (): Plan | undefined => {
    const external = aboutExternal()
    if (!external) return undefined
    const proposal_hash = random.chance(0.12) ? random.bytes(32) : external.proposal_hash
    return {
      proposal_hash,
      voting_period: random.chance(0.08) ? 0 : periods(),
      delay: random.oneOf(0, 1, 3, 20),
    }
  }

  /** Often by a member who has vetoed the proposal before. */
  function veto(_: AccountId, { type: collective }: Caller): Plan | undefined {
    const [proposal] = storage.NextExternal.get() ?? []
    if (!proposal) return undefined
    const proposal_hash = boundedHash(proposal)
    const again = random.chance(0.5)
      ? random.pick(storage.Blacklist.get(proposal_hash)?.[1] ?? [])
      : undefined
    const isMember = again !== undefined && collective !== "system"
    repeat = proposal
    return { proposal_hash, ...(isMember && { [BY]: origins.member(collective, again) }) }
  }

  /** A proposal that has been cancelled once is the first choice. */
  function emergencyCancel(): Plan | undefined {
    const again = openReferenda().find(({ proposal }) => storage.Cancellations.get(boundedHash(proposal)))
    const open = again ?? anOpenReferendum()
    repeat = open?.proposal ?? repeat
    return open && { ref_index: open.index }
  }

  function blacklist(): Plan | undefined {
    const open = anOpenReferendum()
    const proposal = random.oneOf(open?.proposal, aPublicProposal()?.[1], storage.NextExternal.get()?.[0])
    return (
      proposal && {
        proposal_hash: boundedHash(proposal),
        maybe_ref_index: random.chance(0.7) ? open?.index : undefined,
      }
    )
  }

  function describe(): Plan {
    const maybe_hash = random.chance(0.75) ? (aPreimage() ?? context.hash()) : undefined
    const [waiting, external] = [aPublicProposal(), storage.NextExternal.get()]
    if (waiting && random.chance(0.4))
      return { [BY]: waiting[2], owner: { type: "Proposal", value: waiting[0] }, maybe_hash }
    if (random.chance(external ? 0.6 : 0.1)) {
      const rule = random.oneOf(
        config.ExternalOrigin,
        config.ExternalMajorityOrigin,
        config.ExternalDefaultOrigin,
      )
      return { [BY]: context.originFor(rule), owner: "External", maybe_hash }
    }
    const by = random.chance(0.6) ? origins.root : context.signer()
    return { [BY]: by, owner: { type: "Referendum", value: anyReferendum() }, maybe_hash }
  }

  const withIndex = (argument: string, index: number | undefined) =>
    index === undefined ? undefined : { [argument]: index }

  return {
    weight: 20,
    recipes: {
      propose: ruled(config.SubmitOrigin, 2.5, () => ({
        ...withProposal(),
        value: random.chance(0.2)
          ? context.near(constants.MinimumDeposit)
          : constants.MinimumDeposit * random.oneOf(1n, 1n, 2n),
      })),
      second: signed(1.5, () => withIndex("proposal", aPublicProposal()?.[0])),
      vote: signed(9, vote),
      emergency_cancel: ruled(config.CancellationOrigin, 2, emergencyCancel),
      external_propose: ruled(config.ExternalOrigin, 1.2, withProposal),
      external_propose_majority: ruled(config.ExternalMajorityOrigin, 1.8, withProposal),
      external_propose_default: ruled(config.ExternalDefaultOrigin, 1.2, withProposal),
      fast_track: [
        ruled(
          config.FastTrackOrigin,
          2.5,
          fastTrack(() => constants.FastTrackVotingPeriod + random.oneOf(0, 0, 10)),
        ),
        ruled(
          config.InstantOrigin,
          1.2,
          fastTrack(() => random.below(Math.min(constants.FastTrackVotingPeriod, 8))),
        ),
      ],
      veto_external: ruled(config.VetoOrigin, 1.5, veto),
      cancel_referendum: asRoot(0.3, () => ({ ref_index: anyReferendum() })),
      delegate: signed(1.5, (who) => ({
        to: context.account(),
        conviction: conviction(),
        balance: stake(who),
      })),
      undelegate: signed(1.6, () => {
        const voter = aVoter("Delegating")
        return voter && { [BY]: voter.who }
      }),
      clear_public_proposals: asRoot(0.1),
      unlock: signed(1.5, unlock),
      remove_vote: signed(2, removal(true)),
      remove_other_vote: signed(1.2, removal(false)),
      blacklist: ruled(config.BlacklistOrigin, 0.5, blacklist),
      cancel_proposal: ruled(config.CancelProposalOrigin, 0.5, () =>
        withIndex("prop_index", aPublicProposal()?.[0]),
      ),
      set_metadata: ruled(AnyOrigin, 2.5, describe),
    },
  }
})
