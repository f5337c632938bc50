import { once } from "node:events"
import { writeFileSync } from "node:fs"
import { createServer } from "node:net"
import { dirname, join } from "node:path"
import { accounts, createRuntime, governancePallets, origins } from "palletsim"
import { createNode } from "palletsim/rpc"
import { expect, onTestFinished, test, vi } from "vitest"
import { json, palletsim, saved, start } from "./harness.js"
import { ALICE, BOB, hub, onHub, scenario } from "./real-chain.js"

const importing = (text) => ["--import-storage", saved("config.yml", text)]

async function read(item, ...argv) {
  const { scenarios } = await json("run", scenario(`  - read: { item: ${item} }`), ...argv)
  return scenarios[0].steps[0].entries.map(({ value }) => value)
}

test("a config's storage is written, and its endpoint is left alone, with a note", async () => {
  let connections = 0
  const server = createServer(() => connections++)
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => void server.close())
  const config = importing(`endpoint: [ws://127.0.0.1:${server.address().port}]
block: \${env.SOME_BLOCK_THAT_IS_NOT_SET}
import-storage:
  Assets:
    Asset: [[[7], { owner: ${ALICE}, supply: 50, accounts: 1, minBalance: 1, isSufficient: true }]]
    Account:
      - [[7, ${ALICE}], { balance: 50 }]
`)
  const call = hub.encodeCall(hub.tx.Assets.transfer({ id: 7, target: accounts.bob, amount: 20n }))
  const { code, out, err } = await palletsim("call", call, "--from", "alice", ...onHub(), ...config)
  expect([code, connections]).toEqual([0, 0])
  expect(out).toContain("Assets.Transferred")
  expect(err).toMatch(/^palletsim: .*config\.yml: ignoring its endpoint: nothing is fetched; .*\n$/)
})

test.for([
  ["1000000000000000000000001", "1000000000000000000000001"],
  ["'1000000000000000000000001'", "1000000000000000000000001"],
  ["1_000", "1000"],
  ["1.5e24", "1500000000000000000000000"],
  ["0x100", "256"],
  ["0xd3c21bcecceda1000001", "1000000000000000000000001"],
])("the number %s loses no digit", async ([written, free]) => {
  const storage = `System: { Account: [[[${BOB}], { providers: 1, data: { free: ${written} } }]] }`
  expect((await read("System.Account, key: [bob]", ...importing(storage)))[0].data.free).toBe(free)
})

test.for([
  ["short hex without quotes, which is a number", "Council: { ProposalCount: 0x0102 }"],
  ["hex in quotes, which is SCALE", "Council: { ProposalCount: '0x02010000' }"],
  ["polkadot.js's names", '{ "council": { "proposalCount": 258 } }'],
  ["a merge key", "import-storage: { Council: { <<: { ProposalCount: 258 } } }"],
  ["a variable that is set", `Council:\n  ProposalCount: \${env.PALLETSIM_TEST_COUNT}`],
  ["raw pairs", `[['${createRuntime().query.Council.ProposalCount.hashedKeyFor()}', '0x02010000']]`],
])("a value may be given by %s", async ([, storage]) => {
  vi.stubEnv("PALLETSIM_TEST_COUNT", "258")
  onTestFinished(() => void vi.unstubAllEnvs())
  expect(await read("Council.ProposalCount", ...importing(storage))).toEqual(["258"])
})

test("a config may name a file of storage beside it, and $removePrefix clears what came before", async () => {
  const [flag, config] = importing("import-storage: ./more.yml")
  writeFileSync(
    join(dirname(config), "more.yml"),
    `System: { $removePrefix: [Account], Account: [[[${BOB}], { providers: 9 }]] }`,
  )
  expect(await read("System.Account", flag, config)).toMatchObject([{ providers: "9" }])
})

test("a sealed block's state gets the writes before its next block opens", async () => {
  const chain = createRuntime({ pallets: governancePallets })
  const node = createNode(chain)
  onTestFinished(() => node.close())
  const state = saved("state.json", JSON.stringify(await node.request("state_getPairs", ["0x"])))
  const call = chain.encodeCall(
    chain.tx.Balances.force_set_balance({ who: accounts.bob, new_free: 10n ** 13n }),
  )
  const task = { call: { Inline: call }, origin: origins.root }
  const storage = JSON.stringify({ Scheduler: { Agenda: [[[chain.blockNumber], [task]]] } })
  const [bob] = await read(
    "System.Account, key: [bob]",
    "--chain",
    "governance",
    "--state",
    state,
    ...importing(storage),
  )
  expect(bob.data.free).toBe("10000000000000")
})

test("serve has the storage, and a chain spec's token", async () => {
  const properties = { tokenSymbol: ["DOT", "USD"], tokenDecimals: [10, 6] }
  const state = saved(
    "spec.json",
    JSON.stringify({ properties, genesis: { raw: { top: hub.exportState() } } }),
  )
  const storage = importing(`System: { Account: [[[${BOB}], { nonce: 41, providers: 1 }]] }`)
  const { firstOutput } = start(["serve", "--port", "0", "--json", "--state", state, ...onHub(), ...storage])
  const { port } = JSON.parse(await firstOutput)
  async function ask(method, ...params) {
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params })
    const headers = { "content-type": "application/json" }
    return (await fetch(`http://127.0.0.1:${port}`, { method: "POST", headers, body })).json()
  }
  expect((await ask("system_accountNextIndex", BOB)).result).toBe(41)
  expect((await ask("system_properties")).result).toEqual({
    ss58Format: 0,
    tokenSymbol: "DOT",
    tokenDecimals: 10,
  })
})

test.for([
  [
    `System:\n  Account:\n    - [[${ALICE}], {}]\n    - [[${BOB}], { provider: 1 }]`,
    /:4:7: .*has no "provider"; did you mean "providers"/,
  ],
  ["import-storage:\n  Tokens:\n    Accounts: []", /:3:5: The runtime has no "Tokens".*--metadata/],
  [`Sudo:\n  Key: \${env.PALLETSIM_NOT_SET}`, /:2:3: The environment variable PALLETSIM_NOT_SET is not set/],
  ["Council: { ProposalCount: 1.5 }", /:1:12: .*must be a u32, got 1.5/],
  ["db: ./db.sqlite\nendpoint:", /this config has no import-storage/],
  ["import-storage: nowhere.yml", /:1:1: import-storage names "nowhere.yml", but there is no such file/],
  ["some words", /must be a Chopsticks config, or storage by pallet and item/],
])("%j is refused at its line", async ([text, message]) => {
  expect(await palletsim("call", "Vesting.vest", ...importing(text))).toMatchObject({
    code: 2,
    out: "",
    err: expect.stringMatching(message),
  })
})
