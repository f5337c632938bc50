/** Referenda by token or by rank: one of the coalition's own on each track, and backing those that are under way. */
import { Balances, type Call, RankedCollective, Referenda, type ReferendaContext } from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import type { Attempt } from "../attempt.js"
import { type Actor, type Check, COST, type Moves } from "../model.js"
import type { Scene } from "../scene.js"
import { noteIfKnown, propose } from "./scheduler.js"

function pollsOf(scene: Scene, pallet: PalletInstance) {
  const { storage, config, use } = scene.world.instance.contextOf(pallet) as ReferendaContext
  const tally = { name: config.Tally }
  const isRanked = scene.instancesOf(RankedCollective).some(({ name }) => name === tally.name)
  const ongoing = (index: number) => {
    const referendum = storage.ReferendumInfoFor.get(index)
    return referendum?.type === "Ongoing" ? referendum.value : undefined
  }

  /** Has every account within reach vote aye, by token with all that it has. Gives those that did. */
  function vote(attempt: Attempt, index: number, conviction: string): Actor[] {
    return attempt.accounts.filter((voter) => {
      if (isRanked) return attempt.act(voter, scene.call(tally, "vote", { poll: index, aye: true }))
      const balance = voter.account ? use(Balances).totalBalance(voter.account) : 0n
      const ballot = { type: "Standard", value: { vote: { aye: true, conviction }, balance } }
      const send = () => attempt.act(voter, scene.call(tally, "vote", { poll_index: index, vote: ballot }))
      const undelegate = () =>
        attempt.act(voter, scene.call(tally, "undelegate", { class: ongoing(index)?.track }))
      return balance > 0n && (send() || attempt.allOrNothing(() => undelegate() && send()))
    })
  }

  return { storage, config, tally, isRanked, ongoing, vote }
}

function pass(attempt: Attempt, pallet: PalletInstance, origin: Actor, call: Call, check: Check): boolean {
  const { scene } = attempt
  const { storage, config, tally, isRanked, ongoing, vote } = pollsOf(scene, pallet)
  const [lose, enactment] = [attempt.onLosing(), attempt.expectEnactment(origin, call, check)]
  const proposal = propose(attempt, config.Preimages, call)
  const submission = {
    proposal_origin: origin.caller,
    proposal,
    enactment_moment: { type: "After", value: 0 },
  }
  if (!proposal || !attempt.anyone(scene.call(pallet, "submit", submission))) return false
  const index = storage.ReferendumCount.get() - 1
  const track = ongoing(index)?.track
  if (!attempt.anyone(scene.call(pallet, "place_decision_deposit", { index }))) return false
  // Nobody votes against, so conviction would only keep the funds locked.
  const voters = vote(attempt, index, "None")
  if (!attempt.waitUntil(() => !ongoing(index))) return false
  if (storage.ReferendumInfoFor.get(index)?.type !== "Approved") {
    lose()
    return false
  }
  // The call itself, or a later move, may need the funds.
  const self = scene.account(attempt.self)
  for (const voter of isRanked ? [] : voters) {
    attempt.act(voter, scene.call(tally, "remove_vote", { class: track, index }))
    attempt.act(self, scene.call(tally, "unlock", { class: track, target: voter.account }))
  }
  for (const refund of ["refund_decision_deposit", "refund_submission_deposit"])
    attempt.act(self, scene.call(pallet, refund, { index }))
  return enactment()
}

/** Gives a referendum that is under way all that it lacks and the coalition has: its preimage, its deposit and votes. */
function back(attempt: Attempt, pallet: PalletInstance, index: number): boolean {
  const { scene } = attempt
  const { config, ongoing, vote } = pollsOf(scene, pallet)
  const status = ongoing(index)
  if (!status) return false
  attempt.fundFreely()
  noteIfKnown(attempt, config.Preimages, status.proposal)
  if (!status.decision_deposit) attempt.anyone(scene.call(pallet, "place_decision_deposit", { index }))
  vote(attempt, index, "Locked6x")
  return attempt.deeds.length > 0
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

  *unfinished(scene, pallet) {
    for (const [index, { type }] of pollsOf(scene, pallet).storage.ReferendumInfoFor.iter())
      if (type === "Ongoing")
        yield { id: `${pallet.name} ${index}`, run: (attempt) => back(attempt, pallet, index) }
  },
}
