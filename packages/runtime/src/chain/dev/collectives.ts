/** The dev chain's two collectives, each a check on the other. */
import {
  Collective,
  CollectiveWithDeposit,
  EitherOf,
  EnsureMember,
  EnsureMembers,
  EnsureProportionAtLeast,
  EnsureProportionMoreThan,
  EnsureRoot,
  ifPresent,
  MoreThanMajorityThenPrimeDefaultVote,
  type OriginRule,
} from "@palletsim/pallets"
import { accounts } from "./accounts.js"

const { alice, bob, charlie, dave, eve, ferdie } = accounts

/** A runtime may take only some of the dev chain's pallets, so their rules allow for a collective that is missing. */
export const rootOr = (rule: OriginRule): OriginRule => EitherOf(EnsureRoot, ifPresent(rule))

export const Council = Collective.with({
  name: "Council",
  index: 20,
  config: {
    SetMembersOrigin: rootOr(EnsureProportionAtLeast("Council", 3, 4)),
    DisapproveOrigin: rootOr(EnsureMembers("TechnicalCommittee", 2)),
    KillOrigin: rootOr(EnsureProportionAtLeast("TechnicalCommittee", 1, 1)),
  },
  genesis: { members: [alice, bob, charlie] },
})

export const TechnicalCommittee = CollectiveWithDeposit.with({
  name: "TechnicalCommittee",
  index: 21,
  config: {
    DefaultVote: MoreThanMajorityThenPrimeDefaultVote,
    SetMembersOrigin: rootOr(EnsureProportionMoreThan("Council", 1, 2)),
    DisapproveOrigin: rootOr(EnsureMember("Council")),
    KillOrigin: rootOr(EnsureProportionAtLeast("Council", 2, 3)),
  },
  constants: { MotionDuration: 50 },
  genesis: { members: [dave, eve, ferdie] },
})
