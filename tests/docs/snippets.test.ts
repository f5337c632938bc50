/** Every TypeScript block of the manual runs, and compiles, as a module of its own. The guide's blocks make one module. */
import { spawnSync } from "node:child_process"
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs"
import { basename, join, normalize } from "node:path"
import { format } from "node:util"
import { beforeAll, describe, expect, test, vi } from "vitest"
import { blocksIn, linksIn, pages, root } from "./pages.js"

const folder = join(import.meta.dirname, "snippets")
const guide = pages.find(({ path }) => path === "docs/guide.md")

const snippets = pages
  .filter((page) => page !== guide)
  .flatMap(({ path, text }) =>
    blocksIn(text, "ts").map(({ code, line }) => ({
      name: `${path}:${line}`,
      code,
      file: join(folder, `${basename(path, ".md")}-${line}.ts`),
    })),
  )

rmSync(folder, { recursive: true, force: true })
mkdirSync(folder)
for (const { file, code } of snippets) writeFileSync(file, code)

for (const { name, code, file } of snippets) {
  const declaresTests = /^(test|it|describe|\w+Test)[.(]/m.test(code)
  const run = async () => void (await import(file))
  if (declaresTests) describe(name, run)
  else test(`${name} runs`, run)
}

describe(guide.path, async () => {
  const codeIn = (language: string) => blocksIn(guide.text, language).map(({ code }) => code)
  const file = join(folder, "guide.ts")
  writeFileSync(file, codeIn("ts").join("\n"))

  const printed = []
  beforeAll(() => {
    const log = vi.spyOn(console, "log")
    log.mockImplementation((...values) => printed.push(`${format(...values)}\n`))
    return () => log.mockRestore()
  })

  await import(file)
  test("it shows exactly what its tests print", () => expect(printed).toEqual(codeIn("text")))
})

test("the snippets compile under strict TypeScript", () => {
  const config = {
    extends: "../../../tsconfig.json",
    compilerOptions: { declaration: false },
    include: ["."],
  }
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config))
  const tsc = spawnSync(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), "-p", folder])
  expect(`${tsc.stdout}${tsc.stderr}`).toBe("")
  expect(tsc.status).toBe(0)
})

test("every link between pages leads to a file", () => {
  const links = pages.flatMap(({ path, text }) => linksIn(path, text))
  expect(links).not.toEqual([])
  expect(links.filter((link) => !existsSync(join(root, link)))).toEqual([])
})

test("the README's manual starts with the guide, and lists every page", () => {
  const readme = pages.find(({ path }) => path === "README.md")
  const listed = linksIn(readme.path, readme.text.split("\n## Manual\n")[1])
  expect(listed[0]).toBe(normalize(guide.path))
  const others = pages.filter((page) => page !== readme).map(({ path }) => normalize(path))
  expect(others.filter((path) => !listed.includes(path))).toEqual([])
})
