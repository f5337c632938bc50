import { currentBlock } from "../frame/block-number.js"
import { checkNamedPallet, checkOriginRules } from "../frame/config.js"
import { invariant } from "../frame/hooks.js"
import { Preimage } from "../preimage/index.js"
import type { WhitelistContext } from "./definition.js"

export function integrityTest(pallet: WhitelistContext): void {
  checkNamedPallet(pallet, "Preimages", Preimage)
  checkOriginRules(pallet.config, ["WhitelistOrigin", "DispatchWhitelistedOrigin"])
  invariant(typeof pallet.config.BlockNumberProvider === "function", "BlockNumberProvider must be a function")
}

/** A whitelisted call's preimage need not be requested: Preimage's manager can take any request away. */
export function tryState(pallet: WhitelistContext): void {
  for (const [hash, expiry] of pallet.storage.DeferredDispatch.iter()) {
    const latest = currentBlock(pallet) + pallet.constants.DeferredDispatchExpiration
    invariant(
      expiry <= latest,
      () => `the dispatch of ${hash} expires at block ${expiry}, but one deferred now would at ${latest}`,
    )
  }
}
