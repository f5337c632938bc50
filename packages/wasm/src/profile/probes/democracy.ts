import { Democracy } from "@palletsim/pallets"
import { destinationOf } from "../destinations.js"
import { defineProbe } from "../lab.js"
import { castVotes } from "./conviction-voting.js"

export const democracy = defineProbe(Democracy, {
  rules(lab) {
    const { rig, constants } = lab
    lab.originRule("ExternalOrigin", "external_propose")
    lab.originRule("ExternalMajorityOrigin", "external_propose_majority")
    lab.originRule("ExternalDefaultOrigin", "external_propose_default")
    lab.originRule("CancellationOrigin", "emergency_cancel")
    lab.originRule("BlacklistOrigin", "blacklist")
    lab.originRule("CancelProposalOrigin", "cancel_proposal")
    lab.originRule("SubmitOrigin", "propose", { yieldsAccount: true })
    lab.originRule("VetoOrigin", "veto_external", { yieldsAccount: true })
    // Whoever passes the instant rule may also ask for the longer vote, so the other rule is learned with those in it.
    if (constants.FastTrackVotingPeriod > 0) lab.originRule("InstantOrigin", "fast_track")
    const longVote = () => lab.tx("fast_track", { voting_period: constants.FastTrackVotingPeriod })
    lab.originRule("FastTrackOrigin", longVote, {
      accepts: (origin) => !/^BadOrigin$|\.InstantNotAllowed$/.test(lab.errorOf(origin, longVote()) ?? ""),
    })
    lab.learn("config", "Slash", () =>
      destinationOf(rig, (turn) => {
        const amount = constants.MinimumDeposit + rig.ample + BigInt(turn)
        const prop_index = lab.storage.PublicPropCount.get()
        rig.must(lab.originFor("SubmitOrigin"), lab.tx("propose", { value: amount }))
        return {
          amount,
          events: rig.must(lab.originFor("CancelProposalOrigin"), lab.tx("cancel_proposal", { prop_index })),
        }
      }),
    )
  },

  exercise(lab, weigh) {
    const { signer, other } = lab.people
    for (const count of [0, 1, 3]) {
      lab.storage.VotingOf.insert(other, { type: "Direct", value: castVotes(count) })
      weigh(signer, lab.tx("delegate", { to: other, balance: 1 }))
      weigh(signer, lab.tx("undelegate"))
    }
  },

  outsideCalls: ["on_initialize_base", "on_initialize_base_with_launch_period"],
})
