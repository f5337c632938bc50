/** Which ranks of a ranked collective are worth having. The rules tell, when they are asked about a made-up member. */
import { MAX_RANK, matchOrigin, originOf, RankedCollective } from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import type { AccountId } from "@palletsim/storage"
import { originRulesOf } from "../../../generate/strategy.js"
import type { Actor } from "../model.js"
import type { Scene } from "../scene.js"

/** The least rank with which a signer is accepted. It is `undefined` if the rank makes no difference. */
function leastRank(
  scene: Scene,
  pallet: PalletInstance,
  accepts: (member: Actor) => boolean,
): number | undefined {
  const { Members } = scene.use(RankedCollective, pallet).storage
  const who = scene.question.signers[0] as AccountId
  /** Below zero, it is no member. */
  const isEnough = (rank: number) =>
    scene.world.overlay.dryRun(() => {
      if (rank < 0) Members.remove(who)
      else Members.insert(who, { rank })
      try {
        return accepts(scene.account(who))
      } catch {
        // The search reports the error, if a coalition gets that far.
        return true
      }
    })
  let [tooLow, enough] = [-1, MAX_RANK]
  if (isEnough(tooLow) || !isEnough(enough)) return undefined
  while (enough - tooLow > 1) {
    const middle = Math.floor((tooLow + enough) / 2)
    if (isEnough(middle)) enough = middle
    else tooLow = middle
  }
  return enough
}

/** The ranks that the question's calls want of their sender. */
export const ranksForCalls = (scene: Scene, pallet: PalletInstance): number[] =>
  scene.question.calls.flatMap(
    (call) =>
      leastRank(scene, pallet, (member) => scene.rehearse(member, call).error?.name !== "BadOrigin") ?? [],
  )

/** The ranks that the origin rules in the pallets' configs want. */
export const ranksForRules = (scene: Scene, pallet: PalletInstance): number[] =>
  scene.runtime.pallets.flatMap((owner) =>
    originRulesOf(owner).flatMap((rule) => {
      if (!rule.refersTo?.some((each) => each.pallet === pallet.name)) return []
      const context = scene.world.instance.contextOf(owner)
      return (
        leastRank(
          scene,
          pallet,
          ({ caller }) => matchOrigin(rule, originOf(caller), context) !== undefined,
        ) ?? []
      )
    }),
  )
