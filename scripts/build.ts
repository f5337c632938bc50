/** Builds the one published package from the workspace. It needs only the root's dependencies, so npm can run it. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join, relative } from "node:path"
import { type BuildOptions, build, transform } from "esbuild"
import { buildPlayground } from "./build-playground.js"
import { buildTypes } from "./build-types.js"
import { entries } from "./entries.js"
import { licencesOf } from "./licences.js"

/** These have no CommonJS form, which jest needs, so the CommonJS build holds a copy. */
const ESM_ONLY = /^@(noble|scure)\//

const manifest = JSON.parse(readFileSync("package.json", "utf8"))
const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

const options = {
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  target: "es2023",
  external: ["node:*", ...dependencies],
  logLevel: "warning",
} satisfies BuildOptions

const library = {
  ...options,
  entryPoints: entries.map(({ name, source }) => ({ in: source, out: name })),
  inject: ["scripts/one-copy.ts"],
} satisfies BuildOptions

rmSync("dist", { recursive: true, force: true })

await build({ ...library, sourcemap: true })

// Entries must share their chunks, and esbuild splits only ES modules, so these are converted afterwards.
const commonJs = await build({
  ...library,
  external: options.external.filter((name) => !ESM_ONLY.test(name)),
  define: { IS_COMMONJS_BUILD: "true" },
  metafile: true,
  write: false,
})
for (const { path, text } of commonJs.outputFiles) {
  // jest runs `import()` only behind a flag.
  const { code } = await transform(text, {
    format: "cjs",
    banner: '"use strict";',
    supported: { "dynamic-import": false },
  })
  write(join("dist/cjs", relative("dist", path)), code)
}
write("dist/cjs/package.json", `${JSON.stringify({ type: "commonjs" })}\n`)
write("dist/THIRD-PARTY-LICENSES", licencesOf(commonJs.metafile))

// Built together, the command's many parts would cut the library into more files, each of which slows an import.
await build({ ...options, entryPoints: { cli: "packages/cli/src/bin.ts" }, chunkNames: "cli-[hash]" })

write("dist/playground/index.html", await buildPlayground())

for (const [path, text] of Object.entries(await buildTypes()))
  for (const folder of ["dist", "dist/cjs"]) write(join(folder, path), text)
