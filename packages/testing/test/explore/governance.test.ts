import {
  account,
  accounts,
  type Chain,
  collective,
  createRuntime,
  devPallets,
  governancePallets,
  origins,
  referenda,
  UNIT,
} from "palletsim"
import { Collective, Curve, EnsureMembers, EnsureSignedBy, Membership, percent } from "palletsim/pallets"
import { describe, expect, test } from "vitest"
import { addProxy, allSets, ask, fund, payment, send, thief, vault, whoCanRob } from "./setup.js"

const { alice, bob, charlie, dave, eve, ferdie } = accounts
const [grace, heidi] = [account("grace"), account("heidi")]
const everyone = Object.values(accounts)
const genesis = { Sudo: { key: undefined } }

/** Creating an asset by force takes root or two thirds of the Council. */
const creation = ({ tx }: Chain) =>
  tx.Assets.force_create({ id: 7, owner: thief, is_sufficient: true, min_balance: 1n })
const whoCanCreate = (chain: Chain, signers = everyone) =>
  allSets(
    ask(chain, { signers, calls: [creation(chain)], goal: ({ query }) => query.Assets.Asset.containsKey(7) }),
  )

describe("collectives", () => {
  test("a member may vote through a Governance proxy", async () => {
    const chain = createRuntime({ genesis })
    addProxy(chain, charlie, dave, "Governance")
    expect(await whoCanCreate(chain)).toEqual([
      "alice+bob",
      "alice+charlie",
      "alice+dave",
      "bob+charlie",
      "bob+dave",
    ])
  })

  test("the prime alone carries the silent members, once the motion's time is up", async () => {
    const chain = createRuntime({ genesis })
    chain.query.Council.Prime.put(bob)
    expect(await whoCanCreate(chain)).toEqual(["bob", "alice+charlie"])
  })

  test("the ayes on an open motion count, and anyone may close one that has enough", async () => {
    const chain = createRuntime({ genesis })
    const council = collective(chain, "Council")
    send(chain, alice, council.propose(creation(chain)))
    send(chain, alice, council.vote(creation(chain)))
    expect(await whoCanCreate(chain)).toEqual(["bob", "charlie"])
    send(chain, bob, council.vote(creation(chain)))
    expect(await whoCanCreate(chain, [dave])).toEqual(["dave"])
  })

  test("a motion that cannot pass is closed, so that its call can be proposed again", async () => {
    const chain = createRuntime({ genesis })
    const council = collective(chain, "Council")
    send(chain, charlie, council.propose(creation(chain), { threshold: 3 }))
    send(chain, charlie, council.vote(creation(chain), false))
    expect(await whoCanCreate(chain, [alice, bob])).toEqual(["alice+bob"])
  })

  test("whoever may set a collective's members has its power, however many ayes a rule counts", async () => {
    const chain = createRuntime({ genesis })
    send(chain, alice, collective(chain, "Council").propose(payment(chain), { threshold: 4 }))
    // It takes two ayes of the TechnicalCommittee, whose members a majority of the Council sets.
    const calls = [chain.tx.Council.disapprove_proposal({ proposal_hash: chain.hashOf(creation(chain)) })]
    const goal = ({ query }: Chain) =>
      query.System.Events.get().some(
        ({ event: { value } }) =>
          value.type === "Disapproved" &&
          (value.value as { proposal_hash: string }).proposal_hash === chain.hashOf(creation(chain)),
      )
    expect(await allSets(ask(chain, { signers: [alice, bob, dave, eve], calls, goal }))).toEqual([
      "alice+bob",
      "dave+eve",
    ])
  })

  test("a proposer who lacks the deposit needs a payer", async () => {
    const chain = createRuntime({ genesis: { ...genesis, TechnicalCommittee: { members: [grace, heidi] } } })
    const calls = [chain.tx.Council.disapprove_proposal({ proposal_hash: chain.hashOf(creation(chain)) })]
    const goal = ({ query }: Chain) =>
      query.System.Events.get().some(
        ({ event }) => event.value.type === "Disapproved" && event.type === "Council",
      )
    expect(await allSets(ask(chain, { signers: [dave, grace, heidi], calls, goal }))).toEqual([
      "dave+grace+heidi",
    ])
  })

  test.each(["AddOrigin", "SwapOrigin", "ResetOrigin", "RemoveOrigin", "PrimeOrigin"])(
    "who has a Membership's %s",
    async (rule) => {
      const Seats = Membership.with({
        name: "Seats",
        index: 61,
        config: { MembershipChanged: "Council", [rule]: EnsureSignedBy(dave) },
        genesis: { members: [alice, bob, charlie] },
      })
      const chain = createRuntime({ pallets: [...devPallets, Seats], genesis }) as unknown as Chain
      const needsMember = rule === "RemoveOrigin" || rule === "PrimeOrigin"
      expect(await whoCanCreate(chain, [alice, dave])).toEqual(needsMember ? ["alice+dave"] : ["dave"])
    },
  )

  test("an instance of one's own counts under its own name, with its own rule for silence", async () => {
    const Board = Collective.with({
      name: "Board",
      index: 60,
      config: { DefaultVote: ({ nays }) => nays === 0, SetMembersOrigin: EnsureMembers("Board", 3) },
      genesis: { members: [dave, grace, heidi] },
    })
    const chain = createRuntime({ pallets: [...devPallets, Board], genesis })
    const calls = [chain.tx.Board.set_members({ new_members: [thief], old_count: 3 })]
    const goal = (at: Chain) => (at as unknown as typeof chain).pallets.Board.isMember(thief)
    expect(await allSets(ask(chain as never, { signers: [alice, dave], calls, goal }))).toEqual(["dave"])
  })
})

