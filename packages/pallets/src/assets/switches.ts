/** The rules that have changed between releases of pallet-assets. Each says what an older one does. */
export const switches = {
  /** Up to release 52, `force_create` must use the next id too, and a count that overflows is `CallbackFailed`. */
  forcesAnyId: true,
  /** Up to release 47, `refund` with `allow_burn` leaves the supply as it was, and emits no `Burned`. */
  refundLowersSupply: true,
  /** Up to release 45, `touch_other` is for the admin or the freezer. */
  anyoneTouchesOthers: true,
  /** Up to release 49, `force_cancel_approval` checks the asset's status before the origin. */
  cancelChecksOriginFirst: true,
  /** Up to release 52, `transfer_ownership` succeeds though some of the deposit stays behind. */
  movesWholeDeposit: true,
  /** Up to release 36, funds of an asset that is being destroyed pass the checks of deposits and withdrawals. */
  destroyingIsUnknown: true,
  /** Up to release 25, calls that take a frozen asset refuse one that is being destroyed with `AssetNotLive`. */
  destroyingIsIncorrectStatus: true,
}
