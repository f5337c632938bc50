/** The manual's hand-written pages, and the fenced blocks in them. */
import { readdirSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"

export const root = join(import.meta.dirname, "../..")

export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
]
  .filter((path) => path.endsWith(".md"))
  .map((path) => ({ path, text: readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n") }))

export const blocksIn = (text: string, language: string) =>
  Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms")), ({ 1: code, index }) => ({
    code,
    line: text.slice(0, index).split("\n").length,
  }))

/** The files that a page links to, as paths from the root. */
export const linksIn = (path: string, text: string) =>
  Array.from(text.matchAll(/\]\((?!https?:|#)([^)#]+)/g), ([, target]) => join(dirname(path), target))
