/** Making a plan as short as it can be: no step that the goal does not need, and no wait longer than it must be. */
import type { Search } from "../pace.js"
import type { Deed } from "./attempt.js"
import type { Places } from "./places.js"

const waitOf = (blocks: number): Deed => ({ step: { op: "advance", blocks } })

function reachesGoal(places: Places, deeds: readonly Deed[]): boolean {
  const { world } = places.scene
  world.goTo(world.start)
  try {
    for (const { step } of deeds)
      if (step.op === "advance") world.chain.advance(step.blocks)
      else if (!world.chain.dispatch(step.origin, step.call).ok) return false
  } catch {
    return false
  }
  return places.isGoal()
}

function joinWaits(deeds: readonly Deed[]): Deed[] {
  const joined: Deed[] = []
  for (const deed of deeds) {
    const last = joined.at(-1)?.step
    if (last?.op === "advance" && deed.step.op === "advance")
      joined.splice(-1, 1, waitOf(last.blocks + deed.step.blocks))
    else joined.push(deed)
  }
  return joined
}

export function* dropNeedless(places: Places, plan: readonly Deed[]): Search<Deed[]> {
  let deeds = [...plan]
  for (let i = deeds.length - 1; i >= 0; i--) {
    const fewer = deeds.toSpliced(i, 1)
    if (reachesGoal(places, fewer)) deeds = fewer
    yield
  }
  return joinWaits(deeds)
}

export function* shortenWaits(places: Places, plan: readonly Deed[]): Search<Deed[]> {
  let deeds = [...plan]
  for (const [i, { step }] of plan.entries()) {
    if (step.op !== "advance") continue
    let [tooFew, enough] = [0, step.blocks]
    // Most waits are as short as can be already, which the first try shows.
    for (let blocks = enough - 1; blocks > tooFew; blocks = Math.floor((tooFew + enough) / 2)) {
      if (reachesGoal(places, deeds.with(i, waitOf(blocks)))) enough = blocks
      else tooFew = blocks
      yield
    }
    deeds = deeds.with(i, waitOf(enough))
  }
  return deeds
}
