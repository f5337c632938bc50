/** A raw storage key, taken apart. */
import { type RuntimeDefinition, textOf } from "@palletsim/runtime"
import {
  type AnyType,
  DecodeError,
  decoderOf,
  encoderOf,
  type Hasher,
  type Hex,
  type Layout,
  nameHashBareHex,
  Reader,
} from "@palletsim/storage"

/** `bareHex` is the segment's hex, without `0x`. Joined in order, they are the whole key. */
export type Segment = { readonly bareHex: string } & (
  | { readonly kind: "pallet" | "item" | "well-known"; readonly name: string }
  /** `index` counts the map's keys from 0. */
  | { readonly kind: "hash"; readonly index: number; readonly hasher: Hasher }
  | { readonly kind: "key"; readonly index: number; readonly type: AnyType; readonly value: unknown }
  | { readonly kind: "unknown"; readonly problem: string }
)

export interface SplitKey {
  readonly layout: Layout | undefined
  readonly segments: readonly Segment[]
}

const NAME_HEX_LENGTH = 32

function keySegments(layout: Layout, bareHex: string): Segment[] {
  const segments: Segment[] = []
  let rest = bareHex
  const take = (length: number) => {
    const taken = rest.slice(0, length)
    rest = rest.slice(length)
    return taken
  }
  const giveUp = (problem: string): Segment[] => [...segments, { kind: "unknown", bareHex: rest, problem }]

  for (const [index, [hasher, type]] of layout.keys.entries()) {
    if (rest === "") break
    const hashLength = 2 * hasher.size
    if (rest.length < hashLength) return giveUp(`too short for a ${hasher.name} hash`)
    let value: unknown
    try {
      value = hasher.reversible ? decoderOf(type)(new Reader(`0x${rest.slice(hashLength)}`)) : undefined
    } catch (error) {
      if (error instanceof DecodeError) return giveUp(`key ${index + 1} does not decode`)
      throw error
    }
    const encoded = hasher.reversible ? encoderOf(type)(value) : ""
    if (hasher.reversible && !rest.startsWith(hasher.hashBareHex(encoded)))
      return giveUp(`the hash is not the ${hasher.name} hash of the key that follows it`)
    if (hashLength > 0) segments.push({ kind: "hash", bareHex: take(hashLength), index, hasher })
    if (hasher.reversible) segments.push({ kind: "key", bareHex: take(encoded.length), index, type, value })
  }
  return rest === "" ? segments : giveUp(`bytes beyond the end of a key of ${layout.label}`)
}

/** Takes any key or prefix. Whatever cannot be explained is a last segment of the kind `unknown`. */
export function splitKey({ layouts }: RuntimeDefinition, key: Hex): SplitKey {
  const bareHex = key.slice(2)
  const text = textOf(key)
  if (text !== undefined && /^:[!-~]+$/.test(text))
    return { layout: layouts.get(key), segments: [{ kind: "well-known", bareHex, name: text }] }
  const palletHex = bareHex.slice(0, NAME_HEX_LENGTH)
  const layout = layouts.get(`0x${bareHex.slice(0, 2 * NAME_HEX_LENGTH)}`)
  const name = (layout ?? [...layouts.values()].find(({ pallet }) => nameHashBareHex(pallet) === palletHex))
    ?.pallet
  if (name === undefined)
    return {
      layout,
      segments: [{ kind: "unknown", bareHex, problem: "no pallet of this runtime has this prefix" }],
    }
  const pallet: Segment = { kind: "pallet", bareHex: palletHex, name }
  const rest = bareHex.slice(NAME_HEX_LENGTH)
  if (layout) {
    const item: Segment = { kind: "item", bareHex: rest.slice(0, NAME_HEX_LENGTH), name: layout.name }
    return { layout, segments: [pallet, item, ...keySegments(layout, rest.slice(NAME_HEX_LENGTH))] }
  }
  if (rest === "") return { layout, segments: [pallet] }
  const last: Segment =
    rest === nameHashBareHex(":__STORAGE_VERSION__:")
      ? { kind: "item", bareHex: rest, name: ":__STORAGE_VERSION__:" }
      : { kind: "unknown", bareHex: rest, problem: `no storage item of ${name} has this prefix` }
  return { layout, segments: [pallet, last] }
}
