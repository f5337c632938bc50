import type { ScenarioState } from "@palletsim/scenario"
import { useMemo } from "preact/hooks"
import { attempt } from "../attempt.js"
import type { CallDraft } from "../form/step-draft.js"
import { type Session, stateAt } from "../session.js"
import { Empty, Panel } from "../ui/panel.js"
import { Mark } from "../ui/text.js"
import { ReferendumChart } from "./referendum-chart.js"
import { governanceChainOf, isOngoing, type Referendum, referendaOf } from "./referendum-history.js"

interface Props {
  compose(draft: CallDraft): void
}

const nameOf = ({ pallet, index }: Referendum) =>
  `${pallet === "Referenda" ? "Referendum" : "Fellowship referendum"} ${index}`

/** The name of the proposed call, or why it is not known. */
function callOf(state: ScenarioState, { proposal }: Referendum): string {
  const { Preimage } = governanceChainOf(state).pallets
  const { value } = attempt(() => Preimage.peek(proposal).call)
  if (value) return `${value.type}.${value.value.type}`
  return proposal.type === "Inline" ? "bytes that are no call" : "a call that has no preimage now"
}

function voteDraft({ pallet, index }: Referendum): CallDraft["call"] {
  if (pallet !== "Referenda") return { "FellowshipCollective.vote": { poll: String(index), aye: true } }
  const vote = { aye: true, conviction: { Locked1x: null } }
  const standard = { Standard: { vote, balance: "1_000 UNIT" } }
  return { "ConvictionVoting.vote": { poll_index: String(index), vote: standard } }
}

function Timeline({ state, referendum, compose }: Props & { state: ScenarioState; referendum: Referendum }) {
  const { pallet, index, track, milestones, hasDeposit } = referendum
  const prepare = (call: CallDraft["call"]) => compose({ origin: "alice", call, isExtrinsic: false })
  return (
    <div class="card referendum">
      <h3>
        {nameOf(referendum)} <span class="faint">· {track.name}</span>
      </h3>
      <p class="line">{callOf(state, referendum)}</p>
      <ReferendumChart referendum={referendum} now={state.chain.blockNumber} />
      <ol class="milestones" aria-label={`Timeline of ${nameOf(referendum)}`}>
        {milestones.map(({ block, text, phase, status }, i) => (
          <li key={i}>
            {status ? <Mark status={status} /> : <span class={`phase ${phase}`} />}
            {text} <span class="faint">block {block}</span>
          </li>
        ))}
      </ol>
      {isOngoing(referendum) && (
        <div class="actions">
          <button type="button" class="small" onClick={() => prepare(voteDraft(referendum))}>
            Vote…
          </button>
          {!hasDeposit && (
            <button
              type="button"
              class="small"
              onClick={() => prepare({ [`${pallet}.place_decision_deposit`]: { index: String(index) } })}
            >
              Pay the deposit…
            </button>
          )}
        </div>
      )}
    </div>
  )
}

/** The newest referendum comes first. */
export function Referenda({ session, position, compose }: Props & { session: Session; position: number }) {
  const referenda = useMemo(() => referendaOf(session, position).toReversed(), [session, position])
  const state = stateAt(session, position)
  const submit = {
    "Referenda.submit": {
      proposal_origin: "root",
      proposal: { inlineOf: { "System.remark": { remark: "Hello" } } },
      enactment_moment: { After: "0" },
    },
  }
  return (
    <Panel
      title="Referenda"
      aside={
        <button
          type="button"
          class="quiet small"
          onClick={() => compose({ origin: "alice", call: submit, isExtrinsic: false })}
        >
          Submit one
        </button>
      }
    >
      {referenda.map((referendum) => (
        <Timeline key={nameOf(referendum)} state={state} referendum={referendum} compose={compose} />
      ))}
      {referenda.length === 0 && <Empty>None has been submitted.</Empty>}
    </Panel>
  )
}
