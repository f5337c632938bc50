/**
 * Writes the published types: what the entries reach, without `@internal` members. They stay in their own
 * modules, since a user's compiler can name a type only by a module that exports it.
 */
import { execFileSync } from "node:child_process"
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { tmpdir } from "node:os"
import { dirname, join, posix } from "node:path"
import { fileURLToPath } from "node:url"
import { type Declarations, parse } from "./parse.js"
import { shake } from "./shake.js"

const root = fileURLToPath(new URL("../..", import.meta.url))
const paths: Record<string, [string]> = JSON.parse(readFileSync(join(root, "tsconfig.base.json"), "utf8"))
  .compilerOptions.paths

const moduleOf = ([source]: [string]) => posix.relative("packages", source).replace(/\.ts$/, ".js")
const fileOf = (module: string) => module.replace(/\.js$/, ".d.ts")

function resolve(specifier: string, from: string): string | undefined {
  if (specifier.startsWith(".")) return posix.join(posix.dirname(from), specifier)
  return paths[specifier] && moduleOf(paths[specifier])
}

export function writeDeclarations(folder: string): void {
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc")
  const emitted = mkdtempSync(join(tmpdir(), "palletsim-types-"))
  const parsed = new Map<string, Declarations>()
  const read = (module: string) => {
    const file = parsed.get(module) ?? parse(readFileSync(join(emitted, fileOf(module)), "utf8"))
    parsed.set(module, file)
    return file
  }
  try {
    execFileSync(process.execPath, [tsc, "-p", join(root, "tsconfig.build.json"), "--outDir", emitted], {
      stdio: "inherit",
    })
    const entries = Object.entries(paths).filter(([specifier]) => specifier.startsWith("palletsim"))
    const modules = entries.map(([, sources]) => moduleOf(sources))
    for (const [module, text] of shake(modules, { read, resolve })) {
      mkdirSync(join(folder, dirname(module)), { recursive: true })
      writeFileSync(join(folder, fileOf(module)), text)
    }
  } finally {
    rmSync(emitted, { recursive: true })
  }
}
