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
  MoreThanMajorityThenPrimeDefaultVote,
} from "@palletsim/pallets"
import { accounts } from "./accounts.js"

const { alice, bob, charlie, dave, eve, ferdie } = accounts

export const Council = Collective.with({
  name: "Council",
  index: 20,
  config: {
    SetMembersOrigin: EitherOf(EnsureRoot, EnsureProportionAtLeast("Council", 3, 4)),
    DisapproveOrigin: EitherOf(EnsureRoot, EnsureMembers("TechnicalCommittee", 2)),
    KillOrigin: EitherOf(EnsureRoot, EnsureProportionAtLeast("TechnicalCommittee", 1, 1)),
  },
  genesis: { members: [alice, bob, charlie] },
})

export const TechnicalCommittee = CollectiveWithDeposit.with({
  name: "TechnicalCommittee",
  index: 21,
  config: {
    DefaultVote: MoreThanMajorityThenPrimeDefaultVote,
    SetMembersOrigin: EitherOf(EnsureRoot, EnsureProportionMoreThan("Council", 1, 2)),
    DisapproveOrigin: EitherOf(EnsureRoot, EnsureMember("Council")),
    KillOrigin: EitherOf(EnsureRoot, EnsureProportionAtLeast("Council", 2, 3)),
  },
  constants: { MotionDuration: 50 },
  genesis: { members: [dave, eve, ferdie] },
})
