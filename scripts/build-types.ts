/**
 * The published types: what the entries reach, without `@internal` members. They stay in their own modules,
 * since a user's compiler can name a type only by a module that exports it.
 */
import { execFileSync } from "node:child_process"
import { mkdtempSync, realpathSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join, posix } from "node:path"
import { build } from "esbuild"
import { rollup } from "rollup"
import { dts } from "rollup-plugin-dts"
import { entries, paths, root } from "./entries.js"

/** The text of each file, by its path in `dist`. */
type Files = Record<string, string>

async function declarations(): Promise<Files> {
  const emitted = realpathSync(mkdtempSync(join(tmpdir(), "palletsim-types-")))
  const typesOf = (source: string) => join(emitted, posix.relative("packages", source).replace(/ts$/, "d.ts"))
  try {
    const tsc = join(root, "node_modules/typescript/bin/tsc")
    // One thread, so that the order of checking cannot change how an inferred type is spelt.
    const flags = ["-p", join(root, "tsconfig.build.json"), "--outDir", emitted, "--singleThreaded"]
    execFileSync(process.execPath, [tsc, ...flags], { stdio: "inherit" })
    const ownPaths = Object.entries(paths).map(([name, sources]) => [name, sources.map(typesOf)])
    const bundle = await rollup({
      input: Object.fromEntries(entries.map(({ name, source }) => [`${name}.d`, typesOf(source)])),
      external: (name) => /^[@\w][^:]/.test(name) && !(name in paths),
      plugins: [dts({ compilerOptions: { paths: Object.fromEntries(ownPaths) } })],
      // The others are about the order in which code runs, and types that only `./internal/*.js` can name.
      onwarn({ code, message }) {
        if (code === "UNRESOLVED_IMPORT") throw new Error(message)
      },
    })
    const { output } = await bundle.generate({
      preserveModules: true,
      preserveModulesRoot: emitted,
      entryFileNames: "types/[name].ts",
    })
    return Object.fromEntries(output.flatMap((file) => ("code" in file ? [[file.fileName, file.code]] : [])))
  } finally {
    rmSync(emitted, { recursive: true })
  }
}

/** Rollup forgets that a class was exported as a type alone, so each entry lists the values that its code has. */
async function entryDeclarations(): Promise<Files> {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: entries.map(({ name, source }) => ({ in: source, out: name })),
    outdir: "dist",
    write: false,
    metafile: true,
    bundle: true,
    format: "esm",
    packages: "external",
  })
  return Object.fromEntries(
    entries.map(({ name }) => {
      const values = metafile.outputs[`dist/${name}.js`]?.exports.join(", ")
      const from = `from "./types/${name}.js"`
      return [`${name}.d.ts`, `export type * ${from};\nexport { ${values} } ${from};\n`]
    }),
  )
}

export const buildTypes = async (): Promise<Files> => ({
  ...(await declarations()),
  ...(await entryDeclarations()),
})
