import { EnsureMember, EnsureProportionAtLeast } from "../collective/origins.js"
import { type ChainPallet, registerBuiltIn } from "../frame/built-in.js"
import { EitherOf, EnsureRoot } from "../frame/origin.js"
import type { Config } from "./config.js"
import { Democracy } from "./index.js"

export { Democracy }

const rootOr = (collective: string, n: number, d: number) =>
  EitherOf(EnsureRoot, EnsureProportionAtLeast(collective, n, d))

/** Metadata has no origin rules. Collectives with the usual names get the usual shares, beside root. */
function usualRules(chain: ChainPallet): Partial<Config> {
  const names = chain.palletsOf("pallet_collective").map(({ name }) => name)
  const council = ["Council", "GeneralCouncil"].find((name) => names.includes(name))
  const committee = names.find((name) => name === "TechnicalCommittee")
  if (council) {
    const shares =
      "half of it tables a proposal, two thirds one for a majority, and all one that passes by default"
    chain.remark("assumed", `${council} is taken to be the council: ${shares}; two thirds cancel`)
  }
  if (committee) {
    const shares = "two thirds of it fast-track, all of it instantly, and any member vetoes"
    chain.remark("assumed", `${committee} is taken to be the committee: ${shares}`)
  }
  return {
    ...(council && {
      ExternalOrigin: rootOr(council, 1, 2),
      ExternalMajorityOrigin: rootOr(council, 2, 3),
      ExternalDefaultOrigin: rootOr(council, 1, 1),
      CancellationOrigin: rootOr(council, 2, 3),
    }),
    ...(committee && {
      FastTrackOrigin: rootOr(committee, 2, 3),
      InstantOrigin: rootOr(committee, 1, 1),
      CancelProposalOrigin: rootOr(committee, 1, 1),
      VetoOrigin: EnsureMember(committee),
    }),
  }
}

registerBuiltIn({
  crate: "pallet_democracy",
  forChain(chain) {
    chain.needs("pallet_balances")
    if (chain.constant("LaunchPeriod") === 0) chain.refuse("its LaunchPeriod is zero")
    const hasTreasury = chain.emulated("pallet_treasury").includes("Treasury")
    if (hasTreasury) chain.remark("assumed", "slashed deposits are taken to go to Treasury")
    return Democracy.with({
      config: {
        Scheduler: chain.needs("pallet_scheduler", "Scheduler"),
        Preimages: chain.needs("pallet_preimage", "Preimage"),
        ...usualRules(chain),
        ...(hasTreasury && { Slash: "Treasury" }),
      },
    })
  },
})
