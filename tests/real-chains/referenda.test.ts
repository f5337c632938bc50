import { accounts, createRuntime, origins, referenda, UNIT } from "palletsim"
import { Curve, definePallet, percent } from "palletsim/pallets"
import "palletsim/vitest"
import { expect, test } from "vitest"
import { blobs, chainOf } from "./blobs.js"

const { alice, bob, charlie, dave } = accounts
const DAY = 14_400

const grant = ({ tx }) => tx.Balances.force_set_balance({ who: dave, new_free: 500n * UNIT })
const notes = (chain, name) =>
  chain.compatibility
    .filter(({ pallet }) => pallet === name)
    .map(({ message }) => message)
    .join("\n")

function seat(collective, ...members) {
  for (const [who, rank] of members) {
    collective.induct(who)
    for (let i = 0; i < rank; i++) collective.promote(who)
  }
}

test.each(["polkadotHub", "kusamaHub", "polkadot", "kusama", "polkadot14", "kitchensink", "kitchensink14"])(
  "on %s, a root call passes with no options",
  (name) => {
    const chain = chainOf(name)
    expect(referenda(chain).pass(grant(chain))).toEmit("Balances.BalanceSet", { who: dave })
    chain.checkInvariants()
  },
)

test("on Polkadot Asset Hub, a sixth of the issuance takes weeks to pass a root call", () => {
  const chain = chainOf("polkadotHub")
  const enacted = referenda(chain).pass(grant(chain), { voters: [alice] })
  // Two hours to prepare, two thirds of 28 days until support suffices, a day to confirm and a day to enact.
  expect(enacted).toMatchObject({
    ok: true,
    block: expect.closeTo(DAY / 12 + (2 / 3) * 28 * DAY + 2 * DAY, -1),
  })
})

test("the builders give the very curves that Polkadot's runtime was compiled with", () => {
  const tracks = new Map(
    chainOf("polkadot").constants.Referenda.Tracks.map(([, track]) => [track.name, track]),
  )
  expect(tracks.get("root")).toMatchObject({
    min_approval: Curve.make_reciprocal(4, 28, percent(80), percent(50), percent(100)),
    min_support: Curve.make_linear(28, 28, percent(0), percent(50)),
  })
  expect(tracks.get("whitelisted_caller")).toMatchObject({
    min_approval: Curve.make_reciprocal(16, 28 * 24, percent(96), percent(50), percent(100)),
    min_support: Curve.make_reciprocal(1, 28, percent(20), percent(5), percent(50)),
  })
  expect(tracks.get("small_tipper")).toMatchObject({
    min_approval: Curve.make_linear(10, 28, percent(50), percent(100)),
    min_support: Curve.make_reciprocal(1, 28, percent(4), percent(0), percent(50)),
  })
})

test("an origin takes the track of its own name, and compatibility says so", () => {
  const chain = chainOf("polkadot")
  const submit = referenda(chain).submit(grant(chain), { origin: origins.of("Origins", "SmallTipper") })
  expect(chain.dispatch(alice, submit)).toEmit("Referenda.Submitted", { track: 30 })
  expect(notes(chain, "Referenda")).toMatch(
    /an origin takes the track of its own name, and root the root track/,
  )
  const told = createRuntime({ metadata: blobs.polkadot, config: { Referenda: { TrackFor: () => 11 } } })
  expect(told.dispatch(alice, submit)).toEmit("Referenda.Submitted", { track: 11 })
  expect(notes(told, "Referenda")).not.toMatch(/own name/)
})

test("on Kusama, the fellowship votes by rank", () => {
  const chain = chainOf("kusama")
  seat(chain.pallets.FellowshipCollective, [alice, 7], [bob, 5], [charlie, 4])
  const options = { origin: origins.of("Origins", "FellowshipExperts") }
  const helper = referenda(chain, "FellowshipReferenda")
  const remark = chain.tx.System.remark({ remark: "0x01" })
  expect(() => helper.pass(remark, { ...options, voters: [charlie] })).toThrow(/RankTooLow.*needs rank 5/)
  expect(helper.pass(remark, options)).toSucceed()
  expect([alice, bob].map((who) => chain.query.FellowshipCollective.Voting.get(0, who).value)).toEqual([6, 1])
  expect(notes(chain, "FellowshipCollective")).toMatch(/a track's id is the least rank that may vote on it/)
})

test("a ranked pair is found under other names", () => {
  const chain = chainOf("kitchensink")
  seat(chain.pallets.RankedCollective, [alice, 1])
  expect(referenda(chain, "RankedPolls").pass(grant(chain))).toSucceed()
})

test("older releases leave the class out of Delegated, and count no votes as full approval", () => {
  const chain = chainOf("polkadot")
  const delegate = chain.tx.ConvictionVoting.delegate({ class: 0, to: bob, conviction: "None", balance: 1n })
  expect(chain.dispatch(alice, delegate).events.at(-1).value).toEqual({
    type: "Delegated",
    value: [alice, bob],
  })
  expect(
    chain.dispatch(alice, chain.tx.ConvictionVoting.undelegate({ class: 0 })).events.at(-1).value.value,
  ).toBe(alice)
  expect(referenda(chain).pass(grant(chain), { voters: [] })).toSucceed()
})

test("an older cancel frees a place that the referendum never had", () => {
  const chain = chainOf("polkadot")
  chain.dispatch(alice, referenda(chain).submit(grant(chain)))
  chain.dispatch(origins.root, chain.tx.Referenda.cancel({ index: 0 }))
  expect(chain.advance().inner.map(({ call }) => call.value.type)).toEqual(["one_fewer_deciding"])
})

test("the oldest release does not compare a proposal's length with its preimage's", () => {
  const errors = ["polkadot14", "polkadot"].map((name) => {
    const chain = chainOf(name)
    chain.dispatch(alice, chain.tx.Preimage.note_preimage({ bytes: chain.encodeCall(grant(chain)) }))
    const proposal = { type: "Lookup", value: { hash: chain.hashOf(grant(chain)), len: 1 } }
    return chain.dispatch(alice, referenda(chain).submit(proposal)).error?.name
  })
  expect(errors).toEqual([undefined, "Referenda.PreimageStoredWithDifferentLength"])
})

test.each([
  ["Referenda", "ConvictionVoting"],
  ["ConvictionVoting", "Referenda"],
  ["Scheduler", "ConvictionVoting"],
])("with a %s of the user's own, the chain loads and %s is not emulated", (name, other) => {
  const chain = createRuntime({ metadata: blobs.polkadot, pallets: [definePallet({ name, index: 0 })] })
  expect(notes(chain, other)).toMatch(/is not emulated: it needs palletsim's own/)
})

test("pass lists what the vote rested on, and not only the enacted call", () => {
  const chain = chainOf("polkadotHub")
  const enacted = referenda(chain).pass(grant(chain))
  const options = enacted.assumed.map(({ option }) => option?.join("."))
  expect(options).toContain("config.Referenda.BlockNumberProvider")
  expect(`${enacted}`).toContain("BlockNumberProvider")
  expect(chain.dispatch(alice, chain.tx.System.remark({ remark: "0x" })).assumed).toEqual([])

  const strict = createRuntime({ metadata: blobs.polkadotHub, strict: true })
  expect(() => referenda(strict).pass(grant(strict))).toThrow(/strict/)
})
