/** The manual as it ships. `install.check.ts` repeats this on real installs. */
import { execSync } from "node:child_process"
import { cpSync, rmSync } from "node:fs"
import { basename, join } from "node:path"
import { expect, onTestFinished, test } from "vitest"
import { brokenLinks } from "./links.js"
import { emptyFolder, manifest, root, writeFiles } from "./project.js"

function scratch(): string {
  const folder = emptyFolder()
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

/** What npm would pack, besides `dist`. It packs a copy without the scripts, since it would otherwise build. */
function packedFiles(): string[] {
  const folder = scratch()
  const sources = ["README.md", "LICENSE", ...manifest.files.map((pattern: string) => pattern.split("/")[0])]
  const filter = (path: string) => basename(path) !== "node_modules"
  for (const path of sources.filter((each) => each !== "dist"))
    cpSync(join(root, path), join(folder, path), { recursive: true, filter })
  writeFiles(folder, { "package.json": { ...manifest, scripts: {} } })
  const report = JSON.parse(
    execSync("npm pack --dry-run --json --offline", { cwd: folder, encoding: "utf8" }),
  )
  return Object.values(report)[0].files.map(({ path }) => path)
}

test("the manual and the reference ship, and every link in them leads to a file and a heading that ship", () => {
  const files = packedFiles()
  expect(files).toEqual(
    expect.arrayContaining([
      "docs/proxy.md",
      "docs/reference/pallets/Proxy.md",
      "docs/reference/comments.json",
    ]),
  )
  expect(brokenLinks(root, files)).toEqual([])
})

test("a link to a file that does not ship, or to a missing heading, counts as broken", () => {
  const folder = scratch()
  writeFiles(folder, {
    "README.md": "[a](docs/a.md#its-rules) [b](docs/a.md#gone) [`c`](src/c.ts) [d](docs)",
    "docs/a.md": "## It's `rules`\n",
    "src/c.ts": "",
  })
  expect(brokenLinks(folder, ["README.md", "docs/a.md"])).toEqual([
    "README.md: docs/a.md#gone",
    "README.md: src/c.ts",
  ])
})
