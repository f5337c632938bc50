import type { Claims } from "../frame/claims.js"
import { invariant } from "../frame/hooks.js"
import type { SystemContext } from "./definition.js"

export function tryState({ storage }: SystemContext): void {
  for (const [who, { consumers, providers, sufficients }] of storage.Account.iter()) {
    invariant(providers > 0 || sufficients > 0, () => `${who} has an entry, but nothing keeps it alive`)
    invariant(providers > 0 || consumers === 0, () => `${who} has ${consumers} consumers, but no provider`)
  }
}

export function claims({ storage }: SystemContext, claim: Claims): void {
  for (const [who, { consumers, providers, sufficients }] of storage.Account.iter()) {
    if (providers > 0) claim.record("providers", who, BigInt(providers))
    if (consumers > 0) claim.record("consumers", who, BigInt(consumers))
    if (sufficients > 0) claim.record("sufficients", who, BigInt(sufficients))
  }
}
