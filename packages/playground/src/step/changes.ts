import type { Change } from "@palletsim/pallets"
import { locate, runtimeInstanceOf } from "@palletsim/runtime"
import { entryAt, type ScenarioState } from "@palletsim/scenario"
import type { Hex } from "@palletsim/storage"

/** The events have a panel of their own. */
const HIDDEN = ["System.Events", "System.EventCount"]

/** Whole states are compared, since a block jump or a direct write has no outcome to ask. */
export function changesBetween(before: ScenarioState, after: ScenarioState): Change[] {
  const [old, now] = [before.chain.exportState(), after.chain.exportState()]
  return (Object.keys({ ...old, ...now }) as Hex[])
    .filter((key) => old[key] !== now[key])
    .sort()
    .map((key) => {
      const [was, is] = [
        entryAt(runtimeInstanceOf(before.chain), key),
        entryAt(runtimeInstanceOf(after.chain), key),
      ]
      const item = locate(after.scope.runtime, key).layout?.label
      return {
        key,
        item,
        keys: is.keys,
        before: was.value,
        after: is.value,
        bytesBefore: was.bytes,
        bytesAfter: is.bytes,
      }
    })
    .filter(({ item }) => !HIDDEN.includes(item ?? ""))
}
