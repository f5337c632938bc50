import { TransactionPayment } from "@palletsim/pallets"
import type { PalletInstance } from "./runtime-definition.js"

/** The pallets that have each block hook, in the runtime's order. */
export interface BlockHooks
  extends Record<
    "onInitialize" | "onIdle" | "onFinalize" | "nextWork" | "onSkip",
    readonly PalletInstance[]
  > {
  /** The pallets with block hooks that say `idempotent`. */
  readonly idempotent: readonly PalletInstance[]
  /** Whether passing several blocks must open each, since some pallet does not say when it has work. */
  readonly needEveryBlock: boolean
  /** Whether sealing or opening a block can throw. */
  readonly mayThrow: boolean
}

const RUN_BY_ADVANCE = [
  "onInitialize",
  "onIdle",
  "onFinalize",
  "nextWork",
  "onSkip",
  "onRuntimeUpgrade",
] as const

const hasBlockHooks = ({ definition: { hooks } }: PalletInstance) =>
  hooks.onInitialize ?? hooks.onIdle ?? hooks.onFinalize

export function blockHooksOf(pallets: readonly PalletInstance[]): BlockHooks {
  const hooked = pallets.filter(hasBlockHooks)
  return {
    onInitialize: pallets.filter(({ definition }) => definition.hooks.onInitialize),
    onIdle: pallets.filter(({ definition }) => definition.hooks.onIdle),
    onFinalize: pallets.filter(({ definition }) => definition.hooks.onFinalize),
    nextWork: pallets.filter(({ definition }) => definition.hooks.nextWork),
    onSkip: pallets.filter(({ definition }) => definition.hooks.onSkip),
    idempotent: hooked.filter(({ definition }) => definition.hooks.idempotent),
    needEveryBlock: hooked.some(({ definition: { hooks } }) => !hooks.idempotent && !hooks.nextWork),
    // The dev chain's only hook cannot throw, which spares a long `advance` its snapshot.
    mayThrow: pallets.some(
      ({ definition: { crate, hooks } }) =>
        crate !== TransactionPayment.definition.crate && RUN_BY_ADVANCE.some((name) => hooks[name]),
    ),
  }
}
