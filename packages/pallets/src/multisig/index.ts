import { invariant } from "../frame/hooks.js"
import { definePallet } from "../frame/pallet.js"
import { calls } from "./calls.js"
import { parts } from "./parts.js"

/** Accounts that act once enough of their signatories approve. */
export const Multisig = definePallet({
  name: "Multisig",
  index: 41,
  storageVersion: 1,
  trusted: true,
  ...parts,
  calls,
  hooks: {
    tryState({ storage }) {
      for (const { approvals, depositor } of storage.Multisigs.iterValues()) {
        invariant(
          approvals.includes(depositor),
          () => `${depositor} opened an operation without approving it`,
        )
        invariant(
          approvals.every((who, i) => i === 0 || (approvals[i - 1] ?? "") < who),
          () => `the approvals of an operation that ${depositor} opened do not ascend`,
        )
      }
    },
  },
})
