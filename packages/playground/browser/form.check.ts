import { printInteger, runtimeInstanceOf } from "@palletsim/runtime"
import { accounts, createRuntime, UNIT } from "palletsim"
import { expect } from "vitest"
import { scenarioFragment } from "../src/link.js"
import { randomSession } from "../test/random-session.js"
import { button, field, group, panel, pickCall, positionOf, test, textOf } from "./harness.js"

const chain = createRuntime()

test("a nested call is proposed with its length worked out, voted on and closed", async ({ open }) => {
  const page = await open("#new")
  await button(page, "Add a step").click()
  await pickCall(page, "Council.propose", { threshold: "2" })
  await pickCall(group(page, "proposal"), "Utility.batch")
  for (const _ of [0, 1]) await button(page, "Add to calls").click()
  await pickCall(group(page, "calls[0]"), "System.remark", { remark: "Dropped" })
  await pickCall(group(page, "calls[1]"), "Balances.burn", { value: "1.5 UNIT" })
  await button(page, "Remove calls[0]").click()
  const { tx } = chain
  const batch = tx.Utility.batch({
    calls: [tx.Balances.burn({ value: (3n * UNIT) / 2n, keep_alive: false })],
  })
  await textOf(group(page, "length_bound").locator(".worked-out")).toBe(`= ${chain.lengthOf(batch)}`)
  await button(page, "Send").click()
  await textOf(panel(page, "Events")).toContain(chain.hashOf(batch).slice(0, 10))

  for (const action of ["Vote…", "Vote…", "Close…"]) {
    await button(page, action).click()
    await button(page, "Send").click()
  }
  await positionOf(page).toBe("Step 4 of 4")
  await textOf(page.locator(":focus")).toBe("Add a step")
  await textOf(panel(page, "Call tree")).toMatch(
    /✓ Council.close.*✓ Utility.batch.*✗ Balances.burn.*Council.Members\(2, 3\).*BadOrigin/,
  )
})

test("a hash can be that of another call, and a call can be pasted as hex", async ({ open }) => {
  const remark = chain.tx.System.remark({ remark: "hi" })
  const page = await open("#new")
  await button(page, "Add a step").click()
  await pickCall(page, "Proxy.announce", { real: accounts.bob })
  await field(page, "Source").selectOption("other")
  await field(group(page, "of the call"), "Pallet").selectOption("hex")
  await field(page, "Encoded call").fill(` ${chain.encodeCall(remark).toUpperCase()} `)
  await field(page, "Source").selectOption("typed")
  expect(await field(group(page, "call_hash"), "call_hash").inputValue()).toBe(chain.hashOf(remark))
})

test("every call of the chain has a form, with each of its arguments", async ({ open }) => {
  const page = await open("#new")
  await button(page, "Add a step").click()
  const { pallets } = runtimeInstanceOf(chain).runtime
  for (const { name, definition } of pallets.filter((pallet) => pallet.name in chain.tx)) {
    await field(page, "Pallet").first().selectOption(name)
    for (const [call, { header }] of Object.entries(definition.calls)) {
      await field(page, "Call").first().selectOption(`${name}.${call}`)
      const labels = await group(page, "The call").locator("label, legend").allTextContents()
      expect(labels.map((label) => label.trim().replace("Give ", ""))).toEqual(
        expect.arrayContaining(Object.keys(header.args ?? {})),
      )
    }
  }
})

test("a mistake is shown at its field, and nothing is sent", async ({ open }) => {
  const page = await open("#new")
  await button(page, "Add a step").click()
  await field(page, "dest").fill("bobb")
  await field(page, "value").fill("0.0000000000001 UNIT")
  await button(page, "Send").click()
  await textOf(page.locator(":focus + .problem")).toMatch(/no account called "bobb".*bob/)
  await textOf(page.locator(".field .problem").last()).toContain("UNIT has 12 decimals")
  await field(page, "value").fill("5")
  await textOf(page.locator(":focus + .hint")).toBe("5 smallest units; for whole tokens, write 5 UNIT")
  await button(page, "Close").click()
  await positionOf(page).toBe("Start")
  await button(page, "Add a step").click()
  expect(await field(page, "dest").inputValue()).toBe("bobb")
})

