import { type Bounded, type Call, type Conviction, PollIndex, rootOrigin } from "@palletsim/pallets"
import { AccountId, type BytesInput, bool, checkNames, Option, Vec } from "@palletsim/storage"
import { runtimeInstanceOf, toOrigin } from "../../api/chain.js"
import type { CallInput, Chain, OriginInput, OutcomeOf, Pallets, SectionOf } from "../../api/chain-types.js"
import { allOrNothing } from "../enactment.js"
import { findInstance } from "../instances.js"
import { Ballot } from "./ballot.js"
import { type Plan, pass } from "./pass.js"
import { type ReferendumStatus, statusOf } from "./status.js"

type ReferendaName<P> = P extends { readonly name: infer Name }
  ? "ReferendumInfoFor" | "TrackQueue" extends keyof SectionOf<P, "storage">
    ? Name
    : never
  : never

interface SubmitOptions {
  /** The origin that the proposal is to run with, which picks the track. It is root unless given. */
  readonly origin?: OriginInput
  /** When to enact it: as soon as the track allows, unless given. */
  readonly enactment?: { readonly type: "At" | "After"; readonly value: number }
}

interface PassOptions extends SubmitOptions {
  /** Who votes aye. Unless given, they are the dev accounts, or all the members whose rank may vote. */
  readonly voters?: readonly BytesInput[]
  /** Who notes the preimage, submits and pays the deposits: the first voter unless given. */
  readonly proposer?: BytesInput
  /** The conviction of votes by token. It is `None` unless given, so their locks can be lifted at once. */
  readonly conviction?: Conviction["type"]
}

/**
 * The referenda of one Referenda instance. A proposal is a call, or a bounded call such as a preimage's `Lookup`.
 *
 * @see {@link referenda}
 */
export interface TrackReferenda<Ps extends Pallets> {
  /** The `submit` call. A call of over 128 bytes goes by its hash, and its preimage is yours to note. */
  submit(proposal: CallInput | Bounded, options?: SubmitOptions): Call
  /** The `vote` call for `voter` to send: an aye unless `aye` is `false`. By token, it puts up all that the voter has. */
  vote(index: number, voter: BytesInput, aye?: boolean): Call
  /** The phase, the approval and support beside their thresholds, and when it would be confirmed. */
  status(index: number): ReferendumStatus
  /**
   * Runs a whole referendum: notes the preimage if one is needed, submits, pays the deposit, has the voters vote aye,
   * and advances to the enactment. Gives the enacted call's outcome, which may be a failure, with its `block` and
   * the referendum's `index`. If the call is never run, it throws the reason and keeps nothing.
   */
  pass(
    proposal: CallInput | Bounded,
    options?: PassOptions,
  ): OutcomeOf<Ps> & { readonly block: number; readonly index: number }
}

const Voters = Option(Vec(AccountId))
const Proposer = Option(AccountId)

/**
 * Builds the calls of a referendum, says how one stands, and takes a proposal all the way to its enactment.
 *
 * @example
 * const enacted = referenda(chain).pass(call, { origin: origins.of("Origins", "Treasurer"), voters: [alice, bob] })
 * referenda(chain, "FellowshipReferenda").status(0).phase
 */
export function referenda<Ps extends Pallets>(
  chain: Chain<Ps>,
  name?: ReferendaName<Ps[number]>,
): TrackReferenda<Ps> {
  const instance = runtimeInstanceOf(chain)
  const pallet = findInstance(instance.runtime, "pallet_referenda", name, "Referenda")
  const ballot = new Ballot(instance, pallet)
  const callerOf = (origin: unknown) =>
    (origin === undefined ? rootOrigin : toOrigin(instance, origin)).caller

  function planOf(proposal: unknown, options: PassOptions): Plan {
    checkNames(
      options as unknown,
      ["origin", "enactment", "voters", "proposer", "conviction"],
      "pass's options",
    )
    return {
      proposal: ballot.proposalOf(proposal),
      origin: callerOf(options.origin),
      voters: instance.runtime.system.resolve(Voters).check(options.voters, "pass: voters"),
      proposer: instance.runtime.system.resolve(Proposer).check(options.proposer, "pass: proposer"),
      conviction: options.conviction,
      enactment: options.enactment,
    }
  }

  return Object.freeze<TrackReferenda<Ps>>({
    submit(proposal, options = {}) {
      checkNames(options as unknown, ["origin", "enactment"], "submit's options")
      return ballot.submit(ballot.proposalOf(proposal), callerOf(options.origin), options.enactment)
    },
    vote: (index, voter, aye = true) =>
      ballot.vote(
        index,
        instance.runtime.system.resolve(AccountId).check(voter, "vote: the voter"),
        bool.check(aye, "vote: aye"),
      ),
    status: (index) => statusOf(ballot, PollIndex.check(index, "status: the index")),
    pass(proposal, options = {}) {
      const plan = planOf(proposal, options)
      const enacted = allOrNothing(instance, (chosen) => pass(new Ballot(chosen, pallet), plan))
      return enacted as ReturnType<TrackReferenda<Ps>["pass"]>
    },
  })
}
