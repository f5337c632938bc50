/** The storage version that the state records for each pallet. */
import { openLayout, resolveLayout, StorageValue, type Store, u16 } from "@palletsim/storage"
import type { PalletInstance } from "./runtime-definition.js"

const Version = StorageValue(u16, { default: 0 })

export const versionItem = (store: Store, { name, resolve }: PalletInstance) =>
  openLayout(store, resolveLayout(name, ":__STORAGE_VERSION__:", Version, resolve), "checked")

/** Records the version that a pallet's code has. */
export const recordVersion = (store: Store, pallet: PalletInstance): void =>
  versionItem(store, pallet).put(pallet.definition.storageVersion ?? 0)
