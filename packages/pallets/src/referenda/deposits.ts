/** The submission deposit and the decision deposit. Neither comes back by itself. */
import type { AccountId } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { ensure, fail } from "../frame/failure.js"
import { onUnbalanced } from "../frame/on-unbalanced.js"
import type { ReferendaContext } from "./definition.js"
import { type Deposit, describeState } from "./referendum.js"

export function takeDeposit({ use }: ReferendaContext, who: AccountId, amount: bigint): Deposit {
  use(Balances).reserve(who, amount)
  return { who, amount }
}

export function slashDeposit(pallet: ReferendaContext, { who, amount }: Deposit): void {
  onUnbalanced(pallet, pallet.config.Slash, pallet.use(Balances).slashReserved(who, amount))
  pallet.emit.DepositSlashed({ who, amount })
}

const ensureExists = ({ storage, errors }: ReferendaContext, index: number) =>
  storage.ReferendumInfoFor.get(index) ?? fail(errors.BadReferendum, () => `there is no referendum ${index}`)

export function refundDecisionDeposit(pallet: ReferendaContext, index: number): void {
  const { storage, errors } = pallet
  const { type, value } = ensureExists(pallet, index)
  const isHeld = type === "Ongoing" && value.decision_deposit !== undefined
  ensure(!isHeld, errors.Unfinished, () => `referendum ${index} is ongoing, so its decision deposit stays`)
  if (type === "Ongoing" || type === "Killed" || value[2] === undefined)
    fail(errors.NoDeposit, () => `referendum ${index} holds no decision deposit`)
  const [end, submission, { who, amount }] = value
  pallet.use(Balances).unreserve(who, amount)
  storage.ReferendumInfoFor.insert(index, { type, value: [end, submission, undefined] })
  pallet.emit.DecisionDepositRefunded({ index, who, amount })
}

export function refundSubmissionDeposit(pallet: ReferendaContext, index: number): void {
  const { storage, errors } = pallet
  const referendum = ensureExists(pallet, index)
  ensure(
    referendum.type === "Approved" || referendum.type === "Cancelled",
    errors.BadStatus,
    () =>
      `referendum ${index} ${describeState(referendum)}, but only an approved or cancelled one refunds its submitter`,
  )
  const [end, submission, decision] = referendum.value
  const { who, amount } =
    submission ?? fail(errors.NoDeposit, () => `referendum ${index} holds no submission deposit`)
  pallet.use(Balances).unreserve(who, amount)
  storage.ReferendumInfoFor.insert(index, { type: referendum.type, value: [end, undefined, decision] })
  pallet.emit.SubmissionDepositRefunded({ index, who, amount })
}
