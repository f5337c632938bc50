export { RankedCollective } from "./index.js"
export { EnsureMemberOfRank, EnsureRanked, EnsureRankedMember } from "./origins.js"
export { VoteWeight } from "./tally.js"
