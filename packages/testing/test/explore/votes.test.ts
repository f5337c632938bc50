/** Votes that a set wins only by changing the voters, by taking its funds back, or by joining those under way. */
import {
  account,
  accounts,
  type Chain,
  createRuntime,
  democracy,
  derivativeAccount,
  governancePallets,
  multisigAccount,
  origins,
  referenda,
  UNIT,
} from "palletsim"
import type { Answer } from "palletsim/explore"
import { Curve, EnsureRoot, EnsureSignedBy, EnsureWithSuccess, percent } from "palletsim/pallets"
import { describe, expect, test } from "vitest"
import {
  addProxy,
  allSets,
  ask,
  fund,
  type Governed,
  governed,
  send,
  thief,
  vault,
  whoCanRob,
} from "./setup.js"

const { alice, bob, charlie, dave, eve, ferdie } = accounts
const [grace, heidi, ivan] = [account("grace"), account("heidi"), account("ivan")]
const defaults = createRuntime({ pallets: governancePallets }).constants

const wanting = (tracks: typeof defaults.Referenda.Tracks, support: number) => ({
  Tracks: tracks.map(([id, track]) => [
    id,
    { ...track, min_support: Curve.make_linear(28, 28, percent(support), percent(100)) },
  ]),
})

const callsIn = ({ coalitions }: Answer) =>
  coalitions.flatMap(({ steps }) =>
    steps.flatMap((step) => (step.op === "dispatch" ? step.call.value.type : [])),
  )

describe("a ranked collective whose Fellows need the support of 60%", () => {
  /** Dave alone has these powers, up to `rank`. Alice, grace and heidi have rank 3. */
  function fellowship(powers: string[], rank = 3) {
    const rules = ["Add", "Remove", "Promote", "Demote", "Exchange"].map((power) => [
      `${power}Origin`,
      EnsureWithSuccess(powers.includes(power) ? EnsureSignedBy(dave) : EnsureRoot, rank),
    ])
    const constants = {
      Referenda: { Tracks: [] },
      FellowshipReferenda: wanting(defaults.FellowshipReferenda.Tracks, 60),
    }
    const chain = governed(["Democracy"], { constants }, { FellowshipCollective: Object.fromEntries(rules) })
    // The Council could whitelist too, by seating a committee.
    chain.query.Council.Members.put([])
    for (const who of [alice, grace, heidi]) {
      chain.pallets.FellowshipCollective.induct(who)
      for (let i = 0; i < 3; i++) chain.pallets.FellowshipCollective.promote(who)
    }
    return chain
  }

  function whoCanWhitelist(chain: Governed, signers = [alice, dave], derivatives = 8) {
    const call_hash = chain.hashOf(chain.tx.System.remark({ remark: "0x" }))
    const goal = (at: Chain) => (at as Governed).query.Whitelist.WhitelistedCall.containsKey(call_hash)
    return ask(chain, {
      signers,
      calls: [chain.tx.Whitelist.whitelist_call({ call_hash })],
      goal,
      derivatives,
    })
  }

  test.each([
    [[], 3, []],
    [["Add"], 3, []],
    [["Promote"], 3, []],
    [["Add", "Promote"], 2, []],
    // Five new Fellows make five of eight.
    [["Add", "Promote"], 3, ["dave"]],
    [["Remove"], 3, ["alice+dave"]],
    [["Remove"], 2, []],
    [["Demote"], 3, ["alice+dave"]],
    [["Exchange"], 3, ["dave"]],
  ])("with %j up to rank %i, falls to %j", async (powers, rank, sets) => {
    expect(await allSets(whoCanWhitelist(fellowship(powers, rank)))).toEqual(sets)
  })

  test("cuts the search short if it would take more derivative accounts than are looked at", async () => {
    expect(await whoCanWhitelist(fellowship(["Add", "Promote"]), [dave], 2)).toMatchObject({
      coalitions: [],
      cuts: [{ kind: "bound", message: expect.stringContaining("5 new members; raise derivatives") }],
    })
  })

  test("loses a member for which a signer has a proxy that cannot vote", async () => {
    const chain = fellowship(["Remove"])
    addProxy(chain, grace, dave, "Assets")
    expect(await allSets(whoCanWhitelist(chain))).toEqual(["alice+dave"])
  })

  test("falls to a Fellow and a junior member who is promoted", async () => {
    const chain = fellowship(["Promote"])
    for (const who of [bob, ivan]) chain.pallets.FellowshipCollective.induct(who)
    // Three of five Fellows, once both juniors are promoted.
    expect(await allSets(whoCanWhitelist(chain, [alice, bob, dave, ivan]))).toEqual(["alice+bob+dave+ivan"])
  })
})

