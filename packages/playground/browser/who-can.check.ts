import { expect } from "vitest"
import { accessibilityFaults, button, field, panel, test, textOf } from "./harness.js"

const labelsOf = (page, selector) => page.locator(`.who-can ${selector} .label`).allTextContents()

test("the graph shows who acts through whom, for the set that is picked", async ({ open }) => {
  const page = await open("#lesson=second-hop&step=6")
  await textOf(page.locator(".result")).toContain("3 least sets of signers can reach the goal")
  await page.getByRole("radio", { name: /^bob/ }).check()
  await expect
    .poll(() => labelsOf(page, ".used"))
    .toEqual(["Balances.transfer_keep_alive", "vault", "alice", "bob"])
  expect(await labelsOf(page, ".signs")).toEqual(["bob"])
  expect(await page.locator(".edge.used").count()).toBe(3)
  await textOf(panel(page, "Who can").locator("ol")).toMatch(/^bob sends Proxy.proxy\(\{ real: alice/)

  await page.getByRole("radio", { name: /^charlie/ }).check()
  await expect.poll(() => labelsOf(page, ".signs")).toEqual(["charlie", "dave"])
})

test("the form asks the question of a fresh chain", async ({ open }) => {
  const page = await open()
  await page.getByRole("link", { name: "Start with a fresh chain" }).click()
  await button(page, "Add a step").click()
  await field(page, "Ask who can").check()
  await field(page, "The account that is to lose funds").fill("dave")
  await button(page, "Ask").click()
  await textOf(panel(page, "Who can").locator("fieldset")).toMatch(/alice \(1 call\).*dave \(1 call\)/)
})

test.for(["light", "dark"])(
  "the graph fits a narrow page and has no fault for axe, in %s",
  async (colorScheme, { open }) => {
    const page = await open("#lesson=second-hop&step=6", {
      colorScheme,
      viewport: { width: 375, height: 667 },
    })
    await page.getByRole("img", { name: "Who acts through whom" }).waitFor()
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375)
    expect(await accessibilityFaults(page)).toEqual([])
  },
)
