/** What a preimage costs the account that notes it. */
import type { AccountId, Hash } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { attempt } from "../frame/failure.js"
import type { PreimageContext, RequestStatus, Ticket } from "./definition.js"

export const depositFor = ({ constants, amounts }: PreimageContext, length: number): bigint =>
  amounts.saturatingAdd(constants.BaseDeposit, amounts.saturatingMul(constants.ByteDeposit, BigInt(length)))

export const ticketOf = (status: RequestStatus): Ticket | undefined =>
  status.type === "Requested" ? status.value.maybe_ticket : status.value.ticket

export function holdDeposit(pallet: PreimageContext, who: AccountId, length: number): Ticket {
  const amount = depositFor(pallet, length)
  if (pallet.config.holdsDeposits) pallet.use(Balances).hold(pallet.holdReasons.Preimage, who, amount)
  else pallet.use(Balances).reserve(who, amount)
  return [who, amount]
}

/** A deposit that cannot be released stays on hold, and the caller goes on. */
export function releaseDeposit({ use, config, holdReasons }: PreimageContext, [who, amount]: Ticket): void {
  if (config.holdsDeposits)
    attempt(() => use(Balances).release(holdReasons.Preimage, who, amount, "BestEffort"))
  else use(Balances).unreserve(who, amount)
}

/**
 * FRAME's `do_ensure_updated`: swaps an old status's reserve for a hold at today's price, and says whether there
 * was one. If the owner cannot afford the hold, the status is lost and the bytes stay for ever.
 */
export function updateOldStatus(pallet: PreimageContext, hash: Hash): boolean {
  const old = pallet.storage.StatusFor.take(hash)
  if (!old) return false
  const swap = ([who, reserved]: Ticket, length: number) => {
    pallet.use(Balances).unreserve(who, reserved)
    return holdDeposit(pallet, who, length)
  }
  const updated = attempt((): RequestStatus => {
    if (old.type === "Unrequested") {
      const { deposit, len } = old.value
      return { type: "Unrequested", value: { ticket: swap(deposit, len), len } }
    }
    const { deposit, count, len } = old.value
    if (deposit && len === undefined) pallet.use(Balances).unreserve(...deposit)
    const maybe_ticket = deposit && len !== undefined ? swap(deposit, len) : undefined
    return { type: "Requested", value: { maybe_ticket, count, maybe_len: len } }
  })
  if (updated.success) pallet.storage.RequestStatusFor.insert(hash, updated.value)
  return true
}
