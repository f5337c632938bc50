import { definePallet } from "../frame/pallet.js"
import { calls } from "./calls.js"
import { sections } from "./definition.js"
import { claims, tryState } from "./invariants.js"

/**
 * Accounts that act once enough of their signatories approve.
 *
 * @example Multisig.with({ constants: { MaxSignatories: 5 } })
 */
export const Multisig = definePallet({
  name: "Multisig",
  index: 41,
  storageVersion: 1,
  crate: "pallet_multisig",
  trusted: true,
  ...sections,
  calls,
  hooks: { tryState, claims },
})
