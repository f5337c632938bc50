import { randomBytes } from "node:crypto"
import { readFileSync } from "node:fs"
import { deflateSync } from "node:zlib"
import { parseScenario } from "@palletsim/scenario"
import { accounts } from "palletsim"
import { expect, test } from "vitest"
import { readLessons } from "../../cli/src/lessons.js"
import { readFragment, scenarioFragment } from "../src/link.js"
import { play } from "../src/session.js"

/** Made with Python's zlib, from the format's description. It stands for links in the wild: never change it. */
const OLD_LINK = readFileSync(new URL("link-v1.txt", import.meta.url), "utf8").trim()

const linkOf = (json) => `#v=1&data=${deflateSync(json).toString("base64url")}`

test("a link in format 1 opens at its step, and still does what it did", async () => {
  const { scenario, step } = await readFragment(OLD_LINK)
  const { played } = play(scenario)
  expect([scenario.title, step]).toEqual(["Grace’s first funds", 3])
  expect(played.map(({ report }) => report.ok)).toEqual([true, true, true])
  expect(played[2].after.chain.blockNumber).toBe(10)
  expect(played[2].after.chain.query.System.Account.get(accounts.bob).nonce).toBe(1)
})

test.for(readLessons())("lesson $number comes back from its link as it was", async ({ text }) => {
  const { data } = parseScenario(text)
  const { scenario, step } = await readFragment(await scenarioFragment(data, 2))
  expect([scenario.data, step]).toEqual([data, 2])
})

test("a link that is cut anywhere is refused as damaged", async () => {
  for (let length = 2; length < OLD_LINK.length; length++)
    await expect(readFragment(OLD_LINK.slice(0, length))).rejects.toThrow("damaged or cut short")
})

test("a changed character never opens as another scenario", async () => {
  const { scenario } = await readFragment(OLD_LINK)
  for (let i = OLD_LINK.indexOf("data=") + 5; i < OLD_LINK.length; i++) {
    const link = OLD_LINK.slice(0, i) + (OLD_LINK[i] === "A" ? "B" : "A") + OLD_LINK.slice(i + 1)
    const opened = await readFragment(link).catch((error) => error)
    if (opened instanceof Error) expect(opened.message).toContain("damaged")
    else expect(opened.scenario.data).toEqual(scenario.data)
  }
})

test("parameters that a site adds to a link are ignored", async () => {
  expect(await readFragment(`${OLD_LINK}&utm_source=course`)).toMatchObject({ kind: "scenario", step: 3 })
})

test("a newer link or scenario says that it is newer", async () => {
  await expect(readFragment("#v=2&step=x&other=1")).rejects.toThrow('link format "2"')
  await expect(readFragment(linkOf('{"palletsim":"2"}'))).rejects.toThrow("is in format 2")
})

test("a link that is too long, or unpacks to too much, is neither made nor opened", async () => {
  const noise = { palletsim: "1", about: randomBytes(60_000).toString("hex"), steps: [] }
  const blanks = { ...noise, about: " ".repeat(2_000_000) }
  for (const data of [noise, blanks]) {
    await expect(scenarioFragment(data, 0)).rejects.toThrow("too large for a link")
    await expect(readFragment(linkOf(JSON.stringify(data)))).rejects.toThrow("too large for a link")
  }
})

test("lessons keep the names that short links use", () => {
  expect(readLessons().map(({ name }) => name)).toEqual(
    expect.arrayContaining([
      "bounds",
      "two-thirds",
      "prime",
      "proxy-filters",
      "delayed-proxy",
      "pure-proxy",
      "vesting",
      "sufficient-assets",
      "destroying-an-asset",
      "storage-keys",
      "missing-preimage",
      "wrong-track",
      "vote-locks",
      "membership",
    ]),
  )
})
