import { Immer, isDraftable } from "immer"
import { refuseAsync, synchronous } from "../values.js"

const immer = new Immer({ autoFreeze: false })

/**
 * Gives `change` a draft of `current`, then gives `settle` what it returned and the draft, which is
 * revoked afterwards.
 */
export function withDraft<T>(
  current: unknown,
  change: (draft: unknown) => unknown,
  what: string,
  settle: (returned: unknown, draft: unknown) => T,
): T {
  refuseAsync(change, what)
  const draft = isDraftable(current) ? immer.createDraft(current as object) : undefined
  const settled = settle(synchronous(change(draft ?? current), what), draft ?? current)
  if (draft) immer.finishDraft(draft)
  return settled
}
