import type { Stage } from "@palletsim/scenario"
import type { CallDraft } from "../form/step-draft.js"
import type { Played } from "../session.js"
import { Accounts } from "./accounts.js"
import { Block } from "./block.js"
import { Motions } from "./motions.js"
import { Vesting } from "./vesting.js"

interface Props {
  readonly stage: Stage
  readonly played: Played | undefined
  compose(draft: CallDraft): void
  onAddAccount(): void
}

export const ChainState = ({ stage, played, compose, onAddAccount }: Props) => (
  <section class="state" aria-label="The chain after this step">
    <Motions stage={stage} before={played?.before ?? stage} compose={compose} />
    <Vesting stage={stage} />
    <Block stage={stage} effect={played?.report?.effect} />
    <Accounts stage={stage} onAdd={onAddAccount} />
  </section>
)
