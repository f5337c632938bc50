import { createRuntime, governancePallets } from "palletsim"
import { campaign } from "palletsim/fast-check"
import { ensure, fail } from "palletsim/pallets"
import { bool } from "palletsim/storage"
import { expect, test } from "vitest"
import { chainOf } from "../real-chains/blobs.js"
import { chainWith } from "./planted.js"

test("a report names what was never reached in the user's pallet, and the holds that nobody claims", async () => {
  const chain = chainWith({
    holdReasons: ["Claimed", "Forgotten"],
    events: { Called: {}, Ticked: {}, Undone: {}, Never: {} },
    errors: { Refused: "refused", Shut: "shut", Unused: "unused" },
    calls: {
      open: [{ ok: bool }, ({ emit, errors }, _, { ok }) => void [ensure(ok, errors.Refused), emit.Called()]],
      shut: [{}, ({ emit, errors }) => void [emit.Undone(), fail(errors.Shut)]],
    },
    hooks: {
      onInitialize: ({ emit }) => emit.Ticked(),
      claims: ({ holdReasons }, claim) => claim.holds(holdReasons.Claimed, []),
    },
  })
  const report = await campaign(chain, { runs: 2 })
  expect(report.neverReached).toEqual({
    calls: ["Mine.shut"],
    events: ["Mine.Undone", "Mine.Never"],
    errors: ["Mine.Unused"],
  })
  expect(report.unclaimedHolds).toEqual(["Mine.Forgotten"])
  expect(String(report)).toMatch(/Never reached in your pallets:\n.*\n {2}events: Mine.Undone, Mine.Never\n/)
  expect(String(report)).toMatch(/claim\.holds:\n {2}Mine.Forgotten/)
})

test.for([
  ["dev", () => createRuntime()],
  ["governance", () => createRuntime({ pallets: governancePallets })],
  ["Polkadot", () => chainOf("polkadot")],
])("the %s chain has no pallet of the user's, and claims the holds of all that run", async ([, make]) => {
  const report = await campaign(make(), { runs: 1, steps: 1 })
  expect([report.neverReached, report.unclaimedHolds]).toEqual([{ calls: [], events: [], errors: [] }, []])
})
