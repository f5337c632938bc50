import type { Change } from "@palletsim/pallets"
import {
  ABSENT,
  changesBetween,
  deepFreeze,
  type Entry,
  type Hex,
  ITEM_PREFIX_LENGTH,
  type Layout,
  type Mark,
  type RawChange,
} from "@palletsim/storage"
import type { RuntimeDefinition } from "../compose/runtime-definition.js"

/** The item that a raw key belongs to, and its keys if they can be read back. */
export function locate(
  runtime: RuntimeDefinition,
  key: Hex,
): { layout: Layout | undefined; keys: unknown[] | undefined } {
  const layout = runtime.layouts.get(key.slice(0, ITEM_PREFIX_LENGTH) as Hex)
  if (!layout || (layout.keys.length === 0) !== (key === layout.prefix))
    return { layout: undefined, keys: undefined }
  const keys = layout.keys.every(([hasher]) => hasher.reversible)
    ? layout.readKeys(key, 0, layout.prefix.length)
    : ABSENT
  return { layout, keys: keys === ABSENT ? undefined : keys }
}

/** An entry's value; its bytes if it has no item or does not decode. */
export function shownValue(layout: Layout | undefined, entry: Entry): unknown {
  const value = layout ? entry.read(layout.value) : ABSENT
  return value === ABSENT ? entry.bytes() : value
}

export function decodeChange(runtime: RuntimeDefinition, { key, before, after }: RawChange): Change {
  const { layout, keys } = locate(runtime, key)
  return {
    key,
    item: layout?.label,
    keys,
    before: shownValue(layout, before),
    after: shownValue(layout, after),
    bytesBefore: before.bytes(),
    bytesAfter: after.bytes(),
  }
}

/** The decoded net writes between two points of the journal, without `System.Events`. */
export function decodeChanges(runtime: RuntimeDefinition, from: Mark, to: Mark): readonly Change[] {
  const changes = changesBetween(from, to, runtime.eventsKey)
  return deepFreeze(changes.map((change) => decodeChange(runtime, change)))
}
