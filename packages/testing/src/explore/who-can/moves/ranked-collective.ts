/** Changing a ranked collective: bringing the coalition in and up, and taking the others out. */
import { RankedCollective, Referenda } from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import type { Attempt } from "../attempt.js"
import type { Moves } from "../model.js"
import type { Scene } from "../scene.js"

/** No rank is worth more than the highest that a member has or a track wants. */
function highestRank(scene: Scene, pallet: PalletInstance): number {
  const { storage, minRankOfClass } = scene.use(RankedCollective, pallet)
  const tracks = scene
    .instancesOf(Referenda)
    .map((polls) => scene.use(Referenda, polls))
    .flatMap((polls) => (polls.talliedBy() === pallet.name ? polls.classes() : []))
  return [
    ...tracks.map((track) => minRankOfClass(track)),
    ...Array.from(storage.Members.iter(), ([, { rank }]) => rank),
  ].reduce((most, rank) => Math.max(most, rank), 0)
}

function editorOf(attempt: Attempt, pallet: PalletInstance) {
  const { scene } = attempt
  const { storage, rankOf } = scene.use(RankedCollective, pallet)
  const members = Array.from(storage.Members.iter(), ([who]) => who)
  const reached = members.filter((who) => attempt.accounts.some(({ account }) => account === who))
  const others = members.filter((who) => !reached.includes(who))
  attempt.fundFreely()
  return {
    rankOf,
    reached,
    others,
    /** Accounts of the coalition's own that are not members, one more than there are others. */
    newcomers: attempt
      .accountsOfItsOwn(members.length + 1)
      .filter((who) => !members.includes(who))
      .slice(0, others.length + 1),
    send: (name: string, args: object) => attempt.anyone(scene.call(pallet, name, args)),
  }
}

/** Brings accounts in until the coalition has a majority, and raises each as far as it can. */
function rise(attempt: Attempt, pallet: PalletInstance): boolean {
  const { send, rankOf, reached, newcomers } = editorOf(attempt, pallet)
  const [top, before] = [highestRank(attempt.scene, pallet), attempt.deeds.length]
  for (const who of [...reached, ...newcomers]) {
    if (rankOf(who) === undefined && !send("add_member", { who })) break
    while ((rankOf(who) ?? top) < top && send("promote_member", { who }));
  }
  return attempt.deeds.length > before
}

/** Gives each other member's place to the coalition, or else removes or demotes that member. */
function oust(attempt: Attempt, pallet: PalletInstance): boolean {
  const { send, rankOf, others, newcomers } = editorOf(attempt, pallet)
  const before = attempt.deeds.length
  const canExchange = attempt.scene.has(pallet, "exchange_member")
  for (const [i, who] of others.entries()) {
    if (canExchange && send("exchange_member", { who, new_who: newcomers[i] })) continue
    if (!send("remove_member", { who, min_rank: rankOf(who) })) while (send("demote_member", { who }));
  }
  return attempt.deeds.length > before
}

export const rankedMoves: Moves = {
  crate: "pallet_ranked_collective",
  items: ["Members"],

  /** Its members vote through Referenda's ways. Meeting them here lets one be recognised as a derivative account. */
  ways(scene, pallet) {
    for (const [who] of scene.use(RankedCollective, pallet).storage.Members.iter()) scene.account(who)
    return []
  },

  takeovers: (_, pallet) => [
    { id: `${pallet.name} rise`, run: (attempt) => rise(attempt, pallet) },
    { id: `${pallet.name} oust`, run: (attempt) => oust(attempt, pallet) },
  ],
}
