import { Curve, percent } from "palletsim/pallets"
import { expect, test } from "vitest"

const stairs = {
  type: "SteppedDecreasing",
  value: { begin: percent(40), end: percent(5), step: percent(10), period: percent(20) },
}

test("a line stays at its floor once it gets there, and steps stop at their end", () => {
  const line = Curve.make_linear(1, 2, percent(50), percent(100))
  expect([0, 25, 50, 90].map((x) => Curve.threshold(line, percent(x)))).toEqual(
    [100, 75, 50, 50].map(percent),
  )
  expect([0, 19, 20, 60, 80].map((x) => Curve.threshold(stairs, percent(x)))).toEqual(
    [40, 40, 30, 10, 5].map(percent),
  )
  expect([50, 30, 29, 4].map((y) => Curve.delay(stairs, percent(y)))).toEqual([0, 20, 40, 100].map(percent))
})

test("after its delay a share meets a reciprocal, and not a billionth sooner", () => {
  const curve = Curve.make_reciprocal(12, 28, percent(1), percent(0), percent(50))
  for (let share = percent(1); share < percent(50); share += 7_654_321) {
    const wait = Curve.delay(curve, share)
    expect(Curve.threshold(curve, wait)).toBeLessThanOrEqual(share)
    expect(Curve.threshold(curve, wait - 1)).toBeGreaterThanOrEqual(share)
  }
})

test("a share above a reciprocal's start has the longest delay, as in FRAME", () => {
  expect(Curve.delay(Curve.make_reciprocal(1, 28, percent(20), percent(5), percent(50)), percent(60))).toBe(
    percent(100),
  )
})

test("the builders name a bad argument", () => {
  expect(() => Curve.make_linear(1, 0, 0, 0)).toThrow(/period must not be zero/)
  expect(() => Curve.make_linear(1, 1, 0.5, percent(100))).toThrow(/floor must be a u32/)
  expect(() => Curve.make_reciprocal(1, 2, percent(5), percent(5), percent(5))).toThrow(
    /floor must be below ceil/,
  )
  expect(() => percent(101)).toThrow(/from 0 to 100, got 101/)
})
