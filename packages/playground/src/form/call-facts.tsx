import type { Call } from "@palletsim/pallets"
import type { Stage } from "@palletsim/scenario"
import { count, Line, printerOf } from "../ui/text.js"

export function CallFacts({ stage, call }: { stage: Stage; call: Call }) {
  const { chain } = stage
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
          <Line text={printerOf(stage).values.weight(chain.weightOf(call))} />
        </dd>
        <dt>Bytes</dt>
        <dd class="line">{chain.encodeCall(call)}</dd>
      </dl>
    </details>
  )
}
