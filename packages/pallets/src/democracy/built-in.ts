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
  const ofCouncil = council && {
    ExternalOrigin: rootOr(council, 1, 2),
    ExternalMajorityOrigin: rootOr(council, 2, 3),
    ExternalDefaultOrigin: rootOr(council, 1, 1),
    CancellationOrigin: rootOr(council, 2, 3),
  }
  const ofCommittee = committee && {
    FastTrackOrigin: rootOr(committee, 2, 3),
    InstantOrigin: rootOr(committee, 1, 1),
    CancelProposalOrigin: rootOr(committee, 1, 1),
    VetoOrigin: EnsureMember(committee),
  }
  if (ofCouncil) chain.remark("assumed", `${council} is taken to be the council`, ...Object.keys(ofCouncil))
  if (ofCommittee)
    chain.remark("assumed", `${committee} is taken to be the committee`, ...Object.keys(ofCommittee))
  return { ...ofCouncil, ...ofCommittee }
}

const use = (name: string) => ({ instead: `use ${name}` })

registerBuiltIn({
  crate: "pallet_democracy",
  formerNames: {
    call: {
      note_preimage: use("Preimage.note_preimage"),
      note_preimage_operational: use("Preimage.note_preimage"),
      note_imminent_preimage: use("Preimage.note_preimage"),
      note_imminent_preimage_operational: use("Preimage.note_preimage"),
      reap_preimage: use("Preimage.unnote_preimage"),
      cancel_queued: use("Scheduler.cancel_named"),
      enact_proposal: { instead: "the Scheduler runs a proposal that has passed" },
    },
    event: {
      Executed: use("Scheduler.Dispatched"),
      PreimageNoted: use("Preimage.Noted"),
      PreimageReaped: use("Preimage.Cleared"),
      PreimageMissing: use("Scheduler.CallUnavailable"),
      PreimageInvalid: use("Scheduler.CallUnavailable"),
    },
    error: { TooManyProposals: "TooMany", DuplicatePreimage: use("Preimage.AlreadyNoted") },
    storage: { Preimages: use("Preimage.PreimageFor"), Locks: use("Democracy.VotingOf") },
  },
  forChain(chain) {
    chain.needs("pallet_balances")
    if (Number(chain.constant("LaunchPeriod")) === 0) chain.refuse("its LaunchPeriod is zero")
    const hasTreasury = chain.emulated("pallet_treasury").includes("Treasury")
    if (hasTreasury) chain.remark("assumed", "slashed deposits are taken to go to Treasury", "Slash")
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
