/** A spend's life: approved, paid out by the paymaster, checked and removed. */
import { deepFreeze, synchronous } from "@palletsim/storage"
import { currentBlock } from "../frame/block-number.js"
import { attempt, ensure, fail, type PostInfo } from "../frame/failure.js"
import { oneOf } from "../frame/method.js"
import { Balance } from "../frame/types.js"
import type { TreasuryContext, TreasuryTypes } from "./definition.js"
import { countAgainst } from "./limit.js"
import type { PaymentStatus } from "./paymaster.js"

const Status = oneOf<PaymentStatus>("Success", "Failure", "InProgress", "Unknown")

const spendAt = ({ storage, errors }: TreasuryContext, index: number) =>
  storage.Spends.get(index) ?? fail(errors.InvalidIndex, () => `there is no spend ${index}`)

const paidAlready = (index: number) => () => `spend ${index} has been paid out, and waits for check_status`

interface Request {
  readonly asset_kind: unknown
  readonly amount: bigint
  readonly beneficiary: unknown
  readonly valid_from: number | undefined
}

export function approveSpend(pallet: TreasuryContext, limit: bigint, request: Request): void {
  const { storage, config, constants, errors } = pallet
  const now = currentBlock(pallet)
  const { asset_kind, amount, beneficiary, valid_from = now } = request
  const expire_at = pallet.blocks.saturate(valid_from + constants.PayoutPeriod)
  ensure(
    expire_at > now,
    errors.SpendExpired,
    () => `the spend would expire at block ${expire_at}, and it is ${now}`,
  )
  const worth = attempt(() => config.BalanceConverter(pallet.checked(), amount, deepFreeze(asset_kind)))
  ensure(worth.success && worth.value !== undefined, errors.FailedToConvertBalance, () =>
    worth.success ? `BalanceConverter has no rate for ${amount} of this asset` : worth.value.message,
  )
  countAgainst(pallet, limit, Balance.check(worth.value, "What BalanceConverter returned"))

  const index = storage.SpendCount.get()
  const terms = { asset_kind, amount, beneficiary, valid_from, expire_at }
  storage.Spends.insert(index, { ...terms, status: { type: "Pending", value: undefined } })
  storage.SpendCount.put((index + 1) >>> 0)
  pallet.emit.AssetSpendApproved({ index, ...terms })
}

export function payOut(pallet: TreasuryContext, index: number, PaymentId: TreasuryTypes["PaymentId"]): void {
  const { storage, config, constants, errors } = pallet
  const spend = deepFreeze(spendAt(pallet, index))
  const { beneficiary, asset_kind, amount, valid_from, expire_at, status } = spend
  const now = currentBlock(pallet)
  ensure(
    now >= valid_from,
    errors.EarlyPayout,
    () => `spend ${index} is valid from block ${valid_from}, and it is ${now}`,
  )
  ensure(
    now < expire_at,
    errors.SpendExpired,
    () => `spend ${index} expired at block ${expire_at}, and it is ${now}`,
  )
  ensure(status.type !== "Attempted", errors.AlreadyAttempted, paidAlready(index))
  const paid = attempt(() => config.Paymaster.pay(pallet.checked(), beneficiary, asset_kind, amount))
  if (!paid.success)
    fail(errors.PayoutError, () => `the paymaster failed with ${paid.value.name}: ${paid.value.message}`)
  const label = "What the paymaster's pay returned"
  const id = PaymentId.check(synchronous(paid.value, label) as never, label)
  // Should the payment fail, there is a whole period in which to try again.
  storage.Spends.insert(index, {
    ...spend,
    expire_at: pallet.blocks.saturate(now + constants.PayoutPeriod),
    status: { type: "Attempted", value: { id } },
  })
  pallet.emit.Paid({ index, payment_id: id })
}

function finish({ storage, emit }: TreasuryContext, index: number): PostInfo {
  storage.Spends.remove(index)
  emit.SpendProcessed({ index })
  return { paysFee: false }
}

export function checkStatus(pallet: TreasuryContext, index: number): PostInfo | undefined {
  const { storage, config, errors } = pallet
  const spend = deepFreeze(spendAt(pallet, index))
  if (spend.status.type !== "Attempted") {
    // In the block `expire_at` itself, a spend can be neither paid nor removed.
    ensure(
      currentBlock(pallet) > spend.expire_at,
      errors.NotAttempted,
      () => `spend ${index} has no payment under way, and can be removed only after block ${spend.expire_at}`,
    )
    return finish(pallet, index)
  }
  const payment_id = spend.status.value.id
  const answer = config.Paymaster.checkPayment(pallet.checked(), payment_id)
  const status = Status.check(answer, "What the paymaster's checkPayment returned")
  ensure(
    status !== "InProgress",
    errors.Inconclusive,
    () => `the payment of spend ${index} is still under way`,
  )
  if (status !== "Failure") return finish(pallet, index)
  storage.Spends.insert(index, { ...spend, status: { type: "Failed", value: undefined } })
  pallet.emit.PaymentFailed({ index, payment_id })
  return undefined
}

export function voidSpend(pallet: TreasuryContext, index: number): void {
  ensure(
    spendAt(pallet, index).status.type !== "Attempted",
    pallet.errors.AlreadyAttempted,
    paidAlready(index),
  )
  pallet.storage.Spends.remove(index)
  pallet.emit.AssetSpendVoided({ index })
}
