/** A real chain's other clocks: its timestamp, its slots and its relay chain's block number. */
import {
  min,
  PARACHAIN_ITEMS,
  PARACHAIN_SYSTEM,
  type ParachainStorage,
  relayBlockNumber,
  type SystemContext,
  U32_MAX,
  U64_MAX,
  type ValueItem,
} from "@palletsim/pallets"
import type { PalletInstance, RuntimeDefinition } from "../compose/runtime-definition.js"
import type { RuntimeInstance } from "../runtime-instance.js"

const RELAY_BLOCK_TIME = 6_000n

/** The pallets that count time in slots, each with the constant that gives a slot's length. */
const SLOT_LENGTHS = { Babe: "ExpectedBlockTime", Aura: "SlotDuration" }

const withItems = ({ pallets }: RuntimeDefinition, name: string, items: readonly string[]) =>
  pallets.find((pallet) => pallet.name === name && items.every((item) => pallet.layouts[item]))

/** A pallet of the user's own keeps its own time. */
const ifForeign = (pallet: PalletInstance | undefined) => (pallet?.shape?.isForeign ? pallet : undefined)

/** The items that show the time `now`, in milliseconds, each with its value. None if the chain has no timestamp. */
export function timeItems(runtime: RuntimeDefinition, now: bigint) {
  const timestamp = withItems(runtime, "Timestamp", ["Now"])
  if (!timestamp) return []
  const slots = Object.entries(SLOT_LENGTHS).flatMap(([name, constant]) => {
    const pallet = withItems(runtime, name, ["CurrentSlot"])
    const length = pallet?.constants[constant]
    return pallet && typeof length === "bigint" && length > 0n
      ? { pallet, item: "CurrentSlot", value: now / length }
      : []
  })
  return [{ pallet: timestamp, item: "Now", value: now }, ...slots]
}

/** The storage of a parachain's ParachainSystem, unless the user's own pallet runs that. */
export function parachainStorage(instance: RuntimeInstance): ParachainStorage | undefined {
  const { runtime } = instance
  const pallet = runtime.shape && ifForeign(withItems(runtime, PARACHAIN_SYSTEM, PARACHAIN_ITEMS))
  return pallet && (instance.itemsOf(pallet, false) as ParachainStorage)
}

const itemOf = (instance: RuntimeInstance, pallet: PalletInstance, item: string) =>
  (instance.itemsOf(pallet, false) as Record<string, unknown>)[item] as ValueItem<unknown>

function moveTimestamp(instance: RuntimeInstance, elapsed: bigint): void {
  const timestamp = ifForeign(withItems(instance.runtime, "Timestamp", ["Now"]))
  const before = timestamp && itemOf(instance, timestamp, "Now").get()
  if (typeof before !== "bigint") return
  const now = min(before + elapsed, U64_MAX)
  for (const { pallet, item, value } of timeItems(instance.runtime, now))
    if (ifForeign(pallet)) itemOf(instance, pallet, item).put(value)
}

function moveRelayChain(storage: ParachainStorage, blocks: number): void {
  const { ValidationData, LastRelayChainBlockNumber } = storage
  // A chain never has the second ahead of the first, so a test that has written either means the later.
  const before = Math.max(relayBlockNumber(storage), LastRelayChainBlockNumber?.get() ?? 0)
  const relay_parent_number = Math.min(before + blocks, U32_MAX)
  const data = ValidationData.get()
  if (data) ValidationData.put({ ...data, relay_parent_number })
  LastRelayChainBlockNumber?.put(relay_parent_number)
}

/** Moves the clocks as the inherents of the blocks `first` to `last` would. */
export function moveClocks(instance: RuntimeInstance, first: number, last: number): void {
  if (!instance.runtime.shape) return
  const blockTime = BigInt((instance.runtime.system.definition.config as SystemContext["config"]).BlockTime)
  // Counted from block 0, so that blocks quicker than the relay chain's keep step however many pass at once.
  const [start, end] = [BigInt(first - 1) * blockTime, BigInt(last) * blockTime]
  const parachain = parachainStorage(instance)
  instance.guard("Moving the chain's clocks", () => {
    moveTimestamp(instance, end - start)
    if (parachain) moveRelayChain(parachain, Number(end / RELAY_BLOCK_TIME - start / RELAY_BLOCK_TIME))
  })
}

/** The `BlockNumberProvider` of a pallet that has one. */
export const providerOf = ({ definition: { config } }: PalletInstance) =>
  "BlockNumberProvider" in config ? config.BlockNumberProvider : undefined
