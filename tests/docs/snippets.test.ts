/** Every TypeScript block of the manual runs, and compiles, as a module of its own. */
import { spawnSync } from "node:child_process"
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { basename, dirname, join } from "node:path"
import { describe, expect, test } from "vitest"

const root = join(import.meta.dirname, "../..")
const folder = join(import.meta.dirname, "snippets")
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
]
  .filter((path) => path.endsWith(".md"))
  .map((path) => ({ path, text: readFileSync(join(root, path), "utf8") }))

const snippets = pages.flatMap(({ path, text }) =>
  Array.from(text.matchAll(/^```ts\r?\n(.*?)^```/gms), ({ 1: code, index }) => {
    const line = text.slice(0, index).split("\n").length
    return { name: `${path}:${line}`, code, file: join(folder, `${basename(path, ".md")}-${line}.ts`) }
  }),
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
  const links = pages.flatMap(({ path, text }) =>
    Array.from(text.matchAll(/\]\((?!https?:|#)([^)#]+)/g), ([, target]) => join(dirname(path), target)),
  )
  expect(links).not.toEqual([])
  expect(links.filter((link) => !existsSync(join(root, link)))).toEqual([])
})
