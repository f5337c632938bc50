/** Storage values in the form that Chopsticks takes, in `dev_setStorage` and under `import-storage`, as raw writes. */
import {
  type AnyType,
  checkValue,
  decodeAll,
  encoderOf,
  type Hex,
  isRecord,
  type Layout,
  messageOf,
  type Store,
  toHex,
} from "@palletsim/storage"
import type { PalletInstance, RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import type { RuntimeInstance } from "../../core/runtime-instance.js"
import { adoptedMetadata } from "../metadata/index.js"
import { JsonEncoder } from "./json-encoder.js"
import { refuse } from "./leaves.js"
import { named } from "./names.js"

/** What each key is to hold, with `undefined` for one that is to be removed. */
export type StorageWrites = ReadonlyMap<Hex, Hex | undefined>

type Write = [key: Hex, value: Hex | undefined]

const encoders = new WeakMap<RuntimeDefinition, JsonEncoder>()

function pairsOf(input: unknown, what: string): [unknown, unknown][] {
  if (!Array.isArray(input)) return refuse(what, "a list", input)
  return input.map((pair, i) =>
    Array.isArray(pair) && pair.length === 2
      ? [pair[0], pair[1]]
      : refuse(`${what}[${i}]`, "[key, value]", pair),
  )
}

const entriesOf = (input: unknown, what: string, wanted: string) =>
  isRecord(input) ? Object.entries(input) : refuse(what, wanted, input)

/** The numbers of an item's types: its keys', and then its value's. */
function typeIds(runtime: RuntimeDefinition, encoder: JsonEncoder, pallet: PalletInstance, layout: Layout) {
  const items = adoptedMetadata(runtime)?.metadata.pallets[pallet.position]?.storage?.items
  const type = items?.find(({ name }) => name === layout.name)?.type
  if (!type) return [...layout.keys.map(([, key]) => key), layout.value].map((each) => encoder.idOf(each))
  if (type.type === "plain") return [type.value]
  const { hashers, key, value } = type.value
  const { def } = encoder.reader.entry(key)
  return [...(hashers.length > 1 && def.type === "tuple" ? def.value : [key]), value]
}

function itemWrites(
  runtime: RuntimeDefinition,
  pallet: PalletInstance,
  layout: Layout,
  given: unknown,
): Write[] {
  const { keys, label } = layout
  const encoder = encoders.get(runtime) ?? new JsonEncoder(runtime)
  encoders.set(runtime, encoder)
  const ids = typeIds(runtime, encoder, pallet, layout)

  /** The item's own type has the last word: it knows the bounds, and puts a set or a map in order. */
  function read(type: AnyType, place: number, json: unknown, what: string): unknown {
    const bytes: Hex = `0x${encoder.encode(ids[place] as number, json, what)}`
    try {
      return checkValue(type, decodeAll(type, bytes), what)
    } catch (cause) {
      throw new TypeError(`${what} does not fit its type. ${messageOf(cause)}`, { cause })
    }
  }

  /** `null` removes the value, and `0x` hex is its bytes as they are. */
  function encodeValue(json: unknown): Hex | undefined {
    if (json === null) return undefined
    if (typeof json === "string" && json.startsWith("0x")) return toHex(json, label)
    return `0x${encoderOf(layout.value)(read(layout.value, keys.length, json, label))}`
  }

  if (keys.length === 0) return [[layout.prefix, encodeValue(given)]]
  return pairsOf(given, label).map(([parts, value]) => {
    const list = Array.isArray(parts) ? parts : [parts]
    if (list.length !== keys.length) refuse(`${label}'s key`, `a list of ${keys.length} keys`, parts)
    const key = layout.rawKey(keys.map(([, type], i) => read(type, i, list[i], `${label}'s key`)))
    return [key, encodeValue(value)]
  })
}

/**
 * Reads `[[key, value], …]` in hex, or values by pallet and item in polkadot.js's JSON. It writes nothing, and
 * throws a `TypeError` that names the place if any part is wrong.
 *
 * @example
 * const values = { System: { $removePrefix: ["Account"], Account: [[[alice], { providers: 1 }]] } }
 * applyWrites(instance.store, storageWrites(instance, values))
 */
export function storageWrites({ runtime, store }: RuntimeInstance, values: unknown): StorageWrites {
  if (Array.isArray(values)) {
    return new Map(
      pairsOf(values, "values").map(([key, value], i) => [
        toHex(key, `The key of values[${i}]`),
        value === null ? undefined : toHex(value, `The value of values[${i}]`),
      ]),
    )
  }
  const writes = new Map<Hex, Hex | undefined>()
  for (const [name, items] of entriesOf(values, "values", "a list of [key, value], or an object by pallet")) {
    const pallet = named(runtime.pallets, name, "The runtime")
    const item = (wanted: unknown) =>
      named(Object.values(pallet.layouts), String(wanted), `${pallet.name}'s storage`)
    for (const [field, given] of entriesOf(items, pallet.name, "an object by storage item")) {
      if (field !== "$removePrefix") {
        for (const [key, value] of itemWrites(runtime, pallet, item(field), given)) writes.set(key, value)
        continue
      }
      for (const { prefix } of (Array.isArray(given) ? given : refuse(field, "a list", given)).map(item)) {
        const pending = [...writes.keys()].filter((key) => key.startsWith(prefix))
        for (const key of [...store.keys(prefix), ...pending]) writes.set(key, undefined)
      }
    }
  }
  return writes
}

export function applyWrites(store: Store, writes: StorageWrites): void {
  for (const [key, value] of writes) {
    if (value === undefined) store.remove(key)
    else store.set(key, value)
  }
}
