/** Democracy's referenda: from the public's queue, from an external proposal, and those that are under way. */
import { Balances, boundedHash, boundedOf, type Call, type DemocracyContext } from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import type { Hash, Hex } from "@palletsim/storage"
import type { Attempt } from "../attempt.js"
import { type Check, COST, type Moves } from "../model.js"
import type { Scene } from "../scene.js"
import { accountsNamedBy, noteIfKnown, supply } from "./scheduler.js"
import { backings, type Poll, win } from "./voting.js"

/** How a proposal comes to a vote: the call that tables it, and whether it is then fast-tracked. */
interface Tabling {
  readonly name: string
  readonly isHurried: boolean
}

/** From the one whose referendum is easiest to win. */
const TABLINGS: readonly Tabling[] = [
  { name: "external_propose_default", isHurried: false },
  { name: "external_propose_majority", isHurried: false },
  { name: "propose", isHurried: false },
  { name: "external_propose", isHurried: false },
  { name: "external_propose_default", isHurried: true },
  { name: "external_propose_majority", isHurried: true },
]

const contextOf = (scene: Scene, pallet: PalletInstance) =>
  scene.world.instance.contextOf(pallet) as DemocracyContext

function pollOf(scene: Scene, pallet: PalletInstance, ref_index: number): Poll {
  const { storage, use } = contextOf(scene, pallet)
  return {
    pallet: pallet.name,
    isOngoing: () => storage.ReferendumInfoOf.get(ref_index)?.type === "Ongoing",
    isApproved() {
      const info = storage.ReferendumInfoOf.get(ref_index)
      return info?.type === "Finished" && info.value.approved
    },
    undelegation: () => scene.call(pallet, "undelegate"),
    ayeOf(who, conviction) {
      const balance = use(Balances).balance(who)
      if (balance + storage.VotingOf.get(who).value.delegations.capital === 0n) return undefined
      const vote = { type: "Standard", value: { vote: { aye: true, conviction }, balance } }
      return scene.call(pallet, "vote", { ref_index, vote })
    },
  }
}

/** The call's bytes, with a hash that nobody has barred. Zeros after a call change its hash, and are ignored when it runs. */
function unbarred(scene: Scene, pallet: PalletInstance, call: Call): Hex {
  const { Blacklist } = contextOf(scene, pallet).storage
  let bytes = scene.runtime.calls.encode(call)
  while (Blacklist.containsKey(boundedHash(boundedOf(bytes)))) bytes = `${bytes}00`
  return bytes
}

/** Starts the external proposal's referendum now, for as short a vote as the coalition may ask for. */
function fastTrack(attempt: Attempt, pallet: PalletInstance, proposal_hash: Hash): boolean {
  const { scene } = attempt
  return [1, contextOf(scene, pallet).constants.FastTrackVotingPeriod].some((voting_period) =>
    attempt.anyone(scene.call(pallet, "fast_track", { proposal_hash, voting_period, delay: 0 })),
  )
}

function pass(attempt: Attempt, pallet: PalletInstance, tabling: Tabling, call: Call, check: Check): boolean {
  const { scene } = attempt
  const { storage, config, constants } = contextOf(scene, pallet)
  const [lose, enactment] = [attempt.onLosing(), attempt.expectEnactment(scene.root, call, check)]
  const bytes = unbarred(scene, pallet, call)
  const proposal = boundedOf(bytes)
  const hash = boundedHash(proposal)
  const deposit = tabling.name === "propose" ? { value: constants.MinimumDeposit } : {}
  const earlier = storage.ReferendumCount.get()
  if (!attempt.anyone(scene.call(pallet, tabling.name, { proposal, ...deposit }))) return false
  if (tabling.isHurried && !fastTrack(attempt, pallet, hash)) return false

  const isLaunched = () => {
    const count = storage.ReferendumCount.get()
    const latest = count > earlier ? storage.ReferendumInfoOf.get(count - 1) : undefined
    return latest?.type === "Ongoing" && boundedHash(latest.value.proposal) === hash
  }
  if (!attempt.waitUntil(isLaunched)) return false
  const index = storage.ReferendumCount.get() - 1
  const voters = win(attempt, pollOf(scene, pallet, index), lose)
  if (!voters || !supply(attempt, config.Preimages, bytes)) return false
  // The call itself, or a later move, may need the funds. Anyone may free them, so no proxy's delay holds that up.
  const self = scene.account(attempt.self)
  for (const { account: target } of voters) {
    attempt.act(self, scene.call(pallet, "remove_other_vote", { target, index }))
    attempt.act(self, scene.call(pallet, "unlock", { target }))
  }
  return enactment()
}

export const democracyMoves: Moves = {
  crate: "pallet_democracy",
  items: ["ReferendumCount"],

  ways: (scene, pallet) =>
    TABLINGS.map((tabling) => ({
      to: scene.root,
      how: `by a referendum of ${pallet.name}, tabled with ${tabling.name}${tabling.isHurried ? " and fast-tracked" : ""}`,
      cost: COST.referendum + (tabling.name === "propose" ? -1 : 1),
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

  *unfinished(scene, pallet, atStake) {
    const { storage, config } = contextOf(scene, pallet)
    const [external, threshold] = storage.NextExternal.get() ?? []
    if (external && threshold?.type !== "SuperMajorityApprove") {
      const hash = boundedHash(external)
      yield { id: `${pallet.name} ${hash}`, run: (attempt) => fastTrack(attempt, pallet, hash) }
    }
    for (const [index, info] of storage.ReferendumInfoOf.iter()) {
      if (info.type !== "Ongoing") continue
      const { proposal } = info.value
      const named = accountsNamedBy(scene, config.Preimages, proposal)
      yield* backings(
        `${pallet.name} ${index}`,
        pollOf(scene, pallet, index),
        [...atStake(), ...named],
        (attempt) => noteIfKnown(attempt, config.Preimages, proposal),
      )
    }
  },
}
