import type { AccountId } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import type { ProxyContext } from "./definition.js"

/** Rust works this out unchecked, so it wraps. */
const price = (base: bigint, factor: bigint, count: number): bigint =>
  count === 0 ? 0n : BigInt.asUintN(128, base + factor * BigInt(count))

export const proxyDeposit = ({ constants }: ProxyContext, count: number): bigint =>
  price(constants.ProxyDepositBase, constants.ProxyDepositFactor, count)

export const announcementDeposit = ({ constants }: ProxyContext, count: number): bigint =>
  price(constants.AnnouncementDepositBase, constants.AnnouncementDepositFactor, count)

/** Reserves or frees the difference between the deposit on record and the one that is due. */
export function adjustDeposit({ use }: ProxyContext, who: AccountId, recorded: bigint, due: bigint): void {
  if (due > recorded) use(Balances).reserve(who, due - recorded)
  if (due < recorded) use(Balances).unreserve(who, recorded - due)
}

/** Brings one of an account's deposits to today's price, and says whether that changed it. */
export function pokeDeposit(
  pallet: ProxyContext,
  who: AccountId,
  kind: "Proxies" | "Announcements",
): boolean {
  const item = pallet.storage[kind]
  const [entries, old_deposit] = item.get(who)
  const new_deposit = (kind === "Proxies" ? proxyDeposit : announcementDeposit)(pallet, entries.length)
  adjustDeposit(pallet, who, old_deposit, new_deposit)
  if (entries.length === 0) item.remove(who)
  // The compiler cannot see that the entries go back where they came from.
  else item.insert(who, [entries as readonly never[], new_deposit])
  if (new_deposit === old_deposit) return false
  pallet.emit.DepositPoked({ who, kind: { type: kind, value: undefined }, old_deposit, new_deposit })
  return true
}
