/** The governance chain's two kinds of referenda: the public's, and the fellowship's. */
import {
  EitherOf,
  EnsureMemberOfRank,
  EnsureOriginOf,
  EnsureRoot,
  EnsureRootWithSuccess,
  type Pallet,
  RankedCollective,
  RankedReferenda,
  Referenda,
  type SectionsOf,
} from "@palletsim/pallets"
import { FELLOWSHIP_TRACKS, PUBLIC_TRACKS } from "./tracks.js"

const rootOr = (origin: string) => EitherOf(EnsureRoot, EnsureOriginOf("Origins", origin))

// Left to inference, these types are written out in full, and differently from one folder to the next.
export const PublicReferenda: typeof Referenda = Referenda.with({
  config: {
    CancelOrigin: rootOr("ReferendumCanceller"),
    KillOrigin: rootOr("ReferendumKiller"),
    Slash: "Treasury",
  },
  constants: { Tracks: PUBLIC_TRACKS },
})

/** It yields the highest rank that the origin may give or take. */
const RankOrigin = EitherOf(
  EnsureRootWithSuccess(0xffff),
  EnsureOriginOf("Origins", { Members: 0, Fellows: 2 }),
)

export const FellowshipCollective: Pallet<
  "FellowshipCollective",
  SectionsOf<typeof RankedCollective>
> = RankedCollective.with({
  name: "FellowshipCollective",
  config: {
    AddOrigin: RankOrigin,
    RemoveOrigin: RankOrigin,
    PromoteOrigin: RankOrigin,
    DemoteOrigin: RankOrigin,
    ExchangeOrigin: rootOr("Fellows"),
    Polls: "FellowshipReferenda",
  },
})

export const FellowshipReferenda: Pallet<
  "FellowshipReferenda",
  SectionsOf<typeof RankedReferenda>
> = RankedReferenda.with({
  name: "FellowshipReferenda",
  config: {
    Tally: "FellowshipCollective",
    SubmitOrigin: EnsureMemberOfRank("FellowshipCollective", 1),
    CancelOrigin: rootOr("Fellows"),
  },
  constants: { SubmissionDeposit: 0n, UndecidingTimeout: 70, Tracks: FELLOWSHIP_TRACKS },
})
