import "palletsim/vitest"
import { createRuntime, origins } from "palletsim"
import {
  defineOrigins,
  EnsureMembers,
  EnsureOriginOf,
  EnsureRootWithSuccess,
  EnsureWithSuccess,
  MapSuccess,
  matchOrigin,
  originOf,
  System,
} from "palletsim/pallets"
import { expect, test } from "vitest"

const yielded = (rule, caller) => matchOrigin(rule, originOf(caller))

test("a pallet of plain origins gives origins to dispatch with, and no others", () => {
  const Ranks = defineOrigins({ origins: ["Captain", "Mate"] }).with({ name: "Ranks", index: 9 })
  const chain = createRuntime({ pallets: [System, Ranks] })
  const call = chain.tx.System.set_heap_pages({ pages: 1n })
  expect(chain.dispatch(origins.of("Ranks", "Mate"), call)).toFailWith("BadOrigin", "but is Ranks.Mate")
  expect(() => chain.dispatch(origins.of("Ranks", "Captian"), call)).toThrow("Captain")
})

test("a rule yields the value that goes with the origin", () => {
  const limits = EnsureOriginOf("Ranks", { Captain: 9n, Mate: 0n })
  expect(yielded(limits, origins.of("Ranks", "Mate"))).toEqual({ value: 0n })
  expect(yielded(limits, origins.of("Others", "Mate"))).toBeUndefined()
  expect(yielded(limits, origins.of("Ranks", "toString"))).toBeUndefined()
  expect(yielded(EnsureRootWithSuccess(5n), origins.root)).toEqual({ value: 5n })
  expect(yielded(EnsureWithSuccess(limits, 5n), origins.root)).toBeUndefined()
  const perAye = MapSuccess(EnsureMembers("Council", 2), ([ayes]) => ayes * 10)
  expect(yielded(perAye, origins.of("Council", "Members", [3, 5]))).toEqual({ value: 30 })
})

test("bad input is named", () => {
  expect(() => defineOrigins({ origins: [] })).toThrow("a list of names")
  expect(() => defineOrigins({ origins: ["A", "A"] })).toThrow("listed twice")
  expect(() => EnsureOriginOf("Ranks", {})).toThrow("an origin's name")
  expect(() => EnsureWithSuccess(5n as never, 5n)).toThrow("An origin rule")
  expect(() => origins.of("Ranks", undefined as never)).toThrow("an origin's name")
})
