import { addWeights, type Weight } from "@palletsim/pallets"
import { printInteger } from "@palletsim/runtime"
import type { Effect, ScenarioState } from "@palletsim/scenario"
import { Panel } from "../ui/panel.js"

const shareOf = (part: bigint, whole: bigint): number => (100 * Number(part)) / Number(whole || 1n)

const percent = (part: bigint, whole: bigint): string => {
  const share = shareOf(part, whole)
  return `${share > 0 && share < 0.001 ? "< 0.001" : Number(share.toPrecision(3))}%`
}

function Gauge({ field, used, limit }: { field: keyof Weight; used: Weight; limit: Weight }) {
  // Any use at all shows as a sliver.
  const width = used[field] > 0n ? Math.max(shareOf(used[field], limit[field]), 1) : 0
  return (
    <div class="gauge">
      <p>
        <code>{field}</code> <b>{percent(used[field], limit[field])}</b>
      </p>
      <svg aria-hidden="true">
        <rect height="100%" width={`${width}%`} />
      </svg>
      <p class="hint">
        {printInteger(used[field])} of {printInteger(limit[field])}
      </p>
    </div>
  )
}

export function Block({ state: { chain }, effect }: { state: ScenarioState; effect: Effect | undefined }) {
  const { normal, operational, mandatory } = chain.query.System.BlockWeight.get()
  const used = addWeights(addWeights(normal, operational), mandatory)
  const limit = chain.constants.System.BlockWeights.max_block
  const call = effect && "trace" in effect ? effect.trace.weight : undefined
  return (
    <Panel title={`Block ${chain.blockNumber}`} aside={<span class="faint">weight used</span>}>
      <div class="card">
        <Gauge field="ref_time" used={used} limit={limit} />
        <Gauge field="proof_size" used={used} limit={limit} />
        {call && (
          <p class="hint">
            This call weighs {percent(call.ref_time, limit.ref_time)} of a block’s time.
            {effect?.kind === "dispatch" &&
              " Only an extrinsic’s weight is booked, and this was a bare dispatch."}
          </p>
        )}
      </div>
    </Panel>
  )
}
