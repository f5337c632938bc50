import { type Caller, MAX_RANK, RankedCollective, type SectionsOf, VoteWeight } from "@palletsim/pallets"
import type { Json } from "@palletsim/runtime"
import { once } from "@palletsim/storage"
import { eventsNamed } from "../answers.js"
import { leastCount } from "../bisect.js"
import { unsettled } from "../findings.js"
import { defineProbe, type Lab } from "../lab.js"
import { openReferendum, pollsOf } from "./referenda.js"

type RankedLab = Lab<SectionsOf<typeof RankedCollective>>

const RANKS_TRIED = 16
const MAX_COUNT = 0xffff_fffe
const ADDING = { call: "add_member", rule: "AddOrigin" }
const PROMOTING = { call: "promote_member", rule: "PromoteOrigin" }

/** The highest rank that the origin may give or take. `step` is how far that lies above the member's own. */
function reachOf(lab: RankedLab, origin: Caller, call: string, step: number): bigint {
  const isBeyond = (rank: number) => {
    lab.storage.Members.insert(lab.people.other, { rank: rank - step })
    return (
      lab.errorOf(origin, lab.tx(call, call === "remove_member" ? { min_rank: MAX_RANK } : {})) ===
      `${lab.name}.NoPermission`
    )
  }
  return lab.rig.scratch(() => BigInt(leastCount(1, MAX_RANK, isBeyond) - 1))
}

/** How a member of this rank votes on a referendum of this track: with so many votes, or not at all. */
function ballots(lab: RankedLab) {
  const polls = pollsOf(lab)
  const { index, edit } = openReferendum(polls)
  const { other } = lab.people
  const vote = lab.tx("vote", { poll: index, aye: true })
  const votesOf = (track: number, rank: number) => {
    edit({ track })
    lab.storage.Members.insert(other, { rank })
    const { error, events } = lab.rig.scratch(() => lab.rig.runUnfiltered(other, vote))
    if (error && !error.endsWith(".RankTooLow")) unsettled(`the probe's vote ended in ${error}`)
    return eventsNamed<{ vote: { value: number } }>(events, `${lab.name}.Voted`)[0]?.vote.value
  }
  const minRankOf = (track: number) => leastCount(0, MAX_RANK, (rank) => votesOf(track, rank) !== undefined)
  return { tracks: polls.constants.Tracks.map(([id]) => id), votesOf, minRankOf }
}

function voteWeight(lab: RankedLab): Json {
  const {
    tracks: [track = 0],
    votesOf,
    minRankOf,
  } = ballots(lab)
  const least = minRankOf(track)
  const votes = Array.from({ length: RANKS_TRIED }, (_, excess) => votesOf(track, least + excess) ?? 0)
  return (
    Object.entries(VoteWeight).find(([, weigh]) =>
      votes.every((count, excess) => count === weigh(excess)),
    )?.[0] ?? votes
  )
}

/** The limit, if it is the same for every rank that a call can reach. */
function maxMemberCount(lab: RankedLab): number | null {
  const ways = [0, 1, 2, 5].map((rank) => ({ rank, ...(rank > 0 ? PROMOTING : ADDING) }))
  const limits = ways
    .filter(({ rule }) => lab.hasOriginFor(rule))
    .map(({ rank, call, rule }) =>
      lab.rig.scratch(() => {
        if (rank > 0) lab.storage.Members.insert(lab.people.other, { rank: rank - 1 })
        return leastCount(0, MAX_COUNT, (count) => {
          lab.storage.MemberCount.insert(rank, count)
          return lab.errorOf(lab.originFor(rule), lab.tx(call)) === `${lab.name}.TooManyMembers`
        })
      }),
    )
  const [limit = unsettled("no call can add or promote a member"), ...others] = new Set(limits)
  if (others.length > 0) unsettled("ranks have different limits")
  return limit > MAX_COUNT ? null : limit
}

export const rankedCollective = defineProbe(RankedCollective, {
  rules(lab) {
    const { rig, people } = lab
    lab.originRule("AddOrigin", "add_member")
    lab.originRule("RemoveOrigin", "remove_member", {
      measure: (origin) => reachOf(lab, origin, "remove_member", 0),
    })
    lab.originRule("PromoteOrigin", "promote_member", {
      measure: (origin) => reachOf(lab, origin, "promote_member", 1),
    })
    lab.originRule("DemoteOrigin", "demote_member", {
      measure: (origin) => reachOf(lab, origin, "demote_member", 0),
    })
    lab.originRule("ExchangeOrigin", () => lab.tx("exchange_member", { new_who: people.third }))
    lab.learn("config", "VoteWeight", () => voteWeight(lab))
    lab.learn("config", "MinRankOfClass", () => {
      const { tracks, minRankOf } = ballots(lab)
      return Object.fromEntries(tracks.map((track) => [track, Math.min(minRankOf(track), MAX_RANK)]))
    })
    const limit = once(() => maxMemberCount(lab))
    lab.learn("constants", "MaxMemberCount", limit)
    lab.learn("config", "MaxMemberCount", () => {
      limit()
      return "Constant"
    })
    lab.noHooks("MemberSwappedHandler", () => {
      const place = lab.storage.MemberCount.get(0)
      lab.storage.Members.insert(people.other, { rank: 0 })
      lab.storage.MemberCount.insert(0, place + 1)
      lab.storage.IdToIndex.insert(0, people.other, place)
      lab.storage.IndexToId.insert(0, place, people.other)
      rig.must(lab.originFor("ExchangeOrigin"), lab.tx("exchange_member", { new_who: people.third }))
    })
  },
})
