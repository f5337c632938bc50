/** What `pull` brings, and that a test on it behaves as the chain did. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { account, accounts, createRuntime, governancePallets, origins, pureAccountOf, UNIT } from "palletsim"
import { campaign } from "palletsim/fast-check"
import { describe, expect, test } from "vitest"
import { json, palletsim, saved } from "./harness.js"
import { filesIn, newFolder, pull } from "./pulled.js"
import { hub } from "./real-chain.js"
import { nodeBehindProxy } from "./unreliable-node.js"

const { alice, bob, charlie, dave, eve, ferdie } = accounts
const [payee, stranger, spawner] = ["payee", "stranger", "spawner"].map(account)

/** Referendum 0 pays `payee`, by a preimage that charlie noted. Bob votes for it, with what eve delegates. */
function liveChain() {
  const chain = createRuntime({ pallets: governancePallets })
  const { tx } = chain
  function run(origin, call) {
    const outcome = chain.dispatch(origin, call)
    expect(outcome.error).toBeUndefined()
    return outcome
  }
  for (const dest of [payee, stranger, spawner])
    run(ferdie, tx.Balances.transfer_keep_alive({ dest, value: 500n * UNIT }))
  const spend = tx.Treasury.spend_local({ amount: 7n * UNIT, beneficiary: payee })
  run(charlie, tx.Preimage.note_preimage({ bytes: chain.encodeCall(spend) }))
  run(ferdie, tx.Preimage.note_preimage({ bytes: "0x1234" }))
  const proposal = { type: "Lookup", value: { hash: chain.hashOf(spend), len: chain.lengthOf(spend) } }
  const proposal_origin = origins.of("Origins", "Treasurer")
  run(
    alice,
    tx.Referenda.submit({ proposal_origin, proposal, enactment_moment: { type: "After", value: 1 } }),
  )
  run(dave, tx.Referenda.place_decision_deposit({ index: 0 }))
  const { track } = chain.query.Referenda.ReferendumInfoFor.get(0).value
  run(
    eve,
    tx.ConvictionVoting.delegate({ class: track, to: bob, conviction: "Locked1x", balance: 1000n * UNIT }),
  )
  run(bob, aye(chain, chain.pallets.Balances.balance(bob)))
  const schedule = { locked: 100n * UNIT, per_block: UNIT / 100n, starting_block: 5 }
  run(ferdie, tx.Vesting.vested_transfer({ target: dave, schedule }))
  const pure = pureAccountOf(run(spawner, tx.Proxy.create_pure({ proxy_type: "Any", delay: 0, index: 0 })))
  chain.advance(2)
  return { chain, pure, track, spend, run }
}

const aye = ({ tx }, balance) =>
  tx.ConvictionVoting.vote({
    poll_index: 0,
    vote: { type: "Standard", value: { vote: { aye: true, conviction: "Locked1x" }, balance } },
  })

async function pullLive(chain, ...argv) {
  const { direct, node } = await nodeBehindProxy(chain)
  const pulled = await pull(direct, ...argv)
  expect(pulled).toMatchObject({ code: 0 })
  expect(pulled.err).not.toContain("invariant")
  const pairs = await node.request("state_getPairs", ["0x"])
  const whole = createRuntime({ metadata: pulled.read("metadata.scale") })
  whole.importState(Object.fromEntries(pairs))
  return { ...pulled, whole, pairs }
}

