import { ConvictionVoting, type SectionsOf } from "@palletsim/pallets"
import type { Json } from "@palletsim/runtime"
import { unsettled } from "../findings.js"
import { defineProbe, type Lab } from "../lab.js"
import { openReferendum, pollsOf } from "./referenda.js"

type VotingLab = Lab<SectionsOf<typeof ConvictionVoting>>

const AYE = { type: "Standard", value: { vote: { aye: true, conviction: "Locked1x" }, balance: 1n } } as const

/** The record of an account that has voted in so many polls, as Democracy keeps it too. */
export const castVotes = (count: number) => ({
  votes: Array.from({ length: count }, (_, poll) => [poll, AYE] as const),
  delegations: { votes: 0n, capital: 0n },
  prior: [0, 0n] as const,
})

/** Only a referendum's support goes by it, so this looks at what the nudging of one reads. */
function maxTurnout(lab: VotingLab): Json {
  const polls = pollsOf(lab)
  const { nudge, edit } = openReferendum(polls)
  edit({ deciding: { since: polls.now(), confirming: undefined } })
  const own = [polls.name, lab.rig.needs("pallet_scheduler").name, lab.rig.needs("pallet_preimage").name]
  const read = lab.readsOf(nudge).filter((item) => !lab.isOwnItem(item, own) || item.endsWith("Issuance"))
  const items = read.map((item) => item.split(".")[1]).join()
  if (items === "TotalIssuance") return "TotalIssuance"
  return items === "InactiveIssuance,TotalIssuance"
    ? "ActiveIssuance"
    : unsettled(`the runtime reads ${read.join(", ")}`)
}

export const convictionVoting = defineProbe(ConvictionVoting, {
  rules(lab) {
    const { rig, people } = lab
    lab.clock(() => rig.must(people.signer, lab.tx("unlock")))
    lab.learn("config", "MaxTurnout", () => maxTurnout(lab))
    const voteAndLeave = () => {
      const { index, track } = openReferendum(pollsOf(lab))
      rig.must(people.signer, lab.tx("vote", { poll_index: index, vote: AYE }))
      rig.must(people.signer, lab.tx("remove_vote", { class: track, index }))
    }
    lab.noHooks(
      "VotingHooks",
      voteAndLeave,
      ["pallet_referenda", "pallet_scheduler", "pallet_preimage", "pallet_ranked_collective"].flatMap(
        (crate) => rig.palletsOf(crate).map(({ name }) => name),
      ),
    )
  },

  exercise(lab, weigh) {
    const { signer, other } = lab.people
    const [track = 0] = pollsOf(lab).constants.Tracks[0] ?? []
    for (const count of [0, 1, 3]) {
      lab.storage.VotingFor.insert(other, track, { type: "Casting", value: castVotes(count) })
      weigh(signer, lab.tx("delegate", { class: track, to: other, balance: 1 }))
      weigh(signer, lab.tx("undelegate", { class: track }))
    }
  },
})
