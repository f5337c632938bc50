import { TransactionPayment } from "@palletsim/pallets"
import type { PalletInstance } from "./runtime-definition.js"

/** The pallets that have each block hook, in the runtime's order. */
export interface BlockHooks
  extends Record<"onInitialize" | "onIdle" | "onFinalize", readonly PalletInstance[]> {
  /** Whether passing several blocks must run each. */
  readonly needEveryBlock: boolean
  /** Whether sealing or opening a block can throw. */
  readonly mayThrow: boolean
}

const hasBlockHooks = ({ definition: { hooks } }: PalletInstance) =>
  hooks.onInitialize ?? hooks.onIdle ?? hooks.onFinalize

export function blockHooksOf(pallets: readonly PalletInstance[]): BlockHooks {
  return {
    onInitialize: pallets.filter(({ definition }) => definition.hooks.onInitialize),
    onIdle: pallets.filter(({ definition }) => definition.hooks.onIdle),
    onFinalize: pallets.filter(({ definition }) => definition.hooks.onFinalize),
    needEveryBlock: pallets.some((pallet) => hasBlockHooks(pallet) && !pallet.definition.hooks.idempotent),
    // Of the built-in pallets, only one has such hooks, and they cannot throw.
    mayThrow: pallets.some(
      (pallet) =>
        pallet.definition.crate !== TransactionPayment.definition.crate &&
        (hasBlockHooks(pallet) ?? pallet.definition.hooks.onRuntimeUpgrade),
    ),
  }
}
