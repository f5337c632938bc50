import { type ChainName, chainNameOf } from "@palletsim/scenario"
import { namedCalls } from "../form/draft.js"
import { type Session, stateAt } from "../session.js"
import { Empty, Panel } from "../ui/panel.js"
import { Line, Prose, printerOf } from "../ui/text.js"

const ROLES =
  "Alice holds the sudo key. She, bob and charlie are the Council; dave, eve and ferdie are the TechnicalCommittee."

const INTRODUCTIONS: Readonly<Record<ChainName, string>> = {
  dev: `This is the dev chain. ${ROLES}`,
  governance: `This is the governance chain: the dev chain with referenda, a treasury and a scheduler. ${ROLES}`,
}

export function Introduction({ session }: { session: Session }) {
  const { about, steps, sections } = session.scenario
  const text = about ?? (sections.genesis.isEmpty ? INTRODUCTIONS[chainNameOf(session.scenario)] : undefined)
  const end = stateAt(session, steps.length)
  const calls = [...namedCalls(end.scope)]
  return (
    <>
      {text && (
        <p class="narration">
          <Prose text={text} />
        </p>
      )}
      {calls.length > 0 && (
        <Panel title="Calls with names">
          <dl class="facts card">
            {calls.flatMap(([name, call]) => [
              <dt key={`name ${name}`}>{name}</dt>,
              <dd key={`call ${name}`}>
                <Line text={printerOf(end).call(call)} />
              </dd>,
            ])}
          </dl>
        </Panel>
      )}
      <Empty>
        {steps.length === 0 ? (
          <>
            Nothing has run yet. Choose <b>Add a step</b> to send a call or to jump blocks.
          </>
        ) : (
          <>
            Nothing has run yet. Choose <b>Next</b>, or use <kbd>←</kbd> and <kbd>→</kbd>. At any point,{" "}
            <b>Add a step</b> tries a call of your own.
          </>
        )}
      </Empty>
    </>
  )
}
