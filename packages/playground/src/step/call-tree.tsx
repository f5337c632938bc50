import { type AnyTrace, type CallRecord, endingLine, type Printer, stepLine } from "@palletsim/runtime"
import type { ScenarioState } from "@palletsim/scenario"
import { useState } from "preact/hooks"
import { Checkbox } from "../form/inputs.js"
import { Panel } from "../ui/panel.js"
import { Line, printerOf } from "../ui/text.js"

interface BranchProps {
  readonly printer: Printer
  readonly call: CallRecord
  readonly isDetailed: boolean
}

export const Branch = ({ printer, call, isDetailed }: BranchProps) => (
  <li class="call">
    <Line text={stepLine(printer, call)} />
    <ul>
      {call.steps.map((step, i) =>
        step.kind === "call" ? (
          <Branch key={i} printer={printer} call={step} isDetailed={isDetailed} />
        ) : (
          isDetailed && (
            <li key={i}>
              <Line text={stepLine(printer, step)} />
            </li>
          )
        ),
      )}
      <li>
        <Line text={endingLine(printer, call)} />
      </li>
    </ul>
  </li>
)

export function CallTree({ state, trace }: { state: ScenarioState; trace: AnyTrace }) {
  const [isDetailed, setDetailed] = useState(false)
  return (
    <Panel
      title="Call tree"
      aside={<Checkbox label="Reads, writes and events" isOn={isDetailed} onChange={setDetailed} />}
    >
      <ul class="tree card">
        <Branch printer={printerOf(state)} call={trace} isDetailed={isDetailed} />
      </ul>
    </Panel>
  )
}
