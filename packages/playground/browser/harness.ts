/** The built page in a real Chromium: the one that `CHROMIUM` names, or else one on the PATH. */
import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"
import { pathToFileURL } from "node:url"
import axe from "axe-core"
import { chromium } from "playwright-core"
import { test as base, expect } from "vitest"

export const ROOT = join(import.meta.dirname, "../../..")
export const PAGE = pathToFileURL(join(ROOT, "dist/playground/index.html")).href

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
]

function findChromium() {
  const places = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
  const path = process.env.CHROMIUM ?? places.find((place) => existsSync(place))
  if (path === undefined)
    throw new Error("No Chromium is on the PATH; install it, or set CHROMIUM to its path")
  return path
}

/** Every test also fails on a console message, an uncaught error, or a request for anything but the page. */
export const test = base.extend({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's dependencies from this pattern
    async ({}, use) => {
      const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET })
      await use(browser)
      await browser.close()
    },
    { scope: "file" },
  ],
  async open({ browser }, use) {
    const [complaints, pages] = [[], []]
    await use(async (fragment = "", { address = PAGE, ...options } = {}) => {
      const page = await browser.newPage({
        viewport: { width: 1440, height: 900 },
        offline: address === PAGE,
        ...options,
      })
      pages.push(page)
      page.setDefaultTimeout(15_000)
      page.on("console", (message) => complaints.push(message.text()))
      page.on("pageerror", (error) => complaints.push(error.stack))
      page.on(
        "request",
        (request) => request.url().split("#")[0] === address || complaints.push(request.url()),
      )
      await page.goto(address + fragment)
      await page.locator("h1").waitFor()
      return page
    })
    for (const page of pages) await page.close()
    expect(complaints).toEqual([])
  },
})

export const button = (scope, name) => scope.getByRole("button", { name, exact: true })
export const field = (scope, name) => scope.getByLabel(name, { exact: true })
export const group = (scope, name) => scope.getByRole("group", { name, exact: true })
export const panel = (page, name) => page.getByRole("region", { name, exact: true })
export const textOf = (locator) => expect.poll(() => locator.textContent())
export const positionOf = (page) => textOf(page.locator(".stepper [role=status]"))

/** Picks a call in a group of the form, and fills in its text fields. */
export async function pickCall(scope, path, fields = {}) {
  await field(scope, "Pallet").first().selectOption(path.split(".")[0])
  await field(scope, "Call").first().selectOption(path)
  for (const [name, text] of Object.entries(fields)) await field(scope, name).first().fill(text)
}

export async function accessibilityFaults(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate("axe.run()")
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}
