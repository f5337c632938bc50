import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import type { Metafile } from "esbuild"
import { ownPackage } from "../packages/cli/src/package-root.js"

const { folder: root } = ownPackage()
const read = (...path: string[]): string => readFileSync(join(root, ...path), "utf8").trim()

/** The licence of palletsim, and of each package with code in the bundle. */
export function licencesOf(...builds: Metafile[]): string {
  const bundled = builds
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.keys(inputs).filter((path) => inputs[path]?.bytesInOutput))
  const folders = new Set(bundled.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []))
  const others = Array.from(folders, (folder) => {
    const { name, license, author } = JSON.parse(read(folder, "package.json"))
    const file = readdirSync(join(root, folder)).find((each) => /^licen[cs]e/i.test(each))
    if (file !== undefined) return `${name}\n\n${read(folder, file)}`
    if (license !== "MIT" || typeof author !== "string")
      throw new Error(`${name} is bundled, but has no licence file`)
    // scale-ts ships none, and only names its licence and author.
    const terms = read("node_modules/preact/LICENSE")
    return `${name}\n\nMIT License\n\nCopyright (c) ${author}\n\n${terms.slice(terms.indexOf("Permission"))}`
  })
  return [`${read("NOTICE")}\n\n${read("LICENSE")}`, ...others.sort()].join(`\n\n${"-".repeat(32)}\n\n`)
}
