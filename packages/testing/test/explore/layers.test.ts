/** Set-ups in which several pallets meet. Each expected answer follows from the pallets' rules, as its comment says. */
import {
  account,
  accounts,
  type Chain,
  collective,
  createRuntime,
  devPallets,
  multisigAccount,
  pureAccountOf,
  UNIT,
} from "palletsim"
import {
  type Assets,
  Collective,
  EnsureProportionAtLeast,
  EnsureProportionMoreThan,
  EnsureSignedBy,
  Membership,
} from "palletsim/pallets"
import { expect, test } from "vitest"
import { addProxy, allSets, ask, fund, payment, send, thief, vault, whoCanRob } from "./setup.js"

const { alice, bob, charlie, dave, eve, ferdie } = accounts
const [grace, heidi] = [account("grace"), account("heidi")]
const genesis = { Sudo: { key: undefined } }
const newChain = () => createRuntime({ genesis })

test("in two hops, only the filter next to the funds decides whether they move", async () => {
  const chain = newChain()
  addProxy(chain, vault, alice)
  addProxy(chain, alice, bob, "NonTransfer")
  addProxy(chain, vault, charlie, "NonTransfer")
  addProxy(chain, charlie, dave)
  // Governance refuses Proxy.proxy itself.
  addProxy(chain, alice, eve, "Governance")
  expect(await allSets(whoCanRob(chain, vault))).toEqual(["alice", "bob"])
})

test("a nested multisig behind a delayed proxy approves an announcement, and then waits", async () => {
  const chain = newChain()
  const inner = { signatories: [alice, bob, charlie], threshold: 2 }
  const outer = { signatories: [multisigAccount(inner.signatories, 2), dave], threshold: 2 }
  // Neither multisig has funds, so the signers must also pay the announcement's deposit in.
  addProxy(chain, vault, multisigAccount(outer.signatories, 2), "Any", 50)
  const asked = whoCanRob(chain, vault, { multisigs: [inner, outer] })
  expect(await allSets(asked)).toEqual(["alice+bob+dave", "alice+charlie+dave", "bob+charlie+dave"])
  for (const { steps } of (await asked).coalitions)
    expect(steps).toContainEqual({ op: "advance", blocks: 50 })
})

test("a pure account's spawner has no power once it is removed, and neither has what it announced", async () => {
  const chain = newChain()
  const { Proxy: proxies } = chain.tx
  const pure = pureAccountOf(
    chain.dispatch(alice, proxies.create_pure({ proxy_type: "Any", delay: 0, index: 0 })),
  )
  fund(chain, pure, 100n * UNIT)
  addProxy(chain, pure, bob)
  send(chain, alice, proxies.announce({ real: pure, call_hash: chain.hashOf(payment(chain)) }))
  send(chain, pure, proxies.remove_proxy({ delegate: alice, proxy_type: "Any", delay: 0 }))
  expect(await allSets(whoCanRob(chain, pure))).toEqual(["bob"])
  send(chain, pure, proxies.remove_proxies())
  expect(await allSets(whoCanRob(chain, pure))).toEqual([])
})

const creation = ({ tx }: Chain) =>
  tx.Assets.force_create({ id: 7, owner: thief, is_sufficient: true, min_balance: 1n })
const whoCanCreate = (chain: Chain, signers: readonly (typeof alice)[]) =>
  allSets(
    ask(chain, { signers, calls: [creation(chain)], goal: ({ query }) => query.Assets.Asset.containsKey(7) }),
  )

test("an absent prime's aye lets anyone close the motion at its end, and its nay does not bind those who vote", async () => {
  const chain = newChain()
  const council = collective(chain, "Council")
  chain.query.Council.Prime.put(charlie)
  send(chain, charlie, council.propose(creation(chain), { threshold: 2 }))
  send(chain, charlie, council.vote(creation(chain)))
  expect(await whoCanCreate(chain, [alice, grace])).toEqual(["alice", "grace"])
  send(chain, charlie, council.vote(creation(chain), false))
  expect(await whoCanCreate(chain, [alice, bob, grace])).toEqual(["alice+bob"])
})

