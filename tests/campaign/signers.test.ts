import {
  account,
  accounts,
  createRuntime,
  derivativeAccount,
  devPallets,
  governancePallets,
  multisigAccount,
  origins,
  pureAccountOf,
  UNIT,
} from "palletsim"
import { campaign } from "palletsim/fast-check"
import {
  Balances,
  dbWeight,
  definePallet,
  EnsureSignedBy,
  ensureOrigin,
  genesisField,
  invariant,
} from "palletsim/pallets"
import { AccountId, Vec } from "palletsim/storage"
import { expect, test } from "vitest"
import { chainOf } from "../real-chains/blobs.js"

const { alice, bob, charlie, dave } = accounts
const modl = `0x${Buffer.from("modlmy/potid").toString("hex").padEnd(64, "0")}`
const ROOTS_POWERS = {
  "Sudo.sudo_as": 20,
  "Utility.dispatch_as": 20,
  "Utility.dispatch_as_fallible": 20,
  "Balances.force_transfer": 5,
  "Balances.force_set_balance": 5,
  "Vesting.force_vested_transfer": 5,
}

const flatten = (outcome) => (outcome ? [outcome, ...outcome.inner.flatMap(flatten)] : [])
const nameOf = ({ call }) => `${call.type}.${call.value.type}`
const whoIs = ({ value }) => (value.type === "Signed" ? value.value : `${value.type}${value.value ?? ""}`)

/** The origins of the steps, and those that root stood in for. */
async function actors(chain, options) {
  const seen = new Set()
  const note = (_, outcome) => {
    if (outcome) seen.add(whoIs(outcome.origin))
    for (const each of flatten(outcome).filter((each) => /sudo_as|dispatch_as/.test(nameOf(each))))
      for (const inner of each.inner) seen.add(whoIs(inner.origin))
  }
  await campaign(chain, { runs: 8, weights: ROOTS_POWERS, ...options, invariants: { note } })
  return seen
}

function fund(chain, ...all) {
  for (const who of all) chain.pallets.Balances.mintInto(who, 100n * UNIT)
  return chain
}

test.for([
  ["dev", () => createRuntime()],
  ["governance", () => createRuntime({ pallets: governancePallets })],
])("accounts without a key keep their funds on the %s chain, even from root", async ([, make]) => {
  const keyless = [modl, multisigAccount([account("x"), bob], 2), derivativeAccount(bob, 7)]
  const chain = fund(make(), ...keyless)
  const keep = ({ pallets }) => keyless.every((who) => pallets.Balances.totalBalance(who) >= 100n * UNIT)
  const weights = { "Balances.force_transfer": 10, "Utility.dispatch_as": 20 }
  const report = await campaign(chain, { runs: 10, weights, invariants: { keep } })
  expect(report.calls["Balances.force_transfer"].ok).toBeGreaterThan(10)
  expect(report.leftOut).toContainEqual(expect.stringMatching(`show no key.*${modl}`))
})

test("pure accounts and multisigs that a run makes never sign, and root does not stand in for them", async () => {
  const people = [...Object.values(accounts), ...["grace", "heidi", "ivan"].map(account)]
  const seen = await actors(createRuntime(), { runs: 15 })
  expect([...seen].filter((who) => who.startsWith("0x") && !people.includes(who))).toEqual([])
  expect([...seen]).toEqual(expect.arrayContaining([alice, "Root", "None", "Members3,3"]))
})

test("on a real chain's state, an account that has signed before does, and a pallet's does not", async () => {
  const [user, idle] = [`0x${"11".repeat(32)}`, `0x${"22".repeat(32)}`]
  const chain = fund(chainOf("polkadot"), user, idle, modl)
  for (const who of [user, modl]) chain.query.System.Account.mutate(who, (info) => ({ ...info, nonce: 3 }))
  const seen = await actors(chain, { runs: 3, weights: {} })
  expect([user, idle, modl].filter((who) => seen.has(who))).toEqual([user])
})

