import { adjustmentAfter } from "@palletsim/pallets"
import { createRuntime } from "@palletsim/runtime"
import { expect, test } from "vitest"
import { learnMultiplierUpdate } from "../src/profile/multiplier.js"

/** Learns from a stand-in for a runtime, whose blocks end by `update`. */
function learn(update) {
  const chain = createRuntime()
  const { NextFeeMultiplier } = chain.query.TransactionPayment
  const limit = chain.constants.System.BlockWeights.per_class.normal.max_total
  const runHooks = () =>
    NextFeeMultiplier.put(update(NextFeeMultiplier.get(), chain.query.System.BlockWeight.get().normal, limit))
  const before = chain.exportState()
  const learned = learnMultiplierUpdate({ runHooks }, chain, "TransactionPayment")
  expect(chain.exportState()).toEqual(before)
  return learned
}

test.each([{}, { ignoresProof: true }])(
  "a targeted adjustment's figures are found exactly, with %j",
  (more) => {
    const figures = {
      target: "350000000000000000",
      variable: "4000000000000000",
      minimum: "1000000000",
      maximum: "100000000000000000000000",
      ...more,
    }
    const learned = learn((previous, used, limit) => adjustmentAfter(figures, used, limit)(previous))
    expect(learned).toEqual({ TargetedFeeAdjustment: figures })
  },
)

test("a multiplier that stays is unchanged, and a constant one is held between equal bounds", () => {
  expect(learn((previous) => previous)).toBe("Unchanged")
  expect(learn(() => 7n).TargetedFeeAdjustment).toMatchObject({ minimum: "7", maximum: "7" })
})

test("any other rule is left unsettled", () => {
  expect(() => learn((previous) => previous / 2n + 1n)).toThrow("not as TargetedFeeAdjustment")
})
