import fc from "fast-check"
import { expect, test } from "vitest"
import { packEvents } from "../src/core/compose/pack-events.js"

const NO_TOPICS = []
const leaf = fc.oneof(fc.bigInt(), fc.constant(undefined), fc.array(fc.nat()), fc.record({ inner: fc.nat() }))
const fields = fc.array(fc.tuple(fc.constantFrom("a", "b", "__proto__"), leaf)).map(Object.fromEntries)
const named = (value) => fc.record({ type: fc.constantFrom("One", "Other"), value })
const record = fc.record({
  phase: named(fc.nat(1)),
  event: named(named(fc.oneof(fields, leaf))),
  topics: fc.oneof(fc.constant(NO_TOPICS), fc.array(fc.nat(), { maxLength: 1 })),
})

test("packed records come back equal, even where events of one name differ in their fields", () => {
  fc.assert(
    fc.property(fc.array(record, { maxLength: 40, size: "max" }), (records) => {
      expect(packEvents(records)()).toEqual(records)
    }),
    { seed: 1, numRuns: 300 },
  )
})
