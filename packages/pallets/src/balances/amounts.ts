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

/** The list with `amount` for `reason`: in its old place, or at the end, or left out if it is zero. */
export function withAmount(
  list: readonly ReasonAmount[],
  reason: Reason,
  amount: bigint,
): readonly ReasonAmount[] {
  const at = list.findIndex(isFor(reason))
  return list.toSpliced(at < 0 ? list.length : at, 1, ...(amount > 0n ? [{ id: reason, amount }] : []))
}
