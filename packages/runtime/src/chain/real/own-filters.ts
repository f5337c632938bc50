/** Whether the user's call filters stand in place of the chain's: as options, or within a pallet of the user's own. */
import type { AnyPallet } from "@palletsim/pallets"
import { isRecord } from "@palletsim/storage"

export interface FilterOptions {
  readonly config?: object
  readonly proxy?: unknown
  readonly pallets?: readonly AnyPallet[]
}

const hasOwn = ({ pallets = [] }: FilterOptions, crate: string) =>
  pallets.some(({ definition }) => definition.crate === crate)

export const hasOwnBaseFilter = (options: FilterOptions): boolean =>
  hasOwn(options, "frame_system") ||
  Object.values(options.config ?? {}).some((own) => isRecord(own) && own.BaseCallFilter)

export const hasOwnProxyRules = (options: FilterOptions): boolean =>
  hasOwn(options, "pallet_proxy") || options.proxy !== undefined
