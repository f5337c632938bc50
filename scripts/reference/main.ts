/** Writes docs/reference from the source. With `--check`, it writes nothing, and fails if that folder is out of date. */
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs"
import { basename, dirname, join } from "node:path"
import { parseArgs } from "node:util"
import { governancePallets } from "palletsim"
import type { DeclarationReflection } from "typedoc"
import { COMMENTS_FILE } from "../../packages/cli/src/explain/comments.js"
import { entries, root } from "../entries.js"
import { commentsIn, exportBehind } from "./comments.js"
import { entryPage } from "./entry-pages.js"
import { code, page } from "./markdown.js"
import { errorsPage, palletPages } from "./pallet-pages.js"
import { readProject } from "./project.js"

const { check } = parseArgs({ options: { check: { type: "boolean" } } }).values
const folder = join(root, "docs/reference")

const { project, program } = await readProject()
const comments = commentsIn(program)
const pallets = palletPages(comments)

const pagesOfExports = new Map(
  governancePallets.map((pallet) => [exportBehind(pallet) ?? "", `pallets/${pallet.name}.md`]),
)

const contents = page(
  "Reference",
  "These pages list every public name, and all that each pallet has. [`palletsim explain`](../command-line.md#explain) prints\n" +
    "a pallet's entries in the terminal, and a real chain's too.",
  "## Imports",
  entries.map(({ specifier, name }) => `- [${code(specifier)}](${name}.md)`).join("\n"),
  "The examples leave out their imports. In them, `chain` is a governance chain, `tx` is its `tx`, `call` is any call, and\n" +
    "`alice` and the others are from `accounts`. `pallet`, `storage`, `errors` and `origin` are what a call's body is given.",
  "## Pallets",
  governancePallets
    .map(
      ({ name, definition }) =>
        `- [${name}](pallets/${name}.md): ${comments[definition.crate]?.summaries[name]}`,
    )
    .join("\n"),
  "Any call may also fail with one of [FRAME's own errors](errors.md).",
  "Types are spelt as in Rust. [Storage](../storage.md) says what their values look like in TypeScript.",
)

const files = new Map([
  ["README.md", contents],
  ["errors.md", errorsPage()],
  [basename(COMMENTS_FILE), `${JSON.stringify(comments, undefined, 2)}\n`],
  ...Object.entries(pallets).map(([name, text]) => [join("pallets", `${name}.md`), text] as const),
  ...entries.map(({ specifier, name }) => {
    const module = project.getChildByName([specifier]) as DeclarationReflection
    return [`${name}.md`, entryPage(module, pagesOfExports)] as const
  }),
])

const present = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : []
const stored = new Map(
  present
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => [path, readFileSync(join(folder, path), "utf8").replaceAll("\r\n", "\n")]),
)
const stale = [...new Set([...files.keys(), ...stored.keys()])].filter(
  (path) => files.get(path) !== stored.get(path),
)

if (check && stale.length > 0) {
  console.error(`docs/reference is out of date in ${stale.join(", ")}; run npm run reference`)
  process.exit(1)
}
for (const path of stale) {
  const [file, text] = [join(folder, path), files.get(path)]
  mkdirSync(dirname(file), { recursive: true })
  if (text === undefined) rmSync(file)
  else writeFileSync(file, text)
}
