import type { AnyPallet } from "@palletsim/pallets"
import { describeInput } from "@palletsim/storage"

/** Refuses a list whose pallets could not share a runtime. `keepsIndices` is false for pallets that are about to be given a real chain's. */
export function checkPallets(pallets: readonly AnyPallet[], keepsIndices = true): void {
  if (!Array.isArray(pallets)) throw new TypeError(`pallets must be a list, got ${describeInput(pallets)}`)
  for (const [position, pallet] of pallets.entries()) {
    if (!pallet?.definition)
      throw new TypeError(`pallets[${position}] must come from definePallet, got ${describeInput(pallet)}`)
    const twin = pallets
      .slice(0, position)
      .find(({ name, index }) => name === pallet.name || (keepsIndices && index === pallet.index))
    if (twin?.name === pallet.name)
      throw new TypeError(`pallets has two called ${pallet.name}; rename one with .with({ name })`)
    if (twin)
      throw new TypeError(
        `${twin.name} and ${pallet.name} both have the index ${pallet.index}; move one with .with({ index })`,
      )
  }
}
