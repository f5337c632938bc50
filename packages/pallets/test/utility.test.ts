import {
  accounts,
  type Call,
  createRuntime,
  derivativeAccount,
  type Outcome,
  origins,
  toSs58,
  UNIT,
} from "palletsim"
import { describe, expect, test } from "vitest"

const { alice, bob } = accounts
const { tx, weightOf } = createRuntime()
const pay = tx.Balances.transfer_keep_alive({ dest: bob, value: UNIT })
const remark = tx.System.remark_with_event({ remark: "hi" })
const forRoot = tx.System.set_heap_pages({ pages: 1 })
const START = 1_000_000n * UNIT
const BAD_ORIGIN = { type: "BadOrigin", value: undefined }

const names = ({ events }: Outcome) => events.map(({ value }) => value.type)

function run(origin: Parameters<ReturnType<typeof createRuntime>["dispatch"]>[0], call: Call) {
  const chain = createRuntime()
  const outcome = chain.dispatch(origin, call)
  return { outcome, paid: chain.pallets.Balances.balance(bob) - START }
}

describe("when a call in the middle fails", () => {
  const calls = [pay, forRoot, pay]

  test("batch stops, keeps what came before, succeeds and refunds the rest", () => {
    const batch = tx.Utility.batch({ calls })
    const { outcome, paid } = run(alice, batch)
    expect([outcome.ok, paid]).toEqual([true, UNIT])
    expect(names(outcome)).toEqual(["Transfer", "ItemCompleted", "BatchInterrupted"])
    expect(outcome.events[2]?.value.value).toEqual({ index: 1, error: BAD_ORIGIN })
    expect(outcome.inner.map(({ ok }) => ok)).toEqual([true, false])
    expect(outcome.weight).toEqual(weightOf(tx.Utility.batch({ calls: [pay, forRoot] })))
  })

  test("batch_all fails with that error, names the call and keeps nothing", () => {
    const { outcome, paid } = run(alice, tx.Utility.batch_all({ calls }))
    expect([outcome.error?.name, paid, outcome.events]).toEqual(["BadOrigin", 0n, []])
    expect(outcome.error?.message).toContain("calls[1], System.set_heap_pages, failed")
    expect(outcome.weight).toEqual(weightOf(tx.Utility.batch_all({ calls: [pay, forRoot] })))
  })

  test("force_batch carries on", () => {
    const { outcome, paid } = run(alice, tx.Utility.force_batch({ calls }))
    expect([outcome.ok, paid]).toEqual([true, 2n * UNIT])
    expect(names(outcome).join(" ")).toBe(
      "Transfer ItemCompleted ItemFailed Transfer ItemCompleted BatchCompletedWithErrors",
    )
  })
})

describe.each(["batch", "batch_all", "force_batch"] as const)("%s", (name) => {
  test("refuses the none origin", () => {
    expect(run(origins.none, tx.Utility[name]({ calls: [] })).outcome.error?.name).toBe("BadOrigin")
  })

  test("takes batched_calls_limit calls and no more", () => {
    const chain = createRuntime({ constants: { Utility: { batched_calls_limit: 2 } } })
    expect(chain.dispatch(alice, tx.Utility[name]({ calls: [pay, pay] })).ok).toBe(true)
    const { error } = chain.dispatch(alice, tx.Utility[name]({ calls: [pay, pay, pay] }))
    expect(`${error}`).toBe("Utility.TooManyCalls: the batch has 3 calls, and the limit is 2")
  })
})

test("only root may put a batch_all inside another, at any depth", () => {
  const inner = tx.Utility.batch_all({ calls: [] })
  const nested = tx.Utility.batch_all({ calls: [tx.Utility.as_derivative({ index: 0, call: inner })] })
  expect(run(alice, nested).outcome.error?.name).toBe("System.CallFiltered")
  expect(run(origins.root, tx.Utility.batch_all({ calls: [inner] })).outcome.ok).toBe(true)
})

test("if_else runs the fallback only after a failure, and fails with the fallback's error", () => {
  const ifElse = (main: Call, fallback: Call) => run(alice, tx.Utility.if_else({ main, fallback }))
  expect(names(ifElse(remark, pay).outcome)).toEqual(["Remarked", "IfElseMainSuccess"])
  const rescued = ifElse(forRoot, pay)
  expect(rescued.paid).toBe(UNIT)
  expect(rescued.outcome.events[1]?.value).toEqual({
    type: "IfElseFallbackCalled",
    value: { main_error: BAD_ORIGIN },
  })
  expect(ifElse(forRoot, tx.Vesting.vest()).outcome.error?.name).toBe("Vesting.NotVesting")
})

test("as_derivative acts as the account that derivativeAccount gives", () => {
  const sender = "0xf81356d1fe5954303680a6ef99d48f22bf3cd232274d7a471d3cf7c65f65f653"
  expect(derivativeAccount(toSs58(alice), 1)).toBe(sender)
  const { outcome } = run(alice, tx.Utility.as_derivative({ index: 1, call: remark }))
  expect(outcome.events[0]?.value.value).toMatchObject({ sender })
  expect(() => derivativeAccount(alice, 65_536)).toThrow(/derivativeAccount: the index must be a u16/)
})

test("dispatch_as hides a failure in its event, where dispatch_as_fallible fails", () => {
  const args = { as_origin: alice, call: forRoot }
  const { outcome } = run(origins.root, tx.Utility.dispatch_as(args))
  expect(outcome.ok).toBe(true)
  expect(outcome.events[0]?.value.value).toEqual({ result: { success: false, value: BAD_ORIGIN } })
  expect(run(origins.root, tx.Utility.dispatch_as_fallible(args)).outcome.error?.name).toBe("BadOrigin")
  expect(run(origins.root, tx.Utility.dispatch_as_fallible({ ...args, call: pay })).paid).toBe(UNIT)
  expect(run(alice, tx.Utility.dispatch_as({ ...args, call: pay })).outcome.error?.name).toBe("BadOrigin")
})

test("with_weight is root's, and weighs what it is told to", () => {
  const weight = { ref_time: 1n, proof_size: 2n }
  const call = tx.Utility.with_weight({ call: forRoot, weight })
  expect(run(origins.root, call).outcome).toMatchObject({ ok: true, weight })
  expect(run(alice, call).outcome.error?.name).toBe("BadOrigin")
})

test.each(["dispatch", "submit"] as const)(
  "%s runs 255 layers of calls, and decodes 256 levels",
  (method) => {
    const wrapped = (levels: number) => `0x${"28010000".repeat(levels)}000000`
    const chain = createRuntime()
    expect(chain[method](alice, wrapped(254)).ok).toBe(true)
    for (const levels of [255, 256])
      expect(chain[method](alice, wrapped(levels)).error?.name).toBe("Transactional.LimitReached")
    expect(() => chain[method](alice, wrapped(257))).toThrow(/256/)
  },
)
