/** The rules that have changed between releases of pallet-balances. Each says what an older one does. */
export const switches = {
  /** Up to release 49, releasing an account's last hold leaves an empty list in `Holds`. */
  removesEmptyHolds: true,
  /** Up to release 49, a free balance under the existential deposit is dust even if it is frozen. */
  freezeKeepsAlive: true,
  /** Up to release 43.0.0, reserving frozen funds fails with `LiquidityRestrictions`. */
  reservesFrozenFunds: true,
  /** Up to release 30, an imbalance of the `Currency` trait moves the issuance without `Issued` or `Rescinded`. */
  reportsImbalances: true,
  /** Up to release 24, an account's locks take a consumer of their own, beside that of its frozen balance. */
  locksShareConsumer: true,
  /** Up to release 24, a transfer to oneself moves the funds out and in again, and emits `Transfer`. */
  skipsSelfTransfer: true,
}
