import { blockRecords, stepLine } from "@palletsim/runtime"
import type { AdvanceEffect, ScenarioState } from "@palletsim/scenario"
import { useMemo } from "preact/hooks"
import { Panel } from "../ui/panel.js"
import { count, Line, printerOf } from "../ui/text.js"
import { Branch } from "./call-tree.js"

/** Of the blocks that have only events, this many are shown at each end. A block that ran a call always is. */
const SHOWN_AT_EACH_END = 6

/** The events and calls of each block in which hooks did something. */
export function Blocks({ state, effect }: { state: ScenarioState; effect: AdvanceEffect }) {
  const records = useMemo(() => blockRecords(effect.source), [effect])
  if (records.length === 0) return null
  const printer = printerOf(state)
  const shown = records.filter(
    ({ steps }, i) =>
      Math.min(i, records.length - 1 - i) < SHOWN_AT_EACH_END || steps.some(({ kind }) => kind === "call"),
  )
  const hidden = records.length - shown.length
  return (
    <Panel
      title="What happened on the way"
      aside={hidden > 0 && <span class="faint">leaving out {count(hidden, "block")} with only events</span>}
    >
      <ol class="tree rows card">
        {shown.map(({ block, steps }) => (
          <li key={block}>
            <b>Block {block}</b>
            <ul>
              {steps.map((step, i) =>
                step.kind === "call" ? (
                  <Branch key={i} printer={printer} call={step} isDetailed />
                ) : (
                  <li key={i}>
                    <Line text={stepLine(printer, step)} />
                  </li>
                ),
              )}
            </ul>
          </li>
        ))}
      </ol>
    </Panel>
  )
}
