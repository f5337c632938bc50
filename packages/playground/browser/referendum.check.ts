import { expect } from "vitest"
import { accessibilityFaults, button, field, panel, positionOf, test, textOf } from "./harness.js"

const pointsOf = async (page, selector) =>
  (await panel(page, "Referenda").locator(selector).getAttribute("points"))
    .split(" ")
    .map((point) => point.split(",").map(Number))

test("a failed enactment shows in the step, its blocks and the timeline", async ({ open }) => {
  const page = await open("#lesson=wrong-track&step=6")
  await textOf(page.locator(".result")).toMatch(
    /A scheduled call failed in block \d+.*InsufficientPermission/,
  )
  await textOf(panel(page, "What happened on the way")).toMatch(/✗ Treasury.spend.*from Origins.SmallSpender/)
  await textOf(page.locator(".milestones")).toMatch(
    /Submitted.*Deciding.*Confirming.*Confirmed.*Its call failed/,
  )
  await button(page, "Back").click()
  expect(await page.locator(".milestones").textContent()).not.toContain("failed")
})

test("a referendum starts confirming where its support meets the curve", async ({ open }) => {
  const page = await open("#lesson=missing-preimage&step=6")
  await textOf(page.locator(".result")).toMatch(/could not run in block \d+.*CallUnavailable/)
  await textOf(panel(page, "Referenda")).toMatch(/Approval 100%.*Support 30%/)
  const [, level] = (await pointsOf(page, ".support polyline.share")).at(-1)
  const [crossing] = (await pointsOf(page, ".support polyline.curve")).find(([, y]) => y >= level)
  const confirming = Number(await page.locator("rect.confirming").getAttribute("x"))
  expect(Math.abs(confirming - crossing)).toBeLessThan(2)
})

test("a referendum runs from a fresh chain through the page's own buttons", async ({ open }) => {
  const page = await open()
  await page.getByRole("link", { name: "Start with the governance chain" }).click()
  await button(page, "Submit one").click()
  await field(page, "proposal_origin").selectOption("Origins.SmallSpender")
  await button(page, "Send").click()
  await button(page, "Pay the deposit…").click()
  await button(page, "Send").click()
  await button(page, "Vote…").click()
  await field(page, "balance").fill("900_000 UNIT")
  await button(page, "Send").click()
  await button(page, "Add a step").click()
  await field(page, "Jump to an event").check()
  await field(page, "Event").selectOption("Referenda.Confirmed")
  await button(page, "Jump").click()
  await positionOf(page).toBe("Step 4 of 4")
  await textOf(page.locator(".milestones")).toContain("Confirmed block 13")

  await expect.poll(() => page.url()).toContain("step=4")
  await page.reload()
  await button(page, "Export test").click()
  const code = await field(page, "Test").inputValue()
  expect(code).toContain("createRuntime({ pallets: governancePallets })")
  expect(code).toContain('chain.advanceUntil("Referenda.Confirmed")')
})

test.for(["light", "dark"])(
  "axe finds no fault in a timeline or its forms, in %s",
  async (colorScheme, { open }) => {
    const page = await open("#lesson=wrong-track&step=6", {
      colorScheme,
      viewport: { width: 375, height: 667 },
    })
    expect(await accessibilityFaults(page)).toEqual([])
    await button(page, "Submit one").click()
    await field(page, "proposal_origin").waitFor()
    expect(await accessibilityFaults(page)).toEqual([])
  },
)
