import { spawn, spawnSync } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { parseScenario } from "@palletsim/scenario"
import { afterAll, expect } from "vitest"
import { writeTest } from "../src/export/write-test.js"
import { scenarioFragment } from "../src/link.js"
import { play } from "../src/session.js"
import { button, field, PAGE, panel, positionOf, ROOT, test, textOf } from "./harness.js"

const COMMAND = join(ROOT, "dist/cli.js")
const OLD_LINK = readFileSync(new URL("../test/link-v1.txt", import.meta.url), "utf8").trim()
const folder = mkdtempSync(join(tmpdir(), "palletsim-"))
afterAll(() => rmSync(folder, { recursive: true }))

const palletsim = (...args) => spawnSync(process.execPath, [COMMAND, ...args], { encoding: "utf8" })

async function addTransfer(page) {
  await button(page, "Add a step").click()
  await field(page, "Narration (optional)").fill("My own step")
  await button(page, "Send").click()
  await page.waitForURL(/#v=1/)
}

async function downloaded(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, `Download ${name}`).click(),
  ])
  await download.saveAs(join(folder, name))
  return readFileSync(join(folder, name), "utf8")
}

test("a shared link opens in another browser profile on the same step and state", async ({ open }) => {
  const page = await open("#lesson=prime&step=3", { permissions: ["clipboard-read", "clipboard-write"] })
  await addTransfer(page)
  const shown = await page.locator("main").textContent()
  await button(page, "Share").click()
  await button(page, "Copy: Link").click()
  await textOf(page.locator("dialog [role=status]")).toBe("Copied.")
  const link = await page.evaluate(() => navigator.clipboard.readText())
  expect(shown).toContain("My own step")
  await textOf((await open(link.slice(PAGE.length))).locator("main")).toBe(shown)
})

test("a link in format 1 opens", async ({ open }) => {
  await textOf(panel(await open(OLD_LINK), "Accounts")).toContain("grace1.5 UNIT")
})

test("a reload, or the browser's Back button, brings a user's steps back", async ({ open }) => {
  const page = await open("#new")
  await addTransfer(page)
  await page.reload()
  await page.getByRole("link", { name: "Lessons" }).click()
  await page.getByRole("link", { name: "The prime's default vote" }).click()
  await positionOf(page).toBe("Start")
  await page.goBack()
  await page.goBack()
  await textOf(page.locator(".narration")).toBe("My own step")
  await page.goForward()
  await page.getByRole("button", { name: "Return to" }).click()
  await positionOf(page).toBe("Step 1 of 1")
})

test.for([
  ["damaged", OLD_LINK.slice(0, -9), "damaged or cut short"],
  ["oversized", `#v=1&data=${"A".repeat(70_000)}`, "too large for a link"],
  ["newer", "#v=2&data=AAAA", "Open it in a newer one"],
  ["misspelt", "#lesson=vestign", "vesting"],
])(
  "a link that is %s says so, and loses neither itself nor the work on show",
  async ([, fragment, message], { open }) => {
    const fresh = await open(fragment)
    await textOf(fresh.getByRole("alert")).toContain(message)
    expect(fresh.url()).toBe(PAGE + fragment)

    const page = await open("#new")
    await addTransfer(page)
    await page.goto(PAGE + fragment)
    await textOf(page.getByRole("alert")).toContain(message)
    await textOf(page.locator(".narration")).toBe("My own step")
  },
)

test("markup in a link's text stays text, everywhere that it is shown", async ({ open }) => {
  const markup = '<img src=x onerror="alert(1)"></script><u>'
  const step = {
    say: `${markup} \`${markup}\``,
    from: "alice",
    dispatch: { "System.remark": { remark: markup } },
  }
  const page = await open(await scenarioFragment({ palletsim: "1", title: markup, steps: [step] }, 1))
  for (const selector of ["h1", ".narration code", ".tree"])
    await textOf(page.locator(selector)).toContain("<img src=x")
  await button(page, "Export test").click()
  expect(await field(page, "Test").inputValue()).toContain(markup)
  await page.goto(PAGE + (await scenarioFragment({ palletsim: "1", steps: [{ "<u>x</u>": "1" }] }, 0)))
  await textOf(page.getByRole("alert")).toContain("<u>x</u>")
  expect(await page.locator("img, u").count()).toBe(0)
})

test("the page's policy allows only its own script and style", async ({ open }) => {
  const policy = await (await open())
    .locator("meta[http-equiv=Content-Security-Policy]")
    .getAttribute("content")
  expect(policy).toMatch(
    /^default-src 'none'; script-src 'sha256-[^']+' 'wasm-unsafe-eval'; style-src 'sha256-[^']+';/,
  )
  expect(policy).toContain("require-trusted-types-for 'script'")
})

test("a downloaded scenario runs with the command, opens again as UTF-16, and matches its exported test", async ({
  open,
}) => {
  const page = await open("#lesson=vesting&step=11")
  await addTransfer(page)
  await button(page, "Share").click()
  const yaml = await downloaded(page, "scenario.yaml")
  expect(palletsim("run", join(folder, "scenario.yaml"))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("My own step"),
  })

  const other = await open()
  const choose = (buffer) =>
    field(other, "Open a scenario file").setInputFiles({ name: "mine.yaml", mimeType: "text/yaml", buffer })
  await choose(Buffer.from("palletsim: 1\nstep: []"))
  await textOf(other.getByRole("alert")).toContain("mine.yaml:2:1")
  await choose(Buffer.from(`\ufeff${yaml.replaceAll("\n", "\r\n")}`, "utf16le"))
  await button(other, "Export test").click()
  expect(await downloaded(other, "scenario.test.ts")).toBe(writeTest(play(parseScenario(yaml))))
})

test("palletsim playground serves the page, and nothing else, until Ctrl-C", async ({
  open,
  onTestFinished,
}) => {
  const server = spawn(process.execPath, [COMMAND, "playground", "--port", "0"])
  onTestFinished(() => void server.kill())
  const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, "data")))
  await positionOf(await open("#lesson=prime&step=2", { address })).toMatch(/^Step 2/)
  expect((await fetch(`${address}package.json`)).status).toBe(404)
  expect(palletsim("playground", "--port", port).stderr).toContain(`Port ${port} is in use`)
  server.kill("SIGINT")
  expect(await once(server, "exit")).toEqual([0, null])
})

test("palletsim playground --out writes the page, over an older one but over no other", () => {
  const path = join(folder, "site/index.html")
  for (const _ of ["new", "again"]) expect(palletsim("playground", "--out", path).status).toBe(0)
  expect(readFileSync(path).equals(readFileSync(new URL(PAGE)))).toBe(true)
  writeFileSync(path, "My course")
  expect(palletsim("playground", "--out", path)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("a file is there already that is no playground"),
  })
  expect(readFileSync(path, "utf8")).toBe("My course")
})