test("a call goes from any origin, but only an account submits an extrinsic", async ({ open }) => {
  const page = await open("#new")
  await button(page, "Add a step").click()
  await field(page, "From").selectOption("Council.Members")
  await pickCall(page, "Assets.force_create", {
    ayes: "2",
    seats: "3",
    id: "7",
    owner: "dave",
    min_balance: "1",
  })
  await page.getByLabel("Submit as an extrinsic").check()
  await button(page, "Send").click()
  await textOf(page.getByRole("alert")).toContain("Only an account can submit")
  await page.getByLabel("Submit as an extrinsic").uncheck()
  await button(page, "Send").click()
  await textOf(panel(page, "Events")).toContain("Assets.ForceCreated({ asset_id: 7, owner: dave })")
})

test("an extrinsic takes up weight in its block, and a jump opens an empty one", async ({ open }) => {
  const page = await open("#new")
  await button(page, "Add a step").click()
  await page.getByLabel("Submit as an extrinsic").check()
  await button(page, "Send").click()
  await textOf(panel(page, "Events")).toContain("TransactionFeePaid")
  const twin = createRuntime()
  twin.submit(accounts.alice, twin.tx.Balances.transfer_keep_alive({ dest: accounts.bob, value: 10n * UNIT }))
  const { proof_size } = twin.query.System.BlockWeight.get().normal
  await textOf(panel(page, "Block 1")).toContain(`${printInteger(proof_size)} of 10_485_760`)
  await button(page, "Add a step").click()
  await field(page, "Jump blocks").check()
  await field(page, "Blocks").fill("1_000")
  await button(page, "Jump").click()
  await textOf(panel(page, "Block 1001").locator(".gauge b").last()).toBe("0%")
})

test("new accounts, multisigs and pure accounts go by name", async ({ open }) => {
  const page = await open("#new")
  await button(page, "Add an account").click()
  await field(page, "Name").fill("alice")
  await button(page, "Add the account").click()
  await textOf(page.getByRole("alert")).toContain("built in")
  await field(page, "Name").fill("team")
  await page.getByLabel("multisig").check()
  await button(page, "Add the account").click()
  await button(page, "Add a step").click()
  await field(page, "dest").fill("team")
  await button(page, "Send").click()
  await button(page, "Add a step").click()
  await pickCall(page, "Proxy.create_pure", { delay: "0", index: "0" })
  await button(page, "Send").click()
  await textOf(panel(page, "Accounts")).toMatch(/team10 UNIT/)
  await textOf(panel(page, "Events")).toContain("pure: pure1")
})

test("removing a step shows the expectations that it breaks, and can be undone", async ({ open }) => {
  const page = await open("#lesson=vesting&step=4")
  await button(page, "Remove this step").click()
  await button(page, "Next").click()
  await textOf(page.locator(".checks")).toContain("expected ok, got Token.Frozen")
  await button(page, "Remove this step").click()
  await button(page, "Undo").click()
  await positionOf(page).toBe("Step 4 of 10")
})

test.for(["dev", "governance"])(
  "random calls of the %s chain can each be shown, and opened in the form without a complaint",
  async (chain, { open }) => {
    const { data, steps } = randomSession(7, 30, chain).session.scenario
    const page = await open(await scenarioFragment(data, 0))
    for (const [i, { action }] of steps.entries()) {
      await page.keyboard.press("ArrowRight")
      await positionOf(page).toBe(`Step ${i + 1} of 30`)
      if (action === "advance") continue
      await button(page, "Edit a copy of this call").press("Enter")
      await textOf(page.locator("dialog summary")).toContain("hash, length, weight")
      await page.keyboard.press("Escape")
      await page.locator("dialog").waitFor({ state: "detached" })
    }
  },
)
