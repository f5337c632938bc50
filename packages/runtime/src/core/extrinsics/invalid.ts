/** Why a transaction gets into no block. These are not a call's errors, but they fail the same way. */
import type { ErrorKind } from "@palletsim/pallets"
import { byteToBareHex, deepFreeze } from "@palletsim/storage"

/** Its `value` and `bytes` are those of FRAME's `TransactionValidityError`. */
const invalid = <Name extends string>(type: Name, index: number, description: string) =>
  deepFreeze<ErrorKind<`InvalidTransaction.${Name}`>>({
    name: `InvalidTransaction.${type}`,
    description,
    value: { type: "Invalid", value: { type, value: undefined } },
    bytes: `0x00${byteToBareHex(index)}`,
  })

export const InvalidTransaction = Object.freeze({
  Call: invalid("Call", 0, "the call is not one that a transaction may make"),
  Payment: invalid("Payment", 1, "the signer cannot pay the fee"),
  Future: invalid("Future", 2, "the nonce is ahead of the account's"),
  Stale: invalid("Stale", 3, "the nonce has been used"),
  BadProof: invalid("BadProof", 4, "the signature is wrong"),
  AncientBirthBlock: invalid("AncientBirthBlock", 5, "the hash of the block that it signs is not known"),
  ExhaustsResources: invalid("ExhaustsResources", 6, "it does not fit the block"),
  BadMandatory: invalid("BadMandatory", 8, "a mandatory call failed"),
  MandatoryValidation: invalid("MandatoryValidation", 9, "a mandatory call cannot wait in the pool"),
  BadSigner: invalid("BadSigner", 10, "the all-zero account may not sign"),
})

/** The name of a reason for which `submit` finds a transaction invalid. */
export type InvalidName =
  `InvalidTransaction.${"Call" | "Payment" | "ExhaustsResources" | "BadSigner" | "AncientBirthBlock" | "BadMandatory"}`
