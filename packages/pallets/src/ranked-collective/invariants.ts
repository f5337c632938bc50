import { describeInput } from "@palletsim/storage"
import { checkOriginRules } from "../frame/config.js"
import { invariant } from "../frame/hooks.js"
import type { RankedCollectiveContext } from "./definition.js"

export function checkConfig({ config }: RankedCollectiveContext): void {
  checkOriginRules(config, ["AddOrigin", "RemoveOrigin", "PromoteOrigin", "DemoteOrigin", "ExchangeOrigin"])
  for (const name of ["MinRankOfClass", "MemberSwappedHandler", "VoteWeight", "MaxMemberCount"] as const)
    invariant(
      typeof config[name] === "function",
      () => `${name} must be a function, got ${describeInput(config[name])}`,
    )
}

/** Each rank's count and two lists must be exactly those of the members of that rank or above. */
export function tryState({ storage }: RankedCollectiveContext): void {
  const counts = new Map<number, number>()
  let places = 0
  for (const [who, { rank: own }] of storage.Members.iter()) {
    for (let rank = 0; rank <= own; rank++) {
      const place = storage.IdToIndex.get(rank, who)
      invariant(
        place !== undefined,
        () => `${who} has rank ${own}, but is not in IdToIndex under rank ${rank}`,
      )
      invariant(
        place < storage.MemberCount.get(rank) && storage.IndexToId.get(rank, place) === who,
        () =>
          `IdToIndex gives ${who} place ${place} under rank ${rank}, but IndexToId or MemberCount disagrees`,
      )
      counts.set(rank, (counts.get(rank) ?? 0) + 1)
      places++
    }
  }
  for (const [rank, recorded] of storage.MemberCount.iter()) {
    const count = counts.get(rank) ?? 0
    invariant(
      recorded === count,
      () => `${count} members have rank ${rank} or above, but MemberCount is ${recorded}`,
    )
  }
  for (const item of ["IdToIndex", "IndexToId"] as const) {
    const entries = [...storage[item].iterKeys()].length
    invariant(
      entries === places,
      () => `the members' ranks make ${places} places, but ${item} has ${entries}`,
    )
  }
}
