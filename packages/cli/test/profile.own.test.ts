import { lstatSync, readFileSync, symlinkSync } from "node:fs"
import { dirname, join } from "node:path"
import { describe, expect, test } from "vitest"
import { hasOwnRuntime, ownRuntimePath } from "../../wasm/test/own-runtime.js"
import { checkReplaceable, saveFile } from "../src/output/save.js"
import { palletsim, saved } from "./harness.js"

const EARLIER = '{ "format": "palletsim-profile" }'

describe.skipIf(!hasOwnRuntime)("profile", () => {
  test("saves what it would print, for --profile to take", { timeout: 120_000 }, async () => {
    const file = saved("profile.json", EARLIER)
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

  test("prints under --out -, where a runtime's name cannot steer the terminal", {
    timeout: 120_000,
  }, async () => {
    const code = readFileSync(ownRuntimePath, "latin1").replaceAll("palletsim-wasm", "pallet\xc2\x9b2Jwasm")
    const { out, err } = await palletsim(
      "profile",
      saved("runtime.wasm", Buffer.from(code, "latin1")),
      "--out",
      "-",
    )
    expect(JSON.parse(out).runtime.spec_name).toBe("pallet\x9b2Jwasm")
    expect(out + err).not.toContain("\x9b")
  })
})

test("profile refuses a file that is no runtime, and leaves the earlier profile", async () => {
  const file = saved("profile.json", EARLIER)
  const { code, err } = await palletsim("profile", saved("runtime.wasm", "not Wasm"), "--out", file)
  expect([code, readFileSync(file, "utf8")]).toEqual([2, EARLIER])
  expect(err).toContain("runtime.wasm")
  expect((await palletsim("profile")).err).toContain("profile needs a runtime's Wasm file")
})

describe("--out", () => {
  test("replaces no file but a profile, and says so before the work", async () => {
    const file = saved("runtime.wasm", "\0asm")
    const { code, err } = await palletsim("profile", file, "--out", file)
    expect([code, readFileSync(file, "utf8")]).toEqual([2, "\0asm"])
    expect(err).toContain("runtime.wasm: a file is there already that is no profile")
    expect((await palletsim("profile", file, "--out", dirname(file))).err).toContain("this is not a file")
    expect((await palletsim("profile", file, "--out", join(file, "p.json"))).err).toContain("not a folder")
  })

  test.for(["", Buffer.from(`\ufeff${EARLIER}`, "utf16le")])("may be empty, or in UTF-16 (%#)", (earlier) => {
    expect(() => checkReplaceable(saved("p.json", earlier), "palletsim-profile", "profile")).not.toThrow()
  })

  test("writes through a link", () => {
    const file = saved("profile.json", EARLIER)
    symlinkSync(file, `${file}.link`)
    saveFile(`${file}.link`, "new")
    expect([readFileSync(file, "utf8"), lstatSync(`${file}.link`).isSymbolicLink()]).toEqual(["new", true])
  })
})
