/** Doing nothing: following the hooks from one state until they have no more work. */
import type { Hex } from "@palletsim/storage"
import { type Cut, cutBy, tooManyStates } from "../cuts.js"
import { Reads } from "../world.js"
import type { Place } from "./places.js"

/** A block in which it may be worth acting. */
export interface Stop {
  readonly blocks: number
  readonly place: Place
  /** Whether hooks or a stored deadline made it one, and not just the end of the wait. */
  readonly isEventful: boolean
}

export interface Wait {
  /** After how many blocks the goal holds, if it comes to. */
  readonly toGoal: number | undefined
  readonly stops: readonly Stop[]
  readonly cut: Cut | undefined
}

export function waitFrom(start: Place, forCalls: boolean): Wait {
  let trials = forCalls ? start.trials : undefined
  const { places } = start
  const scene = start.enter()
  const { world, question, horizon, blockNumber: from } = scene
  const clock = scene.runtime.system.layouts.Number?.prefix
  const stops: Stop[] = []
  const mayMatter = (key: Hex) =>
    world.isWatched(key) || (key !== clock && !world.isHistory(key) && trials?.obstacles.covers(key))
  let goalReads = places.goalReads()

  for (let opened = 1; scene.blockNumber < horizon; opened++) {
    const moment = trials?.moments.find((block) => block > scene.blockNumber && block < horizon)
    const written = new Set<Hex>()
    let ranCalls: boolean
    try {
      ranCalls = world.writing(written, () => scene.nextBlock(moment ?? horizon)).length > 0
    } catch (thrown) {
      return { toGoal: undefined, stops, cut: cutBy(thrown) }
    }
    const [keys, blocks] = [[...written], scene.blockNumber - from]
    if (keys.some((key) => goalReads.covers(key))) {
      goalReads = new Reads()
      if (places.isGoal(goalReads)) return { toGoal: blocks, stops: [], cut: undefined }
    }
    const isEventful = ranCalls || scene.blockNumber === moment || keys.some(mayMatter)
    const isCut = opened >= question.maxBlocks && scene.blockNumber < horizon
    if (isEventful || (trials && (isCut || scene.blockNumber === horizon))) {
      const place = places.here()
      if (!place) return { toGoal: undefined, stops, cut: tooManyStates(question.maxStates) }
      stops.push({ blocks, place, isEventful })
      // A hook may have stored a deadline, or let a call get as far as another obstacle.
      if (trials && isEventful) trials = place.trials
    }
    if (isCut) return { toGoal: undefined, stops, cut: scene.waitedTooLong }
  }
  return { toGoal: undefined, stops, cut: undefined }
}
