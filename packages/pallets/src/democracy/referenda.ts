/** A referendum's life: started, then cancelled or decided and handed to the scheduler. */
import { type Hex, textToBareHex, u32 } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { attempt, fail } from "../frame/failure.js"
import { rootOrigin } from "../frame/origin.js"
import { Scheduler } from "../scheduler/index.js"
import type { DemocracyContext } from "./definition.js"
import { clearMetadata } from "./metadata.js"
import { isApproved } from "./tally.js"
import type { ReferendumStatus } from "./types.js"

/** The name of the pallet's lock, and the start of its tasks' names. */
export const DEMOCRACY_ID: Hex = `0x${textToBareHex("democrac")}`

const ENACTMENT_PRIORITY = 63

/** Past this many indices, which only a raw write leaves between two referenda, reading the whole map is quicker. */
const LONGEST_SCAN = 4096

/** The name under which the scheduler keeps a referendum's enactment. */
export const enactmentName = (index: number): Hex =>
  `0x${(DEMOCRACY_ID.slice(2) + u32.encode(index).slice(2)).padEnd(64, "0")}`

/** The referendum, which must be open. */
export function ensureOngoing({ storage, errors }: DemocracyContext, index: number): ReferendumStatus {
  const info = storage.ReferendumInfoOf.get(index)
  if (info?.type === "Ongoing") return info.value
  return fail(errors.ReferendumInvalid, () =>
    info ? `referendum ${index} ended at block ${info.value.end}` : `there is no referendum ${index}`,
  )
}

/** The open referenda from `LowestUnbaked` on, oldest first. */
export function openReferenda({ storage }: DemocracyContext): (readonly [number, ReferendumStatus])[] {
  const [lowest, count] = [storage.LowestUnbaked.get(), storage.ReferendumCount.get()]
  if (lowest >= count) return []
  const indices =
    count - lowest <= LONGEST_SCAN
      ? Array.from({ length: count - lowest }, (_, i) => lowest + i)
      : [...storage.ReferendumInfoOf.iterKeys()].filter((i) => i >= lowest && i < count).sort((a, b) => a - b)
  return indices.flatMap((index) => {
    const info = storage.ReferendumInfoOf.get(index)
    return info?.type === "Ongoing" ? [[index, info.value] as const] : []
  })
}

/** FRAME's `inject_referendum`. It takes votes for `period` blocks, and this gives its index. */
export function startReferendum(
  { storage, emit, blockNumber, blocks }: DemocracyContext,
  { proposal, threshold, delay }: Pick<ReferendumStatus, "proposal" | "threshold" | "delay">,
  period: number,
): number {
  const ref_index = storage.ReferendumCount.get()
  const end = blocks.saturate(blockNumber() + period)
  const tally = { ayes: 0n, nays: 0n, turnout: 0n }
  storage.ReferendumCount.put((ref_index + 1) >>> 0)
  storage.ReferendumInfoOf.insert(ref_index, {
    type: "Ongoing",
    value: { end, proposal, threshold, delay, tally },
  })
  emit.Started({ ref_index, threshold })
  return ref_index
}

/** It does not ask whether there is such a referendum. Forgetting a finished one frees its voters from their conviction. */
export function cancelReferendum(pallet: DemocracyContext, ref_index: number): void {
  pallet.emit.Cancelled({ ref_index })
  pallet.storage.ReferendumInfoOf.remove(ref_index)
  clearMetadata(pallet, { type: "Referendum", value: ref_index })
}

/** FRAME's `bake_referendum`, in the block in which the referendum ends. */
export function decide(pallet: DemocracyContext, ref_index: number, status: ReferendumStatus): void {
  const { storage, config, emit, use } = pallet
  const { end, proposal, threshold, delay, tally } = status
  const approved = isApproved(threshold, tally, use(Balances).storage.TotalIssuance.get())
  if (approved) {
    emit.Passed({ ref_index })
    const scheduler = use(Scheduler, config.Scheduler)
    const when = { type: "At", value: pallet.blocks.saturate(end + Math.max(delay, 1)) } as const
    // If that block's agenda is full, the referendum has passed and is never enacted.
    attempt(() =>
      scheduler.scheduleNamed(
        enactmentName(ref_index),
        when,
        undefined,
        ENACTMENT_PRIORITY,
        rootOrigin.caller,
        proposal,
      ),
    )
  } else emit.NotPassed({ ref_index })
  storage.ReferendumInfoOf.insert(ref_index, { type: "Finished", value: { approved, end } })
}
