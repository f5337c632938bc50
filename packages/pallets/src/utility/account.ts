import { type AccountId, type BytesInput, blake2_256, textToBareHex, u16 } from "@palletsim/storage"
import { accountFromHash, checkAnyAccount } from "../frame/any-account.js"

/** What derivative and multisig accounts are both hashed under. */
export const SUB_ACCOUNT_CONTEXT = textToBareHex("modlpy/utilisuba")

/**
 * The account that `Utility.as_derivative` acts as, for this owner and index. It has as many bytes as the owner.
 *
 * @example derivativeAccount(accounts.alice, 0)
 */
export function derivativeAccount(owner: BytesInput, index: number): AccountId {
  const who = checkAnyAccount(owner, "derivativeAccount: the owner")
  const bareHex = u16.encode(u16.check(index, "derivativeAccount: the index")).slice(2)
  return accountFromHash(blake2_256(`0x${SUB_ACCOUNT_CONTEXT}${who.slice(2)}${bareHex}`), who)
}
