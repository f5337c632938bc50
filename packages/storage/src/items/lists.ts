/** Appending to a stored list without decoding or copying it. */
import { AppendedList } from "../overlay/appended-list.js"
import { Entry } from "../overlay/entry.js"
import { u8 } from "../types/combinators.js"
import { ABSENT, decodeOrAbsent } from "../types/decode.js"
import { boundOf, valueShape } from "../types/description.js"
import { encoderOf } from "../types/encode.js"
import { compactBareHex, readLength } from "../types/integers.js"
import type { AnyType } from "../types/type.js"
import type { Layout } from "./layout.js"

export interface ListFacts {
  readonly type: AnyType
  readonly itemType: AnyType
  /** What a message calls an item that is being appended. */
  readonly itemLabel: string
  readonly isBytes: boolean
  readonly bound: number
}

export function listFactsOf({ value, label }: Layout): ListFacts {
  const shape = valueShape(value)
  if ((shape.kind !== "list" && shape.kind !== "bytes") || shape.length !== undefined)
    throw new TypeError(`${label} does not hold a list`)
  const isBytes = shape.kind === "bytes"
  return {
    type: value,
    itemType: isBytes ? u8 : shape.item,
    itemLabel: `${label}'s new item`,
    isBytes,
    bound: boundOf(shape),
  }
}

/** The entry after appending, or `undefined` if the list is full. */
export function appended(entry: Entry, facts: ListFacts, item: unknown): Entry | undefined {
  const { type } = facts
  const list = entry.listAs(type) ?? (entry.exists || facts.isBytes ? undefined : [])
  if (list === undefined) return appendToBytes(entry, facts, item)
  return list.length < facts.bound ? Entry.appended(new AppendedList(type, list, item)) : undefined
}

/** Like FRAME, this looks only at the length of stored bytes, and starts afresh if it cannot read one. */
function appendToBytes(entry: Entry, { itemType, bound }: ListFacts, item: unknown): Entry | undefined {
  const { length, bareHex } = splitList(entry) ?? { length: 0, bareHex: "" }
  if (length >= bound) return undefined
  // The host's count is a u32 that wraps, though only a length written by hand gets that far.
  return Entry.raw(`0x${compactBareHex((length + 1) >>> 0)}${bareHex}${encoderOf(itemType)(item)}`)
}

/** Stored bytes as a list's length and the bare hex of its items, if they start with a length. */
export function splitList(entry: Entry): { length: number; bareHex: string } | undefined {
  const bytes = entry.bytes()
  if (bytes === undefined) return undefined
  const parts = decodeOrAbsent(
    (reader) => ({ length: readLength(reader), bareHex: reader.take(reader.remaining) }),
    bytes,
  )
  return parts === ABSENT ? undefined : parts
}
