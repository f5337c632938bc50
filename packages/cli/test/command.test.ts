import { readFileSync } from "node:fs"
import { accounts, createRuntime, toSs58 } from "palletsim"
import { describe, expect, test } from "vitest"
import { COMMANDS } from "../src/commands/index.js"
import { json, palletsim, saved, start } from "./harness.js"

const FAILING = "palletsim: 1\nsteps:\n  - from: bob\n    dispatch: Vesting.vest\n  - advance: 1\n"
/** The same on every chain with 32-byte accounts. */
const ALICE_KEY = `0x26aa394eea5630e07c48ae0c9558cef7b99d880ec681799c0cf30e8886371da9de1e86a9a8c739864cf3cc5ec2bea59f${accounts.alice.slice(2)}`

test("the manual's examples are what the command prints", async () => {
  const page = readFileSync(new URL("../../../docs/command-line.md", import.meta.url), "utf8")
  const examples = [...page.matchAll(/^```console\n\$ palletsim (.*?)\n(.*?)^```/gms)]
  expect(examples).not.toEqual([])
  for (const [, line, out] of examples) {
    const argv = line.match(/(?:[^\s"]|"[^"]*")+/g).map((word) => word.replaceAll('"', ""))
    expect(await palletsim(...argv)).toEqual({ code: 0, out, err: "" })
  }
})

describe("arguments", () => {
  test.for(Object.keys(COMMANDS))("%s is in the overview, and has help of its own", async (name) => {
    expect((await palletsim("--help")).out).toContain(`  ${name} `)
    expect(await palletsim(name, "-h")).toMatchObject({
      code: 0,
      out: expect.stringContaining(`palletsim ${name}`),
    })
  })

  test("help takes a command, or --help itself", async () => {
    expect(await palletsim("help", "key")).toEqual(await palletsim("key", "--help"))
    expect(await palletsim("help", "--help")).toEqual(await palletsim())
  })

  test.for([
    [["rn"], 'no command "rn"; did you mean "run"?'],
    [["constructor"], 'no command "constructor"'],
    [["run"], "run needs a scenario"],
    [["run", "1", "--jsn"], 'did you mean "--json"?'],
    [["run", "1", "--state", "--json"], "--state needs a value"],
    [["run", "1", "--json=no"], "--json takes no value"],
    [["run", "99"], "99: there is no such file or lesson"],
    [["run", "nowhere/x.yaml"], "nowhere/x.yaml: there is no such file"],
    [["learn", "primes"], 'did you mean "prime"?'],
    [["key", "System.Acount"], 'did you mean "Account"?'],
    [["key", "System.Account", "alice", "bob"], "System.Account has 1 key, got 2"],
    [["key", "0x123"], "odd number of digits"],
    [["call", "Vesting"], "Vesting needs a name; expected one of vest, "],
    [["call", "Balances.burn", "value=1.5", "UNIT"], "a value with spaces needs quotes"],
    [["call", "0x0a03"], "Cannot decode at byte 2"],
    [["call", "Vesting.vest", "--writes"], "--writes needs --from"],
    [["serve", "--port", "65536"], "--port must be from 0 to 65535"],
    [["serve", "--port", "0", "--port", "0"], "--port is given twice"],
  ])("%j is bad input", async ([argv, message]) => {
    expect(await palletsim(...argv)).toEqual({ code: 2, out: "", err: expect.stringContaining(message) })
  })
})

describe("run and learn", () => {
  test("learn lists fourteen lessons, and a lesson's source runs as a file", async () => {
    expect((await json("learn")).map(({ number }) => number)).toEqual(
      Array.from({ length: 15 }, (_, i) => i + 1),
    )
    const file = saved("mine.yaml", (await palletsim("learn", "two-thirds", "--source")).out)
    expect(await palletsim("run", file, "--quiet")).toMatchObject({
      code: 0,
      out: `PASS ${file}: 15 steps, all as expected\n`,
    })
  })

  test("the tree shows an inner failure, and accounts by the scenario's names", async () => {
    const { out } = await palletsim("run", "proxy-filters")
    expect(out).toContain("├─ ✗ Balances.transfer_keep_alive({ dest: eve, value: 10 UNIT }) from alice")
    expect(out).toContain("Balances.Transfer({ from: shared, to: eve, amount: 10 UNIT })")
    expect(out).not.toContain("├─ write")
    expect((await palletsim("run", "proxy-filters", "--writes")).out).toContain(
      "├─ write Proxy.Proxies(alice)",
    )
  })

  test("a failed expectation gives its line and exit code 1, and later files still run", async () => {
    const file = saved("bad.yaml", FAILING)
    const { code, out } = await palletsim("run", file, "9", "--quiet")
    expect(code).toBe(1)
    expect(out).toContain(`FAILED ${file}:3:5: result: expected ok, got Vesting.NotVesting`)
    expect(out).toContain(`FAIL ${file}: stopped at step 1 of 2\nPASS lessons/09`)
  })

  test("a fault in the last step is reported before the first is shown", async () => {
    const file = saved("bad.yaml", "palletsim: 1\ntitle: T\nsteps:\n  - advance: 1\n  - advance: soon\n")
    const err = `palletsim: ${file}:5:5: advance must be a whole number, got "soon"\n`
    expect(await palletsim("run", file)).toEqual({ code: 2, out: "", err })
  })

  test("--json gives the inner calls, and numbers as text", async () => {
    const { ok, scenarios } = await json("run", "2", "10", saved("bad.yaml", FAILING))
    expect([ok, ...scenarios.map((each) => each.ok)]).toEqual([false, true, true, false])
    expect(scenarios[0].steps[6]).toMatchObject({
      result: "ok",
      from: toSs58(accounts.alice),
      inner: [{ from: { "Council.Members": ["5", "9"] }, result: "BadOrigin" }],
    })
    expect(scenarios[1].steps[2].entries.map(({ keys }) => keys[0])).toEqual(["4", "2", "5", "1", "3"])
  })

  test("a scenario's text cannot steer the terminal", async () => {
    const text = "\u001b[2J\u009b\u202e\u{e0001}"
    const file = saved("s.json", JSON.stringify({ palletsim: 1, title: text, steps: [{ say: text }] }))
    const stray = saved("s.json", JSON.stringify({ palletsim: 1, [text]: 1 }))
    const printed = [
      await palletsim("run", file),
      await palletsim("run", file, "--json"),
      await palletsim("run", stray),
    ]
    for (const { out, err } of printed) expect((out + err).replaceAll("\n", "")).toMatch(/^[ -~]+$/)
    expect((await json("run", file)).scenarios[0].title).toBe(text)
  })

  test("colour is for a terminal that wants it", async () => {
    expect((await start(["learn"], { colour: true }).ended).out).toContain("\u001b[")
    expect((await palletsim("learn")).out).not.toContain("\u001b")
  })
})

describe("key", () => {
  test("building a key and taking it apart give the same segments", async () => {
    const built = await json("key", "System.Account", "alice")
    expect(built).toMatchObject({
      key: ALICE_KEY,
      segments: [
        { kind: "pallet", name: "System" },
        { kind: "item", name: "Account" },
        { kind: "hash", hasher: "Blake2_128Concat" },
        { kind: "key", hex: accounts.alice, value: toSs58(accounts.alice) },
      ],
    })
    for (const spelling of [ALICE_KEY, ALICE_KEY.toUpperCase(), `${ALICE_KEY.slice(2)}\r\n`])
      expect(await json("key", spelling)).toEqual(built)
  })

  test.for([
    [ALICE_KEY.slice(0, 34), 0, "This is a prefix"],
    ["0x3a636f6465", 0, "a well-known key, as plain text: :code"],
    [ALICE_KEY.replace("de1e", "0000"), 1, "the hash is not the Blake2_128Concat hash"],
    [ALICE_KEY.slice(0, -2), 1, "key 1 does not decode"],
    [`${ALICE_KEY}00`, 1, "bytes beyond the end"],
    [ALICE_KEY.replace("b99d", "0000"), 1, "no storage item of System"],
    ["0x1234", 1, "no pallet of this runtime"],
  ])("%s is explained as far as it can be", async ([key, code, words]) => {
    expect(await palletsim("key", key)).toMatchObject({ code, out: expect.stringContaining(words) })
  })

  test("a well-known key and a pallet's version are whole keys, even where nothing is stored", async () => {
    const version = `${ALICE_KEY.slice(0, 34)}4e7b9012096b41c4eb3aaf947f6ea429`
    for (const key of ["0x3a636f6465", version]) {
      const { code, out } = await palletsim("key", key)
      expect([code, out]).toEqual([0, expect.not.stringContaining("This is a prefix")])
    }
  })

  test("a state gives the value under a key, and the entries under a prefix", async () => {
    const state = saved("state.json", JSON.stringify(createRuntime().exportState()))
    expect((await palletsim("key", "Sudo.Key", "--state", state)).out).toContain("Sudo.Key = alice")
    expect((await json("key", "System.Account", "--state", state)).entries).toHaveLength(6)
  })
})

describe("call", () => {
  test("fields, YAML, hex and a file all give the library's hash, length and weight", async () => {
    const { tx, encodeCall, hashOf, weightOf } = createRuntime()
    const call = tx.Sudo.sudo({ call: tx.Balances.burn({ value: 1_500_000_000_000n, keep_alive: true }) })
    const inner = "{ Balances.burn: { value: 1.5 UNIT, keep_alive: true } }"
    const hex = encodeCall(call)
    for (const argv of [
      ["Sudo.sudo", `call=${inner}`],
      [`Sudo.sudo: { call: ${inner} }`],
      [hex.toUpperCase()],
      ["--file", saved("call.txt", `${hex}\n`)],
      ["--file", saved("call.yaml", `Sudo.sudo:\n  call: ${inner}\n`)],
    ]) {
      expect(await json("call", ...argv)).toMatchObject({
        hex,
        hash: hashOf(call),
        length_bound: String(hex.length / 2 - 1),
        weight: { ref_time: String(weightOf(call).ref_time) },
      })
    }
  })

  test("a field that only looks like YAML is text", async () => {
    expect((await json("call", "System.remark", "remark=a: #1")).hex).toBe("0x000014613a202331")
  })

  test("--from tries the call, and fails with an inner call", async () => {
    expect((await palletsim("call", "System.remark", "remark=hi", "--from", "bob")).code).toBe(0)
    expect(await palletsim("call", "Sudo.sudo", "call=Vesting.vest", "--from", "alice")).toMatchObject({
      code: 1,
      out: expect.stringContaining("✗ Vesting.vest() from root"),
    })
  })
})

describe("serve", () => {
  async function serving(...options) {
    const server = start(["serve", "--port", "0", "--json", ...options])
    const { url, port } = JSON.parse(await server.firstOutput)
    const post = (method, params = [], headers = {}) =>
      fetch(url.replace("ws", "http"), {
        method: "POST",
        headers: { "content-type": "application/json", ...headers },
        body: JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }),
      })
    const ask = async (method, params) => (await post(method, params)).json()
    return { ...server, url, port, post, ask }
  }

  test("it serves a given state on loopback, to the allowed pages, until it is interrupted", async () => {
    const chain = createRuntime({ genesis: { Sudo: { key: accounts.eve } } })
    const state = saved("state.json", JSON.stringify(chain.exportState()))
    const { url, ask, post, interrupt, ended } = await serving(
      "--state",
      state,
      "--allow-origin",
      "https://a.example",
    )
    expect(url).toMatch(/^ws:\/\/127\.0\.0\.1:\d+$/)
    expect((await ask("state_getStorage", [chain.query.Sudo.Key.hashedKeyFor()])).result).toBe(accounts.eve)
    expect((await post("system_name", [], { origin: "https://a.example" })).status).toBe(200)
    expect((await post("system_name", [], { origin: "https://b.example" })).status).toBe(403)
    interrupt()
    expect(await ended).toMatchObject({ code: 0, err: "" })
  })

  test("a signature of zeros needs --any-signature, and waits under --manual-sealing", async () => {
    const body = `8400${accounts.alice.slice(2)}01${"00".repeat(64)}0000000000086869`
    const extrinsic = `0xad01${body}`
    expect(await (await serving()).ask("author_submitExtrinsic", [extrinsic])).toHaveProperty(
      "error.code",
      1010,
    )
    const { ask } = await serving("--any-signature", "--manual-sealing")
    expect(await ask("author_submitExtrinsic", [extrinsic])).toHaveProperty("result")
    expect((await ask("author_pendingExtrinsics")).result).toEqual([extrinsic])
  })

  test("dev_setStorage makes a block, except under --chopsticks-blocks", async () => {
    const heads = []
    for (const flags of [[], ["--chopsticks-blocks"]]) {
      const { ask } = await serving(...flags)
      await ask("dev_setStorage", [[["0x12", "0x01"]]])
      expect((await ask("state_getStorage", ["0x12"])).result).toBe("0x01")
      heads.push((await ask("chain_getHeader")).result.number)
    }
    expect(heads).toEqual(["0x3", "0x2"])
  })

  test("a port in use is named", async () => {
    const { port } = await serving()
    const err = expect.stringContaining(`Port ${port} is in use`)
    expect(await palletsim("serve", "--port", String(port))).toEqual({ code: 2, out: "", err })
  })
})
