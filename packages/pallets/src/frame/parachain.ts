/** What our pallets use of Cumulus's parachain system, which is not emulated: its storage, as metadata describes it. */
import { byteLength, type Hex } from "@palletsim/storage"
import type { Context } from "./context.js"
import { type ErrorKind, ensure } from "./failure.js"
import { invariant } from "./hooks.js"

export const PARACHAIN_SYSTEM = "ParachainSystem"

export interface ValueItem<T> {
  get(): T
  put(value: NonNullable<T>): void
  exists(): boolean
  kill(): void
}

/** The oldest releases lack the optional items. */
export interface ParachainStorage {
  readonly ValidationData: ValueItem<{ readonly relay_parent_number: number } | undefined>
  readonly LastRelayChainBlockNumber?: ValueItem<number>
  readonly HostConfiguration: ValueItem<{ readonly max_code_size: number } | undefined>
  readonly UpgradeRestrictionSignal: ValueItem<unknown>
  readonly PendingValidationCode: ValueItem<Hex>
  readonly NewValidationCode: ValueItem<Hex | undefined>
  readonly DidSetValidationCode: ValueItem<boolean>
}

export const PARACHAIN_ITEMS = [
  "ValidationData",
  "HostConfiguration",
  "UpgradeRestrictionSignal",
  "PendingValidationCode",
  "NewValidationCode",
  "DidSetValidationCode",
] as const

interface Parachain {
  readonly storage: ParachainStorage
  readonly errors: Readonly<
    Record<
      "ValidationDataNotAvailable" | "ProhibitedByPolkadot" | "OverlappingUpgrades" | "TooBig",
      ErrorKind
    >
  >
}

/** Throws, naming what needed it, if the runtime is no parachain's. */
export function parachainOf(pallet: Context<unknown>, neededBy: string): Parachain {
  const found: Partial<Parachain> = pallet.useNamed(PARACHAIN_SYSTEM) ?? {}
  invariant(
    PARACHAIN_ITEMS.every((item) => found.storage?.[item]),
    () =>
      `${neededBy} needs the ${PARACHAIN_SYSTEM} pallet of a parachain's metadata, which this runtime lacks`,
  )
  return found as Parachain
}

export const relayBlockNumber = (storage: ParachainStorage): number =>
  storage.ValidationData.get()?.relay_parent_number ?? storage.LastRelayChainBlockNumber?.get() ?? 0

/** Cumulus's `schedule_code_upgrade`. Every real block gets validation data and a configuration, but only after its opening hooks. */
export function scheduleCodeUpgrade(pallet: Context<unknown>, code: Hex, isTooEarly: boolean): void {
  const { storage, errors } = parachainOf(pallet, "OnSetCode")
  ensure(
    !isTooEarly,
    errors.ValidationDataNotAvailable,
    () => "this parachain takes no code from a scheduled call; schedule authorize_upgrade instead",
  )
  const most = storage.HostConfiguration.get()?.max_code_size ?? Number.POSITIVE_INFINITY
  ensure(storage.UpgradeRestrictionSignal.get() === undefined, errors.ProhibitedByPolkadot)
  ensure(!storage.PendingValidationCode.exists(), errors.OverlappingUpgrades)
  ensure(
    byteLength(code) <= most,
    errors.TooBig,
    () => `the code has ${byteLength(code)} bytes, and the relay chain takes ${most}`,
  )
  storage.NewValidationCode.put(code)
  storage.DidSetValidationCode.put(true)
  storage.PendingValidationCode.put(code)
}
