import { readOptions } from "@palletsim/runtime"
import { createRuntime, origins } from "palletsim"
import { expect, test } from "vitest"
import { createGenerator } from "../../packages/testing/src/generate/index.js"
import { blobs } from "./blobs.js"

const at = (parents, parachain?) => ({
  parents,
  interior: parachain === undefined ? "Here" : { type: "X1", value: { type: "Parachain", value: parachain } },
})
const optionsWith = (BalanceConverter) =>
  readOptions({ config: { Treasury: { BalanceConverter, SpendOrigin: [{ origin: "root", yields: 100 }] } } })

const oneForOne = [{ location: { parents: 0, parachains: [[1000, 1999]] }, asset_id: { parents: 1 } }]
const chain = createRuntime({ metadata: blobs.polkadot, ...optionsWith({ oneForOne, rates: "AssetRate" }) })

const beneficiary = { type: "V4", value: at(0) }
const spend = (asset_kind, amount) =>
  chain.dryRun(origins.root, chain.tx.Treasury.spend({ asset_kind, amount, beneficiary })).error?.name
const v4 = (location, asset_id) => ({ type: "V4", value: { location, asset_id } })

test("a listed asset counts one for one against the limit, in any version", () => {
  const v3 = { type: "V3", value: { location: at(0, 1999), asset_id: { type: "Concrete", value: at(1) } } }
  for (const kind of [v4(at(0, 1000), at(1)), v3])
    expect([spend(kind, 100n), spend(kind, 101n)]).toEqual([undefined, "Treasury.InsufficientPermission"])
})

test("any other asset needs a rate", () => {
  const others = [v4(at(0, 2000), at(1)), v4(at(1, 1000), at(1)), v4(at(0), at(1)), v4(at(0, 1000), at(0))]
  for (const kind of others) expect(spend(kind, 1n)).toBe("Treasury.FailedToConvertBalance")
  chain.query.AssetRate.ConversionRateToNative.insert(others[0], 2n * 10n ** 18n)
  expect([spend(others[0], 50n), spend(others[0], 51n)]).toEqual([
    undefined,
    "Treasury.InsufficientPermission",
  ])
})

test("generated spends name assets that the treasury accepts, and others that it refuses", () => {
  const { context } = createGenerator(chain.fork(), 1, { weights: { "Treasury.spend": 1000 } })
  const errors = Array.from({ length: 200 }, () => context.callFor(origins.root))
    .filter(({ value }) => value.type === "spend")
    .map(({ value }) => spend(value.value.asset_kind, 0n))
  expect(errors.filter((error) => error === undefined).length).toBeGreaterThan(10)
  expect(errors).toContain("Treasury.FailedToConvertBalance")
})

test("a malformed range is refused with its path", () => {
  const kind = { location: { parents: 0, parachains: [[1]] }, asset_id: { parents: 1 } }
  expect(() => optionsWith({ oneForOne: [kind] })).toThrow(
    "BalanceConverter.oneForOne[0].location.parachains[0] must be [first, last]",
  )
})
