import { build } from "esbuild"
import { expect, test } from "vitest"
import { entries, root } from "../../../scripts/entries.js"

test("only palletsim/wasm loads the host", async () => {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: entries.map(({ specifier, source }) => ({ in: source, out: specifier })),
    outdir: "out",
    bundle: true,
    packages: "external",
    format: "esm",
    write: false,
    metafile: true,
  })
  const withHost = Object.entries(metafile.outputs).filter(([, { inputs }]) =>
    Object.keys(inputs).some((path) => path.startsWith("packages/wasm/")),
  )
  expect(withHost.map(([path]) => path)).toEqual(["out/palletsim/wasm.js"])
})
