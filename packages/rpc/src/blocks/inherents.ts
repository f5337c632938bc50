/** The library's blocks only keep places for their inherents. Clients need an extrinsic and an event in each. */
import { type EventRecord, INHERENT_CALLS, ZERO_WEIGHT } from "@palletsim/pallets"
import { inherentCount, type RuntimeDefinition, type RuntimeInstance } from "@palletsim/runtime"
import {
  byteToBareHex,
  compactBareHex,
  DecodeError,
  decoderOf,
  encoderOf,
  type Hex,
  Reader,
  withLength,
} from "@palletsim/storage"

const BARE_V4 = "04"
const ZEROS = "00".repeat(64)

const SUCCESS = {
  dispatch_info: {
    weight: ZERO_WEIGHT,
    class: { type: "Mandatory", value: undefined },
    pays_fee: { type: "Yes", value: undefined },
  },
} as const

/** A call as bare hex, with arguments that start as given and go on in zeros. */
function callWithZeros(runtime: RuntimeDefinition, start: string): string | undefined {
  const { RuntimeCall } = runtime.types
  try {
    return encoderOf(RuntimeCall)(decoderOf(RuntimeCall)(new Reader(`0x${start}`, () => ZEROS)))
  } catch (error) {
    if (error instanceof DecodeError) return undefined
    throw error
  }
}

/** The chain's inherents in the order of its pallets, then empty remarks. Only the timestamp has a true argument. */
export function inherentExtrinsics(instance: RuntimeInstance): Hex[] {
  const { runtime } = instance
  const count = inherentCount(runtime)
  if (count === 0) return []
  const calls = runtime.pallets.flatMap((pallet) => {
    const crate = pallet.enums.call?.().traits.path?.split("::")[0]
    const [, call] =
      Object.entries(pallet.definition.calls).find(([name]) => INHERENT_CALLS.includes(`${crate}.${name}`)) ??
      []
    if (!call) return []
    const { Now } = instance.itemsOf(pallet, false) as { Now?: { get(): bigint } }
    const indices = byteToBareHex(pallet.index) + byteToBareHex(call.header.index)
    return callWithZeros(runtime, indices + (Now ? compactBareHex(Now.get()) : "")) ?? []
  })
  const remark = [runtime.system.index, runtime.system.definition.calls.remark?.header.index ?? 0, 0]
    .map(byteToBareHex)
    .join("")
  return Array.from(
    { length: count },
    (_, index): Hex => `0x${withLength(BARE_V4 + (calls[index] ?? remark))}`,
  )
}

const placeOf = ({ phase }: EventRecord) =>
  phase.type === "ApplyExtrinsic"
    ? phase.value
    : phase.type === "Initialization"
      ? -1
      : Number.POSITIVE_INFINITY

/** Ends each of a sealed block's first `count` extrinsics with `ExtrinsicSuccess`. */
export function reportInherents({ store, system }: RuntimeInstance, count: number): void {
  const { Events, EventCount } = system.storage
  const records = [...Events.get()]
  // A real block has at least its inherents' events, and dedot throws on one that has none.
  if (count === 0)
    return records.length > 0 ? undefined : store.transaction(() => system.emit.ExtrinsicSuccess(SUCCESS))
  store.transaction(() => system.emit.ExtrinsicSuccess(SUCCESS))
  const success = Events.get().at(-1)
  if (!success) return
  for (let index = 0; index < count; index++) {
    const next = records.findIndex((record) => placeOf(record) > index)
    records.splice(next < 0 ? records.length : next, 0, {
      ...success,
      phase: { type: "ApplyExtrinsic", value: index },
    })
  }
  Events.put(records)
  EventCount.put(records.length)
}
