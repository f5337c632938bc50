/** Openings that write a rare state of the governance chain raw, and then make the calls that it matters to. */
import { accounts, origins, UNIT } from "palletsim"
import type { Opening } from "../dev/limits.js"
import { U32_MAX } from "../dev/setup.js"
import { advance, script, standard } from "./script.js"

const { alice, bob, charlie } = accounts

export const PLANTED: Record<string, Opening> = {
  /** Upgrading is free when nine preimages in ten needed it. */
  "old preimages": script("Preimage", function* ({ tx, query, by, rewrite, random }) {
    const hashes = random.times(10, () => random.bytes(32))
    const deposit = [alice, UNIT]
    for (const count of [8, 9]) {
      for (const hash of hashes.slice(0, count))
        yield rewrite(query.Preimage.StatusFor, [hash], () =>
          random.oneOf(
            { type: "Unrequested", value: { deposit, len: 3 } },
            { type: "Requested", value: { deposit, count: 1, len: random.oneOf(3, undefined) } },
            { type: "Requested", value: { deposit: undefined, count: 2, len: 3 } },
          ),
        )
      yield by(bob, tx.Preimage.ensure_updated({ hashes }))
    }
  }),
  /** How tests on a fork act as governance: a task is written into an agenda that is due, or already past. */
  "written agenda": script("Scheduler", function* ({ query, rewrite, inline, remark, now, random }) {
    const { Agenda, IncompleteSince } = query.Scheduler
    const task = () => ({ priority: 0, call: inline(remark(now())), origin: origins.root })
    for (const offset of [1, 7, 0, -3]) {
      yield rewrite(Agenda, [now() + offset], () => [undefined, task()])
      if (random.chance(0.5)) yield rewrite(IncompleteSince, [], () => random.oneOf(0, now(), now() + 9))
      yield advance(random.oneOf(7, 8, 20))
    }
  }),
  /** The scheduler has not the weight to catch up with so many agendas in one block. */
  "far behind": script("Scheduler", function* ({ query, rewrite, schedule, remark }) {
    yield schedule(900, remark("late"))
    yield rewrite(query.System.Number, [], () => 1_000)
    for (const blocks of [1, 2, 40]) yield advance(blocks)
  }),
  "last blocks": script("Referenda", function* ({ tx, query, by, rewrite, referendum, random }) {
    const start = U32_MAX - random.oneOf(30, 150, 400)
    for (const item of [query.System.Number, query.Scheduler.IncompleteSince, query.Treasury.LastSpendPeriod])
      yield rewrite(item, [], () => start)
    yield by(alice, tx.Referenda.submit(referendum(origins.root)))
    yield by(alice, tx.Referenda.place_decision_deposit({ index: 0 }))
    yield by(bob, tx.ConvictionVoting.vote({ poll_index: 0, vote: standard(true, 900_000n * UNIT, 6) }))
  }),
  /** The treasury makes up for every period that it missed with a burn. */
  "missed periods": script("Treasury", function* ({ tx, query, by, rewrite, referendum }) {
    yield by(alice, tx.Referenda.submit(referendum(origins.root)))
    yield by("root", tx.Referenda.kill({ index: 0 }))
    for (const item of [query.System.Number, query.Scheduler.IncompleteSince])
      yield rewrite(item, [], () => 750)
    yield advance(60)
  }),
  /** A write that changes nothing still makes its key one of this block's, which a limited clear removes first. */
  "idle writes": script("Democracy", function* ({ tx, query, by, referendum, inline, remark }) {
    const { Democracy, ConvictionVoting } = tx
    const vote = standard(true, UNIT)
    const loan = { to: alice, conviction: "None", balance: UNIT }
    yield by(alice, Democracy.propose({ proposal: inline(remark("idle")), value: 10n * UNIT }))
    yield advance(49)
    yield by(alice, tx.Referenda.submit(referendum(origins.root)))
    yield by(alice, Democracy.vote({ ref_index: 0, vote }))
    yield by(alice, ConvictionVoting.vote({ poll_index: 0, vote }))
    yield by(bob, Democracy.delegate(loan))
    yield by(bob, ConvictionVoting.delegate({ class: 0, ...loan }))
    yield advance(50)
    yield by(alice, ConvictionVoting.vote({ poll_index: 0, vote }))
    yield by(bob, ConvictionVoting.remove_vote({ class: 0, index: 0 }))
    yield by(bob, Democracy.remove_vote({ index: 0 }))
    yield by(charlie, Democracy.delegate(loan))
    const { VotingOf, ReferendumInfoOf } = query.Democracy
    const { VotingFor, ClassLocksFor } = query.ConvictionVoting
    for (const item of [VotingOf, ReferendumInfoOf, VotingFor, ClassLocksFor])
      yield by("root", tx.System.kill_prefix({ prefix: item.finalPrefix(), subkeys: 0 }))
  }),
  "lost rank": script("FellowshipCollective", function* ({ tx, query, by, rewrite }) {
    for (const who of [alice, bob, charlie]) yield by("root", tx.FellowshipCollective.add_member({ who }))
    yield rewrite(query.FellowshipCollective.Members, [alice], () => ({ rank: 1 }))
    yield by("root", tx.FellowshipCollective.demote_member({ who: alice }))
    yield by("root", tx.FellowshipCollective.remove_member({ who: alice, min_rank: 1 }))
  }),
}
