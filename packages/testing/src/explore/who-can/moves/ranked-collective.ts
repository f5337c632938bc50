/** Changing a ranked collective: bringing the coalition in and up, and taking the others out. */
import { Curve, percent, RankedCollective, Referenda, U32_MAX } from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import { bound } from "../../cuts.js"
import type { Attempt } from "../attempt.js"
import type { Moves } from "../model.js"
import type { Scene } from "../scene.js"
import { canVoteAs } from "./seats.js"

const WHOLE = percent(100)

/** The tracks on which this collective votes. */
const tracksOf = (scene: Scene, pallet: PalletInstance) =>
  scene
    .instancesOf(Referenda)
    .map((polls) => scene.use(Referenda, polls))
    .flatMap((polls) => (polls.talliedBy() === pallet.name ? polls.constants.Tracks : []))

/** How many members outvote `others` on every track that does not want them all, by the end of its decision period. */
function enoughAgainst(scene: Scene, pallet: PalletInstance, others: number): number {
  const shares = tracksOf(scene, pallet)
    .flatMap(([, { min_approval, min_support }]) => [min_approval, min_support])
    .map((curve) => Curve.threshold(curve, WHOLE))
  const share = Math.max(percent(50), ...shares.filter((each) => each < WHOLE))
  return Math.floor((others * share) / (WHOLE - share)) + 1
}

/** No rank is worth more than the highest that a member has or a track wants. */
function highestRank(scene: Scene, pallet: PalletInstance): number {
  const { storage, minRankOfClass } = scene.use(RankedCollective, pallet)
  return [
    ...tracksOf(scene, pallet).map(([track]) => minRankOfClass(track)),
    ...Array.from(storage.Members.iter(), ([, { rank }]) => rank),
  ].reduce((most, rank) => Math.max(most, rank), 0)
}

function editorOf(attempt: Attempt, pallet: PalletInstance) {
  const { scene } = attempt
  const { storage, rankOf } = scene.use(RankedCollective, pallet)
  const members = Array.from(storage.Members.iter(), ([who]) => who)
  attempt.fundFreely()
  const { accounts } = attempt
  const vote = scene.call(pallet, "vote", { poll: U32_MAX, aye: true })
  const reached = members.filter((who) =>
    accounts.some((actor) => actor.account === who && canVoteAs(attempt, actor, vote)),
  )
  const others = members.filter((who) => !reached.includes(who))
  return {
    rankOf,
    reached,
    others,
    /** Accounts of the coalition's own that are not members. */
    newcomers: (count: number) =>
      attempt
        .accountsOfItsOwn(members.length + count)
        .filter((who) => !members.includes(who))
        .slice(0, count),
    send: (name: string, args: object) => attempt.anyone(scene.call(pallet, name, args)),
  }
}

/** Brings accounts in until the coalition can outvote the others, and raises each as far as it can. */
function rise(attempt: Attempt, pallet: PalletInstance): boolean {
  const { send, rankOf, reached, others, newcomers } = editorOf(attempt, pallet)
  const { derivatives } = attempt.scene.question
  const wanted = enoughAgainst(attempt.scene, pallet, others.length)
  const [top, before] = [highestRank(attempt.scene, pallet), attempt.deeds.length]
  for (const who of [...reached, ...newcomers(Math.min(wanted, derivatives + 1))]) {
    if (rankOf(who) === undefined && !send("add_member", { who })) break
    if (wanted > derivatives && !reached.includes(who))
      attempt.cutShort(
        bound(`Outvoting the others in ${pallet.name} may take ${wanted} new members; raise derivatives`),
      )
    while ((rankOf(who) ?? top) < top && send("promote_member", { who }));
  }
  return attempt.deeds.length > before
}

/** Gives each other member's place to the coalition, or else removes or demotes that member. */
function oust(attempt: Attempt, pallet: PalletInstance): boolean {
  const { send, rankOf, others, newcomers } = editorOf(attempt, pallet)
  const [before, heirs] = [attempt.deeds.length, newcomers(others.length)]
  const canExchange = attempt.scene.has(pallet, "exchange_member")
  for (const [i, who] of others.entries()) {
    if (canExchange && send("exchange_member", { who, new_who: heirs[i] })) continue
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
