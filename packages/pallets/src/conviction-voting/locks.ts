/** The one lock that stands for all of an account's votes and delegations. */
import { type AccountId, type Hex, textToBareHex } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { type Amounts, max } from "../frame/arithmetic.js"
import { currentBlock } from "../frame/block-number.js"
import { type Delegations, type PriorLock, unexpiredLock } from "../frame/conviction.js"
import { ensure } from "../frame/failure.js"
import { type ConvictionVotingContext, pollsOf, type Voting } from "./definition.js"
import { balanceOf } from "./tally.js"

export const LOCK_ID: Hex = `0x${textToBareHex("pyconvot")}`

const ALL_REASONS = Object.freeze({ type: "All", value: undefined } as const)

type ClassLocks = readonly (readonly [pollClass: number, amount: bigint])[]

export const greatestLock = (locks: ClassLocks): bigint =>
  locks.reduce((most, [, amount]) => max(most, amount), 0n)

/** The funds behind the account's present votes or delegation. Votes overlap rather than add up. */
export const fundsInUse = ({ type, value }: Voting, amounts: Amounts): bigint =>
  type === "Delegating"
    ? value.balance
    : value.votes.reduce((most, [, vote]) => max(most, balanceOf(vote, amounts)), 0n)

/** `voting`, with another value for a field that both of its kinds have. */
export const withCommon = (
  { type, value }: Voting,
  change: { readonly delegations?: Delegations; readonly prior?: PriorLock },
) => ({ type, value: { ...value, ...change } }) as Voting

/** Reserved and locked funds may vote too. */
export function ensureFunds({ use, errors }: ConvictionVotingContext, who: AccountId, amount: bigint): void {
  const total = use(Balances).totalBalance(who)
  ensure(
    amount <= total,
    errors.InsufficientFunds,
    () => `${who} would vote with ${amount}, but has ${total}`,
  )
}

/** A list with more entries than there are classes, as after a track was removed, does not decode in FRAME. */
function classLocksOf(pallet: ConvictionVotingContext, who: AccountId): ClassLocks {
  const locks = pallet.storage.ClassLocksFor.get(who)
  return locks.length <= pollsOf(pallet).classes().length ? locks : []
}

/** FRAME bounds the list by the number of classes, and drops what does not fit. */
const appended = (
  pallet: ConvictionVotingContext,
  locks: ClassLocks,
  lock: ClassLocks[number],
): ClassLocks => (locks.length < pollsOf(pallet).classes().length ? [...locks, lock] : locks)

/** FRAME's `extend_lock`. A vote only ever raises the lock; `unlock` lowers it. */
export function extendLock(
  pallet: ConvictionVotingContext,
  who: AccountId,
  pollClass: number,
  amount: bigint,
): void {
  const { ClassLocksFor } = pallet.storage
  const locks = classLocksOf(pallet, who)
  const at = locks.findIndex(([other]) => other === pollClass)
  const locked = locks[at]?.[1]
  if (locked === undefined) ClassLocksFor.insert(who, appended(pallet, locks, [pollClass, amount]))
  else ClassLocksFor.insert(who, locks.with(at, [pollClass, max(locked, amount)]))
  pallet.use(Balances).extendLock(LOCK_ID, who, amount, ALL_REASONS)
}

/** FRAME's `update_lock`: brings one class's lock down to what is still needed. */
export function updateLock(pallet: ConvictionVotingContext, who: AccountId, pollClass: number): void {
  const { VotingFor, ClassLocksFor } = pallet.storage
  const voting = VotingFor.get(who, pollClass)
  const prior = unexpiredLock(voting.value.prior, currentBlock(pallet))
  VotingFor.insert(who, pollClass, withCommon(voting, { prior }))
  const needed = max(fundsInUse(voting, pallet.amounts), prior[1])
  const others = classLocksOf(pallet, who).filter(([other]) => other !== pollClass)
  const locks = needed === 0n ? others : appended(pallet, others, [pollClass, needed])
  ClassLocksFor.insert(who, locks)
  pallet.use(Balances).setLock(LOCK_ID, who, greatestLock(locks), ALL_REASONS)
}
