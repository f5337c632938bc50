/** `pulled-1.json` stands for the states that users have pulled, so it is never edited. It is of the governance chain. */
import { readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { account, createRuntime, governancePallets } from "palletsim"
import { expect, test } from "vitest"
import { json } from "./harness.js"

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
