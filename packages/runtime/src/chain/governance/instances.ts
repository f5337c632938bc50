/** How the governance chain sets up the pallets that the dev chain lacks, those of `referenda.ts` aside. */
import {
  Democracy,
  EitherOf,
  EnsureMember,
  EnsureOriginOf,
  EnsureProportionAtLeast,
  EnsureProportionMoreThan,
  EnsureRootWithSuccess,
  EnsureWithSuccess,
  Membership,
  type Pallet,
  PayAssetFromAccount,
  Scheduler,
  type SectionsOf,
  Treasury,
  U128_MAX,
  Whitelist,
} from "@palletsim/pallets"
import { accounts, UNIT } from "../dev/accounts.js"
import { rootOr, track } from "./origins.js"

const council = (n: number, d: number) => EnsureProportionAtLeast("Council", n, d)
const committee = (n: number, d: number) => EnsureProportionAtLeast("TechnicalCommittee", n, d)
const councilMajority = EnsureProportionMoreThan("Council", 1, 2)

export const GovernanceScheduler: typeof Scheduler = Scheduler.with({
  config: { ScheduleOrigin: rootOr(councilMajority) },
})

export const GovernanceTreasury: typeof Treasury = Treasury.with({
  config: {
    RejectOrigin: rootOr(councilMajority, track("Treasurer")),
    SpendOrigin: EitherOf(
      EnsureRootWithSuccess(U128_MAX),
      EitherOf(
        EnsureWithSuccess(council(3, 5), 1_000n * UNIT),
        EnsureOriginOf("Origins", { SmallSpender: 100n * UNIT, Treasurer: 100_000n * UNIT }),
      ),
    ),
    Paymaster: PayAssetFromAccount("Assets"),
  },
})

const admin = rootOr(councilMajority, track("GeneralAdmin"))

export const TechnicalMembership: Pallet<
  "TechnicalMembership",
  SectionsOf<typeof Membership>
> = Membership.with({
  name: "TechnicalMembership",
  config: {
    AddOrigin: admin,
    RemoveOrigin: admin,
    SwapOrigin: admin,
    ResetOrigin: admin,
    PrimeOrigin: admin,
    MembershipInitialized: "TechnicalCommittee",
    MembershipChanged: "TechnicalCommittee",
  },
  genesis: { members: [accounts.dave, accounts.eve, accounts.ferdie] },
})

export const GovernanceDemocracy: typeof Democracy = Democracy.with({
  config: {
    ExternalOrigin: council(1, 2),
    ExternalMajorityOrigin: council(2, 3),
    ExternalDefaultOrigin: council(1, 1),
    FastTrackOrigin: committee(2, 3),
    InstantOrigin: committee(1, 1),
    CancellationOrigin: council(2, 3),
    CancelProposalOrigin: rootOr(committee(1, 1)),
    VetoOrigin: EnsureMember("TechnicalCommittee"),
    Slash: "Treasury",
  },
})

export const GovernanceWhitelist: typeof Whitelist = Whitelist.with({
  config: {
    WhitelistOrigin: rootOr(track("Fellows"), committee(2, 3)),
    DispatchWhitelistedOrigin: rootOr(track("WhitelistedCaller")),
  },
})
