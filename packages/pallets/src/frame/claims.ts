import type { AccountId } from "@palletsim/storage"
import type { Reason } from "./types.js"

/** What the built-in pallets keep count of. Each recorded count should equal the sum of what is claimed of it. */
export type Book =
  | "issuance"
  | "reserves"
  | "holds"
  | "frozen"
  | "providers"
  | "sufficients"
  | "consumers"
  | "supply"
  | "holders"

/**
 * What a pallet's `claims` hook is given, to declare what it keeps in System and Balances. Those two record
 * only totals, so the invariants add up every pallet's claims and compare.
 *
 * @example
 * claims({ storage }, claim) {
 *   for (const [who, bond] of storage.Bonds.iter()) claim.reserve(who, bond)
 * }
 */
export interface Claims {
  /** Funds taken with `reserve`. Holds and named reserves do not count here, since Balances records them. */
  reserve(who: AccountId, amount: bigint): void
  /**
   * All that should be on hold for `reason`. An account's amounts add up, and any other hold for that reason is a leak.
   * With `atLeast`, more may be on hold, for a pallet that is known to strand some.
   *
   * @example claim.holds(holdReasons.Bond, storage.Bonds.iter())
   */
  holds(
    reason: Reason,
    pairs: Iterable<readonly [who: AccountId, amount: bigint]>,
    options?: { readonly atLeast?: boolean },
  ): void
  /** A reference taken with `incConsumers`. */
  consumer(who: AccountId): void
  /** A reference taken with `incProviders`. */
  provider(who: AccountId): void
  /** A reference taken with `incSufficients`. */
  sufficient(who: AccountId): void
  /** Issued funds that are in no account, such as a credit kept in storage. */
  credit(amount: bigint): void
  /**
   * For a pallet that keeps a total: the count that its storage has for `subject`, an account or an asset's label.
   *
   * @example claim.record("supply", "Points", storage.Supply.get())
   */
  record(book: Book, subject: string, count: bigint): void
  /** A part of what that count should be. The parts must sum to it. */
  add(book: Book, subject: string, count: bigint): void
}
