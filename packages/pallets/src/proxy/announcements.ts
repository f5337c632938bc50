/** The notice that a delayed proxy must give. */
import type { AccountId, Hash } from "@palletsim/storage"
import { currentBlock } from "../frame/block-number.js"
import { attempt, ensure, fail } from "../frame/failure.js"
import type { Announcement, ProxyContext, ProxyDefinition } from "./definition.js"
import { findProxy } from "./delegates.js"
import { adjustDeposit, announcementDeposit } from "./deposits.js"

function write(
  pallet: ProxyContext,
  delegate: AccountId,
  pending: readonly Announcement[],
  recorded: bigint,
): void {
  const deposit = announcementDeposit(pallet, pending.length)
  adjustDeposit(pallet, delegate, recorded, deposit)
  if (pending.length === 0) pallet.storage.Announcements.remove(delegate)
  else pallet.storage.Announcements.insert(delegate, [pending, deposit])
}

const isOf = (announcement: Announcement, real: AccountId, hash: Hash) =>
  announcement.real === real && announcement.call_hash === hash

const unannounced = (delegate: AccountId, real: AccountId, hash: Hash) =>
  `${delegate} has not announced a call with the hash ${hash} for ${real}`

export function announce(pallet: ProxyContext, proxy: AccountId, real: AccountId, call_hash: Hash): void {
  const { storage, constants, errors, emit } = pallet
  findProxy(pallet, real, proxy)
  const [pending, deposit] = storage.Announcements.get(proxy)
  ensure(
    pending.length < constants.MaxPending,
    errors.TooMany,
    () => `${proxy} has ${pending.length} announcements, and MaxPending is ${constants.MaxPending}`,
  )
  write(pallet, proxy, [...pending, { real, call_hash, height: currentBlock(pallet) }], deposit)
  emit.Announced({ real, proxy, call_hash })
}

/** Removes every announcement of this call for this account. */
export function withdraw(pallet: ProxyContext, delegate: AccountId, real: AccountId, hash: Hash): void {
  const [pending, deposit] = pallet.storage.Announcements.get(delegate)
  const kept = pending.filter((announcement) => !isOf(announcement, real, hash))
  ensure(kept.length < pending.length, pallet.errors.NotFound, () => unannounced(delegate, real, hash))
  write(pallet, delegate, kept, deposit)
}

/** Uses up every announcement of this call that has waited long enough, though the call runs only once. */
export function redeem(
  pallet: ProxyContext,
  { delegate, delay }: ProxyDefinition,
  real: AccountId,
  hash: Hash,
): void {
  const { storage, errors } = pallet
  const now = currentBlock(pallet)
  const [pending, deposit] = storage.Announcements.get(delegate)
  const kept = pending.filter(
    (announcement) => !isOf(announcement, real, hash) || Math.max(now - announcement.height, 0) < delay,
  )
  ensure(kept.length < pending.length, errors.Unannounced, () => {
    const early = pending.find((announcement) => isOf(announcement, real, hash))
    return early
      ? `the call was announced in block ${early.height}, and with a delay of ${delay} can run from block ${early.height + delay}; this is block ${now}`
      : unannounced(delegate, real, hash)
  })
  // If the price has risen, fewer announcements can cost more. FRAME reports that failure under this name too.
  const written = attempt(() => write(pallet, delegate, kept, deposit))
  if (!written.success) fail(errors.Unannounced, () => written.value.message)
}
