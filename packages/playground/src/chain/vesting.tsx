import { type Schedule, totalLockedAt, U128_AMOUNTS, VESTING_LOCK, vestingEnd } from "@palletsim/pallets"
import { printAmount, render } from "@palletsim/runtime"
import type { ScenarioState } from "@palletsim/scenario"
import type { AccountId } from "@palletsim/storage"
import { Empty, Panel } from "../ui/panel.js"
import { count, printerOf } from "../ui/text.js"

const BOX = { width: 300, height: 150, left: 6, right: 294, top: 22, bottom: 128 }
const LAST_BLOCK = 2 ** 32 - 1

/** The line is straight between these. A schedule's last block may unlock less than the others. */
const cornersOf = (schedule: Schedule): number[] => {
  const end = Math.min(Number(vestingEnd(schedule, U128_AMOUNTS)), LAST_BLOCK)
  return [schedule.starting_block, end - 1, end]
}

function Chart({
  state,
  who,
  schedules,
}: {
  state: ScenarioState
  who: AccountId
  schedules: readonly Schedule[]
}) {
  const { chain, scope } = state
  const now = chain.blockNumber
  const lock = chain.query.Balances.Locks.get(who).find(({ id }) => id === VESTING_LOCK)?.amount ?? 0n
  const unvested = totalLockedAt(schedules, now, U128_AMOUNTS)
  const corners = [now, ...schedules.flatMap(cornersOf)].sort((a, b) => a - b)
  const [first = 0, last = 0] = [corners[0], corners.at(-1)]
  const most = totalLockedAt(schedules, first, U128_AMOUNTS)
  const x = (block: number) => BOX.left + ((block - first) / (last - first || 1)) * (BOX.right - BOX.left)
  const y = (amount: bigint) =>
    BOX.bottom - (Number(amount) / (Math.max(Number(most), Number(lock)) || 1)) * (BOX.bottom - BOX.top)
  const points = corners
    .map((block) => `${x(block)},${y(totalLockedAt(schedules, block, U128_AMOUNTS))}`)
    .join(" ")
  const amount = (value: bigint) => printAmount(value, scope.token)
  const name = render(printerOf(state).values.account(who))
  const isNowOnRight = x(now) > BOX.width / 2

  return (
    <figure class="card vesting">
      <h3>
        {name}{" "}
        <span class="faint">
          · {amount(most)} in {count(schedules.length, "schedule")}
        </span>
      </h3>
      <svg
        viewBox={`0 0 ${BOX.width} ${BOX.height}`}
        role="img"
        aria-label={`Unvested funds fall from ${amount(most)} at block ${first} to ${amount(totalLockedAt(schedules, last, U128_AMOUNTS))} at block ${last}`}
      >
        <polygon class="area" points={`${BOX.left},${BOX.bottom} ${points} ${BOX.right},${BOX.bottom}`} />
        <line class="axis" x1={BOX.left} x2={BOX.right} y1={BOX.bottom} y2={BOX.bottom} />
        <line class="axis" x1={x(now)} x2={x(now)} y1={4} y2={BOX.bottom} />
        <polyline class="unvested" points={points} />
        <line class="lock" x1={BOX.left} x2={BOX.right} y1={y(lock)} y2={y(lock)} />
        <circle cx={x(now)} cy={y(unvested)} r={4} />
        <text x={x(now) + (isNowOnRight ? -5 : 5)} y={13} text-anchor={isNowOnRight ? "end" : "start"}>
          now, block {now}
        </text>
        <text x={BOX.left} y={BOX.height - 6}>
          block {first}
        </text>
        <text x={BOX.right} y={BOX.height - 6} text-anchor="end">
          {last}
        </text>
      </svg>
      <figcaption>
        <p>
          <span class="swatch unvested" /> Unvested now: <b>{amount(unvested)}</b>
        </p>
        <p>
          <span class="swatch lock" /> Locked: <b>{amount(lock)}</b>
        </p>
        {lock > unvested && (
          <p class="hint">
            <code>vest</code> would unlock {amount(lock - unvested)}.
          </p>
        )}
      </figcaption>
    </figure>
  )
}

export function Vesting({ state }: { state: ScenarioState }) {
  const accounts = [...state.chain.query.Vesting.Vesting.iter()]
  return (
    <Panel title="Vesting">
      {accounts.map(([who, schedules]) => (
        <Chart key={who} state={state} who={who} schedules={schedules} />
      ))}
      {accounts.length === 0 && (
        <Empty>
          Nobody has a schedule. <code>Vesting.vested_transfer</code> makes one.
        </Empty>
      )}
    </Panel>
  )
}
