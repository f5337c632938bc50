import { createRuntime, governancePallets, origins, UNIT } from "palletsim"
import { EnsureSignedBy, percent } from "palletsim/pallets"
import { blake2_256 } from "palletsim/storage"
import { describe, expect, test } from "vitest"
import {
  alice,
  bob,
  chainWith,
  charlie,
  dave,
  FUNDS,
  info,
  open,
  root,
  submission,
  TRACK,
  timeline,
  tx,
  vote,
} from "./setup.js"

const { Referenda } = tx
const reserved = (chain, who) => chain.pallets.Balances.reservedBalance(who)

describe("deciding", () => {
  test("a referendum confirms once support meets the falling curve, and is then enacted", () => {
    const chain = chainWith()
    open(chain)
    chain.dispatch(bob, vote(0))
    const passed = chain.advance(200)
    // A fifth of the issuance is enough three quarters of the way through.
    expect(timeline(passed)).toEqual(["5 DecisionStarted", "80 ConfirmStarted", "85 Confirmed"])
    expect(passed.inner.at(-1)).toMatchObject({ ok: true, block: 88, call: { type: "System" }, origin: root })
    expect(info(chain).type).toBe("Approved")
    chain.checkInvariants()
  })

  test("nays abort a confirmation, and a referendum that never recovers is rejected", () => {
    const chain = chainWith()
    open(chain)
    for (const who of [alice, bob, charlie]) chain.dispatch(who, vote(0))
    expect(timeline(chain.advance(6))).toEqual(["5 DecisionStarted", "5 ConfirmStarted"])
    chain.dispatch(dave, vote(0, false, FUNDS, "Locked4x"))
    expect(timeline(chain.advance(200))).toEqual(["8 ConfirmAborted", "105 Rejected"])
  })

  test("a confirmation that starts in the last block outlasts the decision period", () => {
    const chain = chainWith()
    open(chain)
    chain.dispatch(bob, vote(0, true, FUNDS / 2n))
    expect(timeline(chain.advance(200)).slice(1)).toEqual(["105 ConfirmStarted", "110 Confirmed"])
  })

  test("without a decision deposit it times out, however many vote", () => {
    const chain = chainWith()
    chain.dispatch(alice, Referenda.submit(submission()))
    for (const who of [alice, bob, charlie]) chain.dispatch(who, vote(0))
    expect(timeline(chain.advance(200))).toEqual(["141 TimedOut"])
    expect(chain.dispatch(bob, vote(0))).toFailWith("ConvictionVoting.NotOngoing")
  })

  test("alarms wait for a multiple of AlarmInterval", () => {
    const chain = chainWith({ constants: { Referenda: { AlarmInterval: 7 } } })
    open(chain)
    expect(timeline(chain.advance(10))).toEqual(["7 DecisionStarted"])
  })

  test("a later enactment moment is kept, and the track's origin is not asked whether it may", () => {
    const chain = chainWith()
    open(chain, {
      proposal_origin: origins.of("Origins", "Treasurer"),
      enactment_moment: { type: "At", value: 50 },
    })
    for (const who of [alice, bob, charlie]) chain.dispatch(who, vote(0))
    expect(chain.advance(60).inner.at(-1)).toMatchObject({ block: 50, error: { name: "BadOrigin" } })
  })
})

