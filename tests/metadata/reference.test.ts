import { describe, expect, test } from "vitest"
import { CHAINS, createChain } from "../conformance/chains.js"
import { outline } from "./outline.js"
import { recordedMetadata } from "./recorded.js"

const CASES = CHAINS.flatMap((chain) => ([14, 15] as const).map((version) => [chain, version] as const))

describe.each(CASES)("the %s chain's V%i metadata", (chain, version) => {
  const { pallets: theirPallets, ...theirs } = outline(recordedMetadata(chain, version))
  const { pallets: ourPallets, ...ours } = outline(createChain({ chain }).metadata(version))

  test.each(theirPallets)("describes $name as the reference does", (pallet) => {
    expect(ourPallets.find(({ name }) => name === pallet.name)).toEqual(pallet)
  })

  test("lists the pallets, the extrinsic and the outer enums as the reference does", () => {
    expect(ourPallets.map(({ name }) => name)).toEqual(theirPallets.map(({ name }) => name))
    expect(ours).toEqual(theirs)
  })
})
