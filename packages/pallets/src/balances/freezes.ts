/** Locks and freezes. They overlap rather than add up: the greatest of them all is what is frozen. */
import type { AccountId, Hex, ValueOf } from "@palletsim/storage"
import { max } from "../frame/arithmetic.js"
import { attempt, ensure } from "../frame/failure.js"
import type { Reason } from "../frame/types.js"
import { System } from "../system/index.js"
import type { AccountData } from "../system/types.js"
import { accountOf, changeAccount, ensureUpgraded } from "./account.js"
import { amountFor, withFreeze } from "./amounts.js"
import type { BalancesContext, LockReasons } from "./definition.js"
import { removeDust } from "./issuance.js"

interface Lock {
  readonly id: Hex
  readonly amount: bigint
  /** Stored, but without effect: a lock ties funds up whatever they are wanted for. */
  readonly reasons: ValueOf<typeof LockReasons>
}

export const greatest = (list: readonly { readonly amount: bigint }[]): bigint =>
  list.reduce((most, { amount }) => max(most, amount), 0n)

const withFrozen = ({ free, reserved, flags }: AccountData, frozen: bigint): AccountData => ({
  free,
  reserved,
  frozen,
  flags,
})

/** What is frozen once the account is upgraded, which removes an old one that nothing keeps alive. */
function frozenBefore(pallet: BalancesContext, who: AccountId): bigint {
  ensureUpgraded(pallet, who)
  return accountOf(pallet, who).frozen
}

function updateLocks(pallet: BalancesContext, who: AccountId, locks: readonly Lock[]): void {
  const { storage, emit } = pallet
  const before = frozenBefore(pallet, who)
  const frozen = max(greatest(locks), greatest(storage.Freezes.get(who)))
  const dust = attempt(() => changeAccount(pallet, who, (data) => withFrozen(data, frozen), true))
  // The lock is recorded, and announced, even when the account could not take it.
  if (!dust.success) emit.Unexpected({ type: "FailedToMutateAccount", value: undefined })
  const hasLocks = locks.length > 0
  if (hasLocks !== storage.Locks.containsKey(who) && !pallet.config.locksShareConsumer) {
    const system = pallet.use(System)
    attempt(() => (hasLocks ? system.incConsumersWithoutLimit : system.decConsumers)(who))
  }
  if (!hasLocks) storage.Locks.remove(who)
  else storage.Locks.insert(who, locks)
  if (dust.success) removeDust(pallet, dust.value)
  if (frozen > before) emit.Locked({ who, amount: frozen - before })
  if (frozen < before) emit.Unlocked({ who, amount: before - frozen })
}

export function removeLock(pallet: BalancesContext, id: Hex, who: AccountId): void {
  updateLocks(
    pallet,
    who,
    pallet.storage.Locks.get(who).filter((lock) => lock.id !== id),
  )
}

export function setLock(
  pallet: BalancesContext,
  id: Hex,
  who: AccountId,
  amount: bigint,
  reasons: Lock["reasons"],
): void {
  if (amount === 0n) return removeLock(pallet, id, who)
  const locks = pallet.storage.Locks.get(who)
  const at = locks.findIndex((lock) => lock.id === id)
  const others = locks.filter((lock) => lock.id !== id)
  updateLocks(pallet, who, others.toSpliced(at < 0 ? others.length : at, 0, { id, amount, reasons }))
}

export function extendLock(
  pallet: BalancesContext,
  id: Hex,
  who: AccountId,
  amount: bigint,
  reasons: Lock["reasons"],
): void {
  if (amount === 0n) return
  const old = pallet.storage.Locks.get(who).find((lock) => lock.id === id) ?? { amount, reasons }
  const both = old.reasons.type === reasons.type ? reasons : ({ type: "All", value: undefined } as const)
  setLock(pallet, id, who, max(old.amount, amount), both)
}

export const balanceFrozen = ({ storage }: BalancesContext, reason: Reason, who: AccountId): bigint =>
  amountFor(storage.Freezes.get(who), reason)

export function setFreeze(pallet: BalancesContext, reason: Reason, who: AccountId, amount: bigint): void {
  const { storage, constants, emit, errors } = pallet
  const freezes = withFreeze(storage.Freezes.get(who), reason, amount)
  ensure(freezes.length <= constants.MaxFreezes, errors.TooManyFreezes)
  const before = frozenBefore(pallet, who)
  const frozen = max(greatest(storage.Locks.get(who)), greatest(freezes))
  const dust = changeAccount(pallet, who, (data) => withFrozen(data, frozen))
  if (freezes.length === 0) storage.Freezes.remove(who)
  else storage.Freezes.insert(who, freezes)
  removeDust(pallet, dust)
  if (frozen > before) emit.Frozen({ who, amount: frozen - before })
  if (frozen < before) emit.Thawed({ who, amount: before - frozen })
}

export function extendFreeze(pallet: BalancesContext, reason: Reason, who: AccountId, amount: bigint): void {
  if (amount > 0n) setFreeze(pallet, reason, who, max(amount, balanceFrozen(pallet, reason, who)))
}
