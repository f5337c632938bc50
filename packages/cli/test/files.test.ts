/** Files as people and tools save them give the same result as clean ones. */
import { gzipSync } from "node:zlib"
import { accounts, createRuntime, devPallets } from "palletsim"
import { describe, expect, test } from "vitest"
import { json, palletsim, saved, start } from "./harness.js"

const utf16 = (text) => Buffer.from(text, "utf16le")
const SAVINGS = Object.entries({
  "a BOM": (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "UTF-16 with a BOM": (text) => utf16(`\ufeff${text}`),
  "UTF-16 without one": utf16,
  "big-endian UTF-16": (text) => utf16(`\ufeff${text}`).swap16(),
  gzip: gzipSync,
})

const SCENARIO =
  "palletsim: 1\nsteps:\n  - from: bob\n    dispatch:\n      System.remark:\n        remark: |\n          é\n"

test.for(SAVINGS)("a scenario and a call read the same with %s", async ([, save]) => {
  const { scenarios } = await json("run", saved("s.yaml", save(SCENARIO)))
  expect(scenarios[0].steps[0].call).toEqual({ "System.remark": { remark: "0xc3a90a" } })
  expect((await json("call", "--file", saved("call.txt", save("0X0E00\n")))).call).toBe("Vesting.vest")
})

test("a legacy code page is refused at its line, not guessed", async () => {
  const { code, err } = await palletsim("run", saved("s.yaml", Buffer.from(SCENARIO, "latin1")))
  expect([code, err]).toEqual([2, expect.stringContaining("s.yaml:7:11: this is not UTF-8 text")])
})

describe("--metadata", () => {
  const pallets = devPallets.map((pallet) =>
    pallet.name === "Vesting" ? pallet.with({ name: "Grants", index: 99 }) : pallet,
  )
  const hex = createRuntime({ pallets }).metadata()
  const bytes = Buffer.from(hex.slice(2), "hex")
  const length = Buffer.from(Uint32Array.of(bytes.length * 4 + 2).buffer)

  test.for([
    ["bytes", bytes],
    ["bytes as the runtime API wraps them", Buffer.concat([Buffer.of(1), length, bytes])],
    ["hex and a newline", `${hex}\n`],
    ["upper-case hex in lines, without 0x", hex.slice(2).toUpperCase().replace(/.{60}/g, "$&\r\n")],
    ["a JSON string", JSON.stringify(hex)],
    ["a module that exports the hex", `// Generated\nexport default '${hex}';\n`],
    ["a JSON-RPC answer in UTF-16", utf16(`\ufeff${JSON.stringify({ jsonrpc: "2.0", result: hex, id: 1 })}`)],
  ])("takes %s", async ([, content]) => {
    expect((await json("call", "Grants.vest", "--metadata", saved("metadata", content))).hex).toBe("0x6300")
  })

  test("gives key the chain's pallets, and leaves the token unknown", async () => {
    const metadata = ["--metadata", saved("metadata", bytes)]
    expect((await json("key", "Grants.Vesting", "bob", ...metadata)).item).toBe("Grants.Vesting")
    const { err } = await palletsim("call", "Balances.burn", "value=1 UNIT", "keep_alive=true", ...metadata)
    expect(err).toContain('a whole number of the smallest unit, got "1 UNIT"')
  })

  test.for([
    [bytes.subarray(0, 1000), "metadata: The metadata is cut short"],
    ["0x6d65\n74z1", 'metadata:2:3: "z" is not a hex digit'],
    [
      '{"error":{"message":"Method not found"}}',
      'metadata: the node answered with an error: "Method not found"',
    ],
    ['[1635018093,{"V15":{}}]', "metadata: this JSON holds no metadata as hex"],
  ])("names the file and the fault %#", async ([content, message]) => {
    expect((await palletsim("key", "0x00", "--metadata", saved("metadata", content))).err).toContain(message)
  })
})

describe("--state", () => {
  const chain = createRuntime({ genesis: { Sudo: { key: accounts.eve } } })
  chain.query.System.Number.kill()
  const top = chain.exportState()
  const spec = (childrenDefault = {}) =>
    `{"big":340282366920938463463374607431768211455,"properties":{"tokenSymbol":["DOT"],"tokenDecimals":[10]},
      "genesis":${JSON.stringify({ raw: { top, childrenDefault } })}}`

  test.for([
    ["an exported state", JSON.stringify(top)],
    ["upper-case hex", JSON.stringify(top).toUpperCase()],
    ["a raw chain spec", spec()],
    ["an answer to state_getPairs", JSON.stringify({ result: Object.entries(top) })],
  ])("takes %s, and opens block 1 so that there are events", async ([, content]) => {
    const state = ["--state", saved("state.json", content)]
    const { trial } = await json("call", "Sudo.remove_key", "--from", "eve", ...state)
    expect(trial).toMatchObject({ result: "ok", events: ["Sudo.KeyRemoved"] })
    expect((await json("key", "System.Number", ...state)).entries).toMatchObject([{ bytes: null }])
  })

  test("a sealed block's state goes on in the next block, whichever command runs it", async () => {
    const sealed = createRuntime()
    sealed.advance(6)
    sealed.query.System.ExecutionPhase.kill()
    const state = ["--state", saved("state.json", JSON.stringify(sealed.exportState()))]
    const spawn = "Proxy.create_pure: { proxy_type: Any, delay: 0, index: 0 }"
    const scenario = saved("s.yaml", `palletsim: 1\nsteps: [{ from: bob, dispatch: { ${spawn} } }]`)
    const [step] = (await json("run", scenario, ...state)).scenarios[0].steps
    const { trial } = await json("call", spawn, "--from", "bob", ...state)
    for (const { events } of [step, trial]) expect(events.at(-1)["Proxy.PureCreated"].at).toBe("8")

    const { port } = JSON.parse(await start(["serve", "--port", "0", "--json", ...state]).firstOutput)
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "chain_getHeader" })
    const answer = await fetch(`http://127.0.0.1:${port}`, { method: "POST", body })
    // A node seals the open block and one more.
    expect(await answer.json()).toHaveProperty("result.number", "0x9")
  })

  test("part of a state can be looked into, but nothing runs on it", async () => {
    const key = chain.query.Sudo.Key.hashedKeyFor()
    const state = ["--state", saved("part.json", JSON.stringify({ [key]: accounts.eve }))]
    expect((await palletsim("key", "Sudo.Key", ...state)).out).toContain("Sudo.Key = eve")
    for (const argv of [
      ["call", "Vesting.vest", "--from", "bob"],
      ["run", "1"],
      ["serve", "--port", "0"],
    ]) {
      const { ended, interrupt } = start([...argv, ...state])
      interrupt()
      const err = expect.stringContaining("part.json: The state has no key of System")
      expect(await ended).toEqual({ code: 2, out: "", err })
    }
  })

  test("a chain spec gives the token, and a warning for child tries", async () => {
    const { out, err } = await palletsim(
      "key",
      "Balances.TotalIssuance",
      "--state",
      saved("s.json", spec({ "0x01": {} })),
    )
    expect(out).toContain("= 600_000_000 DOT")
    expect(err).toContain("leaving out its child tries")
  })

  test("a scenario's genesis cannot go with it", async () => {
    const { err } = await palletsim("run", "2", "--state", saved("s.json", spec()))
    expect(err).toMatch(/02-two-thirds.yaml:\d+:1: genesis would have no effect/)
  })

  test.for([
    ['{"genesis":{"runtimeGenesis":{}}}', "s.json: this chain spec is not raw"],
    ['{\n"0x00": "0x01",\n"0x01": 5\n}', "s.json:3:1: this key's value must be whole bytes of hex, got 5"],
    ['{\n"0xab": "0x01",\n"0xAB": "0x02"\n}', 's.json:3:1: the key "0xAB" is there twice'],
    ['{\n"0x00": "0x01",\n}', "s.json:3:1: this is not valid JSON"],
    ["\n", "s.json: the file is empty"],
  ])("refuses %j", async ([content, message]) => {
    expect((await palletsim("key", "0x00", "--state", saved("s.json", content))).err).toContain(message)
  })
})
