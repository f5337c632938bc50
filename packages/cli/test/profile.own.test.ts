import { readFileSync } from "node:fs"
import { describe, expect, test } from "vitest"
import { hasOwnRuntime, ownRuntimePath } from "../../wasm/test/own-runtime.js"
import { palletsim, saved } from "./harness.js"

describe.skipIf(!hasOwnRuntime)("profile", () => {
  test("saves what it would print, for --profile to take", { timeout: 120_000 }, async () => {
    const file = saved("profile.json", "an earlier one")
    const [toFile, printed] = [
      await palletsim("profile", ownRuntimePath, "--out", file),
      await palletsim("profile", ownRuntimePath),
    ]
    expect(toFile).toMatchObject({ code: 0, out: "", err: expect.stringContaining(`into ${file}`) })
    expect(readFileSync(file, "utf8")).toBe(printed.out)
    expect(printed.out).toContain('\n        "Vesting.vested_transfer": ["Any", "NonTransfer"],\n')
    const call = await palletsim(
      "call",
      "Utility.batch",
      "calls=[]",
      "--runtime",
      ownRuntimePath,
      "--profile",
      file,
    )
    expect(call.out).toMatch(/11.?000.?000/)
  })
})

test("profile refuses a file that is no runtime, and leaves the earlier profile", async () => {
  const file = saved("profile.json", "an earlier one")
  const { code, err } = await palletsim("profile", saved("runtime.wasm", "not Wasm"), "--out", file)
  expect([code, readFileSync(file, "utf8")]).toEqual([2, "an earlier one"])
  expect(err).toContain("runtime.wasm")
  expect((await palletsim("profile")).err).toContain("profile needs a runtime's Wasm file")
})
