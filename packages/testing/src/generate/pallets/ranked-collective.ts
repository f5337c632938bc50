import { RankedCollective } from "@palletsim/pallets"
import type { AccountId } from "@palletsim/storage"
import { BY, defineStrategy, type Plan, ruled, signed } from "../strategy.js"
import { pollPicker } from "./polls.js"

/** Members are promoted this far, and seldom further. */
const HIGH_RANK = 4

export const rankedCollective = defineStrategy(RankedCollective, (context, pallet) => {
  const { random } = context
  const { storage, config } = pallet
  const polls = pollPicker(context, pallet, config.Polls)
  const members = () => context.keys(pallet, storage.Members)
  const rankOf = (who: AccountId) => storage.Members.get(who)?.rank ?? 0

  const outsider = () =>
    random.pick(context.cast.filter((who) => !storage.Members.containsKey(who))) ??
    (random.chance(0.2) ? context.account() : undefined)

  /** A plan about whoever `pick` finds. */
  const about =
    (pick: () => AccountId | undefined, more = (_who: AccountId): Plan => ({})) =>
    (): Plan | undefined => {
      const who = pick()
      return who && { who, ...more(who) }
    }

  const member = () => random.pick(members())
  const junior = () => random.pick(members().filter((who) => rankOf(who) < HIGH_RANK || random.chance(0.05)))

  function vote(): Plan | undefined {
    const open = polls.forVoting()
    if (!open) return undefined
    const least = random.chance(0.9) ? config.MinRankOfClass(open.track) : 0
    const voter = random.pick(members().filter((who) => rankOf(who) >= least))
    // Nays mostly go to every third poll, so that the others pass.
    return voter && { [BY]: voter, poll: open.index, aye: random.chance(open.index % 3 === 2 ? 0.5 : 0.93) }
  }

  function cleanUp(): Plan | undefined {
    const voted = polls
      .recent()
      .filter(
        ({ index, info }) =>
          (info?.type !== "Ongoing" || random.chance(0.1)) && storage.Voting.containsPrefix(index),
      )
    const poll_index = random.chance(0.9) ? random.pick(voted)?.index : polls.any()
    return poll_index === undefined ? undefined : { poll_index, max: random.oneOf(0, 1, 1, 2, 100) }
  }

  return {
    weight: 12,
    recipes: {
      add_member: ruled(config.AddOrigin, 3, about(outsider)),
      promote_member: ruled(config.PromoteOrigin, 7, about(junior)),
      demote_member: ruled(config.DemoteOrigin, 0.7, about(member)),
      remove_member: ruled(
        config.RemoveOrigin,
        0.3,
        about(member, (who) => ({ min_rank: Math.max(rankOf(who) + random.oneOf(0, 0, 0, 2, -1), 0) })),
      ),
      exchange_member: ruled(
        config.ExchangeOrigin,
        0.5,
        about(member, (who) => ({ new_who: random.chance(0.9) ? (outsider() ?? context.account()) : who })),
      ),
      vote: signed(9, vote),
      cleanup_poll: signed(1.5, cleanUp),
    },
  }
})