test("a majority that may set its own members meets a rule that wants them all", async () => {
  const Board = Collective.with({
    name: "Board",
    index: 60,
    config: { SetMembersOrigin: EnsureProportionMoreThan("Board", 1, 2) },
    genesis: { members: [alice, bob, grace] },
  })
  const pallets = devPallets.map((pallet) =>
    pallet.name === "Assets"
      ? (pallet as typeof Assets).with({ config: { ForceOrigin: EnsureProportionAtLeast("Board", 1, 1) } })
      : pallet,
  )
  const chain = createRuntime({ pallets: [...pallets, Board], genesis }) as unknown as Chain
  expect(await whoCanCreate(chain, [alice, bob, dave])).toEqual(["alice+bob"])
})

test.each(["RemoveOrigin", "PrimeOrigin"])(
  "with a Membership's %s, a proxy that cannot vote holds no seat",
  async (rule) => {
    const Seats = Membership.with({
      name: "Seats",
      index: 61,
      config: { MembershipChanged: "Council", [rule]: EnsureSignedBy(dave) },
      genesis: { members: [alice, bob, charlie] },
    })
    const chain = createRuntime({ pallets: [...devPallets, Seats], genesis }) as unknown as Chain
    addProxy(chain, bob, dave, "Assets")
    addProxy(chain, alice, eve, "Governance", 5)
    expect(await whoCanCreate(chain, [dave, eve])).toEqual(["dave+eve"])
  },
)

test("a sudo key that is a multisig is open to a NonTransfer proxy of a signatory, but not to one of its own", async () => {
  const keepers = { signatories: [alice, bob], threshold: 2 }
  const key = multisigAccount(keepers.signatories, 2)
  const chain = createRuntime({ genesis: { Sudo: { key } } })
  fund(chain, vault, 100n * UNIT)
  addProxy(chain, bob, dave, "NonTransfer")
  addProxy(chain, key, eve, "NonTransfer")
  expect(await allSets(whoCanRob(chain, vault, { multisigs: [keepers] }))).toEqual([
    "alice+bob",
    "alice+dave",
  ])
})

test("a delegate who cannot pay for its announcement needs a payer, who may be an account that it acts for", async () => {
  const chain = newChain()
  addProxy(chain, vault, grace, "Any", 5)
  const signers = [ferdie, grace, heidi]
  expect(await allSets(whoCanRob(chain, vault, { signers }))).toEqual(["ferdie+grace"])
  addProxy(chain, eve, grace, "NonTransfer")
  expect(await allSets(whoCanRob(chain, vault, { signers }))).toEqual(["ferdie+grace"])
  addProxy(chain, eve, heidi)
  expect(await allSets(whoCanRob(chain, vault, { signers }))).toEqual(["ferdie+grace", "grace+heidi"])
})

test("a multisig is opened by the one signatory that has the deposit, though a proxy signs for it", async () => {
  const chain = newChain()
  const pair = { signatories: [alice, grace], threshold: 2 }
  const shared = multisigAccount(pair.signatories, 2)
  fund(chain, shared, 100n * UNIT)
  addProxy(chain, alice, heidi, "NonTransfer")
  // Only alice's account has the deposit, and heidi cannot move it, so heidi must open and grace must finish.
  expect(await allSets(whoCanRob(chain, shared, { signers: [grace, heidi], multisigs: [pair] }))).toEqual([
    "grace+heidi",
  ])
})

test("two delayed hops take both delays", async () => {
  const chain = newChain()
  addProxy(chain, vault, alice, "Any", 20)
  addProxy(chain, alice, bob, "NonTransfer", 7)
  const { coalitions } = await whoCanRob(chain, vault, { signers: [bob] })
  expect(coalitions[0]?.steps.flatMap((step) => (step.op === "advance" ? step.blocks : []))).toEqual([7, 20])
})
