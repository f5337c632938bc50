import { printAmount, toSs58 } from "@palletsim/runtime"
import type { ScenarioState } from "@palletsim/scenario"
import { Panel } from "../ui/panel.js"

export function Accounts({ state: { chain, scope }, onAdd }: { state: ScenarioState; onAdd(): void }) {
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
                  (field) =>
                    data[field] > 0n && (
                      <small key={field}>
                        {field} {printAmount(data[field], scope.token)}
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