describe("a pulled referendum", () => {
  test("brings its preimage, its agenda, its depositors and its payee, and nobody else", async () => {
    const { chain, spend } = liveChain()
    const { open, whole, top, pairs } = await pullLive(chain, "--pallets", "Referenda")
    const part = open()
    const has = (who) => part.query.System.Account.containsKey(who)
    expect([alice, dave, charlie, payee].map(has)).toEqual([true, true, true, true])
    expect([stranger, ferdie, bob].map(has)).toEqual([false, false, false])
    expect([...part.query.Preimage.PreimageFor.iterValues()]).toEqual([chain.encodeCall(spend)])
    for (const [item, who] of [
      [part.query.Balances.Holds, charlie],
      [part.query.Balances.Locks, dave],
      [part.query.Vesting.Vesting, dave],
    ])
      expect(item.get(who)).toHaveLength(1)
    expect(part.blockNumber).toBe(whole.blockNumber)
    expect(part.pallets.Balances.activeIssuance()).toBe(whole.pallets.Balances.activeIssuance())
    const real = new Map(pairs)
    const invented = Object.keys(top).filter((key) => real.get(key) !== top[key])
    expect(invented.map((key) => Buffer.from(key.slice(2), "hex").toString())).toEqual([":palletsim:partial"])
  })

  test("goes on to the same events as on the whole state", async () => {
    const { open, whole } = await pullLive(liveChain().chain, "--pallets", "referenda")
    const [events, expected] = [open(), whole].map((chain) => chain.advance(2000).events)
    expect(events).toEqual(expected)
    expect(events.map(({ value }) => value.type)).toEqual(expect.arrayContaining(["Confirmed", "Dispatched"]))
  })

  test.for([
    ["a voter", bob, (chain) => aye(chain, UNIT)],
    ["a delegator", eve, ({ tx }, track) => tx.ConvictionVoting.undelegate({ class: track })],
  ])("takes back the old votes of %s who is asked for", async ([, who, callOn]) => {
    const { chain, track } = liveChain()
    const { open, whole } = await pullLive(chain, "--pallets", "Referenda", "--accounts", who)
    const [outcome, expected] = [open(), whole].map((each) => each.dispatch(who, callOn(each, track)))
    expect(outcome.ok).toBe(true)
    expect(outcome.changes).toEqual(expected.changes)
  })
})

describe("part of a state", () => {
  test.for([
    [[]],
    [["--pallets", "Proxy"]],
    [["--pallets", "ConvictionVoting"]],
    [["--pallets", "Preimage,Vesting", "--accounts", "eve"]],
    [["--pallets", "Referenda", "--pallets", "Council", "--accounts", "alice,bob"]],
  ])("passes the invariants and a campaign: %j", async ([argv]) => {
    const part = (await pullLive(liveChain().chain, ...argv)).open()
    part.checkInvariants()
    expect((await campaign(part, { seed: 1, runs: 1, steps: 150 })).steps).toBe(150)
  })

  test("may have a pure account without the one that paid its deposit", async () => {
    const { chain, pure, run } = liveChain()
    const { Proxy: proxy } = chain.tx
    const swap = [proxy.add_proxy, proxy.remove_proxy].map((call, i) =>
      call({ delegate: [stranger, spawner][i], proxy_type: "Any", delay: 0 }),
    )
    run(stranger, chain.tx.Balances.transfer_keep_alive({ dest: pure, value: 100n * UNIT }))
    for (const call of swap) run(pure, call)
    const part = (await pullLive(chain, "--pallets", "Proxy")).open()
    expect(part.query.System.Account.containsKey(spawner)).toBe(false)
    part.checkInvariants()
  })

  test("has no votes without their referenda, whose indices a test would use again", async () => {
    const part = (await pullLive(liveChain().chain, "--accounts", "alice,bob")).open()
    const proposal = { type: "Inline", value: "0x000000" }
    const submit = part.tx.Referenda.submit({
      proposal_origin: origins.root,
      proposal,
      enactment_moment: { type: "After", value: 1 },
    })
    expect(part.dispatch(alice, submit).ok).toBe(true)
    part.checkInvariants()
    expect(part.query.Balances.Locks.get(bob)).toHaveLength(1)
  })

  test("still shows funds that come from nowhere", async () => {
    const part = (await pullLive(liveChain().chain, "--accounts", "bob")).open()
    part.query.Balances.TotalIssuance.put(1n)
    expect(() => part.checkInvariants()).toThrow("TotalIssuance is 1")
  })

  test("is saved with a warning if the chain itself breaks an invariant", async () => {
    const { chain } = liveChain()
    chain.query.Referenda.ReferendumCount.put(5)
    const { code, err } = await pull((await nodeBehindProxy(chain)).ws, "--pallets", "Referenda")
    expect([code, err]).toEqual([
      0,
      expect.stringContaining("1 referenda are stored, but ReferendumCount is 5"),
    ])
  })
})

test("a parachain keeps its relay chain's number, its next asset id, and what others hold for a given account", async () => {
  const chain = hub.fork()
  const { ParachainSystem, Assets, CollatorSelection } = chain.query
  ParachainSystem.LastRelayChainBlockNumber.put(28_000_000)
  Assets.NextAssetId.put(50_000_000)
  for (const who of [alice, bob]) CollatorSelection.LastAuthoredBlock.insert(who, 7)
  const { open, whole } = await pullLive(chain, "--accounts", "alice")
  const part = open()
  const relayNumber = ({ query }) => query.ParachainSystem.LastRelayChainBlockNumber.get()
  expect(relayNumber(part)).toBeGreaterThanOrEqual(28_000_000)
  expect(relayNumber(part)).toBe(relayNumber(whole))
  expect(part.query.Assets.NextAssetId.get()).toBe(50_000_000)
  expect([...part.query.CollatorSelection.LastAuthoredBlock.iter()]).toEqual([[alice, 7]])
})

