/** Where a pallet that counts blocks gets the present one: FRAME's `BlockNumberProvider`. */
import type { Context } from "./context.js"
import { parachainOf, relayBlockNumber } from "./parachain.js"
import { BlockNumber } from "./types.js"

export const blockNumberConfig = {
  /** System's block number unless given. A parachain may count its relay chain's blocks instead. */
  BlockNumberProvider: (pallet: Context<unknown>): number => pallet.blockNumber(),
}

/**
 * A `BlockNumberProvider` that gives the relay chain's block number, from where a parachain's state keeps it.
 *
 * @example createRuntime({ metadata, config: { Vesting: { BlockNumberProvider: RelaychainDataProvider } } })
 */
export const RelaychainDataProvider = (pallet: Context<unknown>): number =>
  relayBlockNumber(parachainOf(pallet, "RelaychainDataProvider").storage)

export function currentBlock(
  pallet: Context<unknown> & { readonly config: typeof blockNumberConfig },
): number {
  const provider = pallet.config.BlockNumberProvider
  if (provider === blockNumberConfig.BlockNumberProvider) return pallet.blockNumber()
  return BlockNumber.check(provider(pallet.checked()), "What BlockNumberProvider returned")
}
