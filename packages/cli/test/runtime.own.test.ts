/** `--runtime` and `--profile`, on the reference built as Wasm. */
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { accounts, createRuntime } from "palletsim"
import { describe, expect, test } from "vitest"
import { readMetadata } from "../../runtime/src/chain/metadata/read.js"
import { identityOf } from "../../runtime/src/chain/profile/profile.js"
import { hasOwnRuntime, ownRuntime, ownRuntimePath } from "../../wasm/test/own-runtime.js"
import { readInput } from "../src/input/file.js"
import { readState } from "../src/input/state.js"
import { json, palletsim, saved } from "./harness.js"
import { pull } from "./pulled.js"
import { onHub, scenario } from "./real-chain.js"
import { nodeBehindProxy } from "./unreliable-node.js"

describe.skipIf(!hasOwnRuntime)("--runtime", () => {
  test("runs what is not emulated, on code and state that pull saved", async () => {
    const chain = createRuntime({ metadata: (await ownRuntime()).metadata })
    chain.store.set("0x3a636f6465", readFileSync(ownRuntimePath))
    chain.query.Guestbook.Visits.insert(accounts.alice, 1)
    const { folder } = await pull((await nodeBehindProxy(chain)).ws, "--accounts", "alice")
    const files = ["--runtime", join(folder, "runtime.wasm"), "--state", join(folder, "state.json")]
    const { trial } = await json(
      "call",
      "Utility.batch",
      "calls=[Guestbook.sign]",
      "--from",
      "alice",
      ...files,
    )
    expect([trial.inWasm, trial.inner[0].inWasm]).toEqual([undefined, true])
    expect(trial.inner[0].events).toMatchObject([{ "Guestbook.Signed": { visits: "2" } }])
  })

  test("keeps a chain spec's child tries, where the runtime finds them", async () => {
    const top = createRuntime({ metadata: (await ownRuntime()).metadata }).exportState()
    const read = (childrenDefault) => {
      const state = saved("spec.json", JSON.stringify({ genesis: { raw: { top, childrenDefault } } }))
      return readState(readInput(state), { usualToken: undefined, hasWasm: true }, undefined)
    }
    expect((await read({ "0xc0": { "0x0102": "0xaa" } })).state).toEqual({
      ...top,
      [`0x${Buffer.from(":child_storage:palletsim:").toString("hex")}04c00102`]: "0xaa",
    })
    await expect(read({ trie: {} })).rejects.toThrow('name "trie" is not whole bytes of hex')

    const spec = { genesis: { raw: { top, childrenDefault: { "0xc0": { "0x01": "0xaa" } } } } }
    const files = ["--runtime", ownRuntimePath, "--state", saved("spec.json", JSON.stringify(spec))]
    expect(await palletsim("call", "Guestbook.sign", "--from", "alice", ...files)).toMatchObject({
      code: 0,
      err: "",
    })
  })

  test("takes hex, and a profile, over which an options file wins", async () => {
    const runtime = identityOf(readMetadata((await ownRuntime()).metadata).metadata)
    const options = {
      weights: {
        System: { remark: { ref_time: 11, proof_size: 0 }, set_heap_pages: { ref_time: 12, proof_size: 0 } },
      },
    }
    const profile = { format: "palletsim-profile", version: 1, runtime, options, assumed: {} }
    const own =
      "format: palletsim-options\nversion: 1\nweights: { System: { remark: { ref_time: 13, proof_size: 0 } } }"
    const { scenarios } = await json(
      "run",
      scenario(
        "  - { from: bob, dispatch: '0x000000' }\n  - { from: root, dispatch: { System.set_heap_pages: { pages: 64 } } }",
      ),
      ...["--runtime", saved("code.hex", `\ufeff0x${readFileSync(ownRuntimePath, "hex")}\r\n`)],
      ...["--profile", saved("profile.json", JSON.stringify(profile)), "--options", saved("o.yaml", own)],
    )
    expect(scenarios[0].steps.map(({ weight }) => weight.ref_time)).toEqual(["13", "12"])
  })

  test("gives its metadata even if it cannot run single calls, and says so where calls run", async () => {
    const code = readFileSync(ownRuntimePath, "latin1").replaceAll("DryRunApi_", "WetRunApi_")
    const older = ["--runtime", saved("older.wasm", Buffer.from(code, "latin1"))]
    expect(await palletsim("explain", "Guestbook.sign", ...older)).toMatchObject({ code: 0, err: "" })
    expect(await palletsim("call", "0x000000", "--from", "alice", ...older)).toMatchObject({
      code: 0,
      err: expect.stringMatching(/older.wasm: .* has no DryRunApi.* Only its metadata is used\n$/),
    })
  })

  test("is refused beside another chain's metadata", async () => {
    const { code, err } = await palletsim("call", "0x000000", "--runtime", ownRuntimePath, ...onHub())
    expect([code, err]).toEqual([
      2,
      expect.stringMatching(/but the metadata is that of .*; leave --metadata out/),
    ])
  })
})
