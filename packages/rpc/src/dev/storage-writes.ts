/** What `dev_setStorage` is given, as raw writes. All of it is checked before any is made. */
import type { RuntimeDefinition } from "@palletsim/runtime"
import {
  checkValue,
  describeInput,
  encoderOf,
  type Hex,
  isRecord,
  type Layout,
  toHex,
} from "@palletsim/storage"
import { listOf, text } from "../protocol/params.js"
import { fromJson, named } from "./from-json.js"

export type Write = { readonly key: Hex; readonly value: Hex | undefined } | { readonly prefix: Hex }

const pairs = listOf((input, what) => {
  if (Array.isArray(input) && input.length === 2) return input as [unknown, unknown]
  throw new TypeError(`${what} must be [key, value], got ${describeInput(input)}`)
})

function entriesOf(input: unknown, what: string, wanted: string): [string, unknown][] {
  if (isRecord(input)) return Object.entries(input)
  throw new TypeError(`${what} must be ${wanted}, got ${describeInput(input)}`)
}

/** `null` removes the value, and `0x` hex is its bytes as they are. */
function encodeValue({ value: type, label }: Layout, given: unknown): Hex | undefined {
  if (given === null) return undefined
  if (typeof given === "string" && given.startsWith("0x")) return toHex(given, label)
  return `0x${encoderOf(type)(checkValue(type, fromJson(type, given, label), label))}`
}

function itemWrites(layout: Layout, given: unknown): Write[] {
  const { keys, label } = layout
  if (keys.length === 0) return [{ key: layout.prefix, value: encodeValue(layout, given) }]
  return pairs(given, label).map(([parts, value]) => {
    const list = Array.isArray(parts) ? parts : [parts]
    const spelt = list.map((part, i) => (keys[i] ? fromJson(keys[i][1], part, `${label}'s key`) : part))
    return { key: layout.rawKey(layout.checkKeys(spelt)), value: encodeValue(layout, value) }
  })
}

export function storageWrites({ pallets }: RuntimeDefinition, values: unknown): Write[] {
  if (Array.isArray(values)) {
    return pairs(values, "values").map(([key, value], i) => ({
      key: toHex(key, `The key of values[${i}]`),
      value: value === null ? undefined : toHex(value, `The value of values[${i}]`),
    }))
  }
  return entriesOf(values, "values", "a list of [key, value], or an object by pallet").flatMap(
    ([name, items]) => {
      const pallet = named(pallets, name, "The runtime")
      const item = (wanted: string) =>
        named(Object.values(pallet.layouts), wanted, `${pallet.name}'s storage`)
      return entriesOf(items, pallet.name, "an object by storage item").flatMap(([key, given]): Write[] =>
        key === "$removePrefix"
          ? listOf(text)(given, key).map((removed) => ({ prefix: item(removed).prefix }))
          : itemWrites(item(key), given),
      )
    },
  )
}
