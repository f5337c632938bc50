import type { Change } from "@palletsim/pallets"
import type { Printer, Text } from "@palletsim/runtime"
import type { ScenarioState, StoredEntry } from "@palletsim/scenario"
import type { Hex } from "@palletsim/storage"
import { useMemo } from "preact/hooks"
import { Empty, Panel } from "../ui/panel.js"
import { count, Line, printerOf } from "../ui/text.js"
import { changesBetween } from "./changes.js"
import { KeySegments } from "./key-segments.js"

type Kind = "added" | "changed" | "removed"

interface RowProps {
  readonly state: ScenarioState
  readonly raw: Hex
  readonly value: Text
  readonly kind?: Kind
}

const Row = ({ state, raw, value, kind }: RowProps) => (
  <li class="entry">
    <p class="entry-name">
      <Line text={printerOf(state).key(raw)} /> {kind && <span class={`tag ${kind}`}>{kind}</span>}
    </p>
    <p>
      <Line text={value} />
    </p>
    <KeySegments state={state} raw={raw} />
  </li>
)

function describe(printer: Printer, change: Change): { kind: Kind; value: Text } {
  const { key, before, after, bytesBefore, bytesAfter } = change
  if (bytesBefore === undefined) return { kind: "added", value: printer.stored(key, after, bytesAfter) }
  if (bytesAfter === undefined) return { kind: "removed", value: printer.stored(key, before, bytesBefore) }
  // The printed change starts with the key and a space, which the row has already.
  return { kind: "changed", value: printer.change(change).slice(printer.key(key).length + 1) }
}

export function StorageDiff({ before, after }: { before: ScenarioState; after: ScenarioState }) {
  const changes = useMemo(() => changesBetween(before, after), [before, after])
  const printer = printerOf(after)
  return (
    <Panel
      title="Storage changes"
      aside={
        changes.length > 0 && <span class="faint">{count(changes.length, "key")}, besides the event log</span>
      }
    >
      {changes.length === 0 ? (
        <Empty>Nothing changed outside the event log.</Empty>
      ) : (
        <ul class="rows card">
          {changes.map((change) => (
            <Row key={change.key} state={after} raw={change.key} {...describe(printer, change)} />
          ))}
        </ul>
      )}
    </Panel>
  )
}

export function Entries({
  title,
  state,
  entries,
}: {
  title: string
  state: ScenarioState
  entries: readonly StoredEntry[]
}) {
  const printer = printerOf(state)
  return (
    <Panel title={title}>
      {entries.length === 0 ? (
        <Empty>There are none.</Empty>
      ) : (
        <ol class="rows card">
          {entries.map(({ key, value, bytes }) => (
            <Row key={key} state={state} raw={key} value={printer.stored(key, value, bytes)} />
          ))}
        </ol>
      )}
    </Panel>
  )
}
