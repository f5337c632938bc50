/** Letting time pass: by so many blocks, or until something happens. */
import { type Event, U32_MAX } from "@palletsim/pallets"
import { advice, describeInput, isRecord, type Store } from "@palletsim/storage"
import { RuntimeInstance } from "../runtime-instance.js"
import { finalizeBlock, hashHeader, openBlock } from "./blocks.js"
import { HookLog } from "./hook-log.js"
import { nextToOpen, skipBlocks } from "./skipping.js"

const blockNumber = ({ system }: RuntimeInstance) => system.storage.Number.get()

export function checkBlocks(blocks: unknown, what: string): number {
  if (typeof blocks === "number" && Number.isInteger(blocks) && blocks >= 1) return blocks
  throw new RangeError(
    `${what} takes a whole number of blocks, at least 1, got ${describeInput(blocks)}${advice(blocks, blocksCure(blocks))}`,
  )
}

function blocksCure(given: unknown): string | undefined {
  if (typeof given === "bigint" || typeof given === "string" || (isRecord(given) && "toNumber" in given))
    return "blocks are plain numbers, so convert it with Number(…)"
  if (!isRecord(given)) return undefined
  if ("to" in given) return "to reach a block, use chain.advance(block - chain.blockNumber)"
  return "count" in given ? "give the count itself, without { count: … }" : undefined
}

/** Seals the open block and opens the one `blocks` later. If a hook throws, the chain stays where it was. */
export function advance(instance: RuntimeInstance, blocks: number): HookLog {
  instance.store.overlay.requireIdle("advance")
  const now = blockNumber(instance)
  if (now + checkBlocks(blocks, "advance") > U32_MAX)
    throw new RangeError(`Cannot advance ${blocks} from block ${now}: block numbers end at ${U32_MAX}`)
  return new HookLog(instance).during(() => makeBlocks(instance, blocks))
}

function makeBlocks(instance: RuntimeInstance, blocks: number): void {
  if (instance.author) instance.author(blocks)
  else passBlocks(instance, blocks)
}

/**
 * `advance`, unchecked and without a node. `isDone` may end it early, and is asked after each block is sealed and
 * after each is opened. Either way a block is left open.
 */
export function passBlocks(instance: RuntimeInstance, blocks: number, isDone = () => false): void {
  const last = blockNumber(instance) + blocks
  allBlocksOrNone(instance, blocks, (commit) => {
    for (let open = last - blocks; open < last; ) {
      const parentHash = hashHeader(finalizeBlock(instance))
      commit()
      const next = isDone() ? open + 1 : nextToOpen(instance, open, last)
      if (next > open + 1) skipBlocks(instance, open + 1, next - 1)
      openBlock(instance, next, parentHash)
      open = isDone() ? last : next
    }
  })
}

/** A transaction remembers every write, so beyond this many blocks a snapshot is the cheaper way back. */
const MOST_IN_A_TRANSACTION = 100

/**
 * Undoes all the blocks that `action` commits, if it throws. A snapshot would serve for few blocks too, but it must
 * first hash and save each key that was written, which adds over a third to the cost of a vote.
 */
function allBlocksOrNone(
  { store, runtime }: RuntimeInstance,
  blocks: number,
  action: (commit: () => void) => void,
): void {
  const run = () => action(() => store.commit())
  if (blocks <= MOST_IN_A_TRANSACTION) store.overlay.acrossBlocks(action)
  else if (runtime.blockHooks.mayThrow) restoringOnThrow(store, run)
  else run()
}

/** Gives what `action` does. If it throws, the state goes back to where it was, however many blocks it made. */
export function restoringOnThrow<T>(store: Store, action: () => T): T {
  const before = store.snapshot()
  try {
    return action()
  } catch (error) {
    store.restore(before)
    throw error
  }
}

/** Gives what `action` does. If that is `undefined`, or it throws, the chain goes back to where it was. */
function unlessFruitless<T>({ store }: RuntimeInstance, action: () => T | undefined): T | undefined {
  store.overlay.requireIdle("advance")
  const before = store.snapshot()
  let result: T | undefined
  try {
    result = action()
    return result
  } finally {
    if (result === undefined) store.restore(before)
  }
}

const blocksLeft = (instance: RuntimeInstance, within: number) =>
  Math.min(within, U32_MAX - blockNumber(instance))

/** Advances until `holds`, if it does within so many blocks. It may depend on anything, so no block is skipped. */
export const advanceUntilTrue = (
  instance: RuntimeInstance,
  holds: () => boolean,
  within: number,
): HookLog | undefined =>
  unlessFruitless(instance, () => {
    let isTrue = holds()
    const log = new HookLog(instance).during(() => {
      for (let left = blocksLeft(instance, within); left > 0 && !isTrue; left--) {
        makeBlocks(instance, 1)
        isTrue = holds()
      }
    })
    return isTrue ? log : undefined
  })

/** An event to wait for. */
export interface Awaited {
  readonly pallet: string
  matches(event: Event["value"]): boolean
}

/** Advances until a hook has emitted the event, if one does within so many blocks. */
export function advanceUntilEvent(
  instance: RuntimeInstance,
  awaited: Awaited,
  within: number,
): HookLog | undefined {
  return unlessFruitless(instance, () => {
    const { runtime, store, author } = instance
    const [start, startBlock] = [store.snapshot(), blockNumber(instance)]
    // A node's clients must not hear of blocks that are taken back, so there a fork looks ahead.
    const scout = author ? new RuntimeInstance(runtime, store.fork()) : instance
    const found = search(scout, awaited, blocksLeft(instance, within))
    if (!found) return undefined
    if (!author && found.block === blockNumber(instance)) return found.log
    if (!author) store.restore(start)
    return advance(instance, found.block - startBlock)
  })
}

/** Gives the block to stop in. The search has gone past it if the event is in a block that was skipped. */
function search(instance: RuntimeInstance, { pallet, matches }: Awaited, within: number) {
  const log = new HookLog(instance)
  const hasEvent = ({ events }: { readonly events: readonly Event[] }) =>
    events.some(({ type, value }) => type === pallet && matches(value))
  let seen = 0
  let isFound = false
  let skippedBlock: number | undefined
  function isDone(): boolean {
    for (const entry of isFound ? [] : log.entries.slice(seen)) {
      if ("runs" in entry && entry.pallets.includes(pallet)) skippedBlock = entry.runs().find(hasEvent)?.block
      isFound = "runs" in entry ? skippedBlock !== undefined : hasEvent(entry)
      if (isFound) break
    }
    seen = log.entries.length
    return isFound
  }
  log.during(() => {
    // The strides start small, since idempotent hooks and skipped blocks do not say when their events come.
    for (let left = within, stride = 1; left > 0 && !isFound; left -= stride, stride *= 32)
      passBlocks(instance, Math.min(stride, left), isDone)
  })
  return isFound ? { log, block: skippedBlock ?? blockNumber(instance) } : undefined
}
