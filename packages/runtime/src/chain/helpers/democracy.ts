import {
  accounts,
  Balances,
  type Bounded,
  boundedOf,
  type Call,
  type Conviction,
  type DemocracyContext,
  democracyEnactmentName,
  isApproved,
  type Outcome,
  Preimage,
  signedOrigin,
  type VoteThreshold,
  withNames,
} from "@palletsim/pallets"
import { AccountId, type BytesInput, checkNames, deepFreeze, u32, Vec } from "@palletsim/storage"
import { advance, advanceUntilEvent } from "../../core/blocks/advance.js"
import type { RuntimeInstance } from "../../core/runtime-instance.js"
import { runtimeInstanceOf } from "../api/chain.js"
import type { CallInput, Chain, OutcomeOf, Pallets } from "../api/chain-types.js"
import { allOrNothing, awaitTask } from "./enactment.js"
import { findInstance } from "./instances.js"

/** Where a referendum of Democracy stands. */
export type DemocracyStatus =
  | {
      readonly phase: "Ongoing"
      /** The block in which it is decided. */
      readonly end: number
      readonly threshold: VoteThreshold["type"]
      /** `ayes` and `nays` are weighted by conviction, and `turnout` is not. */
      readonly tally: { readonly ayes: bigint; readonly nays: bigint; readonly turnout: bigint }
      /** Whether it would pass if nobody else voted. */
      readonly isPassing: boolean
    }
  | { readonly phase: "Passed" | "NotPassed"; readonly end: number }

/**
 * The proposals and referenda of one Democracy pallet.
 *
 * @see {@link democracy}
 */
export interface DemocracyReferenda<Ps extends Pallets> {
  /** A call as `external_propose` and its kin take it. One of over 128 bytes needs its preimage noted as well. */
  bounded(proposal: CallInput): Bounded
  /** The `propose` call. `value` is `MinimumDeposit` unless given. */
  propose(proposal: CallInput, options?: { readonly value?: bigint }): Call
  /** The `vote` call: an aye with `Locked1x`, unless the options say otherwise. */
  vote(
    index: number,
    balance: bigint,
    options?: { readonly aye?: boolean; readonly conviction?: Conviction["type"] },
  ): Call
  /** Where a referendum stands. It throws if there is none with this index, as after a cancellation. */
  status(index: number): DemocracyStatus
  /**
   * Takes a root call through the public queue. The first voter notes its preimage if it needs one, and proposes.
   * At its launch all vote aye with their free balance, and the chain advances to the enactment. The voters are the
   * dev accounts unless given. Gives the enacted call's outcome, or throws the reason and keeps nothing.
   */
  pass(proposal: CallInput, options?: { readonly voters?: readonly BytesInput[] }): OutcomeOf<Ps>
}

const Voters = Vec(AccountId)

function refuse(why: string): never {
  throw new Error(withNames(`The proposal was not enacted, and nothing is kept: ${why}`))
}

