import { ConvictionVoting, lockEnd, pollsNamed, saturatingAdd } from "@palletsim/pallets"
import type { AccountId } from "@palletsim/storage"
import { note } from "../context.js"
import { BY, defineStrategy, type Plan, signed } from "../strategy.js"
import { pollPicker } from "./polls.js"

export const convictionVoting = defineStrategy(ConvictionVoting, (context, pallet) => {
  const { random } = context
  const { storage, config, constants } = pallet
  const picker = pollPicker(context, pallet, config.Polls)
  const polls = pollsNamed(pallet, config.Polls)

  const conviction = () =>
    random.oneOf(
      "None",
      "None",
      "Locked1x",
      "Locked1x",
      "Locked2x",
      "Locked3x",
      "Locked4x",
      "Locked5x",
      "Locked6x",
    )

  /** Support takes large votes, but an account that has locked everything can do little else. */
  function stake(who: AccountId): bigint {
    const { free, reserved } = context.funds(who)
    const total = saturatingAdd(free, reserved)
    if (random.chance(0.08)) return context.near(total)
    return random.chance(0.7) ? (total / 10n) * random.oneOf(5n, 8n, 9n) : context.amount(total, 1n, 9n, 10n)
  }

  function vote(who: AccountId): Plan | undefined {
    const poll = picker.forVoting()
    if (!poll) return undefined
    const poll_index = poll.index
    const balance = stake(who)
    if (random.chance(0.85)) {
      // Nays mostly go to every third poll, so that the others pass.
      const aye = random.chance(poll_index % 3 === 2 ? 0.5 : 0.93)
      return {
        poll_index,
        vote: { type: "Standard", value: { vote: { aye, conviction: conviction() }, balance } },
      }
    }
    const aye = random.upTo(balance)
    const nay = random.upTo(balance - aye)
    const split = random.chance(0.5)
      ? { type: "Split", value: { aye, nay } }
      : { type: "SplitAbstain", value: { aye, nay, abstain: balance - aye - nay } }
    return { poll_index, vote: split }
  }

  /** Some accounts' records, each in one class. */
  const records = () =>
    random
      .sample(context.keys(pallet, storage.VotingFor), 8)
      .map(([who, pollClass]) => ({ who, pollClass, voting: storage.VotingFor.get(who, pollClass) }))

  /** A vote to remove, mostly from a poll that has ended. */
  function castVote() {
    const votes = records().flatMap(({ who, pollClass, voting }) =>
      voting.type === "Casting"
        ? voting.value.votes.map(([index, cast]) => ({
            who,
            pollClass,
            index,
            cast,
            poll: polls.pollStatus(index),
          }))
        : [],
    )
    const chosen = random.pick(
      random.chance(0.8) ? votes.filter(({ poll }) => poll.type !== "Ongoing") : votes,
    )
    if (chosen?.poll.type === "Completed" && chosen.cast.type === "Standard")
      note(
        context.deadlines,
        lockEnd(
          chosen.poll.value.end,
          constants.VoteLockingPeriod,
          chosen.cast.value.vote.conviction,
          pallet.blocks,
        ),
      )
    return chosen
  }

  function removeOwn(): Plan | undefined {
    const vote = castVote()
    if (!vote) return undefined
    const namesClass = random.chance(vote.poll.type === "Ongoing" ? 0.5 : 0.93)
    return { [BY]: vote.who, class: namesClass ? vote.pollClass : undefined, index: vote.index }
  }

  function removeOther(): Plan | undefined {
    const vote = castVote()
    return vote && { target: vote.who, class: vote.pollClass, index: vote.index }
  }

  const delegate = (who: AccountId): Plan => ({
    class:
      (random.chance(0.6) ? random.pick(picker.ongoing())?.track : undefined) ??
      random.pick(polls.classes()) ??
      0,
    to: random.chance(0.97) ? context.other(who) : who,
    conviction: conviction(),
    balance: stake(who),
  })

  function undelegate(): Plan | undefined {
    const record = records().find(({ voting }) => voting.type === "Delegating")
    return record && { [BY]: record.who, class: record.pollClass }
  }

  function unlock(): Plan | undefined {
    const record = random.pick(records())
    if (!record) return undefined
    const [until] = record.voting.value.prior
    if (until > context.now) note(context.deadlines, until)
    return { class: record.pollClass, target: record.who }
  }

  return {
    weight: 18,
    recipes: {
      vote: signed(12, vote),
      delegate: signed(1.2, delegate),
      undelegate: signed(2, undelegate),
      unlock: signed(2.5, unlock),
      remove_vote: signed(3, removeOwn),
      remove_other_vote: signed(1.2, removeOther),
    },
  }
})
