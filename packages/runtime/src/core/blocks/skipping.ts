/** Leaving out the blocks in which no pallet has work, so that time costs only what happens in it. */
import { BlockNumber, blockNumberConfig, currentBlock, RelaychainDataProvider } from "@palletsim/pallets"
import { describeInput, isRecord, once, quote, suggest } from "@palletsim/storage"
import type { PalletInstance } from "../compose/runtime-definition.js"
import { eventBuilder } from "../dispatch/events.js"
import type { RuntimeInstance } from "../runtime-instance.js"
import { moveClocks, providerOf } from "./clocks.js"
import type { HookRun } from "./hook-log.js"
import { runHook } from "./hooks.js"
import { awaitsGoAhead } from "./inherents.js"
import { isUpgradeDue } from "./upgrade.js"

/** Whether the pallet counts other blocks than System's, such as a relay chain's. */
function hasOwnClock(pallet: PalletInstance): boolean {
  const provider = providerOf(pallet)
  return typeof provider === "function" && provider !== blockNumberConfig.BlockNumberProvider
}

const readClock = (instance: RuntimeInstance, pallet: PalletInstance): number =>
  currentBlock(instance.contextOf(pallet) as Parameters<typeof currentBlock>[0])

/** The block to open after `sealed`, on the way to `last`. */
export function nextToOpen(instance: RuntimeInstance, sealed: number, last: number): number {
  const { needEveryBlock, nextWork, onSkip } = instance.runtime.blockHooks
  const next = sealed + 1
  if (needEveryBlock || last === next || awaitsGoAhead(instance)) return next
  if (nextWork.length === 0 && onSkip.length === 0) return last
  if (isUpgradeDue(instance) || instance.system.storage.BlocksTillUpgrade.exists()) return next
  let work = last
  for (const pallet of nextWork) if (work > next) work = workOf(instance, pallet, sealed, work)
  // Another clock may move within a block, so `onSkip` only gets close. An idle block, really opened, then makes it exact.
  return Math.max(next, onSkip.length > 0 && nextWork.some(hasOwnClock) ? work - 1 : work)
}

/** System's block in which the pallet next has work, or `limit` if that is sooner. */
function workOf(instance: RuntimeInstance, pallet: PalletInstance, sealed: number, limit: number): number {
  const now = hasOwnClock(pallet) ? readClock(instance, pallet) : sealed
  const answer = runHook(instance, pallet, "nextWork", now)
  if (answer === undefined) return limit
  if (typeof answer !== "number" || !Number.isInteger(answer))
    throw new TypeError(
      `${pallet.name}.nextWork must return a block number or undefined, got ${describeInput(answer)}`,
    )
  if (answer <= now) return sealed + 1
  if (!hasOwnClock(pallet)) return Math.min(answer, limit)

  // A provider's count never falls, so halving finds the first block in which it has come that far.
  let [early, late] = [sealed, limit]
  if (clockAt(instance, pallet, sealed, late) < answer) return limit
  while (late - early > 1) {
    const middle = Math.floor((early + late) / 2)
    if (clockAt(instance, pallet, sealed, middle) < answer) early = middle
    else late = middle
  }
  return late
}

/** What the pallet's provider would give at the end of `block`, were nothing to happen until then. */
function clockAt(instance: RuntimeInstance, pallet: PalletInstance, sealed: number, block: number): number {
  const { hookLog } = instance
  instance.hookLog = undefined
  try {
    return instance.store.dryRun(() => {
      // No pallet moves the relay chain's number, but any might move what another provider reads.
      const candidates =
        providerOf(pallet) === RelaychainDataProvider ? [] : instance.runtime.blockHooks.onSkip
      const timekeepers = candidates.filter((other) => !hasOwnClock(other))
      skipBlocks(instance, sealed + 1, block, timekeepers)
      return readClock(instance, pallet)
    })
  } finally {
    instance.hookLog = hookLog
  }
}

/** Has the pallets make up for the blocks `first` to `last`, which are never opened. */
export function skipBlocks(
  instance: RuntimeInstance,
  first: number,
  last: number,
  onSkip = instance.runtime.blockHooks.onSkip,
): void {
  const { nextWork, idempotent } = instance.runtime.blockHooks
  instance.system.storage.Number.put(last)
  moveClocks(instance, first, last)
  // One of these may keep the number that a provider reads.
  if (nextWork.some(hasOwnClock)) {
    for (const pallet of idempotent) runHook(instance, pallet, "onInitialize", last)
    for (const pallet of idempotent) runHook(instance, pallet, "onFinalize", last)
  }
  const emitters = onSkip.flatMap((pallet) => {
    const events = runHook(instance, pallet, "onSkip", first, last)
    if (events === undefined) return []
    if (!(Symbol.iterator in Object(events)))
      throw new TypeError(
        `${pallet.name}.onSkip must return its events or nothing, got ${describeInput(events)}`,
      )
    return [{ pallet, events: events as Iterable<unknown> }]
  })
  if (emitters.length === 0) return
  const runs = () =>
    emitters
      .flatMap(({ pallet, events }) => skippedRuns(pallet, events, first, last))
      .sort((a, b) => a.block - b.block)
  instance.hookLog?.entries.push({ pallets: emitters.map(({ pallet }) => pallet.name), runs: once(runs) })
}

/** What `onSkip` returned, as the runs that the pallet's hooks would have had. */
function skippedRuns(
  pallet: PalletInstance,
  skipped: Iterable<unknown>,
  first: number,
  last: number,
): HookRun[] {
  const label = `${pallet.name}.onSkip`
  const names = Object.keys(pallet.definition.events)
  const builders = new Map(names.map((name) => [name, eventBuilder(pallet, name, pallet.definition.trusted)]))
  return Array.from(skipped).flatMap((given) => {
    if (!isRecord(given))
      throw new TypeError(`${label} must give { block, type, value }, got ${describeInput(given)}`)
    const block = BlockNumber.check(given.block as number, `${label}: an event's block`)
    if (block < first || block > last)
      throw new RangeError(
        `${label} gave an event for block ${block}, but blocks ${first} to ${last} were skipped`,
      )
    const type = String(given.type)
    const build = builders.get(type)
    if (!build) throw new TypeError(`${label}: there is no event ${quote(type)}; ${suggest(type, names)}`)
    const event = build(given.value)
    return event
      ? { block, label: pallet.name, events: [event], inner: [], from: undefined, to: undefined }
      : []
  })
}
