/** Keys and entries, as lines and as JSON. */
import { locate, type Printer, row, type Text, type Tone, toned } from "@palletsim/runtime"
import { type Scope, type Segment, type StoredEntry, writeValue } from "@palletsim/scenario"
import { ABSENT, decodeOrAbsent, decoderOf, type Hex } from "@palletsim/storage"

const TONES: Readonly<Record<Segment["kind"], Tone>> = {
  pallet: "account",
  item: "text",
  "well-known": "text",
  hash: "number",
  key: "good",
  unknown: "bad",
}

export const colouredKey = (segments: readonly Segment[]): Text =>
  row("0x", ...segments.map(({ kind, bareHex }) => toned(TONES[kind], bareHex)))

function meaningOf({ values }: Printer, segment: Segment): Text {
  switch (segment.kind) {
    case "pallet":
    case "item":
      return row(`twox128(${JSON.stringify(segment.name)})`)
    case "well-known":
      return row(`a well-known key, as plain text: ${segment.name}`)
    case "hash": {
      const { hasher, index } = segment
      return row(
        `the hash of key ${index + 1} (${hasher.name})${hasher.reversible ? "" : ", which hides it"}`,
      )
    }
    case "key":
      return row(`key ${segment.index + 1}, encoded: `, values.value(segment.type, segment.value))
    case "unknown":
      return toned("bad", segment.problem)
  }
}

export function segmentLines(printer: Printer, segments: readonly Segment[]): Text[] {
  const width = Math.min(64, Math.max(...segments.map(({ bareHex }) => bareHex.length)))
  return segments.map((segment) =>
    row(toned(TONES[segment.kind], segment.bareHex.padEnd(width)), "  ", meaningOf(printer, segment)),
  )
}

export const entryLine = (printer: Printer, { key, value, bytes }: StoredEntry): Text =>
  row(printer.key(key), " = ", printer.stored(key, value, bytes))

/** Each starts with the first bytes after the prefix, since those decide the order. */
export const listingLines = (printer: Printer, prefix: Hex, entries: readonly StoredEntry[]): Text[] =>
  entries.length === 0
    ? [toned("faint", "no entries")]
    : entries.map((entry) =>
        row(
          toned("number", `…${entry.key.slice(prefix.length, prefix.length + 8)}… `),
          entryLine(printer, entry),
        ),
      )

export function segmentJson(scope: Scope, segment: Segment): object {
  const head = { kind: segment.kind, hex: `0x${segment.bareHex}` }
  if (segment.kind === "hash") return { ...head, hasher: segment.hasher.name }
  if (segment.kind === "key")
    return { ...head, value: writeValue(scope, segment.type, segment.value, { plain: true }) }
  return segment.kind === "unknown" ? { ...head, problem: segment.problem } : { ...head, name: segment.name }
}

/** `value` is left out where nothing is stored, or the bytes do not decode. */
export function entryJson(scope: Scope, { key, bytes }: Pick<StoredEntry, "key" | "bytes">): object {
  const { layout, keys } = locate(scope.runtime, key)
  const value = layout && bytes ? decodeOrAbsent(decoderOf(layout.value), bytes) : ABSENT
  return {
    key,
    item: layout?.label,
    keys: keys && layout?.keys.map(([, type], i) => writeValue(scope, type, keys[i], { plain: true })),
    bytes: bytes ?? null,
    value: layout && value !== ABSENT ? writeValue(scope, layout.value, value, { plain: true }) : undefined,
  }
}
