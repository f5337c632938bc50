/** The package's entries: the `paths` of tsconfig.base.json that start with `palletsim`. */
import { readFileSync } from "node:fs"
import { basename, join } from "node:path"
import { fileURLToPath } from "node:url"

export const root = fileURLToPath(new URL("..", import.meta.url))

/** The source file of each name by which the workspace imports its own code. */
export const paths: Record<string, [string]> = JSON.parse(
  readFileSync(join(root, "tsconfig.base.json"), "utf8"),
).compilerOptions.paths

/** `name` is that of the entry's file in `dist`, without its ending. */
export const entries = Object.entries(paths)
  .filter(([specifier]) => specifier.startsWith("palletsim"))
  .map(([specifier, [source]]) => ({
    specifier,
    source,
    name: specifier === "palletsim" ? "index" : basename(specifier),
  }))