test("a named account signs if it has funds or an office, but not if a pallet made it as its pot", async () => {
  const names = ["zoe", "clerk", "treasurer", "councillor", "pot", "nobody"]
  const [zoe, clerk, treasurer, councillor, pot] = names.map(account)
  const Office = definePallet({
    name: "Office",
    index: 60,
    config: { Holder: EnsureSignedBy(treasurer) },
    genesis: { staff: genesisField(Vec(AccountId), []) },
    calls: (call) => ({
      act: call({ index: 0, weight: dbWeight(1, 1) }, ({ config }, origin) => {
        ensureOrigin(config.Holder, origin)
      }),
    }),
    hooks: {
      onGenesis({ use }, { staff }) {
        for (const who of [pot, treasurer, ...staff]) use(Balances).mintInto(who, 100n * UNIT)
        invariant(staff.length > 0, "an office needs staff")
      },
    },
  })
  const genesis = { Council: { members: [councillor] }, Office: { staff: [clerk] } }
  const chain = fund(createRuntime({ pallets: [...devPallets, Office], genesis }), zoe)
  const seen = await actors(chain, { runs: 8, weights: { Council: 10 } })
  expect(names.filter((name) => seen.has(account(name)))).toEqual(["zoe", "clerk", "treasurer", "councillor"])
})

test("where nobody shows a key, all sign but pallets' accounts", async () => {
  const people = [account("one"), `0x${"22".repeat(32)}`]
  const balances = [...people, modl].map((who) => [who, 1000n * UNIT])
  const pallets = devPallets.map((pallet) => (pallet.name === "Balances" ? Balances : pallet))
  const seen = await actors(createRuntime({ pallets, genesis: { Balances: { balances } } }), { runs: 2 })
  expect([...people, modl].filter((who) => seen.has(who))).toEqual(people)
})

test.for([
  [[], []],
  [[origins.root], ["Root"]],
  [[origins.members("Council", 2, 3)], ["Members2,3"]],
])("exactly the given signers and origins act: %#", async ([allowed, names]) => {
  const chain = fund(createRuntime(), modl)
  const seen = await actors(chain, { signers: [alice, modl], origins: allowed })
  expect(seen).toEqual(new Set([alice, modl, ...names]))
})

test("a shrunk case goes through the proxy, since the pure account cannot sign", async () => {
  const chain = createRuntime()
  const vault = pureAccountOf(
    chain.dispatch(dave, chain.tx.Proxy.create_pure({ proxy_type: "Any", delay: 0, index: 0 })),
  )
  fund(chain, vault)
  const invariants = { full: ({ pallets }) => pallets.Balances.totalBalance(vault) >= 100n * UNIT }
  const { test } = await campaign(chain, { invariants }).catch((error) => error)
  expect(test).toMatch(/dispatch\(dave, chain\.tx\.Proxy\.proxy\(/)
  const options = { invariants, runs: 10, signers: [alice, bob, charlie] }
  await expect(campaign(chain, options)).resolves.toMatchObject({ steps: 1000 })
})

test("without root, a shrunk case goes through the sudo key", async () => {
  const invariants = { untouched: ({ query }) => query.System.AuthorizedUpgrade.get() === undefined }
  const options = { invariants, origins: [], weights: { Sudo: 10 } }
  const { test } = await campaign(createRuntime(), options).catch((error) => error)
  expect(test).toMatch(/dispatch\(alice, chain\.tx\.Sudo\.sudo/)
  expect(test).not.toContain("origins.root")
})

test.for([
  [{ signers: [] }, "signers must be a list of at least one"],
  [{ signers: ["bob"] }, /signers.*must be an account/],
  [{ signers: [alice], accounts: [bob] }, "accounts has bob, who is not among the signers"],
  [{ origins: origins.root }, "origins must be a list"],
  [{ origins: [bob] }, "origins has the account bob, which belongs in signers"],
  [{ origins: [origins.signed(bob)] }, "origins has the account bob, which belongs in signers"],
  [{ origins: [origins.members("Counsel", 2, 3)] }, /origins\[0\].*Council/],
])("bad signers and origins are refused: %#", async ([options, message]) => {
  await expect(campaign(createRuntime(), options)).rejects.toThrow(message)
})

test("a collective's origin has a vote that it could give, unless another is listed", async () => {
  const votes = new Set<string>()
  const note = (_, outcome) => {
    if (outcome?.origin.value.type === "Members") votes.add(outcome.origin.value.value.join("/"))
  }
  await campaign(createRuntime(), { runs: 20, invariants: { note }, onProgress() {} })
  expect(votes).toContain("2/3")
  const shares = [...votes].map((vote) => vote.split("/").map(Number))
  expect(shares.filter(([ayes, seats]) => ayes === 0 || ayes > seats)).toEqual([])

  const listed = [origins.members("Council", 0, 0)]
  await campaign(createRuntime(), { runs: 2, origins: listed, invariants: { note }, onProgress() {} })
  expect(votes).toContain("0/0")
})
