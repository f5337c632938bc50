import { type Caller, type OngoingReferendum, Referenda, type SectionsOf } from "@palletsim/pallets"
import { type AcceptedJson, type Json, originName, origins } from "@palletsim/runtime"
import { mapValues } from "@palletsim/storage"
import { eventsNamed } from "../answers.js"
import { destinationOf } from "../destinations.js"
import { unsettled } from "../findings.js"
import { defineProbe, Lab, type Weigh } from "../lab.js"

type ReferendaLab = Lab<SectionsOf<typeof Referenda>>

/** Later than any track's periods, so that a referendum can be dated back. */
const LATE_BLOCK = 100_000_000

/** The instance of Referenda that a voting pallet votes in. */
export function pollsOf({ rig, pallet, study }: Pick<Lab, "rig" | "pallet" | "study">): ReferendaLab {
  const { Polls } = pallet.definition.config as { readonly Polls?: unknown }
  const polls = rig.palletsOf("pallet_referenda").find(({ name }) => name === Polls)
  return new Lab(rig, polls ?? unsettled("it votes in no emulated Referenda"), study)
}

const submission = (lab: ReferendaLab, proposal_origin: Caller) =>
  lab.tx("submit", {
    proposal_origin,
    proposal: { type: "Inline", value: lab.rig.chain.encodeCall(lab.rig.remark()) },
    enactment_moment: { type: "After", value: 0 },
  })

/** The track of a referendum that the insider, who has a high rank everywhere, submits for this origin. */
function submit(lab: ReferendaLab, origin: Caller): { index: number; track: number } | undefined {
  const { error, events } = lab.rig.runUnfiltered(lab.people.insider, submission(lab, origin))
  if (error && error !== `${lab.name}.NoTrack`) unsettled(`the probe's submission ended in ${error}`)
  return eventsNamed<{ index: number; track: number }>(events, `${lab.name}.Submitted`)[0]
}

const plainOrigins = (lab: ReferendaLab) =>
  lab.study.origins.flatMap(({ carries, samples }) => (carries === "nothing" ? samples : []))

/** Submits one on any track, and gives what changes it. */
export function openReferendum(lab: ReferendaLab) {
  const { ReferendumInfoFor } = lab.storage
  const origin = plainOrigins(lab).find((each) => lab.rig.scratch(() => submit(lab, each)))
  const { index, track } = (origin && submit(lab, origin)) ?? unsettled("no plain origin has a track")
  const opened = ReferendumInfoFor.get(index)?.value as OngoingReferendum
  return {
    index,
    track,
    opened,
    edit: (changes: Partial<OngoingReferendum>) =>
      ReferendumInfoFor.insert(index, { type: "Ongoing", value: { ...opened, ...changes } as never }),
    nudge: () => lab.rig.must(origins.root, lab.tx("nudge_referendum", { index })),
  }
}

function trackFor(lab: ReferendaLab): Json {
  const entries = lab.study.origins.flatMap(({ name, samples }) => {
    const [track, ...others] = new Set(
      samples.map((origin) => lab.rig.scratch(() => submit(lab, origin))?.track),
    )
    if (others.length > 0) unsettled(`the track of ${name} goes by what that origin carries`)
    return track === undefined ? [] : [[name, track]]
  })
  return Object.fromEntries(entries)
}

