/** Changing a ranked collective: bringing the coalition in and up, and taking the others out. */
import { Curve, percent, RankedCollective, Referenda, U32_MAX, Utility } from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import type { AccountId } from "@palletsim/storage"
import { bound } from "../../cuts.js"
import type { Attempt } from "../attempt.js"
import { type Moves, succeeded } from "../model.js"
import type { Scene } from "../scene.js"
import { ranksForCalls, ranksForRules } from "./ranks.js"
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

/** No rank is worth more than the highest that a member has or that a track, a rule or a call wants. */
function highestRank(scene: Scene, pallet: PalletInstance): number {
  const { storage, minRankOfClass } = scene.use(RankedCollective, pallet)
  return [
    ...tracksOf(scene, pallet).map(([track]) => minRankOfClass(track)),
    ...Array.from(storage.Members.iter(), ([, { rank }]) => rank),
    ...ranksForRules(scene, pallet),
    ...ranksForCalls(scene, pallet),
  ].reduce((most, rank) => Math.max(most, rank), 0)
}

/** A member that cannot vote only lowers the support of those that can. */
function hasDerivatives(attempt: Attempt): boolean {
  const { scene } = attempt
  const call = scene.call(scene.runtime.system, "remark", { remark: "0x" })
  return scene.instancesOf(Utility).some((utility) => {
    const wrapped = scene.call(utility, "as_derivative", { index: 0, call })
    return attempt.could(() => scene.dispatch(scene.account(attempt.self), wrapped, succeeded))
  })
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
  const send = (name: string, args: object) => attempt.anyone(scene.call(pallet, name, args))
  const canVote = (who: AccountId) => accounts.some(({ account }) => account === who)
  return {
    rankOf,
    reached,
    others,
    /** Accounts of the coalition's own that are not members, and that it could vote with. */
    newcomers(count: number) {
      const own = attempt.accountsOfItsOwn(members.length + count).filter((who) => !members.includes(who))
      return (hasDerivatives(attempt) ? own : own.filter(canVote)).slice(0, count)
    },
    send,
    /** Brings the account in if need be, and promotes it as far as it can, up to `top`. Says whether it is a member. */
    raise(who: AccountId, top: number): boolean {
      if (rankOf(who) === undefined && !send("add_member", { who })) return false
      while ((rankOf(who) ?? top) < top && send("promote_member", { who }));
      return true
    },
  }
}

/** Runs `round` until it changes nothing, since a change may bring a stronger origin within reach. Says whether any did. */
function inRounds(attempt: Attempt, round: () => void): boolean {
  const before = attempt.deeds.length
  for (let done = -1; done < attempt.deeds.length; ) {
    done = attempt.deeds.length
    round()
  }
  return attempt.deeds.length > before
}

/** Brings accounts in until the coalition can outvote the others, and raises each as far as it can. */
function rise(attempt: Attempt, pallet: PalletInstance): boolean {
  const { raise, reached, others, newcomers } = editorOf(attempt, pallet)
  const { derivatives } = attempt.scene.question
  const wanted = enoughAgainst(attempt.scene, pallet, others.length)
  const top = highestRank(attempt.scene, pallet)
  const risers = [...reached, ...newcomers(Math.min(wanted, derivatives + 1))]
  return inRounds(attempt, () => {
    for (const who of risers) {
      if (!raise(who, top)) break
      if (wanted > derivatives && !reached.includes(who))
        attempt.cutShort(
          bound(`Outvoting the others in ${pallet.name} may take ${wanted} new members; raise derivatives`),
        )
    }
  })
}

/** Gives each other member's place to the coalition, or else removes or demotes that member. */
function oust(attempt: Attempt, pallet: PalletInstance): boolean {
  const { send, rankOf, others, newcomers } = editorOf(attempt, pallet)
  const heirs = attempt.scene.has(pallet, "exchange_member") ? newcomers(others.length) : []
  return inRounds(attempt, () => {
    for (const who of others.filter((each) => rankOf(each) !== undefined)) {
      const new_who = heirs.find((heir) => rankOf(heir) === undefined)
      if (new_who && send("exchange_member", { who, new_who })) continue
      if (!send("remove_member", { who, min_rank: rankOf(who) })) while (send("demote_member", { who }));
    }
  })
}

export const rankedMoves: Moves = {
  crate: "pallet_ranked_collective",
  items: ["Members"],

  /** Its members vote through Referenda's ways. Meeting them here lets one be recognised as a derivative account. */
  ways(scene, pallet) {
    const members = Array.from(
      scene.use(RankedCollective, pallet).storage.Members.iter(),
      ([who, { rank }]) => ({
        actor: scene.account(who),
        rank,
      }),
    )
    // Root may act as the most senior, for a rule that wants a rank.
    const [senior] = members.sort((a, b) => b.rank - a.rank)
    if (senior) scene.mentioned.add(senior.actor)
    return []
  },

  *takeovers(scene, pallet) {
    yield { id: `${pallet.name} rise`, run: (attempt) => rise(attempt, pallet) }
    yield { id: `${pallet.name} oust`, run: (attempt) => oust(attempt, pallet) }
    const ranks = ranksForCalls(scene, pallet)
    if (ranks.length > 0)
      yield {
        id: `${pallet.name} rank`,
        helpsRoot: true,
        run: (attempt) => editorOf(attempt, pallet).raise(attempt.self, Math.max(...ranks)),
      }
  },
}
