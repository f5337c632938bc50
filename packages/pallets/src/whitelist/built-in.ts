import { EnsureProportionAtLeast } from "../collective/origins.js"
import { registerBuiltIn } from "../frame/built-in.js"
import { EitherOf, EnsureRoot, ifPresent } from "../frame/origin.js"
import { EnsureOriginOf } from "../origins/index.js"
import { defineWhitelist } from "./index.js"

export { Whitelist } from "./index.js"

registerBuiltIn({
  crate: "pallet_whitelist",
  forChain: (chain) =>
    defineWhitelist({ defers: chain.has("storage", "DeferredDispatch") }).with({
      // The governance chain's rules.
      config: {
        Preimages: chain.needs("pallet_preimage", "Preimage"),
        WhitelistOrigin: EitherOf(
          EnsureRoot,
          ifPresent(
            EitherOf(
              EnsureOriginOf("Origins", "Fellows"),
              EnsureProportionAtLeast("TechnicalCommittee", 2, 3),
            ),
          ),
        ),
        DispatchWhitelistedOrigin: EitherOf(
          EnsureRoot,
          ifPresent(EnsureOriginOf("Origins", "WhitelistedCaller")),
        ),
      },
    }),
})
