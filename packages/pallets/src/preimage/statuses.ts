/** Where a preimage's status is kept. An older release keeps the same facts in `StatusFor`, under other names. */
import type { Hash } from "@palletsim/storage"
import type { PreimageContext, RequestStatus } from "./definition.js"
import { updateOldStatus } from "./deposits.js"

/** Even a read brings an old status up to date. */
export function statusOf(pallet: PreimageContext, hash: Hash): RequestStatus | undefined {
  if (pallet.config.holdsDeposits) {
    updateOldStatus(pallet, hash)
    return pallet.storage.RequestStatusFor.get(hash)
  }
  const old = pallet.storage.StatusFor.get(hash)
  if (!old) return undefined
  if (old.type === "Unrequested")
    return { type: old.type, value: { ticket: old.value.deposit, len: old.value.len } }
  const { deposit, count, len } = old.value
  return { type: old.type, value: { maybe_ticket: deposit, count, maybe_len: len } }
}

export function putStatus({ storage, config }: PreimageContext, hash: Hash, status: RequestStatus): void {
  const { type, value } = status
  if (config.holdsDeposits) storage.RequestStatusFor.insert(hash, status)
  else if (type === "Unrequested")
    storage.StatusFor.insert(hash, { type, value: { deposit: value.ticket, len: value.len } })
  else
    storage.StatusFor.insert(hash, {
      type,
      value: { deposit: value.maybe_ticket, count: value.count, len: value.maybe_len },
    })
}

export const removeStatus = ({ storage, config }: PreimageContext, hash: Hash): void =>
  (config.holdsDeposits ? storage.RequestStatusFor : storage.StatusFor).remove(hash)
