import { readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { join } from "node:path"
import { accounts, createRuntime, governancePallets } from "palletsim"
import { describe, expect, test } from "vitest"
import { json, palletsim, saved } from "./harness.js"

const require = createRequire(new URL("../../../tests/package.json", import.meta.url))
const polkadot = require("@polkadot/types-support/metadata/v15/polkadot-hex").default

const explain = (...argv: string[]) => palletsim("explain", ...argv)
const names = async (...argv: string[]) =>
  (await json("explain", ...argv)).map(({ name, kind }) => `${name} ${kind}`)

describe("a name", () => {
  test("an error has its message, and the code that a failed call gives", async () => {
    expect(await explain("Proxy.NotProxy")).toEqual({
      code: 0,
      out:
        "Proxy.NotProxy  error\n" +
        "  The delegate is not a proxy of that account.\n" +
        "  code: { index: 42, error: 0x02000000 }\n",
      err: "",
    })
  })

  test("a call has its arguments, its comment and the types that it names", async () => {
    const { out } = await explain("Vesting.vested_transfer")
    expect(out).toContain("Vesting.vested_transfer({ target: MultiAddress, schedule: VestingInfo })  call")
    expect(out).toContain("Sends funds that unlock by a schedule.")
    expect(out).toContain(
      "VestingInfo = { locked: Balance, per_block: Balance, starting_block: BlockNumber }",
    )
  })

  test.each([
    ["Referenda.Approved", "Never emitted"],
    ["Proxy.Proxies", "hashed by: Twox64Concat"],
    ["TechnicalCommittee.MotionDuration", "value: 50"],
    ["Council.MotionDuration", "value: 100"],
    ["Referenda.CancelOrigin", "accepts: root or Origins.ReferendumCanceller"],
    ["Vesting.lockedAt", "lockedAt(who: BytesInput, block?: number): bigint"],
    ["Utility.batch", "Stops at the first failure"],
    ["Democracy.fast_track", "Starts the external proposal's referendum now"],
    ["Sudo", "remove_key()"],
    ["Council", "Proposing is free."],
  ])("%s says %s", async (name, text) => {
    expect((await explain(name)).out).toContain(text)
  })

  test.each([
    ["api.tx.proxy.addProxy", ["Proxy.add_proxy call"]],
    ["Proxy::anonymous", ["Proxy.create_pure call"]],
    ["NotProxy", ["Proxy.NotProxy error"]],
    ["Assets.transfer", ["Assets.transfer call", "Assets.transfer method"]],
    ["errors.Assets.Frozen", ["Assets.Frozen error"]],
    ["pallets.Balances.transfer", ["Balances.transfer method"]],
    ["BadOrigin", ["BadOrigin error"]],
    ["Token.Frozen", ["Token.Frozen error"]],
    ["InvalidTransaction.Payment", ["InvalidTransaction.Payment error"]],
  ])("%s is %j", async (name, found) => {
    expect(await names(name)).toEqual(found)
  })

  test.each([
    [["Proxy.NotProxi"], 'did you mean "NotProxy"?'],
    [["Proxi.NotProxy"], 'did you mean "Proxy"?'],
    [["Multisig.NotProxy"], 'did you mean "Proxy.NotProxy"?'],
    [["Balances.transfer"], 'FRAME replaced it with "transfer_allow_death"'],
    [["add_proxi"], 'did you mean "add_proxy"?'],
    [["Proxy.constructor"], 'Proxy has no "constructor"'],
    [["Referenda.submit", "--chain", "dev"], 'There is no pallet "Referenda"'],
    [["{ index: 42 }"], "is neither a name"],
    [[], "explain needs a name"],
  ])("%j is refused with %s", async (argv, message) => {
    expect(await explain(...argv)).toEqual({ code: 2, out: "", err: expect.stringContaining(message) })
  })

  test.each(governancePallets.map(({ name }) => name))(
    "all that %s has is described, as on its page (or else run npm run reference)",
    async (name) => {
      const [{ description, members }] = await json("explain", name)
      const page = readFileSync(
        join(import.meta.dirname, `../../../docs/reference/pallets/${name}.md`),
        "utf8",
      )
      const isOnPage = (member) =>
        member.description &&
        page.includes(member.description) &&
        page.includes(member.signature.slice(name.length + 1))
      expect(description).toBeTruthy()
      expect(members.filter((member) => !isOnPage(member)).map((member) => member.name)).toEqual([])
    },
  )
})

describe("a module error", () => {
  test.each([
    '{"index":42,"error":"0x02000000"}',
    '{"module":{"error":"0x02000000","index":"42"}}',
    '{"event":{"index":"0x0001","data":[{"Module":{"index":42,"error":"0x02000000"}}]}}',
    '"{\\"index\\":42,\\"error\\":2}"',
    "Module { index: 42, error: [2,0,0,0] }",
    'Module(ModuleError { index: 42, error: [2, 0, 0, 0], message: Some("NotProxy") })',
    "Module {\n  index: 42,\n  error: [\n    2,\n    0,\n    0,\n    0,\n  ],\n}",
    "index:42 error:0x02000000",
    "42 0x02000000",
    "42, 2",
    "0x2a02000000",
  ])("%s is read, as one word or as several", async (text) => {
    expect(await names(text)).toEqual(["Proxy.NotProxy error"])
    expect(await names(...text.split(" "))).toEqual(["Proxy.NotProxy error"])
  })

  test("the bytes of a failed call lead to its name, with a warning that real chains differ", async () => {
    const { dispatch, tx } = createRuntime()
    const { error } = dispatch(accounts.alice, tx.Vesting.vest())
    const { out, err } = await explain(error.bytes)
    expect(out).toContain("Vesting.NotVesting  error")
    expect(err).toContain("give --metadata")
  })

  test.each([
    ["99 0", "No pallet has the index 99 on this chain. A real chain has other indices"],
    ["42 0x63000000", "Pallet 42 is Proxy, which has no error 99"],
    ["300 2", "A pallet's index must be from 0 to 255"],
    ["42 [256,0,0,0]", "A module error's byte must be from 0 to 255"],
    ["42 0x020", "one to four bytes"],
    ["42 0x0200000000", "one to four bytes"],
  ])("%s is refused with %s", async (text, message) => {
    expect(await explain(text)).toEqual({ code: 2, out: "", err: expect.stringContaining(message) })
  })
})

describe("on a real chain", () => {
  const real = (hex = polkadot) => ["--metadata", saved("metadata.hex", hex)]

  test("a module error goes by that chain's indices, and has its docs beside ours", async () => {
    const { out, err } = await explain("29", "0x02000000", ...real())
    expect(out).toMatch(/^Proxy.NotProxy .*The delegate is not.*metadata says:\n +Sender is not a proxy/s)
    expect(err).toBe("")
  })

  test("a module error's further bytes are read as its fields", async () => {
    const [{ members }] = await json("explain", "NominationPools", ...real())
    const { facts } = members.find(({ name }) => name === "NominationPools.Defensive")
    const [found] = await json("explain", facts.code[0].replace("000000", "010000"), ...real())
    expect(found).toMatchObject({ name: "NominationPools.Defensive", facts: { with: ["PoolNotFound"] } })
    const { err } = await explain(facts.code[0].replace("000000", "ff0000"), ...real())
    expect(err).toContain("does not fit its fields")
  })

  test("a pallet that is not emulated has the chain's docs alone, and says so", async () => {
    const [staking] = await json("explain", "Staking", ...real())
    expect(staking).toMatchObject({ index: 7, isEmulated: false })
    expect(staking.members.filter(({ description }) => description)).toEqual([])
    expect(staking.members.find(({ name }) => name === "Staking.bond").chainDocs).not.toEqual([])
  })

  test("a constant has the chain's value, and an assumed setting says that it is", async () => {
    expect((await json("explain", "consts.balances.existentialDeposit", ...real()))[0].facts.value).toEqual([
      "10_000_000_000",
    ])
    expect((await explain("Treasury.SpendOrigin", ...real())).out).toMatch(
      /In the emulator:.*config.Treasury.SpendOrigin/s,
    )
  })

  test("the chain's docs cannot steer the terminal", async () => {
    const hexOf = (text: string) => Buffer.from(text).toString("hex")
    const altered = polkadot.replaceAll(hexOf("Sender is not a proxy"), hexOf("\x1b[2J\r\u202e is not a pro"))
    for (const argv of [["Proxy.NotProxy"], ["Proxy"], ["Proxy.NotProxy", "--json"]]) {
      const { code, out } = await explain(...argv, ...real(altered))
      expect(code).toBe(0)
      expect(out).not.toMatch(/[^\P{Cc}\n]|\p{Cf}/u)
    }
    expect((await explain("Proxy.NotProxy", ...real(altered))).out).toContain("\\u{1b}[2J\\u{d}\\u{202e}")
  })
})

test("a name without letters does not match the errors that have no family", async () => {
  expect(await palletsim("explain", "_")).toMatchObject({
    code: 2,
    err: expect.stringContaining('called "_"'),
  })
})
