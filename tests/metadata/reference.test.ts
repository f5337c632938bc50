import { readFileSync } from "node:fs"
import { gunzipSync } from "node:zlib"
import { createRuntime } from "palletsim"
import { describe, expect, test } from "vitest"
import { outline } from "./outline.js"

describe.each([14, 15] as const)("the dev chain's V%i metadata", (version) => {
  const recorded = gunzipSync(readFileSync(new URL(`reference-v${version}.scale.gz`, import.meta.url)))
  const { pallets: theirPallets, ...theirs } = outline(recorded)
  const { pallets: ourPallets, ...ours } = outline(createRuntime().metadata(version))

  test.each(theirPallets)("describes $name as the reference does", (pallet) => {
    expect(ourPallets.find(({ name }) => name === pallet.name)).toEqual(pallet)
  })

  test("lists the pallets, the extrinsic and the outer enums as the reference does", () => {
    expect(ourPallets.map(({ name }) => name)).toEqual(theirPallets.map(({ name }) => name))
    expect(ours).toEqual(theirs)
  })
})