describe("referenda", () => {
  /** The governance chain without sudo or these pallets, where every public track wants 30% support. */
  function governed(...without: string[]) {
    const pallets = governancePallets.filter(
      ({ name }) => !without.includes(name),
    ) as unknown as typeof governancePallets
    const { Tracks } = createRuntime({ pallets }).constants.Referenda
    const min_support = Curve.make_linear(28, 28, percent(30), percent(50))
    const strict = Tracks.map(([id, track]) => [id, { ...track, min_support }] as const)
    const chain = createRuntime({ pallets, genesis, constants: { Referenda: { Tracks: strict } } })
    fund(chain as never, vault, 100n * UNIT)
    return chain
  }

  test("two of six equal holders have the support to act as root, and so as the vault", async () => {
    const chain = governed("Democracy")
    const answer = whoCanRob(chain as never, vault, { signers: [alice, bob, charlie, grace] })
    expect(await allSets(answer)).toEqual(["alice+bob", "alice+charlie", "bob+charlie"])
  })

  test("the votes that others have cast count, and a referendum that passes anyway needs nobody", async () => {
    const chain = governed("Democracy")
    const { submit, vote } = referenda(chain)
    send(
      chain as never,
      ferdie,
      submit(chain.tx.Balances.force_transfer({ source: vault, dest: thief, value: 10n * UNIT })),
    )
    send(chain as never, ferdie, vote(0, ferdie))
    expect(await allSets(whoCanRob(chain as never, vault, { signers: [alice, grace], calls: [] }))).toEqual([
      "alice",
    ])

    send(chain as never, eve, chain.tx.Referenda.place_decision_deposit({ index: 0 }))
    send(chain as never, eve, vote(0, eve))
    const answer = await whoCanRob(chain as never, vault, { calls: [] })
    expect(answer).toMatchObject({
      complete: true,
      coalitions: [{ signers: [], steps: [{ op: "advance" }] }],
    })
  })

  test("in Democracy one aye passes what nobody opposes, if its owner can pay the deposit", async () => {
    const chain = governed()
    fund(chain as never, grace, UNIT / 10n)
    expect(await allSets(whoCanRob(chain as never, vault, { signers: [ferdie, grace] }))).toEqual(["ferdie"])
  })

  test("a council that can table a proposal needs no deposit", async () => {
    const chain = governed()
    chain.query.Council.Members.put([grace, heidi].sort())
    fund(chain as never, grace, UNIT / 10n)
    expect(await allSets(whoCanRob(chain as never, vault, { signers: [grace, heidi] }))).toEqual(["grace"])
  })

  test("a fellow's rank gives the Fellows origin, which whitelists a call for a track that needs less", async () => {
    const pallets = governancePallets.filter(
      ({ name }) => name !== "Democracy",
    ) as unknown as typeof governancePallets
    const { Tracks } = createRuntime({ pallets }).constants.Referenda
    const chain = createRuntime({
      pallets,
      genesis,
      constants: { Referenda: { Tracks: Tracks.filter(([id]) => id === 1) } },
    })
    fund(chain as never, vault, 100n * UNIT)
    fund(chain as never, grace, 100n * UNIT)
    chain.pallets.FellowshipCollective.induct(grace)
    for (let rank = 0; rank < 3; rank++) chain.pallets.FellowshipCollective.promote(grace)
    const answer = await whoCanRob(chain as never, vault, { signers: [alice, grace] })
    expect(await allSets(Promise.resolve(answer))).toEqual(["alice+grace"])
    expect(String(answer)).toContain("Origins.Fellows, by a referendum on track 3 of FellowshipReferenda")
  })

  test("a scheduled call comes by waiting, and a wait that hooks never let end is a cut", async () => {
    const chain = governed("Democracy")
    const call = chain.tx.Balances.force_transfer({ source: vault, dest: thief, value: UNIT })
    send(
      chain as never,
      origins.root,
      chain.tx.Scheduler.schedule({ when: 100, maybe_periodic: [100, 50], priority: 0, call }),
    )
    const { coalitions } = await whoCanRob(chain as never, vault, { signers: [] })
    expect(coalitions[0]?.steps).toEqual([{ op: "advance", blocks: 999 }])
    const cutShort = await whoCanRob(chain as never, vault, { signers: [], maxBlocks: 5 })
    expect(cutShort).toMatchObject({ coalitions: [], complete: false, cuts: [{ kind: "bound" }] })
  })
})
