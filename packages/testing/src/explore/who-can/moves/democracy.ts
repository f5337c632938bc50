/** Democracy's referenda: from the public's queue, from an external proposal, and those that are under way. */
import { Balances, boundedHash, type Call, type DemocracyContext } from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import type { Attempt } from "../attempt.js"
import { type Actor, type Check, COST, type Moves } from "../model.js"
import type { Scene } from "../scene.js"
import { noteIfKnown, propose } from "./scheduler.js"

/** The calls that table a proposal, from the one whose referendum is easiest to win. */
const TABLINGS = ["external_propose_default", "external_propose_majority", "propose", "external_propose"]

const contextOf = (scene: Scene, pallet: PalletInstance) =>
  scene.world.instance.contextOf(pallet) as DemocracyContext

/** Has every account within reach vote aye with its free balance. Gives those that did. */
function vote(attempt: Attempt, pallet: PalletInstance, ref_index: number, conviction: string): Actor[] {
  const { scene } = attempt
  const balances = contextOf(scene, pallet).use(Balances)
  return attempt.accounts.filter((voter) => {
    const balance = voter.account ? balances.balance(voter.account) : 0n
    const ballot = { type: "Standard", value: { vote: { aye: true, conviction }, balance } }
    const send = () => attempt.act(voter, scene.call(pallet, "vote", { ref_index, vote: ballot }))
    const undelegate = () => attempt.act(voter, scene.call(pallet, "undelegate"))
    return balance > 0n && (send() || attempt.allOrNothing(() => undelegate() && send()))
  })
}

function pass(attempt: Attempt, pallet: PalletInstance, tabling: string, call: Call, check: Check): boolean {
  const { scene } = attempt
  const { storage, config, constants } = contextOf(scene, pallet)
  const [lose, enactment] = [attempt.onLosing(), attempt.expectEnactment(scene.root, call, check)]
  const proposal = propose(attempt, config.Preimages, call)
  const deposit = tabling === "propose" ? { value: constants.MinimumDeposit } : {}
  if (!proposal || !attempt.anyone(scene.call(pallet, tabling, { proposal, ...deposit }))) return false

  const ongoing = (index: number) => {
    const info = storage.ReferendumInfoOf.get(index)
    return info?.type === "Ongoing" ? info.value : undefined
  }
  const isLaunched = () => {
    const latest = storage.ReferendumCount.get() > 0 ? ongoing(storage.ReferendumCount.get() - 1) : undefined
    return latest !== undefined && boundedHash(latest.proposal) === scene.hashOf(call)
  }
  if (!attempt.waitUntil(isLaunched)) return false
  const index = storage.ReferendumCount.get() - 1
  const voters = vote(attempt, pallet, index, "None")
  if (!attempt.waitUntil(() => !ongoing(index))) return false
  const ended = storage.ReferendumInfoOf.get(index)
  if (ended?.type !== "Finished" || !ended.value.approved) {
    lose()
    return false
  }
  // The call itself, or a later move, may need the funds.
  for (const voter of voters) {
    attempt.act(voter, scene.call(pallet, "remove_vote", { index }))
    attempt.act(scene.account(attempt.self), scene.call(pallet, "unlock", { target: voter.account }))
  }
  return enactment()
}

export const democracyMoves: Moves = {
  crate: "pallet_democracy",
  items: ["ReferendumCount"],

  ways: (scene, pallet) =>
    TABLINGS.map((tabling) => ({
      to: scene.root,
      how: `by a referendum of ${pallet.name}, tabled with ${tabling}`,
      cost: COST.referendum + (tabling === "propose" ? -1 : 1),
      run: (attempt, call, check) => pass(attempt, pallet, tabling, call, check),
    })),

  proposals(scene, pallet) {
    const { storage, config } = contextOf(scene, pallet)
    const external = storage.NextExternal.get()
    return [
      ...storage.PublicProps.get().map(([, call]) => call),
      ...(external ? [external[0]] : []),
      ...[...storage.ReferendumInfoOf.iter()].flatMap(([, info]) =>
        info.type === "Ongoing" ? [info.value.proposal] : [],
      ),
    ].map((call) => ({ origin: scene.root.caller, call, preimages: config.Preimages }))
  },

  *unfinished(scene, pallet) {
    const { storage, config } = contextOf(scene, pallet)
    for (const [index, info] of storage.ReferendumInfoOf.iter()) {
      if (info.type !== "Ongoing") continue
      yield {
        id: `${pallet.name} ${index}`,
        run(attempt) {
          attempt.fundFreely()
          noteIfKnown(attempt, config.Preimages, info.value.proposal)
          vote(attempt, pallet, index, "Locked6x")
          return attempt.deeds.length > 0
        },
      }
    }
  },
}
