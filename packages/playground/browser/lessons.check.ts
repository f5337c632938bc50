import { parseScenario } from "@palletsim/scenario"
import { expect } from "vitest"
import { readLessons } from "../../cli/src/lessons.js"
import { accessibilityFaults, button, field, panel, positionOf, test, textOf } from "./harness.js"

const NARROW = { viewport: { width: 375, height: 667 } }

/** How far the page, or an open dialog, can be scrolled sideways. */
const overflowOf = (page) =>
  page.evaluate(() =>
    Math.max(
      ...Array.from(document.querySelectorAll("html, dialog"), (box) => box.scrollWidth - box.clientWidth),
    ),
  )

test.for(readLessons())(
  "lesson $number steps to its end as expected, within 375 px",
  async ({ text }, { open }) => {
    const { title, steps } = parseScenario(text)
    const page = await open("", NARROW)
    await page.getByRole("link", { name: title }).click()
    for (const [i, { say, node }] of steps.entries()) {
      await button(page, "Next").click()
      await positionOf(page).toBe(`Step ${i + 1} of ${steps.length}`)
      if (say) await textOf(page.locator(".narration")).toBe(say.replaceAll("`", ""))
      if (node.at("expect").isGiven)
        await textOf(page.locator(".checks summary")).toMatch(/^\d+ expectations? met$/)
      expect(await overflowOf(page)).toBe(0)
    }
    expect(await button(page, "Next").isDisabled()).toBe(true)
    await textOf(page.locator(".step-pane")).toContain("That is the end of lesson")
    expect(await page.locator(".steps").textContent()).not.toContain("not as expected")
  },
)

test("a step shows its inner failure, events, key segments and tally", async ({ open }) => {
  const page = await open("#lesson=two-thirds&step=7")
  await textOf(page.locator(".result")).toMatch(/succeeded, but one within it failed.*BadOrigin/)
  await textOf(page.locator(".call .call > .line")).toMatch(
    /^✗ Assets.force_create.*Council.Members\(5, 9\)$/,
  )
  await textOf(panel(page, "Events")).toMatch(/Council.Closed.*Council.Approved.*Council.Executed/)
  await textOf(panel(page, "Storage changes")).toMatch(/Council.Voting\(.*?\) removed/)
  await textOf(panel(page, "Motions")).toContain("5 ayes of 5 needed · 0 nays · 4 silent")
  await field(page, "Reads, writes and events").check()
  await textOf(panel(page, "Call tree")).toContain("read Council.Voting")
})

test("a key's labelled segments join up to the key that real chains have", async ({ open }) => {
  const page = await open("#lesson=storage-keys&step=1")
  expect((await page.locator(".segments code").allTextContents()).join("")).toBe(
    "26aa394eea5630e07c48ae0c9558cef7b99d880ec681799c0cf30e8886371da9de1e86a9a8c739864cf3cc5ec2bea59fd43593c715fdd31c61141abd04a99fd6822c8558854ccde39a5684e7a56da27d",
  )
  expect(await page.locator(".segments small").allTextContents()).toEqual([
    'pallet: twox128("System")',
    'item: twox128("Account")',
    "hash: Blake2_128Concat",
    "key: alice",
  ])
})

test("going back and forward shows each state as it was", async ({ open }) => {
  const page = await open("#lesson=vesting&step=2")
  await textOf(panel(page, "Vesting")).toMatch(/Unvested now: 50 UNIT.*Locked: 99 UNIT.*would unlock 49 UNIT/)
  const before = await page.locator("main").textContent()
  for (const name of ["Next", "Next"]) await button(page, name).click()
  await textOf(panel(page, "Vesting")).toContain("Locked: 50 UNIT")
  for (const name of ["Back", "Back"]) await button(page, name).click()
  await textOf(page.locator("main")).toBe(before)
})

test("a lesson can be opened, stepped through and added to by keyboard alone", async ({ open }) => {
  const page = await open()
  const { keyboard } = page
  async function tabTo(locator) {
    for (let i = 0; i < 40; i++) {
      await keyboard.press("Tab")
      if (await locator.evaluate((element) => element === document.activeElement))
        return expect(await locator.evaluate((element) => getComputedStyle(element).outlineStyle)).toBe(
          "solid",
        )
    }
    throw new Error(`Tab never reaches ${locator}`)
  }
  await tabTo(page.getByRole("link", { name: "The prime's default vote" }))
  await keyboard.press("Enter")
  await positionOf(page).toBe("Start")
  for (const key of ["ArrowRight", "ArrowRight", "ArrowLeft"]) await keyboard.press(key)
  await positionOf(page).toMatch(/^Step 1 /)
  await tabTo(page.locator(".steps [aria-current]"))
  await keyboard.press("ArrowDown")
  await textOf(page.locator(":focus .number")).toBe("2")

  await tabTo(button(page, "Add a step"))
  await keyboard.press("Enter")
  await page.locator("dialog").waitFor()
  await keyboard.press("Escape")
  await textOf(page.locator(":focus")).toBe("Add a step")
  await keyboard.press("Enter")
  await tabTo(field(page, "value"))
  await keyboard.type("7 UNT")
  await keyboard.press("ArrowLeft")
  await keyboard.type("I")
  await keyboard.press("Enter")
  await positionOf(page).toMatch(/^Step 3 /)
  await textOf(panel(page, "Events")).toContain("amount: 7 UNIT")
  await textOf(page.locator(":focus")).toBe("Add a step")
})

test.for(["light", "dark"])(
  "axe finds no fault, and nothing overflows at 375 px, in %s",
  async (colorScheme, { open }) => {
    async function check(page) {
      expect(await accessibilityFaults(page)).toEqual([])
      expect(await overflowOf(page)).toBe(0)
    }
    for (const fragment of ["", "#v=9", "#new", "#lesson=vesting&step=3", "#lesson=two-thirds&step=7"])
      await check(await open(fragment, { colorScheme, ...NARROW }))
    const page = await open("#lesson=proxy-filters&step=7", { colorScheme, ...NARROW })
    for (const name of ["Edit a copy of this call", "Share", "Export test", "Add an account"]) {
      await button(page, name).click()
      await page.locator("dialog :is(input, textarea)").first().waitFor()
      await check(page)
      await button(page, "Close").click()
    }
    await check(await open("#lesson=vesting&step=6", { colorScheme }))
  },
)
