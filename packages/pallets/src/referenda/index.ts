import { u32 } from "@palletsim/storage"
import { TokenTally } from "../conviction-voting/tally.js"
import { definePallet, type Pallet } from "../frame/pallet.js"
import { Balance } from "../frame/types.js"
import { RankedTally } from "../ranked-collective/tally.js"
import { api } from "./api.js"
import { calls } from "./calls.js"
import { sectionsFor, type Voting } from "./definition.js"
import { claims, integrityTest, tryState } from "./invariants.js"
import { PINNED, type Version } from "./version.js"

/** An instance of Referenda whose tallies and votes have the given types. */
export type ReferendaPallet<Name extends string, Tally extends object, Votes> = Pallet<
  Name,
  ReturnType<typeof sectionsFor<Tally, Votes>> & {
    readonly calls: ReturnType<typeof calls>
    readonly api: ReturnType<typeof api<Tally>>
  }
>

export const BY_TOKEN: Voting<TokenTally, bigint> = {
  pallet: "ConvictionVoting",
  Tally: TokenTally,
  Votes: Balance,
}
export const BY_RANK: Voting<RankedTally, number> = {
  pallet: "RankedCollective",
  Tally: RankedTally,
  Votes: u32,
}

export function defineReferenda<Tally extends object, Votes>(
  voting: Voting<Tally, Votes>,
  version: Version,
): ReferendaPallet<"Referenda", Tally, Votes>
export function defineReferenda(voting: Voting<object, bigint | number>, version: Version): unknown {
  return definePallet({
    name: "Referenda",
    index: 26,
    storageVersion: 1,
    crate: "pallet_referenda",
    trusted: true,
    ...sectionsFor(voting, version),
    calls: (call) => calls(call, version),
    api: (method) => api(method, voting.Tally),
    hooks: { integrityTest: (pallet) => integrityTest(pallet, voting.Tally), tryState, claims },
  })
}

/**
 * Referenda that token holders decide, each on the track of the origin that it would run with.
 * It needs `ConvictionVoting`, `Scheduler` and `Preimage`.
 *
 * @example Referenda.with({ config: { Slash: "Treasury" }, constants: { Tracks } })
 */
export const Referenda: ReferendaPallet<"Referenda", TokenTally, bigint> = defineReferenda(BY_TOKEN, PINNED)

/**
 * `Referenda` that the members of a `RankedCollective` decide.
 *
 * @example RankedReferenda.with({ name: "FellowshipReferenda", config: { Tally: "FellowshipCollective" } })
 */
export const RankedReferenda: ReferendaPallet<"RankedReferenda", RankedTally, number> = defineReferenda(
  BY_RANK,
  PINNED,
).with({
  name: "RankedReferenda",
  index: 30,
})
