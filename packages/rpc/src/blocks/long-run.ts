/** Passing many blocks, and keeping only those that a client would miss. */
import { HookLog, nextToOpen, openBlock, type RuntimeInstance, skipBlocks } from "@palletsim/runtime"
import { LIMITS } from "../limits.js"
import { type Block, openAfter, seal } from "./block.js"

const FIRST_STRIDE = 64

/** The first of these blocks in which a pallet would emit, though it does not need them opened. */
function firstRoutineEvent(instance: RuntimeInstance, first: number, last: number): number | undefined {
  if (instance.runtime.blockHooks.onSkip.length === 0) return undefined
  // The strides start small, since all of a stride's events are listed.
  for (let stride = FIRST_STRIDE; ; stride *= 8) {
    const end = Math.min(first + stride, last)
    const log = new HookLog(instance).during(() =>
      instance.store.dryRun(() => skipBlocks(instance, first, end)),
    )
    const found = log.runs().find(({ events }) => events.length > 0)
    if (found || end === last) return found?.block
  }
}

/**
 * Goes on until the block `last` is open. Gives each block in which a hook emitted, with its parent, and the parent of
 * `last`: a client can be shown a new block only as the child of one that it has. It stops short once it has as many
 * blocks with events as the limit allows.
 */
export function passKeepingEvents(instance: RuntimeInstance, earlier: Block, last: number): Block[] {
  const kept: Block[] = []
  let [eventful, routine] = [0, 0]
  let quiet: Block | undefined

  function nextWork(sealed: number): number {
    const work = nextToOpen(instance, sealed, last)
    if (work === sealed + 1 || routine === LIMITS.routineEventBlocks) return work
    const emits = firstRoutineEvent(instance, sealed + 1, work - 1)
    if (emits === sealed + 1) routine++
    return emits ?? work
  }

  for (let open = earlier.header.number + 1; open < last && eventful < LIMITS.eventBlocks; ) {
    const sealed = seal(instance)
    const next = sealed.hasHookEvents ? open + 1 : Math.max(open + 1, nextWork(open) - 1)
    if (sealed.hasHookEvents) {
      if (quiet) kept.push(quiet)
      kept.push(openAfter(instance, sealed, kept.at(-1) ?? earlier))
      quiet = undefined
      eventful++
    } else if (next === open + 1) {
      quiet = openAfter(instance, sealed, kept.at(-1) ?? earlier)
    } else {
      skipBlocks(instance, open + 1, next - 1)
      openBlock(instance, next, sealed.hash)
      quiet = undefined
    }
    open = next
  }
  return quiet ? [...kept, quiet] : kept
}
