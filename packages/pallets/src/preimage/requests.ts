/** A preimage stays while an account's deposit is on it, or while anything requests it. */
import { type AccountId, blake2_256, byteLength, type Hash, type Hex } from "@palletsim/storage"
import { saturateU32 } from "../frame/arithmetic.js"
import { ensure, fail } from "../frame/failure.js"
import { MAX_SIZE, type PreimageContext, type RequestStatus, type Ticket } from "./definition.js"
import { holdDeposit, releaseDeposit, ticketOf } from "./deposits.js"
import { putStatus, removeStatus, statusOf } from "./statuses.js"

/** The length of the bytes, if they are noted. */
export const lengthIn = (status: RequestStatus | undefined): number | undefined =>
  status?.type === "Requested" ? status.value.maybe_len : status?.value.len

const requestsIn = (status: RequestStatus | undefined) =>
  status?.type === "Requested" ? status.value.count : 0

const requested = (count: number, maybe_len?: number, maybe_ticket?: Ticket): RequestStatus => ({
  type: "Requested",
  value: { maybe_ticket, count, maybe_len },
})

function clear(pallet: PreimageContext, hash: Hash, length: number): void {
  removeStatus(pallet, hash)
  pallet.storage.PreimageFor.remove([hash, length])
  pallet.emit.Cleared({ hash })
}

/** FRAME's `note_bytes`. Without a depositor, noting what nobody requested counts as the first request. */
export function note(pallet: PreimageContext, bytes: Hex, depositor: AccountId | undefined) {
  const { storage, errors } = pallet
  const len = byteLength(bytes)
  ensure(len <= MAX_SIZE, errors.TooBig, () => `the preimage has ${len} bytes, and the limit is ${MAX_SIZE}`)
  const hash = blake2_256(bytes)
  const before = statusOf(pallet, hash)

  function statusAfter(): RequestStatus {
    if (before?.type === "Requested") return requested(before.value.count, len, before.value.maybe_ticket)
    if (depositor === undefined) return requested(1, before?.value.len ?? len, before?.value.ticket)
    if (before) fail(errors.AlreadyNoted, () => `${before.value.ticket[0]} has noted ${hash} already`)
    return { type: "Unrequested", value: { ticket: holdDeposit(pallet, depositor, len), len } }
  }

  const status = statusAfter()
  putStatus(pallet, hash, status)
  storage.PreimageFor.insert([hash, len], bytes)
  pallet.emit.Noted({ hash })
  return { hash, isRequested: status.type === "Requested" }
}

/** FRAME's `do_unnote_preimage`. Without a `signer`, it is the manager who asks. */
export function unnote(pallet: PreimageContext, hash: Hash, signer: AccountId | undefined): void {
  const { errors } = pallet
  const status =
    statusOf(pallet, hash) ?? fail(errors.NotNoted, () => `${hash} is neither noted nor requested`)
  const ticket = ticketOf(status)
  ensure(signer === undefined || signer === ticket?.[0], errors.NotAuthorized, () =>
    ticket
      ? `${ticket[0]} paid for ${hash}, so ${signer} may not clear it`
      : `nobody has a deposit on ${hash}, so only the manager may clear it`,
  )
  if (!ticket) {
    unrequest(pallet, hash)
    return
  }
  releaseDeposit(pallet, ticket)
  if (status.type === "Unrequested") clear(pallet, hash, status.value.len)
  else putStatus(pallet, hash, requested(status.value.count, status.value.maybe_len))
}

/** FRAME's `do_request_preimage`. A deposit that was paid stays on hold. */
export function request(pallet: PreimageContext, hash: Hash): void {
  const status = statusOf(pallet, hash)
  const count = saturateU32(requestsIn(status) + 1)
  putStatus(pallet, hash, requested(count, lengthIn(status), status && ticketOf(status)))
  if (count === 1) pallet.emit.Requested({ hash })
}

/** FRAME's `do_unrequest_preimage`. The bytes go with the last request, unless a deposit is on them. */
export function unrequest(pallet: PreimageContext, hash: Hash): void {
  const status = statusOf(pallet, hash)
  ensure(status?.type === "Requested", pallet.errors.NotRequested, () => `nothing requests ${hash}`)
  const { count, maybe_len: len, maybe_ticket: ticket } = status.value
  if (count > 1) putStatus(pallet, hash, requested(count - 1, len, ticket))
  else if (len === undefined) removeStatus(pallet, hash)
  else if (ticket) putStatus(pallet, hash, { type: "Unrequested", value: { ticket, len } })
  else clear(pallet, hash, len)
}
