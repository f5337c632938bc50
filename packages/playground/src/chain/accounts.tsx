import { printAmount, toSs58 } from "@palletsim/runtime"
import type { Stage } from "@palletsim/scenario"
import { Panel } from "../ui/panel.js"

export function Accounts({ stage: { chain, scope }, onAdd }: { stage: Stage; onAdd(): void }) {
  return (
    <Panel
      title="Accounts"
      aside={
        <button type="button" class="quiet small" onClick={onAdd}>
          Add an account
        </button>
      }
    >
      <dl class="card balances">
        {Array.from(scope.names, ([who, name]) => {
          const { data } = chain.query.System.Account.get(who)
          return (
            <div key={who}>
              <dt class="tone-account" title={toSs58(who)}>
                {name}
              </dt>
              <dd>
                {printAmount(data.free, scope.token)}
                {(["reserved", "frozen"] as const).map(
                  (part) =>
                    data[part] > 0n && (
                      <small key={part}>
                        {part} {printAmount(data[part], scope.token)}
                      </small>
                    ),
                )}
              </dd>
            </div>
          )
        })}
      </dl>
    </Panel>
  )
}