describe("queues", () => {
  const queue = (chain) => chain.query.Referenda.TrackQueue.get(0).map(([index]) => index)

  test("the queued referendum with the most ayes takes the next free place", () => {
    const chain = chainWith()
    for (let i = 0; i < 3; i++) open(chain)
    chain.advance(4)
    chain.dispatch(bob, vote(2, true, 5n))
    chain.dispatch(bob, vote(1, true, 9n))
    chain.advance()
    expect(queue(chain)).toEqual([2, 1])
    chain.dispatch(root, Referenda.cancel({ index: 0 }))
    expect(chain.advance()).toEmit("Referenda.DecisionStarted", { index: 1 })
    expect(queue(chain)).toEqual([2])
    chain.checkInvariants()
  })

  test("one that a full queue drops never times out, and returns when it outvotes another", () => {
    const chain = chainWith({ track: { max_deciding: 0 }, constants: { Referenda: { MaxQueued: 1 } } })
    open(chain)
    open(chain)
    chain.dispatch(bob, vote(0, true, 5n))
    chain.advance(500)
    expect(queue(chain)).toEqual([0])
    expect(info(chain, 1).value.in_queue).toBe(true)
    chain.dispatch(bob, vote(1, true, 6n))
    chain.advance()
    expect(queue(chain)).toEqual([1])
  })

  test("cancelling a referendum that has no place frees none", () => {
    const chain = chainWith()
    for (let i = 0; i < 3; i++) open(chain)
    chain.advance(4)
    chain.dispatch(root, Referenda.cancel({ index: 2 }))
    expect(timeline(chain.advance(5))).toEqual([])
  })
})

describe("deposits", () => {
  test("a rejected referendum refunds its decision deposit, and keeps its submission deposit for ever", () => {
    const chain = chainWith()
    open(chain)
    expect(chain.dispatch(bob, Referenda.place_decision_deposit({ index: 0 }))).toFailWith(
      "Referenda.HasDeposit",
    )
    expect(chain.dispatch(bob, Referenda.refund_decision_deposit({ index: 0 }))).toFailWith(
      "Referenda.Unfinished",
    )
    chain.advance(200)
    expect(chain.dispatch(bob, Referenda.refund_decision_deposit({ index: 0 }))).toEmit(
      "Referenda.DecisionDepositRefunded",
      { who: alice, amount: 10n * UNIT },
    )
    expect(chain.dispatch(bob, Referenda.refund_decision_deposit({ index: 0 }))).toFailWith(
      "Referenda.NoDeposit",
    )
    expect(chain.dispatch(alice, Referenda.refund_submission_deposit({ index: 0 }))).toFailWith(
      "Referenda.BadStatus",
      /ended as Rejected in block 105/,
    )
    expect(reserved(chain, alice)).toBe(UNIT)
    chain.checkInvariants()
  })

  test("cancelling leaves both deposits to be refunded, and killing gives both to the treasury", () => {
    const chain = chainWith()
    open(chain)
    open(chain)
    expect(chain.dispatch(alice, Referenda.cancel({ index: 0 }))).toFailWith("BadOrigin")
    chain.dispatch(origins.of("Origins", "ReferendumCanceller"), Referenda.cancel({ index: 0 }))
    chain.dispatch(bob, Referenda.refund_decision_deposit({ index: 0 }))
    chain.dispatch(bob, Referenda.refund_submission_deposit({ index: 0 }))
    const killed = chain.dispatch(root, Referenda.kill({ index: 1 }))
    expect(killed).toEmit("Treasury.Deposit", { value: 10n * UNIT })
    expect(chain.pallets.Balances.balance(alice)).toBe(FUNDS - 11n * UNIT)
    expect(reserved(chain, alice)).toBe(0n)
    chain.checkInvariants()
  })
})

