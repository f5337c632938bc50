/** `palletsim/vitest`: matchers for outcomes, and a fresh chain for each test. Importing it adds the matchers. */
import { type Chain, createRuntime, type Pallets, runtimeInstanceOf } from "@palletsim/runtime"
import { test as base, type TestAPI, expect as vitestExpect } from "vitest"
import { matchers } from "./matchers.js"
import "./matchers/runners.js"

vitestExpect.extend(matchers)

/**
 * vitest's `expect`, with the matchers for outcomes.
 *
 * @example expect(chain.dispatch(alice, call)).toSucceed()
 */
export const expect: typeof vitestExpect = vitestExpect

function testWith<C>(makeChain: () => C): TestAPI<{ chain: C }> {
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's dependencies from this pattern
  return base.extend<{ chain: unknown }>({ chain: ({}, use) => use(makeChain()) }) as TestAPI<{ chain: C }>
}

/**
 * vitest's `test`, giving each test a new dev chain as `chain`.
 *
 * @example test("alice is rich", ({ chain }) => expect(chain.pallets.Balances.balance(alice)).toBeGreaterThan(UNIT))
 */
export const test: TestAPI<{ chain: Chain }> = testWith(() => createRuntime())

/**
 * vitest's `test`, giving each test a fork of `chain` as it is when that test starts.
 *
 * @example const test = testOn(createRuntime({ pallets: [...devPallets, Treasury] }))
 */
export function testOn<Ps extends Pallets>(chain: Chain<Ps>): TestAPI<{ chain: Chain<Ps> }> {
  runtimeInstanceOf(chain)
  return testWith(() => chain.fork())
}
