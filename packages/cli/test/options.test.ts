/** `--options`, `--profile`, `--strict`, and advice that fits the command line. */

import { join } from "node:path"
import { createRuntime } from "palletsim"
import { describe, expect, test } from "vitest"
import { json, palletsim, saved, start } from "./harness.js"
import { hub, onHub, scenario } from "./real-chain.js"

const HEADER = "format: palletsim-options\nversion: 1\n"
const addProxy =
  "  - { from: alice, dispatch: { Proxy.add_proxy: { delegate: bob, proxy_type: Assets, delay: 0 } } }\n"
const asProxy = (call, more = "") =>
  `  - { from: bob, dispatch: { Proxy.proxy: { real: alice, call: ${call} } }${more} }\n`
const REMARK = "{ System.remark: { remark: hi } }"
const CREATE = ["call", "Assets.create", "id=7", "admin=bob", "min_balance=1"]

describe("an options file of version 1, which never changes", () => {
  const frozen = () => [...onHub(), "--options", join(import.meta.dirname, "options-1.json")]

  test("gives weights, and they are no longer called the SDK's", async () => {
    expect((await palletsim("call", "System.remark", "remark=hi", ...frozen())).out).toContain(
      "{ ref_time: 1020, proof_size: 7 }\n",
    )
  })

  test("gives origin rules, filters and constants, with every digit", async () => {
    const create = "{ Assets.create: { id: 7, admin: bob, min_balance: 1 } }"
    const steps =
      `  - { from: bob, dispatch: ${create}, expect: { result: BadOrigin } }\n` +
      "  - { from: bob, dispatch: { Balances.burn: { value: 1, keep_alive: true } }, expect: { result: System.CallFiltered } }\n" +
      addProxy +
      asProxy(create) +
      asProxy("{ Proxy.remove_proxies: }", ", expect: { inner: [System.CallFiltered] }")
    const { ok, scenarios } = await json("run", scenario(steps), ...frozen())
    expect(ok).toBe(true)
    expect(scenarios[0].steps[2].events[0]["Balances.Reserved"].amount).toBe("9007199254740995")
  })
})

test("a scenario's own constants win over the file's, which may be YAML and for the dev chain", async () => {
  const options = saved(
    "o.yaml",
    `${HEADER}constants: { Proxy: { ProxyDepositBase: 100, ProxyDepositFactor: 5 } }`,
  )
  const steps = `${addProxy.replace("Assets", "Any")}constants: { Proxy: { ProxyDepositBase: 200 } }`
  const { scenarios } = await json("run", scenario(steps), "--options", options)
  expect(scenarios[0].steps[0].events[0]["Balances.Reserved"].amount).toBe("205")
})

test("a genesis that --state replaces is not dropped in silence", async () => {
  const argv = [
    "call",
    "0x000000",
    "--options",
    saved("o.yaml", `${HEADER}genesis: { Balances: { balances: [] } }`),
  ]
  const state = saved("state.json", JSON.stringify(createRuntime().exportState()))
  expect(await palletsim(...argv)).toMatchObject({ code: 0, err: "" })
  expect(await palletsim(...argv, "--state", state)).toMatchObject({
    code: 0,
    err: expect.stringContaining("o.yaml: ignoring its genesis, which --state replaces"),
  })
})

test.for([
  ["call", "--file", "-", "--options", "-"],
  ["run", "-", "--state", "-"],
  ["verify", "r.wasm", "--profile", "-", "--options", "-"],
])("standard input is not read twice: %j", async (argv) => {
  expect((await palletsim(...argv)).err).toContain("cannot both read standard input")
})

test.for([
  ["constants: {}", 'o.yaml:1:1: An options file starts with "format": "palletsim-options", "version": 1'],
  ["format: palletsim-options\nversion: 2", "o.yaml:2:1: version must be 1"],
  ["format: palletsim-profile", "this is a profile; give it with --profile"],
  [
    `${HEADER}config:\n  Assets:\n    CreateOrigin: [7]`,
    "o.yaml:5:20: options.config.Assets.CreateOrigin[0] must be",
  ],
  [`${HEADER}constants: { Proxy: { MaxProxy: 1 } }`, /o\.yaml: .*did you mean "MaxProxies"/],
  [`${HEADER}handlers: {}`, /o\.yaml:\d+:1: .*"handlers"/],
])("the options %j are refused, with their file's name", async ([text, message]) => {
  const { code, err } = await palletsim("call", "0x000000", ...onHub(), "--options", saved("o.yaml", text))
  expect(code).toBe(2)
  expect(err).toMatch(message)
})

