/** Openings that take the governance chain to a limit which random steps would hardly reach. */
import { accounts, origins, UNIT } from "palletsim"
import { CROWD, type Opening } from "../dev/limits.js"
import { advance, committee, council, plainOrigin, script, standard } from "./script.js"

const { alice, bob, charlie, dave, eve, ferdie } = accounts

const LINE = { type: "LinearDecreasing", value: { length: 1_000_000_000, floor: 0, ceil: 700_000_000 } }
const SLOW_TRACK = {
  name: "root",
  max_deciding: 1,
  decision_deposit: "1",
  prepare_period: 0,
  decision_period: 1_000_000_000,
  confirm_period: 1,
  min_enactment_period: 1,
  min_approval: LINE,
  min_support: LINE,
}

export const LIMITS: Record<string, Opening> = {
  /** A full agenda has no room for a task, a repeat, a retry or an alarm. */
  "full agenda": script("Scheduler", function* ({ tx, by, schedule, remark, referendum }) {
    for (let i = 0; i <= 50; i++) yield schedule(5, remark(i))
    yield by("root", tx.Scheduler.cancel({ when: 5, index: 7 }))
    yield schedule(5, remark("into the hole"))
    yield schedule(3, remark("again"), [2, 2])
    yield schedule(3, tx.Vesting.vest())
    yield by("root", tx.Scheduler.set_retry({ task: [3, 1], retries: 2, period: 2 }))
    yield by(alice, tx.Referenda.submit(referendum(plainOrigin("SmallSpender"))))
    yield by(alice, tx.Referenda.place_decision_deposit({ index: 0 }))
    yield advance(5)
  }),
  /** The heaviest task that runs is found by trying, so that both it and one more are asked of the reference. */
  "scheduler weight": script("Scheduler", function* ({ chain, tx, by, constants, schedule, heavy, now }) {
    function runs(ref_time: bigint): boolean {
      const trial = chain.fork()
      trial.dispatch(
        origins.root,
        tx.Scheduler.schedule({ when: now() + 1, priority: 0, call: heavy(ref_time) }),
      )
      return trial.advance(1).inner.length > 0
    }
    let [fits, fails] = [0n, constants.Scheduler.MaximumWeight.ref_time]
    while (fails - fits > 1n) {
      const middle = (fits + fails) / 2n
      if (runs(middle)) fits = middle
      else fails = middle
    }
    for (const ref_time of [fails, fits]) {
      yield schedule(now() + 1, heavy(ref_time))
      yield advance(1)
    }
    // This one fails, and leaves no weight to schedule its retry with.
    const weight = { ref_time: fits - 200_000_000n, proof_size: 0n }
    yield schedule(now() + 1, tx.Utility.with_weight({ call: tx.Vesting.vest(), weight }))
    yield by("root", tx.Scheduler.set_retry({ task: [now() + 1, 0], retries: 1, period: 1 }))
    yield advance(3)
    for (let i = 0; i < 6; i++) yield schedule(now() + 1 + (i % 2), heavy(fits / 2n))
    yield advance(3)
  }),
  "bulk upgrade": script("Preimage", function* ({ tx, by, random }) {
    const hash = random.bytes(32)
    for (const count of [0, 1024, 1025])
      yield by(alice, tx.Preimage.ensure_updated({ hashes: Array(count).fill(hash) }))
  }),
  /** One byte too many. The longest that fits is not tried, since every later `advance` would compare it. */
  "huge preimage": script("Preimage", function* ({ tx, by }) {
    yield by(alice, tx.Preimage.note_preimage({ bytes: new Uint8Array(4 * 1024 * 1024 + 1) }))
  }),
  /** A call of up to 128 bytes is kept inline. */
  "inline calls": script("Scheduler", function* ({ tx, schedule }) {
    for (const length of [124, 125]) yield schedule(3, tx.System.remark({ remark: "r".repeat(length) }))
    yield advance(2)
  }),
  approvals: script("Treasury", function* ({ tx, by, random, referendum }) {
    for (let i = 0; i <= 100; i++)
      yield by("root", tx.Treasury.spend_local({ amount: BigInt(i) * UNIT, beneficiary: CROWD[i] }))
    yield by(alice, tx.Referenda.submit(referendum(origins.root)))
    yield by(alice, tx.Referenda.place_decision_deposit({ index: 0 }))
    if (random.chance(0.7)) yield by("root", tx.Referenda.kill({ index: 0 }))
    yield advance(99)
  }),
  /** Spends within one call count together against their origin's limit. */
  "spend limits": script("Treasury", function* ({ tx, by }) {
    const local = (amount: bigint) => tx.Treasury.spend_local({ amount, beneficiary: bob })
    const spend = (amount: bigint) => tx.Treasury.spend({ asset_kind: "Native", amount, beneficiary: bob })
    for (const [origin, limit] of [
      [plainOrigin("SmallSpender"), 100n * UNIT],
      [council(3, 5), 1_000n * UNIT],
    ] as const)
      for (const more of [0n, 1n]) {
        yield by(origin, local(limit + more))
        yield by(origin, spend(limit + more))
        yield by(
          origin,
          tx.Utility.force_batch({ calls: [spend(limit - 5n), local(5n + more), spend(more)] }),
        )
      }
  }),
  members: script("TechnicalMembership", function* ({ tx, by }) {
    for (const count of [101, 99])
      yield by("root", tx.TechnicalMembership.reset_members({ members: CROWD.slice(0, count) }))
    for (const who of [dave, eve]) yield by("root", tx.TechnicalMembership.add_member({ who }))
  }),
  /** Another account may remove a winning vote from the block in which its lock ends, and not before. */
  "a lock's last block": script("Democracy", function* ({ tx, by, inline, remark, query, constants, now }) {
    const { LaunchPeriod, VotingPeriod, VoteLockingPeriod } = constants.Democracy
    yield by(alice, tx.Democracy.propose({ proposal: inline(remark("locks")), value: 10n * UNIT }))
    yield advance(LaunchPeriod)
    yield by(bob, tx.Democracy.vote({ ref_index: 0, vote: standard(true, UNIT) }))
    yield advance(VotingPeriod)
    yield advance(query.Democracy.ReferendumInfoOf.get(0).value.end + VoteLockingPeriod - 1 - now())
    for (let i = 0; i < 2; i++) {
      yield by(eve, tx.Democracy.remove_other_vote({ target: bob, index: 0 }))
      yield advance(1)
    }
  }),
  /** Over a billion blocks, the alarm after each vote shows how a line's delay was rounded. */
  "a line's delay": script(
    "Referenda",
    function* ({ tx, by, referendum }) {
      yield by(alice, tx.Referenda.submit(referendum(origins.root)))
      yield by(alice, tx.Referenda.place_decision_deposit({ index: 0 }))
      for (const units of [100_001n, 333_334n, 777_777n]) {
        yield by(bob, tx.ConvictionVoting.vote({ poll_index: 0, vote: standard(true, units * UNIT) }))
        yield advance(2)
      }
    },
    { Referenda: { Tracks: [[0, SLOW_TRACK]] } },
  ),
  "public proposals": script("Democracy", function* ({ tx, by, inline, remark }) {
    for (let i = 0; i <= 100; i++)
      yield by(alice, tx.Democracy.propose({ proposal: inline(remark(i)), value: 10n * UNIT }))
    for (let i = 0; i < 100; i++) yield by(bob, tx.Democracy.second({ proposal: 40 }))
    yield advance(99)
  }),
  vetoes: script(
    "Democracy",
    function* ({ chain, tx, by, inline, remark }) {
      const [proposal, proposal_hash] = [inline(remark("no")), chain.hashOf(remark("no"))]
      for (const who of [dave, dave, eve, ferdie]) {
        yield by(council(1, 1), tx.Democracy.external_propose_default({ proposal }))
        yield by(origins.member("TechnicalCommittee", who), tx.Democracy.veto_external({ proposal_hash }))
      }
      yield by(committee(1, 1), tx.Democracy.fast_track({ proposal_hash, voting_period: 1, delay: 0 }))
      for (const blocks of [49, 1]) {
        yield advance(blocks)
        yield by(council(1, 2), tx.Democracy.external_propose({ proposal }))
      }
    },
    { Democracy: { MaxBlacklisted: 2 } },
  ),
  /** The root track decides one at a time. The rest queue by their ayes, and the weakest fall off the end. */
  queue: script(
    "Referenda",
    function* ({ tx, by, referendum, random }) {
      for (let index = 0; index < 7; index++) {
        yield by(alice, tx.Referenda.submit(referendum(origins.root)))
        yield by(bob, tx.Referenda.place_decision_deposit({ index }))
      }
      yield advance(8)
      for (let i = 0; i < 20; i++) {
        const vote = standard(random.chance(0.9), BigInt(random.below(4)) * UNIT)
        const voter = random.oneOf(charlie, dave)
        yield by(voter, tx.ConvictionVoting.vote({ poll_index: random.below(7), vote }))
        yield advance(1)
      }
      yield by("root", tx.Referenda.cancel({ index: 0 }))
    },
    { Referenda: { MaxQueued: 3 } },
  ),
  /** A fellowship of every rank votes, changes its mind and is cleaned up. */
  fellowship: script("FellowshipReferenda", function* ({ tx, by, referendum, random }) {
    const { FellowshipCollective: fellows, FellowshipReferenda: polls } = tx
    const people = Object.values(accounts)
    for (const [rank, who] of people.entries()) {
      yield by("root", fellows.add_member({ who }))
      for (let i = 0; i < rank; i++) yield by("root", fellows.promote_member({ who }))
    }
    for (const [poll, name] of ["Members", "Fellows"].entries()) {
      yield by(ferdie, polls.submit(referendum(plainOrigin(name))))
      yield by(ferdie, polls.place_decision_deposit({ index: poll }))
      for (const aye of [true, false, true]) {
        for (const who of people) yield by(who, fellows.vote({ poll, aye }))
        yield advance(random.between(1, 2))
      }
    }
    yield advance(10)
    for (const max of [0, 2, 9, 9]) yield by(alice, fellows.cleanup_poll({ poll_index: 0, max }))
  }),
  /** Totals of votes that come close to what a balance can hold. */
  "huge votes": script("ConvictionVoting", function* ({ tx, by, referendum, inline, remark, random }) {
    const rich = 2n ** 126n
    yield by(alice, tx.Referenda.submit(referendum(plainOrigin("GeneralAdmin"))))
    yield by(alice, tx.Referenda.place_decision_deposit({ index: 0 }))
    yield by(alice, tx.Democracy.propose({ proposal: inline(remark("rich")), value: 10n * UNIT }))
    yield advance(49)
    for (const who of [bob, charlie, dave]) {
      yield by("root", tx.Balances.force_set_balance({ who, new_free: rich }))
      const vote = standard(random.chance(0.7), rich, random.below(7))
      yield by(who, tx.ConvictionVoting.vote({ poll_index: 0, vote }))
      yield by(who, tx.Democracy.vote({ ref_index: 0, vote }))
    }
    yield advance(50)
  }),
}
