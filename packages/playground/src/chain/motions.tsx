import { collective, origins, render } from "@palletsim/runtime"
import type { ScenarioState } from "@palletsim/scenario"
import type { AccountId } from "@palletsim/storage"
import { type CallDraft, callDraftOf } from "../form/step-draft.js"
import { Empty, Panel } from "../ui/panel.js"
import { count, printerOf } from "../ui/text.js"
import { type Motion, motionsOf } from "./open-motions.js"

const SIGNS = { aye: "✓", nay: "✕", silent: "–" }
const ORDER = Object.keys(SIGNS)

const voteOf = ({ votes }: Motion, who: AccountId): keyof typeof SIGNS =>
  votes.ayes.includes(who) ? "aye" : votes.nays.includes(who) ? "nay" : "silent"

const keyOf = ({ collective, votes }: Motion) => `${collective} motion ${votes.index}`

interface Props {
  readonly state: ScenarioState
  compose(draft: CallDraft): void
}

function Tally({ state, motion, isGone, compose }: Props & { motion: Motion; isGone: boolean }) {
  const { votes, members, prime, call, hash } = motion
  const printer = printerOf(state)
  const seats = members
    .map((who) => ({ who, name: render(printer.values.account(who)), vote: voteOf(motion, who) }))
    .sort((a, b) => ORDER.indexOf(a.vote) - ORDER.indexOf(b.vote) || a.name.localeCompare(b.name))
  const silent = seats.filter(({ vote }) => vote === "silent")
  const isLate = state.chain.blockNumber >= votes.end

  function prepare(action: "vote" | "close"): void {
    const who = (action === "vote" ? silent[0] : undefined) ?? seats[0]
    const origin = who ? origins.signed(who.who) : origins.root
    compose(callDraftOf(state.scope, origin, collective(state.chain, motion.collective)[action](hash)))
  }

  return (
    <div class="card motion">
      <h3>
        {keyOf(motion)} {isGone && <span class="tag">ended in this step</span>}
      </h3>
      {call && (
        <p class="line">
          {call.type}.{call.value.type}
        </p>
      )}
      <div class="tally" aria-hidden="true">
        {seats.map(({ who, vote }, i) => (
          <span key={who} class={i + 1 === votes.threshold ? `${vote} threshold` : vote} />
        ))}
      </div>
      <p>
        <b>{count(votes.ayes.length, "aye")}</b> of {votes.threshold} needed ·{" "}
        {count(votes.nays.length, "nay")} · {silent.length} silent
      </p>
      <ul class="seats">
        {seats.map(({ who, name, vote }) => (
          <li key={who} class={vote}>
            <span aria-hidden="true">{SIGNS[vote]}</span> {name}
            {who === prime && <i> (prime)</i>}
            <span class="unseen">: {vote}</span>
          </li>
        ))}
      </ul>
      {!isGone && (
        <div class="actions">
          <button type="button" class="small" onClick={() => prepare("vote")}>
            Vote…
          </button>
          <button type="button" class="small" onClick={() => prepare("close")}>
            Close…
          </button>
          <span class="hint">
            {isLate ? "Time ran out" : "Runs out"} at block {votes.end}
          </span>
        </div>
      )}
    </div>
  )
}

/** A motion that the step has just ended is still shown, with the votes that it had. */
export function Motions({ state, before, compose }: Props & { before: ScenarioState }) {
  const open = motionsOf(state)
  const gone = motionsOf(before).filter((old) => !open.some((motion) => keyOf(motion) === keyOf(old)))
  return (
    <Panel title="Motions">
      {[...gone, ...open].map((motion) => (
        <Tally
          key={keyOf(motion)}
          state={state}
          motion={motion}
          isGone={gone.includes(motion)}
          compose={compose}
        />
      ))}
      {gone.length + open.length === 0 && (
        <Empty>
          None is open. <code>Council.propose</code> opens one.
        </Empty>
      )}
    </Panel>
  )
}
