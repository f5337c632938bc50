import { type Printer, render } from "@palletsim/runtime"
import { type ScenarioState, type Segment, splitKey } from "@palletsim/scenario"
import type { Hex } from "@palletsim/storage"
import { printerOf } from "../ui/text.js"

function captionOf({ values }: Printer, segment: Segment): string {
  switch (segment.kind) {
    case "pallet":
    case "item":
      return `${segment.kind}: twox128("${segment.name}")`
    case "well-known":
      return `well-known key: ${segment.name}`
    case "hash":
      return `hash: ${segment.hasher.name}`
    case "key":
      return `key: ${render(values.value(segment.type, segment.value))}`
    case "unknown":
      return `unknown: ${segment.problem}`
  }
}

/** A raw key, cut into its parts. The captions cannot be selected, so that copying gives only hex. */
export function KeySegments({ state, raw }: { state: ScenarioState; raw: Hex }) {
  const printer = printerOf(state)
  return (
    <ol class="segments" aria-label="The raw key’s segments">
      {splitKey(state.scope.runtime, raw).segments.map((segment, i) => (
        <li key={i} class={`segment-${segment.kind}`}>
          <code>{segment.bareHex}</code>
          <small>{captionOf(printer, segment)}</small>
        </li>
      ))}
    </ol>
  )
}
