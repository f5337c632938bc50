/** Scheduling a call, which sheds a proxy's filter, and noting the preimages that scheduled calls need. */
import { type Bounded, type Call, lookupHash, MAX_INLINE_LENGTH, Preimage } from "@palletsim/pallets"
import type { Attempt } from "../attempt.js"
import { COST, type Moves } from "../model.js"

/** The call as a proposal, with its preimage noted in the pallet of that name. It is `undefined` if nobody could note it. */
export function propose(attempt: Attempt, preimages: string, call: Call): Bounded | undefined {
  const { scene } = attempt
  const { calls } = scene.runtime
  const [bytes, len] = [calls.encode(call), calls.lengthOf(call)]
  if (len <= MAX_INLINE_LENGTH) return { type: "Inline", value: bytes }
  const [pallet, bounded] = [
    { name: preimages },
    { type: "Lookup", value: { hash: calls.hashOf(call), len } } as const,
  ]
  const isNoted =
    scene.use(Preimage, pallet).have(bounded) ||
    attempt.anyone(scene.call(pallet, "note_preimage", { bytes }))
  return isNoted ? bounded : undefined
}

/** Notes the preimage of another's proposal, if it is missing and is one of the question's calls. */
export function noteIfKnown(attempt: Attempt, preimages: string, proposal: Bounded): void {
  const { scene } = attempt
  const call = scene.question.calls.find((each) => scene.hashOf(each) === lookupHash(proposal))
  const pallet = { name: preimages }
  if (call && !scene.use(Preimage, pallet).have(proposal))
    attempt.anyone(scene.call(pallet, "note_preimage", { bytes: scene.runtime.calls.encode(call) }))
}

export const schedulerMoves: Moves = {
  crate: "pallet_scheduler",

  *waysAround(scene, pallet, actor) {
    if (!actor.account) return
    yield {
      to: actor,
      how: `through a task of ${pallet.name}`,
      needs: { count: 1, of: [actor] },
      cost: COST.wait,
      run(attempt, call, check) {
        const enactment = attempt.expectEnactment(actor, call, check)
        return (
          attempt.act(actor, scene.call(pallet, "schedule_after", { after: 0, priority: 0, call })) &&
          enactment()
        )
      },
    }
  },
}

export const preimageMoves: Moves = {
  crate: "pallet_preimage",

  *unfinished(scene, pallet) {
    const { isRequested, len } = scene.use(Preimage, pallet)
    for (const call of scene.question.calls) {
      const hash = scene.hashOf(call)
      if (!isRequested(hash) || len(hash) !== undefined) continue
      const note = scene.call(pallet, "note_preimage", { bytes: scene.runtime.calls.encode(call) })
      yield { id: `${pallet.name} ${hash}`, run: (attempt) => attempt.anyone(note) }
    }
  },
}
