/** Ranks that a set must first give itself. */
import { account, accounts, type Chain, createRuntime, derivativeAccount, governancePallets } from "palletsim"
import {
  Curve,
  EitherOf,
  EnsureOriginOf,
  EnsureRanked,
  EnsureRootWithSuccess,
  EnsureSignedBy,
  EnsureWithSuccess,
  percent,
} from "palletsim/pallets"
import { expect, test } from "vitest"
import { addProxy, allSets, ask, type Governed, governed } from "./setup.js"

const { alice, bob, dave } = accounts
const [grace, heidi] = [account("grace"), account("heidi")]
const min_support = Curve.make_linear(28, 28, percent(60), percent(100))
const Tracks = createRuntime({ pallets: governancePallets }).constants.FellowshipReferenda.Tracks.map(
  ([id, track]) => [id, { ...track, min_support }],
)
const daveUpTo = (rank: number) => EnsureWithSuccess(EnsureSignedBy(dave), rank)
const rootOnly = Object.fromEntries(
  ["Add", "Remove", "Promote", "Demote", "Exchange"].map((power) => [
    `${power}Origin`,
    EnsureRootWithSuccess(9),
  ]),
)

interface Setting {
  ranks: [typeof alice, number][]
  rules?: object
  whitelist?: object
  without?: string[]
  key?: typeof alice
}

/** A fellowship whose tracks want the support of 60%, with no public referenda and no council. */
function fellowship({ ranks, rules = {}, whitelist = {}, without = [], key }: Setting) {
  const chain = governed(
    ["Democracy", "Referenda", "ConvictionVoting", ...without],
    { constants: { FellowshipReferenda: { Tracks } }, genesis: { Sudo: { key } } },
    { FellowshipCollective: { ...rootOnly, ...rules }, Whitelist: whitelist },
  )
  chain.query.Council.Members.put([])
  for (const [who, rank] of ranks) {
    chain.pallets.FellowshipCollective.induct(who)
    for (let i = 0; i < rank; i++) chain.pallets.FellowshipCollective.promote(who)
  }
  return chain
}

function whoCanWhitelist(chain: Governed, signers: (typeof alice)[]) {
  const call_hash = chain.hashOf(chain.tx.System.remark({ remark: "0x" }))
  const goal = (at: Chain) => (at as Governed).query.Whitelist.WhitelistedCall.containsKey(call_hash)
  const calls = [chain.tx.Whitelist.whitelist_call({ call_hash })]
  return allSets(ask(chain, { signers, calls, goal, derivatives: 8 }))
}

const byRank = (rank: number) => ({ WhitelistOrigin: EnsureRanked("FellowshipCollective", rank) })

test.each([
  [4, []],
  [5, ["dave"]],
])(
  "a rule may want rank 5, which no member or track has: promoting up to %i gives %j",
  async (rank, sets) => {
    const rules = { AddOrigin: daveUpTo(0), PromoteOrigin: daveUpTo(rank) }
    const chain = fellowship({ ranks: [], rules, whitelist: byRank(5) })
    expect(await whoCanWhitelist(chain, [dave])).toEqual(sets)
  },
)

test("root gives itself a rank for a rule that does not take root", async () => {
  const chain = fellowship({ ranks: [[grace, 1]], whitelist: byRank(2), key: bob })
  expect(await whoCanWhitelist(chain, [alice, bob])).toEqual(["bob"])
})

test("root acts as a member whose rank it could not give", async () => {
  const chain = fellowship({
    ranks: [
      [heidi, 1],
      [grace, 12],
    ],
    whitelist: byRank(12),
    key: bob,
  })
  expect(await whoCanWhitelist(chain, [bob])).toEqual(["bob"])
})

test("without Utility no derivative account is brought in, since it could not vote", async () => {
  const rules = { AddOrigin: daveUpTo(0), PromoteOrigin: daveUpTo(3) }
  const chain = fellowship({
    ranks: [
      [alice, 3],
      [grace, 3],
    ],
    rules,
    without: ["Utility"],
  })
  // Two of three Fellows.
  expect(await whoCanWhitelist(chain, [alice, dave])).toEqual(["alice+dave"])
})

test("members who were promoted first are promoted again, by the origin that the later ones bring", async () => {
  const PromoteOrigin = EitherOf(daveUpTo(1), EnsureOriginOf("Origins", { Members: 3 }))
  const chain = fellowship({
    ranks: [
      [alice, 0],
      [dave, 0],
      [grace, 3],
    ],
    rules: { PromoteOrigin },
  })
  // Both at rank 1 are two of three Members, and both at rank 3 are two of three Fellows.
  expect(await whoCanWhitelist(chain, [alice, dave])).toEqual(["alice+dave"])
})

test.each([
  [grace, heidi],
  [heidi, grace],
])("removing a junior member may be what lets a senior one be removed (%#)", async (junior, senior) => {
  const RemoveOrigin = EitherOf(daveUpTo(1), EnsureOriginOf("Origins", { Members: 3 }))
  const chain = fellowship({
    ranks: [
      [alice, 3],
      [dave, 1],
      [junior, 1],
      [senior, 3],
    ],
    rules: { RemoveOrigin },
  })
  expect(await whoCanWhitelist(chain, [alice, dave])).toEqual(["alice+dave"])
})

test("a derivative account is removed if the set's proxy for its owner cannot vote", async () => {
  const ranks: Setting["ranks"] = [
    [alice, 3],
    [derivativeAccount(grace, 0), 3],
  ]
  const chain = fellowship({ ranks, rules: { RemoveOrigin: daveUpTo(3) } })
  addProxy(chain, grace, dave, "Assets")
  expect(await whoCanWhitelist(chain, [alice, dave])).toEqual(["alice+dave"])
})
