import type { Event } from "@palletsim/pallets"
import type { ScenarioState } from "@palletsim/scenario"
import { Empty, Panel } from "../ui/panel.js"
import { Line, printerOf } from "../ui/text.js"

export function Events({ state, events }: { state: ScenarioState; events: readonly Event[] }) {
  const printer = printerOf(state)
  return (
    <Panel title="Events">
      {events.length === 0 ? (
        <Empty>The call left no events.</Empty>
      ) : (
        <ol class="rows card">
          {events.map((event, i) => (
            <li key={i}>
              <Line text={printer.event(event)} />
            </li>
          ))}
        </ol>
      )}
    </Panel>
  )
}
