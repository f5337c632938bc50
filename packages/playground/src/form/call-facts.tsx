import type { Call } from "@palletsim/pallets"
import type { ScenarioState } from "@palletsim/scenario"
import { count, Line, printerOf } from "../ui/text.js"

export function CallFacts({ state, call }: { state: ScenarioState; call: Call }) {
  const { chain } = state
  return (
    <details>
      <summary>This call’s hash, length, weight and bytes</summary>
      <dl class="facts">
        <dt>Hash</dt>
        <dd class="line">{chain.hashOf(call)}</dd>
        <dt>Length</dt>
        <dd class="line">{count(chain.lengthOf(call), "byte")}</dd>
        <dt>Weight</dt>
        <dd>
          <Line text={printerOf(state).values.weight(chain.weightOf(call))} />
        </dd>
        <dt>Bytes</dt>
        <dd class="line">{chain.encodeCall(call)}</dd>
      </dl>
    </details>
  )
}