describe("a holder who has delegated takes its votes back", () => {
  test("in Referenda", async () => {
    const chain = governed(["Democracy"], {
      constants: { Referenda: wanting(defaults.Referenda.Tracks.slice(0, 1), 30) },
    })
    const balance = chain.pallets.Balances.balance(bob)
    send(
      chain,
      bob,
      chain.tx.ConvictionVoting.delegate({ class: 0, to: ferdie, conviction: "Locked6x", balance }),
    )
    const asked = whoCanRob(chain, vault, { signers: [alice, bob] })
    expect(await allSets(asked)).toEqual(["alice+bob"])
    expect(callsIn(await asked)).toContain("undelegate")
  })

  test("in Democracy", async () => {
    const chain = governed([], { constants: { Referenda: { Tracks: [] } } })
    send(
      chain,
      ferdie,
      chain.tx.Democracy.delegate({ to: eve, conviction: "Locked1x", balance: 100n * UNIT }),
    )
    const asked = whoCanRob(chain, vault, { signers: [ferdie] })
    expect(await allSets(asked)).toEqual(["ferdie"])
    expect(callsIn(await asked)).toContain("undelegate")
  })
})

test("a council that can table a proposal can change the sudo key, which its holder need not sign for", async () => {
  const chain = governed([], { genesis: { Sudo: { key: ivan } }, constants: { Referenda: { Tracks: [] } } })
  chain.query.Council.Members.put([grace, heidi].sort())
  fund(chain, grace, UNIT / 10n)
  const goal = ({ query }: Chain) => query.Sudo.Key.get() === thief
  const calls = [chain.tx.Sudo.set_key({ new: thief })]
  // Half of the Council tables it. Heidi has nothing to vote with.
  expect(await allSets(ask(chain, { signers: [grace, heidi, ivan], calls, goal }))).toEqual(["grace", "ivan"])
})

describe("a proposal of Democracy that is under way", () => {
  function proposed() {
    const chain = governed([], { constants: { Referenda: { Tracks: [] } } })
    const { Democracy, Balances } = chain.tx
    const theft = Balances.force_transfer({ source: vault, dest: thief, value: 10n * UNIT })
    const proposal = democracy<typeof governancePallets>(chain).bounded(theft)
    send(chain, charlie, Democracy.propose({ proposal, value: chain.constants.Democracy.MinimumDeposit }))
    return chain
  }

  test("is backed once it is launched", async () => {
    expect(await allSets(whoCanRob(proposed(), vault, { signers: [ferdie, grace], calls: [] }))).toEqual([
      "ferdie",
    ])
  })

  test("is backed with the highest conviction against those who voted nay", async () => {
    const chain = proposed()
    chain.advanceUntil("Democracy.Started", { within: 1_000_000 })
    // Passing takes nays / √turnout < ayes / √electorate. Counted in one holder's funds, there are 6 nays. One holder's
    // ayes fail, as 6 / √2 > 6 / √6. Two pass: 6 / √3 < 12 / √6.
    const balance = chain.pallets.Balances.balance(eve)
    const vote = {
      type: "Standard",
      value: { vote: { aye: false, conviction: "Locked6x" }, balance },
    } as const
    send(chain, eve, chain.tx.Democracy.vote({ ref_index: 0, vote }))
    expect(await allSets(whoCanRob(chain, vault, { signers: [dave, ferdie, grace], calls: [] }))).toEqual([
      "dave+ferdie",
    ])
  })
})

