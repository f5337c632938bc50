import type { CallDraft } from "../form/step-draft.js"
import { isGovernance, stateAt } from "../session.js"
import type { View } from "../use-address.js"
import { Accounts } from "./accounts.js"
import { Block } from "./block.js"
import { Motions } from "./motions.js"
import { Referenda } from "./referenda.js"
import { Vesting } from "./vesting.js"

interface Props {
  readonly view: View
  compose(draft: CallDraft): void
  onAddAccount(): void
}

export function ChainPanels({ view: { session, position }, compose, onAddAccount }: Props) {
  const state = stateAt(session, position)
  const played = session.played[position - 1]
  return (
    <section class="state" aria-label="The chain after this step">
      {isGovernance(state) && <Referenda session={session} position={position} compose={compose} />}
      <Motions state={state} before={played?.before ?? state} compose={compose} />
      <Vesting state={state} />
      <Block state={state} effect={played?.report?.effect} />
      <Accounts state={state} onAdd={onAddAccount} />
    </section>
  )
}
