/** A user's project outside the checkout, with the published types installed and no code behind them. */
import { spawnSync } from "node:child_process"
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { once } from "../../packages/storage/src/once.js"
import { buildTypes } from "../../scripts/build-types.js"

export const root = join(import.meta.dirname, "../..")

export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))

/** What users import: `palletsim`, `palletsim/storage` and so on. */
export const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => manifest.exports[path].default)
  .map((path) => `palletsim${path.slice(1)}`)

/** As strict as a user is likely to be. */
export const USER_OPTIONS = {
  target: "ES2022",
  module: "NodeNext",
  strict: true,
  declaration: true,
  emitDeclarationOnly: true,
  skipLibCheck: false,
  rootDir: ".",
  outDir: "out",
  types: [],
}

export const emptyFolder = () => realpathSync(mkdtempSync(join(tmpdir(), "palletsim-")))

export function writeFiles(folder: string, files: Readonly<Record<string, string | object>>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), typeof content === "string" ? content : JSON.stringify(content))
  }
}

/** Test files that share a worker share one build. */
const builtTypes = once(buildTypes)

export async function projectWithTypes(): Promise<string> {
  const folder = emptyFolder()
  const modules = join(folder, "node_modules")
  writeFiles(folder, { "package.json": { type: "module" } })
  writeFiles(join(modules, "palletsim/dist"), await builtTypes())
  cpSync(join(root, "package.json"), join(modules, "palletsim/package.json"))
  const link = (from: string, name: string) =>
    symlinkSync(join(root, from, "node_modules", name), join(modules, name), "junction")
  for (const name of ["fzstd", "immer", "scale-ts"]) link(".", name)
  for (const name of ["vitest", "fast-check"]) link("tests", name)
  return folder
}

/** What the workspace's own compiler says of a project. */
export function compile(config: string): string {
  const tsc = join(root, "node_modules/typescript/bin/tsc")
  const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, "-p", config, "--pretty", "false"], {
    cwd: dirname(config),
    encoding: "utf8",
  })
  return status === 0 ? "" : `${stdout}${stderr}` || `tsc ended with ${status}`
}