function helperFor(instance: RuntimeInstance, name: string | undefined) {
  const { runtime, dispatcher } = instance
  const { calls } = runtime
  const pallet = instance.contextOf(
    findInstance(runtime, "pallet_democracy", name, "Democracy"),
  ) as DemocracyContext
  const { storage, config, constants } = pallet
  const balances = pallet.use(Balances)
  const build = (type: string, value: object, of = pallet.name) =>
    calls.check({ type: of, value: { type, value } })
  const bounded = (proposal: CallInput) => deepFreeze(boundedOf(calls.encode(proposal)))

  function propose(proposal: CallInput, options: { readonly value?: bigint } = {}): Call {
    checkNames(options as unknown, ["value"], "propose's options")
    return build("propose", { proposal: bounded(proposal), value: options.value ?? constants.MinimumDeposit })
  }

  function vote(ref_index: number, balance: bigint, options: object = {}): Call {
    checkNames(options, ["aye", "conviction"], "vote's options")
    const { aye = true, conviction = "Locked1x" } = options
    return build("vote", {
      ref_index,
      vote: { type: "Standard", value: { vote: { aye, conviction }, balance } },
    })
  }

  function status(index: number): DemocracyStatus {
    const info = storage.ReferendumInfoOf.get(u32.check(index, "status: the index"))
    if (!info)
      throw new RangeError(`${pallet.name} has no referendum ${index}: it was cancelled, or never started`)
    if (info.type === "Finished")
      return deepFreeze({ phase: info.value.approved ? "Passed" : "NotPassed", end: info.value.end })
    const { end, threshold, tally } = info.value
    const isPassing = isApproved(threshold, tally, balances.storage.TotalIssuance.get())
    return deepFreeze({ phase: "Ongoing", end, threshold: threshold.type, tally: { ...tally }, isPassing })
  }

  function send(who: AccountId, call: Call, what: string): void {
    const { error } = dispatcher.dispatch(signedOrigin(who), call, false)
    if (error) refuse(`${who} could not ${what} (${error})`)
  }

  /** Gives the referendum's index. */
  function launch(proposal: Call, proposer: AccountId): number {
    const isNoted = pallet.use(Preimage, config.Preimages).have(bounded(proposal))
    const note = () => build("note_preimage", { bytes: calls.encode(proposal) }, config.Preimages)
    if (!isNoted) send(proposer, note(), "note the preimage")
    const index = storage.PublicPropCount.get()
    send(proposer, propose(proposal), "propose it and pay the deposit")
    // Better-backed proposals go first, and external ones take every other turn.
    const within = 2 * storage.PublicProps.get().length * constants.LaunchPeriod
    const matches = ({ type, value }: Call["value"]) =>
      type === "Tabled" && (value as { readonly proposal_index: number }).proposal_index === index
    if (!advanceUntilEvent(instance, { pallet: pallet.name, matches }, within))
      refuse(`it was not launched within ${within} blocks`)
    return storage.ReferendumCount.get() - 1
  }

  function pass(proposal: Call, voters: readonly AccountId[]): Outcome {
    const index = launch(proposal, voters[0] ?? refuse("it needs at least one voter"))
    for (const voter of voters) send(voter, vote(index, balances.balance(voter)), "vote")
    // The tally is gone once the referendum is decided, so it is read in the block before.
    if (constants.VotingPeriod > 1) advance(instance, constants.VotingPeriod - 1)
    const last = storage.ReferendumInfoOf.get(index)
    advance(instance, 1)
    const ended = storage.ReferendumInfoOf.get(index)
    if (ended?.type !== "Finished") refuse(`referendum ${index} ${ended ? "never ends" : "was cancelled"}`)
    if (!ended.value.approved && last?.type === "Ongoing") {
      const { ayes, nays, turnout } = last.value.tally
      refuse(`it lacked approval, with ${ayes} ayes and ${nays} nays from a turnout of ${turnout}`)
    }
    const enacted = awaitTask(instance, config.Scheduler, democracyEnactmentName(index))
    return typeof enacted === "string" ? refuse(`it passed, but ${enacted}`) : enacted
  }

  return { bounded, propose, vote, status, pass }
}

/**
 * Builds Democracy's calls, says where its referenda stand, and takes a call from its proposal to its enactment.
 *
 * @example
 * const enacted = democracy(chain).pass(call, { voters: [alice, bob] })
 * democracy(chain).status(0) // { phase: "Passed", end: 100 }
 */
export function democracy<Ps extends Pallets>(chain: Chain<Ps>, name?: string): DemocracyReferenda<Ps> {
  const instance = runtimeInstanceOf(chain)
  return Object.freeze({
    ...helperFor(instance, name),
    pass(proposal: CallInput, options: { readonly voters?: readonly BytesInput[] } = {}) {
      checkNames(options as unknown, ["voters"], "pass's options")
      const voters = instance.runtime.system
        .resolve(Voters)
        .check(options.voters ?? Object.values(accounts), "pass: voters")
      const call = instance.runtime.calls.check(proposal)
      return allOrNothing(instance, (on) => helperFor(on, name).pass(call, voters)) as OutcomeOf<Ps>
    },
  })
}
