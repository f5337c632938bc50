/** An origin's spend limit, which all the spends within one outermost call share. */
import { ensure } from "../frame/failure.js"
import { ensureOrigin, type Origin } from "../frame/origin.js"
import { Balance } from "../frame/types.js"
import type { TreasuryContext } from "./definition.js"

const SPENT = Symbol("spent by limit")

/** The most that `origin` may spend. */
export const ensureSpender = (pallet: TreasuryContext, origin: Origin): bigint =>
  Balance.check(ensureOrigin(pallet.config.SpendOrigin, origin, pallet), "What SpendOrigin yielded")

/**
 * Sums are kept by the limit alone, so origins and treasuries with equal limits share one. They are not in
 * storage, so a spend that is undone later still counts.
 */
export function countAgainst(
  { errors, dispatchContext }: TreasuryContext,
  limit: bigint,
  amount: bigint,
): void {
  const notes = dispatchContext()
  const sums = (notes?.get(SPENT) ?? new Map()) as Map<bigint, bigint>
  const earlier = sums.get(limit) ?? 0n
  ensure(earlier + amount <= limit, errors.InsufficientPermission, () => {
    const others = earlier > 0n ? `, with the ${earlier} that this batch has spent already,` : ""
    return `${amount}${others} is over the origin's limit of ${limit}`
  })
  notes?.set(SPENT, sums.set(limit, earlier + amount))
}
