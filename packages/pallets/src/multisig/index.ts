import { definePallet } from "../frame/pallet.js"
import { calls } from "./calls.js"
import { claims, tryState } from "./invariants.js"
import { parts } from "./parts.js"

/** Accounts that act once enough of their signatories approve. */
export const Multisig = definePallet({
  name: "Multisig",
  index: 41,
  storageVersion: 1,
  crate: "pallet_multisig",
  trusted: true,
  ...parts,
  calls,
  hooks: { tryState, claims },
})
