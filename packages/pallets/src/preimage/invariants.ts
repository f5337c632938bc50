import type { AccountId } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import type { Claims } from "../frame/claims.js"
import { invariant } from "../frame/hooks.js"
import type { PreimageContext } from "./definition.js"
import { ticketOf } from "./deposits.js"
import { lengthIn } from "./requests.js"

/** Bytes may lack a status, and a hold its ticket: a failed update or release leaves them behind. */
export function tryState({ storage, holdReasons, use }: PreimageContext): void {
  const due = new Map<AccountId, bigint>()
  for (const [hash, status] of storage.RequestStatusFor.iter()) {
    const length = lengthIn(status)
    invariant(
      length === undefined || storage.PreimageFor.containsKey([hash, length]),
      () => `${hash} is noted with ${length} bytes, but PreimageFor does not have them`,
    )
    invariant(status.type === "Unrequested" || status.value.count > 0, () => `${hash} is requested 0 times`)
    const ticket = ticketOf(status)
    if (ticket) due.set(ticket[0], (due.get(ticket[0]) ?? 0n) + ticket[1])
  }
  for (const [who, amount] of due) {
    const held = use(Balances).balanceOnHold(holdReasons.Preimage, who)
    invariant(held >= amount, () => `the preimages of ${who} cost ${amount}, but ${held} is on hold for them`)
  }
}

export function claims({ storage }: PreimageContext, claim: Claims): void {
  for (const { value } of storage.StatusFor.iterValues()) if (value.deposit) claim.reserve(...value.deposit)
}