describe("submitting", () => {
  test("an origin without a track is refused, and the tracks are listed", () => {
    for (const proposal_origin of [bob, origins.none, origins.of("Origins", "Fellows")])
      expect(chainWith().dispatch(alice, Referenda.submit(submission({ proposal_origin })))).toFailWith(
        "Referenda.NoTrack",
        /root \(0\), treasurer \(11\)/,
      )
  })

  test("a wrong length is caught only if the preimage is there already", () => {
    const chain = chainWith()
    const submit = Referenda.submit(
      submission({ proposal: { type: "Lookup", value: { hash: blake2_256("0x0102"), len: 3 } } }),
    )
    expect(chain.dispatch(alice, submit)).toSucceed()
    chain.dispatch(bob, tx.Preimage.note_preimage({ bytes: "0x0102" }))
    expect(chain.dispatch(alice, submit)).toFailWith(
      "Referenda.PreimageStoredWithDifferentLength",
      /3 bytes.* has 2/,
    )
  })

  test("SubmitOrigin may depend on the proposal's origin, and TrackFor may pick any track", () => {
    const SubmitOrigin = ({ type }) => EnsureSignedBy(type === "system" ? alice : bob)
    const chain = chainWith({ changes: { Referenda: { SubmitOrigin, TrackFor: () => 11 } } })
    expect(chain.dispatch(bob, Referenda.submit(submission()))).toFailWith("BadOrigin")
    expect(chain.dispatch(alice, Referenda.submit(submission()))).toEmit("Referenda.Submitted", { track: 11 })
  })

  test("only the submitter sets metadata, but anyone may clear it after the end", () => {
    const chain = chainWith()
    open(chain)
    const set = Referenda.set_metadata({ index: 0, maybe_hash: blake2_256("0x01") })
    const clear = Referenda.set_metadata({ index: 0 })
    expect(chain.dispatch(alice, set)).toFailWith("Referenda.PreimageNotExist")
    chain.dispatch(bob, tx.Preimage.note_preimage({ bytes: "0x01" }))
    expect(chain.dispatch(alice, set)).toEmit("Referenda.MetadataSet")
    expect(chain.dispatch(bob, clear)).toFailWith("Referenda.NoPermission")
    chain.advance(200)
    expect(chain.dispatch(bob, clear)).toEmit("Referenda.MetadataCleared")
  })
})

describe("setting it up", () => {
  const withTracks =
    (...Tracks) =>
    () =>
      chainWith({ constants: { Referenda: { Tracks } } })
  const stairs = {
    type: "SteppedDecreasing",
    value: { begin: percent(50), end: 0, step: 0, period: percent(10) },
  }
  const steep = { type: "LinearDecreasing", value: { length: 1, floor: 0, ceil: percent(100) + 1 } }
  const withConfig = (name, config) => () => chainWith({ changes: { [name]: config } })

  test.each([
    [withTracks([2, TRACK], [1, TRACK]), /sorted by id, but 1 \(root\) comes after 2/],
    [withTracks([0, { ...TRACK, name: "n".repeat(26) }]), /name must be at most 25 bytes long, but has 26/],
    [
      withTracks([0, { ...TRACK, min_support: stairs }]),
      /min_support of track 0 \(root\) has a step or a period of zero/,
    ],
    [withTracks([0, { ...TRACK, min_approval: steep }]), /ceil must be at most 1000000000/],
    [withConfig("Referenda", { Scheduler: "Clock" }), /Scheduler .*Clock/],
    [withConfig("Referenda", { Slash: "Vault" }), /Slash names Vault, but this runtime has no pallet/],
    [withConfig("ConvictionVoting", { Polls: "Polls" }), /Polls names Polls, but this runtime has no pallet/],
    [
      withConfig("ConvictionVoting", { Polls: "FellowshipReferenda" }),
      /its Tally names FellowshipCollective/,
    ],
    [withConfig("ConvictionVoting", { VotingHooks: { onVote() {} } }), /VotingHooks.*onVote/],
  ])("mistake %# is named when the runtime is made", (make, message) => expect(make).toThrow(message))

  test("a Referenda without its voting pallet, or with one of the other kind, is refused", () => {
    const pallets = governancePallets.filter(({ name }) => name !== "ConvictionVoting")
    expect(() => createRuntime({ pallets })).toThrow(
      /Tally names ConvictionVoting, but this runtime has no pallet/,
    )
    const mixed = pallets.map((pallet) =>
      pallet.name === "Referenda" ? pallet.with({ config: { Tally: "FellowshipCollective" } }) : pallet,
    )
    expect(() => createRuntime({ pallets: mixed })).toThrow(/whose tallies are of another kind/)
  })

  test("the invariants notice a lost referendum and a lost deposit", () => {
    const chain = chainWith()
    open(chain)
    const other = chain.fork()
    chain.query.Referenda.ReferendumCount.put(2)
    expect(() => chain.checkInvariants()).toThrow(/1 referenda are stored, but ReferendumCount is 2/)
    other.pallets.Balances.unreserve(alice, UNIT)
    expect(() => other.checkInvariants()).toThrow(/Referenda/)
  })
})
