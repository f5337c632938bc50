/** The accounts and block numbers that a value or a stored entry holds, found by its type. */
import { locate, type PalletInstance } from "@palletsim/runtime"
import { ABSENT, type AccountId, type AnyType } from "@palletsim/storage"
import { subvaluesOf } from "../../campaign/simpler.js"
import type { Reads } from "../world.js"
import type { Scene } from "./scene.js"

const withRole = (role: string, type: AnyType, whole: unknown): unknown[] =>
  [...subvaluesOf(type, whole)].filter((part) => part.type.traits.role === role).map(({ value }) => value)

export const accountsInCalls = ({ runtime, question }: Scene, calls = question.calls) =>
  calls.flatMap((call) => withRole("account", runtime.types.RuntimeCall, call)) as AccountId[]

/** Each value with this role in the keys and entries that were read, and the pallet that keeps it. */
function* readWithRole({ runtime, world }: Scene, reads: Reads, role: string) {
  for (const [key, entry] of reads.entries) {
    const { layout, keys } = locate(runtime, key)
    if (!layout || world.isHistory(key)) continue
    const pallet = runtime.pallets.find(({ layouts }) =>
      Object.values(layouts).includes(layout),
    ) as PalletInstance
    const stored = entry.read(layout.value)
    const inKeys = keys ? layout.keys.flatMap(([, type], i) => withRole(role, type, keys[i])) : []
    for (const value of [...inKeys, ...(stored === ABSENT ? [] : withRole(role, layout.value, stored))])
      yield { pallet, value }
  }
}

export const accountsRead = (scene: Scene, reads: Reads): AccountId[] =>
  Array.from(readWithRole(scene, reads, "account"), ({ value }) => value as AccountId)

/** The accounts whose native balances were read. */
export const balancesRead = ({ runtime }: Scene, reads: Reads): AccountId[] =>
  [...reads.entries.keys()]
    .map((key) => locate(runtime, key))
    .flatMap(({ layout, keys }) =>
      keys && layout === runtime.system.layouts.Account ? (keys as AccountId[]) : [],
    )

/** The blocks to come that the entries name, and the one after each, since a deadline may be exclusive. */
export const blocksRead = (scene: Scene, reads: Reads): number[] =>
  [...readWithRole(scene, reads, "block")].flatMap(({ pallet, value }) => {
    const block = scene.blockNumber + Number(value) - scene.clockOf(pallet)
    return pallet === scene.runtime.system
      ? []
      : [block, block + 1].filter((each) => each > scene.blockNumber)
  })
