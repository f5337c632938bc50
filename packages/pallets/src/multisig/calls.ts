import { AccountId, Option, u16, Vec } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import type { CallBuilder } from "../frame/call.js"
import { fail } from "../frame/failure.js"
import { ensureSigned, signedOrigin } from "../frame/origin.js"
import { RuntimeCall } from "../frame/types.js"
import { addWeights, maxWeight, Weight } from "../frame/weight.js"
import { innerClass } from "../frame/wrapper.js"
import { accountAccess } from "../system/db-weight.js"
import { ensureSignatories } from "./account.js"
import { CallHash, type Sections, Timepoint } from "./definition.js"
import {
  approve,
  depositFor,
  ensureDepositor,
  ensureGroup,
  ensureTimepoint,
  now,
  openOperation,
} from "./operations.js"

const group = { threshold: u16, other_signatories: Vec(AccountId) }
const approval = { ...group, maybe_timepoint: Option(Timepoint) }

export const calls = (call: CallBuilder<Sections>) => ({
  /** Runs a call at once for a multisig that any one signatory controls. It fails if that call does. */
  as_multi_threshold_1: call(
    {
      index: 0,
      args: { other_signatories: group.other_signatories, call: RuntimeCall },
      class: innerClass,
      weight: (pallet, { call }) =>
        [
          pallet.weights.as_multi_threshold_1(pallet.lengthOf(call)),
          accountAccess(pallet),
          pallet.infoOf(call).weight,
        ].reduce(addWeights),
    },
    (pallet, origin, { other_signatories, call }) => {
      const who = ensureSigned(origin)
      const multisig = ensureSignatories(pallet, who, other_signatories, 1)
      const { error, result, reportedWeight } = pallet.dispatch(signedOrigin(multisig), call)
      const weight =
        reportedWeight &&
        addWeights(pallet.weights.as_multi_threshold_1(pallet.lengthOf(call)), reportedWeight)
      // A failed call's fee waiver comes through, but only if it reports no weight.
      if (error) fail(error, undefined, weight ? { weight } : error.post)
      if (!pallet.config.reportsThresholdOne) return { weight }
      const call_hash = pallet.hashOf(call)
      pallet.emit.MultisigExecuted({ approving: who, timepoint: now(pallet), multisig, call_hash, result })
      return { weight }
    },
  ),

  /** Approves a call, and runs it if that makes the threshold. It succeeds even if that call fails. */
  as_multi: call(
    {
      index: 1,
      args: { ...approval, call: RuntimeCall, max_weight: Weight },
      weight: ({ weights, lengthOf }, { other_signatories, call, max_weight }) => {
        const ways = [weights.as_multi_create, weights.as_multi_approve, weights.as_multi_complete]
        const worst = ways.map((way) => way(other_signatories.length, lengthOf(call))).reduce(maxWeight)
        return addWeights(worst, max_weight)
      },
    },
    (pallet, origin, args) => approve(pallet, origin, args, pallet.hashOf(args.call), args.call),
  ),

  /** Approves a call by its hash. This never runs it, even as the last approval. */
  approve_as_multi: call(
    {
      index: 2,
      args: { ...approval, call_hash: CallHash, max_weight: Weight },
      weight: ({ weights }, { other_signatories: { length }, max_weight }) =>
        addWeights(
          maxWeight(weights.approve_as_multi_create(length), weights.approve_as_multi_approve(length)),
          max_weight,
        ),
    },
    (pallet, origin, args) => approve(pallet, origin, args, args.call_hash),
  ),

  /** Lets whoever opened an operation drop it, and frees the deposit. */
  cancel_as_multi: call(
    {
      index: 3,
      args: { ...group, timepoint: Timepoint, call_hash: CallHash },
      weight: ({ weights }, { other_signatories }) => weights.cancel_as_multi(other_signatories.length),
    },
    (pallet, origin, args) => {
      const { timepoint, call_hash } = args
      const { who, multisig } = ensureGroup(pallet, origin, args)
      const operation = openOperation(pallet, multisig, call_hash)
      ensureTimepoint(pallet, operation, timepoint)
      ensureDepositor(pallet, operation, who)
      pallet.use(Balances).unreserve(who, operation.deposit)
      pallet.storage.Multisigs.remove(multisig, call_hash)
      pallet.emit.MultisigCancelled({ cancelling: who, timepoint, multisig, call_hash })
    },
  ),

  /** Lets whoever opened an operation bring its deposit to today's price. It is free if that changes anything. */
  poke_deposit: call(
    {
      index: 4,
      args: { ...group, call_hash: CallHash },
      weight: ({ weights }, { other_signatories }) => weights.poke_deposit(other_signatories.length),
    },
    (pallet, origin, args) => {
      const { threshold, call_hash } = args
      const { who, multisig } = ensureGroup(pallet, origin, args)
      const operation = openOperation(pallet, multisig, call_hash)
      ensureDepositor(pallet, operation, who)
      const [old_deposit, new_deposit] = [operation.deposit, depositFor(pallet, threshold)]
      if (new_deposit > old_deposit) pallet.use(Balances).reserve(who, new_deposit - old_deposit)
      else pallet.use(Balances).unreserve(who, old_deposit - new_deposit)
      pallet.storage.Multisigs.insert(multisig, call_hash, { ...operation, deposit: new_deposit })
      if (new_deposit !== old_deposit) pallet.emit.DepositPoked({ who, call_hash, old_deposit, new_deposit })
      return { paysFee: new_deposit === old_deposit }
    },
  ),
})
