import {
  type Call,
  type CollectiveContext,
  type Outcome,
  signedOrigin,
  ZERO_WEIGHT,
} from "@palletsim/pallets"
import {
  AccountId,
  type BytesInput,
  blake2_256,
  checkNames,
  type Hash,
  tryHex,
  Vec,
} from "@palletsim/storage"
import { runtimeInstanceOf } from "../api/chain.js"
import type { CallInput, Chain, OutcomeOf, Pallets, SectionOf } from "../api/chain-types.js"
import { findInstance } from "./instances.js"

type CollectiveName<P> = P extends { readonly name: infer Name }
  ? "Voting" | "ProposalOf" extends keyof SectionOf<P, "storage">
    ? Name
    : never
  : never

/**
 * One collective's motions. A motion goes by its proposed call, or by that call's hash.
 *
 * @see {@link collective}
 */
export interface Motions<Ps extends Pallets> {
  /** The `propose` call, with the right `length_bound`. `threshold` is a majority of the seats unless given. */
  propose(proposal: CallInput, options?: { readonly threshold?: number }): Call
  /** The `vote` call for an open motion, with the right index: an aye unless `approve` is `false`. */
  vote(motion: CallInput, approve?: boolean): Call
  /** The `close` call for an open motion, with the right index and bounds. */
  close(motion: CallInput): Call
  /**
   * Dispatches a whole motion: the first voter proposes, all vote aye, and the first closes. The voters
   * are all the members unless given. Gives the outcome of the step that ran the proposal or, with
   * nothing kept, of the first step that failed.
   */
  pass(proposal: CallInput, voters?: readonly BytesInput[]): OutcomeOf<Ps>
}

const Voters = Vec(AccountId)

/**
 * Builds a collective's calls with their hashes, indices and bounds filled in, and passes whole motions.
 *
 * @example
 * const council = collective(chain, "Council")
 * chain.dispatch(alice, council.propose(call, { threshold: 2 }))
 * council.pass(otherCall, [alice, bob])
 */
export function collective<Ps extends Pallets>(
  chain: Chain<Ps>,
  name: CollectiveName<Ps[number]>,
): Motions<Ps> {
  const instance = runtimeInstanceOf(chain)
  const { runtime, store, dispatcher } = instance
  const { calls } = runtime
  const pallet = findInstance(runtime, "pallet_collective", name, "Council")
  const { storage } = instance.contextOf(pallet) as CollectiveContext
  const build = (type: string, value: object) => calls.check({ type: pallet.name, value: { type, value } })

  // For a motion that is not open, any index and bounds do: the pallet then says what is wrong.
  const indexOf = (hash: Hash) => storage.Voting.get(hash)?.index ?? 0

  function hashOf(motion: CallInput): Hash {
    const bytes = tryHex(motion)
    if (bytes?.length !== 66) return calls.hashOf(motion)
    // A call may be 32 bytes long too.
    const asCall = blake2_256(bytes)
    return storage.Voting.containsKey(asCall) ? asCall : bytes
  }

  function propose(proposal: CallInput, options: { readonly threshold?: number } = {}): Call {
    checkNames(options as unknown, ["threshold"], "propose's options")
    const { threshold = Math.floor(storage.Members.get().length / 2) + 1 } = options
    return build("propose", { threshold, proposal, length_bound: calls.lengthOf(proposal) })
  }

  function vote(motion: CallInput, approve = true): Call {
    const hash = hashOf(motion)
    return build("vote", { proposal: hash, index: indexOf(hash), approve })
  }

  function close(motion: CallInput): Call {
    const hash = hashOf(motion)
    const proposal = storage.ProposalOf.get(hash)
    return build("close", {
      proposal_hash: hash,
      index: indexOf(hash),
      proposal_weight_bound: proposal ? calls.prepare(proposal).weight : ZERO_WEIGHT,
      length_bound: proposal ? calls.lengthOf(proposal) : 0,
    })
  }

  function runMotion(proposal: Call, voters: readonly AccountId[]): Outcome {
    const [proposer] = voters
    if (proposer === undefined) throw new TypeError(`A motion of ${pallet.name} needs at least one voter`)
    const send = (who: AccountId, call: Call) => dispatcher.dispatch(signedOrigin(who), call, false)
    const proposed = send(proposer, propose(proposal, { threshold: voters.length }))
    // With a threshold of one there is no motion: `propose` itself runs the call.
    if (!proposed.ok || voters.length === 1) return proposed
    for (const voter of voters) {
      const voted = send(voter, vote(proposal))
      if (!voted.ok) return voted
    }
    return send(proposer, close(proposal))
  }

  const pass = (proposal: CallInput, voters: readonly BytesInput[] = storage.Members.get()) =>
    store.overlay.transaction(() => {
      const start = store.overlay.mark
      const outcome = runMotion(
        calls.check(proposal),
        instance.runtime.system.resolve(Voters).check(voters, "pass: voters"),
      )
      if (!outcome.ok) store.overlay.rollBack(start)
      return outcome as OutcomeOf<Ps>
    })

  return Object.freeze({ propose, vote, close, pass })
}
