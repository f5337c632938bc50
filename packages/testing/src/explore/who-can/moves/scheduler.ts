/** Scheduling a call, which sheds a proxy's filter, and noting the preimages that scheduled calls need. */
import {
  type Bounded,
  boundedOf,
  type Call,
  lookupHash,
  Preimage,
  Scheduler,
  attempt as tryTo,
} from "@palletsim/pallets"
import type { AccountId, Hex } from "@palletsim/storage"
import type { Attempt } from "../attempt.js"
import { accountsInCalls } from "../mentions.js"
import { COST, type Moves, type Proposal, type Way } from "../model.js"
import type { Scene } from "../scene.js"

/** Notes these bytes if their proposal lacks them. Once it has passed, its task requests them, and so it costs no deposit. */
export function supply(attempt: Attempt, preimages: string, bytes: Hex): boolean {
  const { scene } = attempt
  const pallet = { name: preimages }
  return (
    scene.use(Preimage, pallet).have(boundedOf(bytes)) ||
    attempt.anyone(scene.call(pallet, "note_preimage", { bytes }))
  )
}

/** Notes the preimage of another's proposal, if it is missing and is one of the question's calls. */
export function noteIfKnown(attempt: Attempt, preimages: string, proposal: Bounded): void {
  const { scene } = attempt
  const call = scene.question.calls.find((each) => scene.hashOf(each) === lookupHash(proposal))
  if (call) supply(attempt, preimages, scene.runtime.calls.encode(call))
}

/** A proposal's call, if the chain has it. */
export function callOf(scene: Scene, preimages: string, proposal: Bounded): Call | undefined {
  const peeked = tryTo(() => scene.use(Preimage, { name: preimages }).peek(proposal))
  return peeked.success ? peeked.value.call : undefined
}

/** The accounts that a proposal names, if its call is known. */
export function accountsNamedBy(scene: Scene, preimages: string, proposal: Bounded): AccountId[] {
  const call = callOf(scene, preimages, proposal)
  return call ? accountsInCalls(scene, [call]) : []
}

/** The way that a proposal stands for if its preimage is missing. It serves only to suppose, so it asks for no votes. */
export function waysIfMissing(scene: Scene, { origin, call: proposal, preimages }: Proposal): Way[] {
  const hash = lookupHash(proposal)
  if (!hash || scene.offered.has(hash) || scene.use(Preimage, { name: preimages }).have(proposal)) return []
  const to = scene.actor(origin)
  const run: Way["run"] = (attempt, call, check) => attempt.supposes(hash) && scene.dispatch(to, call, check)
  return [
    {
      to,
      how: "by a proposal whose preimage is missing",
      cost: COST.wait,
      isNarrow: true,
      awaits: hash,
      run,
    },
  ]
}

export const schedulerMoves: Moves = {
  crate: "pallet_scheduler",

  *proposals(scene, pallet) {
    const { Preimages: preimages } = pallet.definition.config as { readonly Preimages: string }
    for (const [, tasks] of scene.use(Scheduler, pallet).storage.Agenda.iter())
      for (const task of tasks) if (task) yield { origin: task.origin, call: task.call, preimages }
  },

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
  items: ["RequestStatusFor", "StatusFor"],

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