describe("what is assumed", () => {
  test("is shown with the flags that settle it, in JSON too", async () => {
    const argv = [...CREATE, "--from", "bob", ...onHub()]
    expect((await palletsim(...argv)).out).toMatch(/assumed .*Assets.CreateOrigin.*give --profile FILE/s)
    expect((await json(...argv)).trial.assumed).toContainEqual({
      option: "config.Assets.CreateOrigin",
      message: expect.any(String),
    })
    expect((await palletsim("call", "0x000000", "--from", "bob", ...onHub())).out).not.toContain("assumed")
  })

  test("stops a call under --strict, a line for each", async () => {
    const { code, err } = await palletsim(...CREATE, "--from", "bob", "--strict", ...onHub())
    expect(code).toBe(2)
    expect(err).toMatch(/strict:\n- .*config.Assets.CreateOrigin\n.*--options FILE\n$/s)
  })
})

describe("advice", () => {
  const foreign = hub.tx.PolkadotXcm.force_default_xcm_version({ maybe_xcm_version: 4 })

  test.for([
    [
      () => ["call", hub.encodeCall(foreign), "--from", "root", ...onHub()],
      "give the chain's Wasm with --runtime FILE",
    ],
    [() => ["run", scenario(addProxy + asProxy(REMARK)), ...onHub()], '"filters": { "Assets": { "allows"'],
    [() => ["call", "0x000000", "--state", saved("s.json", '{ "0x01": "0x02" }')], "use --import-storage"],
    [
      () => ["call", "0x000000", "--options", saved("o.yaml", `${HEADER}weights: {}`)],
      "it needs --metadata or --runtime",
    ],
    [() => ["call", "0x000000", "--metadata", saved("r.wasm", "\0asm\x01\0\0\0")], "give it with --runtime"],
    [() => ["call", "0x000000", "--runtime", onHub()[1]], "this is metadata, not a runtime's Wasm"],
    [
      () => ["call", "0x000000", "--runtime", saved("r.hex", "0x0061736g")],
      'r.hex:1:10: "g" is not a hex digit',
    ],
    [() => ["call", "0x000000", "--runtime", saved("r.txt", "some words")], "r.txt: The code is not Wasm"],
    [() => ["serve", "--port", "0", "--allow-origin", "a page"], "--allow-origin takes origins such as"],
    [() => ["serve", "--port", "0", "--allow-host", "a name"], "--allow-host takes host names"],
    [() => ["call", "0x000000", "--strict"], "--strict is for a real chain"],
    [() => ["call", hub.encodeCall(foreign)], "give that chain's metadata with --metadata FILE"],
    [
      () => ["call", "Sudo.sudo", `call=${hub.encodeCall(foreign)}`],
      "give that chain's metadata with --metadata FILE",
    ],
    [
      () => ["call", createRuntime().encodeCall(createRuntime().tx.Sudo.remove_key()), ...onHub()],
      "Check that the metadata is of the chain",
    ],
    [() => ["call", "0x000000", "--from", "Origins.Treasurer"], "give --chain governance or --metadata FILE"],
  ])("names flags, not code (%#)", async ([argv, advice]) => {
    const { code, err } = await palletsim(...argv())
    expect([code, err]).toEqual([2, expect.stringContaining(advice)])
    expect(err).not.toMatch(/createRuntime|=>|importState/)
  })

  test("names flags to the clients of serve as well", async () => {
    const { port } = JSON.parse(await start(["serve", "--port", "0", "--json", ...onHub()]).firstOutput)
    // Root, the call, and an XCM version.
    const params = ["DryRunApi_dry_run_call", `0x0000${hub.encodeCall(foreign).slice(2)}04000000`]
    async function ask(method, ...params) {
      const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params })
      const headers = { "content-type": "application/json" }
      return (await fetch(`http://127.0.0.1:${port}`, { method: "POST", headers, body })).json()
    }
    const { result: head } = await ask("chain_getFinalizedHead")
    const advice = /is not emulated: .* --runtime FILE$/
    expect((await ask("state_call", ...params)).error.message).toMatch(advice)
    expect((await ask("archive_v1_call", head, ...params)).result.error).toMatch(advice)
  })
})
