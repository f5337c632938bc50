/** Lists of amounts by reason, as holds and freezes are kept. */
import type { Reason } from "../frame/types.js"

export interface ReasonAmount {
  readonly id: Reason
  readonly amount: bigint
}

const isFor = (reason: Reason) => (entry: ReasonAmount) =>
  entry.id.type === reason.type && entry.id.value.type === reason.value.type

export const amountFor = (list: readonly ReasonAmount[], reason: Reason): bigint =>
  list.find(isFor(reason))?.amount ?? 0n

/** The list with `amount` for `reason`: in its old place, or at the end. */
function withAmount(list: readonly ReasonAmount[], reason: Reason, amount: bigint): readonly ReasonAmount[] {
  const at = list.findIndex(isFor(reason))
  return list.toSpliced(at < 0 ? list.length : at, 1, { id: reason, amount })
}

/** Changing a hold drops every hold of zero, and adding one does not. Only a raw write can leave such a hold. */
export function withHold(
  list: readonly ReasonAmount[],
  reason: Reason,
  amount: bigint,
): readonly ReasonAmount[] {
  if (list.some(isFor(reason))) return withAmount(list, reason, amount).filter((hold) => hold.amount > 0n)
  return amount > 0n ? withAmount(list, reason, amount) : list
}

/** A freeze of zero is a thaw. */
export const withFreeze = (
  list: readonly ReasonAmount[],
  reason: Reason,
  amount: bigint,
): readonly ReasonAmount[] =>
  amount > 0n ? withAmount(list, reason, amount) : list.filter((freeze) => !isFor(reason)(freeze))
