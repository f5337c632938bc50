import type { ScenarioState } from "@palletsim/scenario"
import type { CallDraft } from "../form/step-draft.js"
import type { PlayedStep } from "../session.js"
import { Accounts } from "./accounts.js"
import { Block } from "./block.js"
import { Motions } from "./motions.js"
import { Vesting } from "./vesting.js"

interface Props {
  readonly state: ScenarioState
  readonly played: PlayedStep | undefined
  compose(draft: CallDraft): void
  onAddAccount(): void
}

export const ChainPanels = ({ state, played, compose, onAddAccount }: Props) => (
  <section class="state" aria-label="The chain after this step">
    <Motions state={state} before={played?.before ?? state} compose={compose} />
    <Vesting state={state} />
    <Block state={state} effect={played?.report?.effect} />
    <Accounts state={state} onAdd={onAddAccount} />
  </section>
)
