/** Builds the one published package from the workspace. It needs only the root's dependencies, so npm can run it. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { basename, dirname } from "node:path"
import { type BuildOptions, build, transform } from "esbuild"
import { buildPlayground } from "./build-playground.js"
import { buildTypes } from "./build-types.js"
import { licencesOf } from "./licences.js"
import { oneCore } from "./one-core.js"
import { quickWasm } from "./quick-wasm.js"
import { enclose, WITHOUT_ARROWS } from "./tune-core.js"

/**
 * Small libraries are copied in, since finding and loading their files was much of an import's time. Most are
 * dev dependencies; users install these two only because the published types mention them.
 */
const FOR_TYPES_ONLY = ["immer", "scale-ts"]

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

rmSync("dist", { recursive: true, force: true })

// Node parses less, and names stay in stack traces.
const COMPACT = { minifyWhitespace: true, lineLimit: 200 }

const options = {
  metafile: true,
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  target: "es2023",
  plugins: [quickWasm],
  mainFields: ["module", "main"],
  // immer asks for this, and a browser has no `process`.
  define: { "process.env.NODE_ENV": '"development"' },
  external: ["node:*", ...dependencies.filter((name) => !FOR_TYPES_ONLY.includes(name))],
  logLevel: "warning",
} satisfies BuildOptions

// Built together, the command's many parts would cut the library into more files, each of which slows an import.
const library = await build({
  ...options,
  entryPoints,
  plugins: [...options.plugins, oneCore],
  sourcemap: "inline",
  write: false,
})
mkdirSync("dist")
for (const { path, text } of library.outputFiles) {
  const name = basename(path)
  const isCore =
    "packages/runtime/src/core/runtime-instance.ts" in
    (library.metafile.outputs[`dist/${name}`]?.inputs ?? {})
  const { code, map } = await transform(isCore ? enclose(text) : text, {
    ...COMPACT,
    ...(isCore && WITHOUT_ARROWS),
    sourcemap: true,
  })
  writeFileSync(path, `${code}//# sourceMappingURL=${name}.map\n`)
  writeFileSync(`${path}.map`, map)
}

const command = await build({
  ...options,
  ...COMPACT,
  entryPoints: { cli: "packages/cli/src/bin.ts" },
  chunkNames: "cli-[hash]",
})

writeFileSync("dist/THIRD-PARTY-LICENSES", licencesOf(library.metafile, command.metafile))

mkdirSync("dist/playground")
writeFileSync("dist/playground/index.html", await buildPlayground())

for (const [path, text] of Object.entries(await buildTypes())) {
  mkdirSync(dirname(`dist/${path}`), { recursive: true })
  writeFileSync(`dist/${path}`, text)
}
