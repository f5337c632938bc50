/** Builds the one published package from the workspace. It needs only the root's dependencies, so npm can run it. */
import { execFileSync } from "node:child_process"
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { basename, dirname, join, relative, sep } from "node:path"
import { build } from "esbuild"
import { buildPlayground } from "./build-playground.js"
import { licencesOf } from "./licences.js"

/** Dependencies that are copied in, since finding and loading their files was much of an import's time. */
const BUNDLED = [
  "@noble/hashes",
  "@scure/base",
  "hash-wasm",
  "immer",
  "scale-ts",
  "sorted-btree",
  "xxhash-wasm",
]

const readJson = (path: string) => JSON.parse(readFileSync(path, "utf8"))
const manifest = readJson("package.json")
const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
const paths: Record<string, [string]> = readJson("tsconfig.base.json").compilerOptions.paths

const entryPoints = Object.entries(paths)
  .filter(([specifier]) => specifier.startsWith("palletsim"))
  .map(([specifier, [source]]) => ({
    in: source,
    out: specifier === "palletsim" ? "index" : basename(specifier),
  }))

/** Turns the workspace's specifiers in a declaration file into relative ones. */
function relink(file: string): void {
  const text = readFileSync(file, "utf8").replace(
    /(?<=from "|import\(")(@?palletsim[^"]*)(?=")/g,
    (specifier) => {
      const source = paths[specifier]?.[0]
      if (source === undefined)
        throw new Error(`${file} imports ${specifier}, which tsconfig.base.json does not map`)
      const target = join("dist/types", relative("packages", source)).replace(/\.ts$/, ".js")
      return `./${relative(dirname(file), target).replaceAll(sep, "/")}`
    },
  )
  writeFileSync(file, text)
}

rmSync("dist", { recursive: true, force: true })

const { metafile } = await build({
  metafile: true,
  entryPoints: [...entryPoints, { in: "packages/cli/src/bin.ts", out: "cli" }],
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  target: "es2023",
  mainFields: ["module", "main"],
  // immer asks for this, and a browser has no `process`.
  define: { "process.env.NODE_ENV": '"development"' },
  external: ["node:*", ...dependencies.filter((name) => !BUNDLED.includes(name))],
  logLevel: "warning",
})

writeFileSync("dist/THIRD-PARTY-LICENSES", licencesOf(metafile))

mkdirSync("dist/playground")
writeFileSync("dist/playground/index.html", await buildPlayground())

const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc")
execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], { stdio: "inherit" })
for (const file of readdirSync("dist/types", { recursive: true, encoding: "utf8" })) {
  if (file.endsWith(".d.ts")) relink(join("dist/types", file))
}
