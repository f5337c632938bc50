/** `pulled-1.json` stands for the states that users have pulled, so it is never edited. It is of the governance chain. */
import { readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { account, createRuntime, governancePallets } from "palletsim"
import { expect, test } from "vitest"
import { json, palletsim, saved } from "./harness.js"

const FILE = fileURLToPath(new URL("pulled-1.json", import.meta.url))
const { top } = JSON.parse(readFileSync(FILE, "utf8")).genesis.raw
const PARTIAL = `0x${Buffer.from(":palletsim:partial").toString("hex")}`

function imported(state) {
  const chain = createRuntime({ pallets: governancePallets })
  chain.importState(state)
  return chain
}

test("a pulled state's referendum goes on to its enactment", () => {
  const chain = imported(top)
  const { events } = chain.advanceUntil("Treasury.SpendApproved")
  expect(events.find(({ value }) => value.type === "SpendApproved").value.value.beneficiary).toBe(
    account("payee"),
  )
})

test("its totals need not add up, as long as it has the key that says it is partial", () => {
  const { [PARTIAL]: mark, ...unmarked } = top
  expect(mark).toBe("0x")
  const chain = imported(top)
  chain.checkInvariants()
  imported(chain.exportState()).checkInvariants()
  expect(() => imported(unmarked).checkInvariants()).toThrow(/issuance/i)
})

test("the command line opens the file", async () => {
  const call = ["call", "Referenda.nudge_referendum", "index=0", "--from", "root"]
  expect((await json(...call, "--chain", "governance", "--state", FILE)).trial.result).toBe("ok")
})

test("it opens as a plain chain spec too, but a later version is refused", async () => {
  const spec = JSON.parse(readFileSync(FILE, "utf8"))
  const open = (pulled) => {
    const file = saved("state.json", JSON.stringify({ ...spec, pulled }))
    return palletsim("key", "Sudo.Key", "--chain", "governance", "--state", file)
  }
  expect(await open(undefined)).toMatchObject({ code: 0, err: "" })
  const { code, err } = await open({ ...spec.pulled, version: 2 })
  expect(code).toBe(2)
  expect(err).toContain("pulled.version must be 1, the only one that this palletsim reads, got 2")
})

test("call and run name the accounts that they missed in it", async () => {
  const on = (file) => ["--chain", "governance", "--state", file]
  const pay = (dest) => `{ Balances.transfer_keep_alive: { dest: ${dest}, value: 5000000000000 } }`
  const batch = (...payees) => `{ Utility.batch: { calls: [${payees.map(pay)}] } }`
  const warning = async (file, ...payees) =>
    (await palletsim("call", batch(...payees), "--from", "alice", ...on(file))).err
  expect(await warning(FILE, "eve", "dave", "ferdie", "eve")).toMatch(
    /pull again with --accounts eve,ferdie\n$/,
  )
  expect(await warning(FILE, "dave")).toBe("")
  expect(await warning(saved("whole.json", JSON.stringify({ ...top, [PARTIAL]: undefined })), "eve")).toBe("")

  const file = saved("s.yaml", `palletsim: 1\nsteps:\n  - { from: bob, submit: ${pay("dave")} }`)
  for (const flags of [[], ["--json"]])
    expect((await palletsim("run", file, ...on(FILE), ...flags)).err).toContain("--accounts bob\n")
})
