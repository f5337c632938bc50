import type { Claims } from "../frame/claims.js"
import { invariant } from "../frame/hooks.js"
import type { PreimageContext } from "./definition.js"
import { ticketOf } from "./deposits.js"
import { lengthIn } from "./requests.js"

/** Bytes may lack a status: a failed update leaves them behind. */
export function tryState({ storage }: PreimageContext): void {
  for (const [hash, status] of storage.RequestStatusFor.iter()) {
    const length = lengthIn(status)
    invariant(
      length === undefined || storage.PreimageFor.containsKey([hash, length]),
      () => `${hash} is noted with ${length} bytes, but PreimageFor does not have them`,
    )
    invariant(status.type === "Unrequested" || status.value.count > 0, () => `${hash} is requested 0 times`)
  }
}

/** A hold may lack its ticket: a failed update or release leaves it behind. */
export function claims({ storage, holdReasons }: PreimageContext, claim: Claims): void {
  for (const { value } of storage.StatusFor.iterValues()) if (value.deposit) claim.reserve(...value.deposit)
  const tickets = [...storage.RequestStatusFor.iterValues()]
    .map(ticketOf)
    .filter((ticket) => ticket !== undefined)
  claim.holds(holdReasons.Preimage, tickets, { atLeast: true })
}
