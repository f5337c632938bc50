import type { Claims } from "../frame/claims.js"
import { invariant } from "../frame/hooks.js"
import type { MultisigContext } from "./definition.js"

export function tryState({ storage }: MultisigContext): void {
  for (const { approvals, depositor } of storage.Multisigs.iterValues()) {
    invariant(approvals.includes(depositor), () => `${depositor} opened an operation without approving it`)
    invariant(
      approvals.every((who, i) => i === 0 || (approvals[i - 1] ?? "") < who),
      () => `the approvals of an operation that ${depositor} opened do not ascend`,
    )
  }
}

export function claims({ storage }: MultisigContext, claim: Claims): void {
  for (const { depositor, deposit } of storage.Multisigs.iterValues()) claim.reserve(depositor, deposit)
}
