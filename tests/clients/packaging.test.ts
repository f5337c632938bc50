import { join } from "node:path"
import { build } from "esbuild"
import { expect, test } from "vitest"

test("the entry bundles for a browser, with no client and nothing of Node's in it", async () => {
  const root = join(import.meta.dirname, "../..")
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ["packages/rpc/src/index.ts"],
    bundle: true,
    platform: "browser",
    format: "esm",
    write: false,
    metafile: true,
  })
  const inputs = Object.keys(metafile.inputs)
  expect(inputs.filter((path) => /polkadot|dedot|\/ws\//.test(path))).toEqual([
    expect.stringMatching(/ws\/browser\.js$/),
  ])
  expect(Object.values(metafile.outputs).flatMap(({ imports }) => imports)).toEqual([])
})
