/** An operation's life: opened by a first approval, approved by others, and run by whoever brings the call. */
import type { AccountId, Hash } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { binarySearch } from "../frame/binary-search.js"
import { currentBlock } from "../frame/block-number.js"
import { ensure, fail, type PostInfo } from "../frame/failure.js"
import { ensureSigned, type Origin, signedOrigin } from "../frame/origin.js"
import type { Call } from "../frame/types.js"
import { addWeights, describeWeight, fitsWithin, type Weight } from "../frame/weight.js"
import { System } from "../system/index.js"
import { ensureSignatories } from "./account.js"
import type { MultisigContext, Operation, Timepoint } from "./definition.js"

interface Group {
  readonly threshold: number
  readonly other_signatories: readonly AccountId[]
}

interface Approval extends Group {
  readonly maybe_timepoint: Timepoint | undefined
  readonly max_weight: Weight
}

export const now = (pallet: MultisigContext): Timepoint => ({
  height: currentBlock(pallet),
  index: pallet.use(System).extrinsicIndex(),
})

/** FRAME's arithmetic is unchecked here, so it wraps. */
export const depositFor = ({ constants }: MultisigContext, threshold: number): bigint =>
  BigInt.asUintN(128, constants.DepositBase + constants.DepositFactor * BigInt(threshold))

const describeTimepoint = ({ height, index }: Timepoint) => `{ height: ${height}, index: ${index} }`

const noOperation = (multisig: AccountId, hash: Hash) =>
  `the multisig ${multisig} has no open operation for the call ${hash}`

/** The sender and the multisig's account, for a threshold that takes more than one approval. */
export function ensureGroup(
  pallet: MultisigContext,
  origin: Origin,
  { threshold, other_signatories }: Group,
) {
  const who = ensureSigned(origin)
  ensure(
    threshold >= 2,
    pallet.errors.MinimumThreshold,
    () => `the threshold is ${threshold}, but must be at least 2; as_multi_threshold_1 is for 1`,
  )
  return { who, multisig: ensureSignatories(pallet, who, other_signatories, threshold) }
}

export const openOperation = (
  { storage, errors }: MultisigContext,
  multisig: AccountId,
  hash: Hash,
): Operation =>
  storage.Multisigs.get(multisig, hash) ?? fail(errors.NotFound, () => noOperation(multisig, hash))

export const ensureTimepoint = ({ errors }: MultisigContext, { when }: Operation, given: Timepoint): void =>
  ensure(
    when.height === given.height && when.index === given.index,
    errors.WrongTimepoint,
    () => `the operation was opened at ${describeTimepoint(when)}, not ${describeTimepoint(given)}`,
  )

export const ensureDepositor = (
  { errors }: MultisigContext,
  { depositor }: Operation,
  who: AccountId,
): void => ensure(who === depositor, errors.NotOwner, () => `${depositor} opened the operation, not ${who}`)

/** Approves the call with this hash. Only an approval that brings `call` can run it. */
export function approve(
  pallet: MultisigContext,
  origin: Origin,
  args: Approval,
  call_hash: Hash,
  call?: Call,
): PostInfo {
  const { storage, emit, errors, weights } = pallet
  const { threshold, maybe_timepoint: timepoint, max_weight } = args
  const { who, multisig } = ensureGroup(pallet, origin, args)
  const sizes = [args.other_signatories.length, call ? pallet.lengthOf(call) : 0] as const
  const operation = storage.Multisigs.get(multisig, call_hash)

  if (operation === undefined) {
    ensure(
      timepoint === undefined,
      errors.UnexpectedTimepoint,
      () => `${noOperation(multisig, call_hash)}, and a first approval takes no timepoint`,
    )
    const deposit = depositFor(pallet, threshold)
    pallet.use(Balances).reserve(who, deposit)
    storage.Multisigs.insert(multisig, call_hash, {
      when: now(pallet),
      deposit,
      depositor: who,
      approvals: [who],
    })
    emit.NewMultisig({ approving: who, multisig, call_hash })
    return { weight: weights.as_multi_create(...sizes) }
  }

  const { when, approvals } = operation
  ensure(
    timepoint !== undefined,
    errors.NoTimepoint,
    () => `the operation is open, so maybe_timepoint must be ${describeTimepoint(when)}`,
  )
  ensureTimepoint(pallet, operation, timepoint)
  const hasEnough = approvals.length >= threshold
  const { isFound, at } = binarySearch(approvals, (other) => (other < who ? -1 : Number(other > who)))
  const counts = !hasEnough && !isFound

  if (call && approvals.length + (counts ? 1 : 0) >= threshold) {
    const { weight } = pallet.infoOf(call)
    ensure(
      fitsWithin(weight, max_weight),
      errors.MaxWeightTooLow,
      () => `max_weight is ${describeWeight(max_weight)}, but the call weighs ${describeWeight(weight)}`,
    )
    // The operation is over before the call runs, so a call that fails uses its approvals up.
    storage.Multisigs.remove(multisig, call_hash)
    pallet.use(Balances).unreserve(operation.depositor, operation.deposit)
    const { result, reportedWeight } = pallet.dispatch(signedOrigin(multisig), call)
    emit.MultisigExecuted({ approving: who, timepoint, multisig, call_hash, result })
    // Unless the call reports a weight of its own, none of `max_weight` is refunded.
    return { weight: reportedWeight && addWeights(weights.as_multi_complete(...sizes), reportedWeight) }
  }

  ensure(counts, errors.AlreadyApproved, () =>
    hasEnough
      ? `the operation has all ${threshold} approvals; as_multi with the call runs it`
      : `${who} has approved already, and the operation has ${approvals.length} of ${threshold} approvals`,
  )
  ensure(approvals.length < pallet.constants.MaxSignatories, errors.TooManySignatories)
  storage.Multisigs.insert(multisig, call_hash, { ...operation, approvals: approvals.toSpliced(at, 0, who) })
  emit.MultisigApproval({ approving: who, timepoint, multisig, call_hash })
  return { weight: weights.as_multi_approve(...sizes) }
}