test("the files serve the other commands, in the node's token", async () => {
  const chain = createRuntime()
  const code = "0061736d01000000".padEnd(200, "7")
  chain.store.set("0x3a636f6465", `0x${code}`)
  const { folder, read, out, err } = await pull(
    (await nodeBehindProxy(chain)).ws,
    "--accounts",
    `alice,${stranger}`,
  )
  expect(read("runtime.wasm").toString("hex")).toBe(code)
  expect(out).toContain(`--metadata ${join(folder, "metadata.scale")} --state ${join(folder, "state.json")}`)
  expect(err).toContain("Reading accounts\n")
  expect(err).toContain(`${stranger} has no account at this block`)
  const files = ["--metadata", join(folder, "metadata.scale"), "--state", join(folder, "state.json")]
  const { trial } = await json(
    "call",
    "Balances.transfer_keep_alive",
    "dest=bob",
    "value=200 TKN",
    "--from",
    "alice",
    ...files,
  )
  expect(trial.events.at(-1)["Balances.Transfer"].amount).toBe("2000000000000")
})

test("--block takes a number or a hash", async () => {
  const { ws, node } = await nodeBehindProxy(createRuntime())
  const hash = await node.request("chain_getBlockHash", [2])
  await node.request("dev_newBlock", [{ count: 3 }])
  for (const block of ["2", hash]) {
    const { spec, open } = await pull(ws, "--block", block)
    expect([spec.pulled, open().blockNumber]).toEqual([{ version: 1, block: 2, hash, pallets: [] }, 3])
  }
  expect((await pull(ws, "--block", "99")).err).toContain("it has no block 99")
  expect((await pull(ws, "--block", "#1,000")).err).toContain("it has no block 1000")
})

test("a block whose state a palletsim node has dropped is not asked for again", async () => {
  const { code, err } = await pull(
    (await nodeBehindProxy(createRuntime())).ws,
    "--block",
    "0",
    "--retries",
    "1",
  )
  expect([code, err]).toEqual([2, expect.stringContaining("has no state for block")])
  expect(err).not.toContain("trying again")
})

test("the flags that it suggests survive a folder with a space in its name", async () => {
  const folder = `${newFolder()} chain`
  const { out } = await palletsim("pull", (await nodeBehindProxy(createRuntime())).ws, "--out", folder)
  expect(out).toContain(`--state "${join(folder, "state.json")}"`)
})

test("an earlier pull is replaced only with --force, and other files stay", async () => {
  const { ws } = await nodeBehindProxy(createRuntime())
  const folder = newFolder()
  mkdirSync(folder)
  for (const name of ["runtime.wasm", "state.json", "profile.json"]) writeFileSync(join(folder, name), "old")
  expect((await palletsim("pull", ws, "--out", folder)).err).toContain(
    "is there already; replace it with --force",
  )
  expect(readFileSync(join(folder, "state.json"), "utf8")).toBe("old")
  expect((await palletsim("pull", ws, "--out", folder, "--force")).code).toBe(0)
  expect(filesIn(folder)).toEqual(["metadata.scale", "profile.json", "state.json"])
})

test("a folder that cannot be made is refused before the state is read", async () => {
  const { ws, requests } = await nodeBehindProxy(createRuntime())
  const { err } = await palletsim("pull", ws, "--out", join(saved("file", ""), "out"))
  expect(err).toContain("file: this is a file, not a folder")
  expect(requests.map(({ method }) => method)).not.toContain("state_queryStorageAt")
})

test.for([
  [["--pallets", "Proxi"], 'this chain has no "Proxi"; did you mean "Proxy"'],
  [["--accounts", "5Grwva"], "--accounts must be an account"],
  [["--pallets", "Proxy", "Multisig"], "a list takes commas and no spaces"],
  [["--block", "latest"], "--block must be a number, or a hash"],
  [["--block", "1,2"], "--block must be a number, or a hash"],
  [["--timeout", "1000000"], "--timeout must be a whole number from 1 to 86400"],
  [["--retries", "many"], "--retries must be a whole number"],
])("%j is refused", async ([argv, message]) => {
  const { ws } = await nodeBehindProxy(createRuntime())
  expect(await pull(ws, ...argv)).toMatchObject({ code: 2, files: [], err: expect.stringContaining(message) })
})
