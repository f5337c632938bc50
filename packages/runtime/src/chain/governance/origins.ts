/** The governance chain's own origins, one for each track but root's, and the rules that its pallets share. */
import { defineOrigins, EitherOf, EnsureOriginOf, EnsureRoot, type OriginRule } from "@palletsim/pallets"

export const Origins = defineOrigins({
  origins: [
    "WhitelistedCaller",
    "Treasurer",
    "GeneralAdmin",
    "ReferendumCanceller",
    "ReferendumKiller",
    "SmallSpender",
    "Members",
    "Fellows",
  ],
})

/** Accepts the origin of this name, which a referendum on its track dispatches with. */
export const track = (origin: string): OriginRule => EnsureOriginOf("Origins", origin)

/** Accepts root, and what any of `rules` does. */
export const rootOr = (...rules: OriginRule[]): OriginRule => rules.reduce(EitherOf, EnsureRoot)
