/** Referenda by token or by rank: one of the coalition's own on each track, and backing those that are under way. */
import {
  Balances,
  boundedOf,
  type Call,
  ConvictionVoting,
  RankedCollective,
  Referenda,
  type ReferendaContext,
} from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import type { Attempt } from "../attempt.js"
import { type Actor, type Check, COST, type Moves } from "../model.js"
import type { Scene } from "../scene.js"
import { accountsNamedBy, noteIfKnown, supply } from "./scheduler.js"
import { backings, type Poll, win } from "./voting.js"

function pollsOf(scene: Scene, pallet: PalletInstance) {
  const { storage, config, use } = scene.world.instance.contextOf(pallet) as ReferendaContext
  const tally = { name: config.Tally }
  const isRanked = scene.instancesOf(RankedCollective).some(({ name }) => name === tally.name)
  const ongoing = (index: number) => {
    const referendum = storage.ReferendumInfoFor.get(index)
    return referendum?.type === "Ongoing" ? referendum.value : undefined
  }

  /** The referendum must be ongoing. */
  function poll(index: number): Poll {
    const track = ongoing(index)?.track as number
    return {
      pallet: pallet.name,
      isOngoing: () => ongoing(index) !== undefined,
      isApproved: () => storage.ReferendumInfoFor.get(index)?.type === "Approved",
      undelegation: () => (isRanked ? undefined : scene.call(tally, "undelegate", { class: track })),
      ayeOf(who, conviction) {
        if (isRanked) return scene.call(tally, "vote", { poll: index, aye: true })
        const balance = use(Balances).totalBalance(who)
        const { delegations } = scene.use(ConvictionVoting, tally).storage.VotingFor.get(who, track).value
        if (balance + delegations.capital === 0n) return undefined
        const vote = { type: "Standard", value: { vote: { aye: true, conviction }, balance } }
        return scene.call(tally, "vote", { poll_index: index, vote })
      },
    }
  }

  return { storage, config, tally, isRanked, ongoing, poll }
}

function pass(attempt: Attempt, pallet: PalletInstance, origin: Actor, call: Call, check: Check): boolean {
  const { scene } = attempt
  const { storage, config, tally, isRanked, ongoing, poll } = pollsOf(scene, pallet)
  const [lose, enactment] = [attempt.onLosing(), attempt.expectEnactment(origin, call, check)]
  const bytes = scene.runtime.calls.encode(call)
  const submission = {
    proposal_origin: origin.caller,
    proposal: boundedOf(bytes),
    enactment_moment: { type: "After", value: 0 },
  }
  if (!attempt.anyone(scene.call(pallet, "submit", submission))) return false
  const index = storage.ReferendumCount.get() - 1
  const track = ongoing(index)?.track
  if (!attempt.anyone(scene.call(pallet, "place_decision_deposit", { index }))) return false
  const voters = win(attempt, poll(index), lose)
  if (!voters || !supply(attempt, config.Preimages, bytes)) return false
  // The call itself, or a later move, may need the funds. Anyone may free them, so no proxy's delay holds that up.
  const self = scene.account(attempt.self)
  for (const { account: target } of isRanked ? [] : voters) {
    attempt.act(self, scene.call(tally, "remove_other_vote", { target, class: track, index }))
    attempt.act(self, scene.call(tally, "unlock", { class: track, target }))
  }
  for (const refund of ["refund_decision_deposit", "refund_submission_deposit"])
    attempt.act(self, scene.call(pallet, refund, { index }))
  return enactment()
}

export const referendaMoves: Moves = {
  crate: "pallet_referenda",

  *ways(scene, pallet) {
    const { trackFor } = scene.use(Referenda, pallet)
    for (const origin of scene.plainOrigins) {
      const track = trackFor(origin.caller)
      if (track === undefined) continue
      yield {
        to: origin,
        how: `by a referendum on track ${track} of ${pallet.name}`,
        cost: COST.referendum,
        run: (attempt, call, check) => pass(attempt, pallet, origin, call, check),
      }
    }
  },

  *proposals(scene, pallet) {
    const { storage, config } = pollsOf(scene, pallet)
    for (const [, info] of storage.ReferendumInfoFor.iter())
      if (info.type === "Ongoing")
        yield { origin: info.value.origin, call: info.value.proposal, preimages: config.Preimages }
  },

  *unfinished(scene, pallet, atStake) {
    const { storage, config, poll } = pollsOf(scene, pallet)
    for (const [index, info] of storage.ReferendumInfoFor.iter()) {
      if (info.type !== "Ongoing") continue
      const { proposal, decision_deposit } = info.value
      const named = accountsNamedBy(scene, config.Preimages, proposal)
      yield* backings(`${pallet.name} ${index}`, poll(index), [...atStake(), ...named], (attempt, voters) => {
        noteIfKnown(attempt, config.Preimages, proposal)
        const pay = scene.call(pallet, "place_decision_deposit", { index })
        if (!decision_deposit) voters.some((voter) => attempt.act(voter, pay))
      })
    }
  },
}
