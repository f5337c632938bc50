/** A multisig has no record of its own: its account is a hash of its signatories and threshold. */

import {
  AccountId,
  type BytesInput,
  blake2_256,
  Compact,
  FixedBytes,
  u16,
  u32,
  Vec,
} from "@palletsim/storage"
import { accountFromHash, isShortAccount } from "../frame/any-account.js"
import { ensure } from "../frame/failure.js"
import { SUB_ACCOUNT_CONTEXT } from "../utility/account.js"
import type { MultisigContext } from "./definition.js"

const Signatories = Vec(AccountId)
const ShortSignatories = Vec(FixedBytes(20))
const Length = Compact(u32)

function hashAccount(sorted: readonly AccountId[], threshold: number): AccountId {
  const list = Length.encode(sorted.length).slice(2) + sorted.map((who) => who.slice(2)).join("")
  const hash = blake2_256(`0x${SUB_ACCOUNT_CONTEXT}${list}${u16.encode(threshold).slice(2)}`)
  return accountFromHash(hash, sorted[0] as AccountId)
}

/**
 * The account that `threshold` of these signatories control. They may come in any order, and have all 32 bytes or all 20.
 *
 * @example multisigAccount([accounts.alice, accounts.bob, accounts.charlie], 2)
 */
export function multisigAccount(signatories: readonly BytesInput[], threshold: number): AccountId {
  const type = isShortAccount(signatories?.[0]) ? ShortSignatories : Signatories
  const sorted = [...type.check(signatories, "multisigAccount: the signatories")].sort()
  const twin = sorted.find((who, i) => who === sorted[i + 1])
  if (twin) throw new RangeError(`multisigAccount: ${twin} is listed twice`)
  if (sorted.length < 2)
    throw new RangeError(`multisigAccount takes at least 2 signatories, got ${sorted.length}`)
  if (u16.check(threshold, "multisigAccount: the threshold") === 0)
    throw new RangeError("multisigAccount: the threshold must be at least 1")
  return hashAccount(sorted, threshold)
}

/** The account of the sender's multisig with `others`, who must be in ascending order. */
export function ensureSignatories(
  { constants, errors }: MultisigContext,
  who: AccountId,
  others: readonly AccountId[],
  threshold: number,
): AccountId {
  ensure(others.length > 0, errors.TooFewSignatories)
  ensure(
    others.length < constants.MaxSignatories,
    errors.TooManySignatories,
    () => `with the sender there are ${others.length + 1}, and MaxSignatories is ${constants.MaxSignatories}`,
  )
  for (const [i, other] of others.entries()) {
    const previous = others[i - 1]
    ensure(
      previous === undefined || previous < other,
      errors.SignatoriesOutOfOrder,
      () => `other_signatories must ascend by their bytes, but ${other} follows ${previous}`,
    )
    ensure(other !== who, errors.SenderInSignatories, () => `other_signatories[${i}] is the sender, ${who}`)
  }
  return hashAccount([...others, who].sort(), threshold)
}