/** The rule for a proposal of no origin, and then whatever else the rule for another origin's lets through. */
function submitOrigin(lab: ReferendaLab): Json {
  const ruleFor = (origin: Caller) =>
    lab.ruleOf("SubmitOrigin", submission(lab, origin), { yieldsAccount: true })
  const common = ruleFor(origins.none)
  const spelt = new Set(common.map((entry) => JSON.stringify(entry)))
  const isRanked = (entry: AcceptedJson) => typeof entry === "object" && "ranked" in entry
  const others = plainOrigins(lab)
    .filter((origin) => lab.rig.scratch(() => submit(lab, origin)))
    .flatMap((origin) => {
      const rule = ruleFor(origin)
      const added = rule.filter((entry) => !spelt.has(JSON.stringify(entry)))
      const leastRank = (entries: AcceptedJson[]) =>
        Math.min(
          ...entries.map((entry) =>
            typeof entry === "object" && "minRank" in entry ? entry.minRank : Infinity,
          ),
        )
      const isWider =
        rule.length === common.length && added.every(isRanked) && leastRank(rule) <= leastRank(common)
      return isWider
        ? added.map((entry) => ({ ...(entry as object), onlyFor: originName(origin) }))
        : unsettled("it goes by the proposal's origin")
    })
  return [...others, ...common]
}

/** Puts a referendum into each state that the calls tell apart, and makes each call there. */
function exercise(lab: ReferendaLab, weigh: Weigh): void {
  const { rig, storage, people } = lab
  rig.setClocks(LATE_BLOCK)
  const { index, track, opened, edit } = openReferendum(lab)
  const now = lab.now()
  const allVotes = rig.chain.query.Balances.TotalIssuance.get()
  const ayes = mapValues({ ...opened.tally }, (zero, side) =>
    side === "nays" ? zero : typeof zero === "bigint" ? allVotes : 1000,
  )
  const nays = mapValues({ ...opened.tally }, (zero, side) =>
    side === "nays" ? (typeof zero === "bigint" ? 1n : 1) : zero,
  )
  const details =
    lab.constants.Tracks.find(([id]) => id === track)?.[1] ?? unsettled(`there is no track ${track}`)
  const none = Object.values(opened.tally)[0] as bigint
  const setUps: (() => Partial<OngoingReferendum>)[] = [
    () => ({ submitted: now + 1 }),
    () => ({ submitted: 0 }),
    () => {
      storage.DecidingCount.insert(track, details.max_deciding)
      return { submitted: 0 }
    },
    ...[index, index + 1].map((queued) => () => {
      storage.TrackQueue.insert(track, [[queued, none]])
      return { in_queue: true }
    }),
    () => ({ in_queue: true }),
    ...[now, 0].flatMap((since) =>
      [undefined, now + 1, now].map((confirming) => () => ({ deciding: { since, confirming } })),
    ),
  ]
  for (const { name } of rig.palletsOf("pallet_ranked_collective"))
    for (let rank = 0; rank < 16; rank++) rig.write(rig.layout(name, "MemberCount"), 1000, rank)
  for (const tally of [ayes, nays])
    for (const setUp of setUps)
      rig.scratch(() => {
        const changes = { ...setUp(), tally }
        edit(changes)
        rig.scratch(() => weigh(people.signer, lab.tx("place_decision_deposit", { index })))
        rig.scratch(() => weigh(origins.root, lab.tx("one_fewer_deciding", { track })))
        rig.scratch(() => weigh(origins.root, lab.tx("nudge_referendum", { index })))
        edit({ ...changes, decision_deposit: opened.submission_deposit })
        weigh(origins.root, lab.tx("nudge_referendum", { index }))
      })
}

export const referenda = defineProbe(Referenda, {
  rules(lab) {
    const { rig, people } = lab
    lab.originRule("CancelOrigin", "cancel")
    lab.originRule("KillOrigin", "kill")
    lab.learn("config", "SubmitOrigin", () => submitOrigin(lab))
    lab.learn("config", "TrackFor", () => trackFor(lab))
    lab.clock(() => openReferendum(lab))
    lab.learn("config", "Slash", () =>
      destinationOf(rig, (turn) => {
        const { index, edit } = openReferendum(lab)
        const amount = rig.ample + BigInt(turn)
        rig.chain.pallets.Balances.reserve(people.signer, amount)
        edit({ submission_deposit: { who: people.signer, amount } })
        return { amount, events: rig.must(lab.originFor("KillOrigin"), lab.tx("kill", { index })) }
      }),
    )
  },
  exercise,
})
