/** A storage item with some or all of its keys, and the entries stored there. */
import { suggestInPallet } from "@palletsim/pallets"
import { joined, locate, type Printer, type RuntimeInstance, render, shownValue } from "@palletsim/runtime"
import { type Hex, type Layout, quote, suggest } from "@palletsim/storage"
import type { DataNode } from "./data-node.js"
import { readValue } from "./read-value.js"
import type { Scope } from "./scope.js"

export interface StorageTarget {
  readonly layout: Layout
  readonly keys: readonly unknown[]
  /** Whether it is one entry, rather than all those under some leading keys. */
  readonly isWhole: boolean
  /** The raw key, or the raw prefix. */
  readonly raw: Hex
}

export interface StoredEntry {
  readonly key: Hex
  /** `undefined` where a hasher hides them. */
  readonly keys: readonly unknown[] | undefined
  /** The decoded value, or the bytes if they do not decode. */
  readonly value: unknown
  readonly bytes: Hex | undefined
}

function readLayout({ runtime }: Scope, node: DataNode): Layout {
  const wanted = "a storage item, such as System.Account"
  const [palletName = "", name, ...rest] = node.text(wanted).split(".")
  if (name === undefined || rest.length > 0) return node.mustBe(wanted)
  const names = runtime.pallets.map((pallet) => pallet.name)
  const { layouts, definition } =
    runtime.pallets[names.indexOf(palletName)] ??
    node.fail(`There is no pallet ${quote(palletName)}; ${suggest(palletName, names)}`)
  return (
    (Object.hasOwn(layouts, name) ? layouts[name] : undefined) ??
    node.fail(
      `${palletName} has no storage item ${quote(name)}; ${suggestInPallet(definition.crate, "storage", name, Object.keys(layouts))}`,
    )
  )
}

export const describeKeyCount = ({ label, keys: { length } }: Layout): string =>
  `${label} has ${length || "no"} key${length === 1 ? "" : "s"}`

export function toTarget(scope: Scope, item: DataNode, keyNodes: readonly DataNode[]): StorageTarget {
  const layout = readLayout(scope, item)
  const keys = keyNodes.map((node, i) => {
    const [, type] = layout.keys[i] ?? node.fail(`${describeKeyCount(layout)}, got ${keyNodes.length}`)
    return readValue(scope, type, node)
  })
  return { layout, keys, isWhole: keys.length === layout.keys.length, raw: layout.rawKey(keys) }
}

/** From a mapping with `item` and, for a map, `key`. */
export function readTarget(scope: Scope, node: DataNode): StorageTarget {
  const key = node.at("key")
  return toTarget(scope, node.at("item"), key.isGiven ? key.items("a list, with one item for each key") : [])
}

export function entryAt({ runtime, store: { overlay } }: RuntimeInstance, key: Hex): StoredEntry {
  const { layout, keys } = locate(runtime, key)
  const entry = overlay.read(overlay.cell(key))
  return { key, keys, value: shownValue(layout, entry), bytes: entry.bytes() }
}

/** The one entry, even if nothing is stored there, or else all under the prefix, in iteration order. */
export const entriesAt = (
  instance: RuntimeInstance,
  { isWhole, raw }: Pick<StorageTarget, "isWhole" | "raw">,
): StoredEntry[] => (isWhole ? [raw] : [...instance.store.keys(raw)]).map((key) => entryAt(instance, key))

/** `Assets.Account(7, bob)`, or `Assets.Account(7, …)` for a prefix. */
export function targetName({ values }: Printer, { layout, keys, isWhole }: StorageTarget): string {
  if (keys.length === 0) return layout.label
  const given = layout.keys.slice(0, keys.length).map(([, type], i) => values.value(type, keys[i]))
  return `${layout.label}(${render(joined(given))}${isWhole ? "" : ", …"})`
}
