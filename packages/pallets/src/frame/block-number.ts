/** Where a pallet that counts blocks gets the present one: FRAME's `BlockNumberProvider`. */
import type { Context } from "./context.js"
import { BlockNumber } from "./types.js"

export const blockNumberConfig = {
  /** System's block number unless given. A parachain may count its relay chain's blocks instead. */
  BlockNumberProvider: (pallet: Context<unknown>): number => pallet.blockNumber(),
}

export const currentBlock = (
  pallet: Context<unknown> & { readonly config: typeof blockNumberConfig },
): number => BlockNumber.check(pallet.config.BlockNumberProvider(pallet), "What BlockNumberProvider returned")