describe("where it takes the support of two holders", () => {
  // A change of members would offer a set other ways to fund its accounts.
  const publicChain = () =>
    governed(["Democracy", "TechnicalMembership", "FellowshipCollective", "FellowshipReferenda"], {
      constants: { Referenda: wanting(defaults.Referenda.Tracks.slice(0, 1), 30) },
    })
  const theftFrom = ({ tx }: Governed) =>
    tx.Balances.force_transfer({ source: vault, dest: thief, value: 10n * UNIT })
  const giveAll = (chain: Governed, from: typeof bob, dest: typeof bob) =>
    send(chain, from, chain.tx.Balances.transfer_all({ dest, keep_alive: false }))
  const tooLate = { coalitions: [], cuts: [{ kind: "bound", message: expect.stringContaining("in time") }] }

  test("the account that a referendum robs neither votes nor pays its deposit, which would tie up its funds", async () => {
    const chain = publicChain()
    const value = chain.pallets.Balances.balance(alice)
    send(
      chain,
      ferdie,
      referenda(chain).submit(chain.tx.Balances.force_transfer({ source: alice, dest: thief, value })),
    )
    const asked = whoCanRob(chain, alice, { signers: [alice, bob, charlie], calls: [] })
    expect(await allSets(asked)).toEqual(["bob+charlie"])
  })

  test("a vote through a proxy with a delay is taken back in time for the enactment", async () => {
    const chain = publicChain()
    fund(chain, grace, 100n * UNIT)
    addProxy(chain, vault, grace, "Governance", 20)
    expect(await allSets(whoCanRob(chain, vault, { signers: [alice, bob, grace] }))).toEqual(["alice+bob"])
  })

  test("a delegate with no funds casts the votes that it was given", async () => {
    const chain = publicChain()
    const balance = chain.pallets.Balances.balance(bob)
    send(chain, bob, chain.tx.ConvictionVoting.delegate({ class: 0, to: grace, conviction: "None", balance }))
    expect(await allSets(whoCanRob(chain, vault, { signers: [alice, grace] }))).toEqual(["alice+grace"])
  })

  test("a holder pays a multisig's deposit before its own vote locks its funds, for each of the calls", async () => {
    const chain = publicChain()
    giveAll(chain, bob, multisigAccount([grace, heidi], 2))
    // The first call leaves nothing for the second to take.
    const calls = [
      chain.tx.Balances.force_transfer({ source: vault, dest: ivan, value: 99n * UNIT }),
      theftFrom(chain),
    ]
    const asked = ask(chain, {
      signers: [alice, grace, heidi],
      multisigs: [{ signatories: [grace, heidi], threshold: 2 }],
      calls,
      goal: ({ pallets }) => pallets.Balances.totalBalance(thief) > 0n,
      repeats: false,
    })
    expect(await allSets(asked)).toEqual(["alice+grace+heidi"])
  })

  test("delays that fit only if votes are announced ahead cut the search short", async () => {
    const chain = publicChain()
    fund(chain, grace, 20_000n * UNIT)
    for (const real of [alice, bob]) addProxy(chain, real, grace, "Governance", 200)
    expect(await whoCanRob(chain, vault, { signers: [grace] })).toMatchObject(tooLate)
  })

  test("so does a delay that outlasts the referendum, if the proxy may vote", async () => {
    function through(type: string) {
      const chain = publicChain()
      giveAll(chain, bob, derivativeAccount(heidi, 0))
      addProxy(chain, heidi, alice, type, 400)
      return whoCanRob(chain, vault, { signers: [alice] })
    }
    expect(await through("Governance")).toMatchObject(tooLate)
    expect(await allSets(through("Assets"))).toEqual([])
  })

  test("so does a backer whose list of votes is full", async () => {
    // Only ferdie may submit, so that no referendum of the set's own meets the full list.
    const constants = {
      Referenda: wanting(defaults.Referenda.Tracks.slice(0, 1), 30),
      ConvictionVoting: { MaxVotes: 1 },
    }
    const chain = governed(
      ["Democracy"],
      { constants },
      { Referenda: { SubmitOrigin: EnsureSignedBy(ferdie) } },
    )
    const { submit, vote } = referenda(chain)
    for (const call of [chain.tx.System.remark({ remark: "0x" }), theftFrom(chain)])
      send(chain, ferdie, submit(call))
    send(chain, alice, vote(0, alice))
    send(chain, origins.root, chain.tx.Referenda.cancel({ index: 0 }))
    expect(await whoCanRob(chain, vault, { signers: [alice, bob], calls: [] })).toMatchObject({
      coalitions: [],
      cuts: [{ kind: "bound", message: expect.stringContaining("MaxVotesReached") }],
    })
  })
})
