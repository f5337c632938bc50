import { account, accounts, createRuntime, origins, toSs58, UNIT } from "palletsim"
import { test as devTest, expect, testOn } from "palletsim/vitest"
import { describe } from "vitest"
import { createErrands } from "./errands.js"

const { alice, bob, eve } = accounts
const base = createErrands()
const { tx } = base
const test = testOn(base)
const pay = tx.Balances.transfer_keep_alive({ dest: bob, value: 2n * UNIT })
const forbidden = tx.Balances.force_set_balance({ who: bob, new_free: 0 })

describe("toSucceed", () => {
  test("passes for a call that succeeded, and shows the tree for one that did not", ({ chain }) => {
    expect(chain.dispatch(alice, pay)).toSucceed()
    expect(chain.dispatch(alice, forbidden)).not.toSucceed()
    expect(() => expect(chain.dispatch(alice, pay)).not.toSucceed()).toThrow(
      "not to succeed, but it succeeded",
    )
    expect(() => expect(chain.dispatch(alice, forbidden)).toSucceed()).toThrow(
      /failed with BadOrigin: .*signed by alice\n\n✗ Balances.force_set_balance\(\{ who: bob/,
    )
  })

  test("fails around a failed inner call at any depth, unless told otherwise", ({ chain }) => {
    const outcome = chain.dispatch(alice, tx.Errands.run({ call: tx.Errands.run({ call: forbidden }) }))
    expect(outcome.ok).toBe(true)
    expect(() => expect(outcome).toSucceed()).toThrow(
      "succeeded around Balances.force_set_balance, which failed with BadOrigin",
    )
    expect(outcome).toSucceed({ allowInnerFailures: true })
    expect(chain.dispatch(alice, forbidden)).not.toSucceed({ allowInnerFailures: true })
  })

  test("shows the reads and writes when it is given a trace", ({ chain }) => {
    const trace = chain.trace(alice, tx.Errands.run_and_fail({ call: pay }))
    expect(() => expect(trace).toSucceed()).toThrow("data.free: 1_000_000 UNIT → 999_998 UNIT (rolled back)")
  })
})

describe("toFailWith and toHaveInnerFailure", () => {
  test("compare the error's name, and its message if one is given", ({ chain }) => {
    const outcome = chain.dispatch(alice, tx.Errands.run_and_fail({ call: pay }))
    expect(outcome).toFailWith("Errands.GaveUp")
    expect(outcome).toFailWith("Errands.GaveUp", "alice gave up")
    expect(outcome).toFailWith("Errands.GaveUp", new RegExp(alice))
    expect(outcome).not.toFailWith("Errands.GaveUp", "bob gave up")
    expect(outcome).not.toFailWith("BadOrigin")
    expect(outcome).not.toHaveInnerFailure()
    expect(() => expect(outcome).toFailWith("BadOrigin")).toThrow(
      "to fail with BadOrigin, but it failed with Errands.GaveUp",
    )
  })

  test("tell an inner failure from the call's own", ({ chain }) => {
    const outcome = chain.dispatch(alice, tx.Errands.run({ call: tx.Errands.run({ call: forbidden }) }))
    expect(outcome).toHaveInnerFailure()
    expect(outcome).toHaveInnerFailure("BadOrigin", "must be root")
    expect(outcome).not.toHaveInnerFailure("Token.Frozen")
    expect(() => expect(outcome).toFailWith("BadOrigin")).toThrow("use toHaveInnerFailure")
    expect(() => expect(chain.dispatch(alice, forbidden)).toHaveInnerFailure("BadOrigin")).toThrow(
      "it ran no calls",
    )
  })
})

describe("toEmit", () => {
  test("matches accounts and amounts in any spelling", ({ chain }) => {
    const outcome = chain.dispatch(alice, pay)
    const bytes = Uint8Array.from(Buffer.from(bob.slice(2), "hex"))
    for (const to of [bob, toSs58(bob), toSs58(bob, 2), `0x${bob.slice(2).toUpperCase()}`, bytes])
      expect(outcome).toEmit("Balances.Transfer", { to })
    for (const amount of [2n * UNIT, 2e12, "2000000000000"] as const)
      expect(outcome).toEmit("Balances.Transfer", { amount })
    expect(outcome).not.toEmit("Balances.Transfer", { to: toSs58(alice) })
    expect(outcome).not.toEmit("Balances.Endowed")
  })

  test("takes partial fields at any depth, variants by name and asymmetric matchers", ({ chain }) => {
    const noted = chain.dispatch(alice, tx.Errands.note({ text: "milk" }))
    expect(noted).toEmit("Errands.Noted", {
      mood: "Calm",
      price: { asset: 2.5e12 },
      witnesses: [toSs58(eve)],
    })
    expect(noted).toEmit("Errands.Noted", { text: expect.stringContaining("il"), due: undefined })
    expect(noted).not.toEmit("Errands.Noted", { text: expect.stringContaining("tea") })
    expect(noted).not.toEmit("Errands.Noted", { mood: { type: "Cross" } })
    expect(noted).not.toEmit("Errands.Noted", { witnesses: [] })
    expect(noted).not.toEmit("Errands.Noted", { due: 3 })
  })

  test("names the fields that differ", ({ chain }) => {
    expect(() =>
      expect(chain.dispatch(alice, pay)).toEmit("Balances.Transfer", { to: eve, amount: UNIT }),
    ).toThrow("to is bob, not eve; amount is 2 UNIT, not 1 UNIT")
  })

  test("sees inner calls' events, but none that were rolled back", ({ chain }) => {
    expect(chain.dispatch(alice, tx.Errands.run({ call: pay }))).toEmit("Balances.Transfer")
    expect(chain.trace(alice, tx.Errands.run_and_undo({ call: pay }))).not.toEmit("Balances.Transfer")
  })

  test("looks at the open block when it is given a chain", ({ chain }) => {
    chain.advance(2)
    expect(chain).toEmit("Errands.Ticked", { block: 3 })
    expect(() => expect(chain).toEmit("Errands.Ticked", { block: 2 })).toThrow("block is 3, not 2")
  })
})

describe("toChangeBalance", () => {
  test("compares the exact difference, and counts a missing account as empty", ({ chain }) => {
    const newcomer = account("newcomer")
    const outcome = chain.dispatch(alice, tx.Balances.transfer_keep_alive({ dest: newcomer, value: UNIT }))
    expect(outcome).toChangeBalance(toSs58(newcomer), 1e12)
    expect(outcome).toChangeBalance(alice, -UNIT)
    expect(outcome).toChangeBalance(alice)
    expect(outcome).toChangeBalance(bob, 0)
    expect(outcome).not.toChangeBalance(bob)
    expect(() => expect(outcome).toChangeBalance(alice, UNIT)).toThrow(
      "alice's free balance by +1 UNIT, but it changed by -1 UNIT, from 1_000_000 UNIT to 999_999 UNIT",
    )
  })

  test("tells free from reserved funds", ({ chain }) => {
    chain.pallets.Balances.reserve(bob, 5)
    const outcome = chain.dispatch(origins.root, tx.Balances.force_unreserve({ who: bob, amount: 5 }))
    expect(outcome).toChangeBalance(bob, 5)
    expect(outcome).toChangeBalance(bob, -5, { part: "reserved" })
    expect(outcome).not.toChangeBalance(bob, undefined, { part: "total" })
    expect(outcome).toChangeBalance(bob, -5, { part: "reserved", asset: undefined })
    expect(() => expect(outcome).not.toChangeBalance(bob, { part: "total" } as never)).toThrow(
      "options third",
    )
  })
})

test("toLeaveStorageUnchanged shows the decoded diff, and counts an event as a change", ({ chain }) => {
  expect(chain.dispatch(alice, tx.Errands.run_and_fail({ call: pay }))).toLeaveStorageUnchanged()
  expect(chain.dispatch(alice, tx.Errands.note({ text: "" }))).not.toLeaveStorageUnchanged()
  expect(() => expect(chain.dispatch(alice, pay)).toLeaveStorageUnchanged()).toThrow(
    "System.Account(bob) data.free: 1_000_000 UNIT → 1_000_002 UNIT",
  )
})

test("the matchers take an extrinsic's outcome, fee and all", ({ chain }) => {
  const refused = chain.submit(alice, forbidden)
  expect(refused).toFailWith("BadOrigin")
  expect(refused).toEmit("System.ExtrinsicFailed", { dispatch_error: "BadOrigin" })
  expect(refused).toChangeBalance(alice, -refused.fee)
  expect(chain.submit(alice, tx.Utility.batch({ calls: [forbidden] }))).toHaveInnerFailure("BadOrigin")
  const invalid = chain.submit(account("pauper"), pay)
  expect(invalid).toFailWith("InvalidTransaction.Payment")
  expect(invalid).toLeaveStorageUnchanged()
})

test("toEmit looks inside the result that an event carries", ({ chain }) => {
  const done = chain.dispatch(alice, tx.Sudo.sudo_as({ who: bob, call: forbidden }))
  expect(done).toEmit("Sudo.SudoAsDone", { sudo_result: { success: false, value: "BadOrigin" } })
  expect(() => expect(done).toEmit("Sudo.SudoAsDone", { sudo_result: { success: true } })).toThrow(
    "sudo_result is Err(BadOrigin), not Ok",
  )
})

test("misuse is a compiler error, and throws even under not", ({ chain }) => {
  const outcome = chain.dispatch(alice, pay)
  // @ts-expect-error: no such error
  expect(() => expect(outcome).not.toFailWith("Errands.GiveUp")).toThrow('did you mean "Errands.GaveUp"?')
  // @ts-expect-error: an error goes with its pallet's name
  expect(() => expect(outcome).not.toHaveInnerFailure("GaveUp")).toThrow('did you mean "Errands.GaveUp"?')
  // @ts-expect-error: no such event
  expect(() => expect(outcome).not.toEmit("Balances.Transferred")).toThrow(
    'did you mean "Balances.Transfer"?',
  )
  // @ts-expect-error: no such field
  expect(() => expect(outcome).not.toEmit("Balances.Endowed", { acount: bob })).toThrow(
    'did you mean "account"?',
  )
  // @ts-expect-error: no such variant
  expect(() => expect(outcome).not.toEmit("Errands.Noted", { mood: "Glad" })).toThrow('no "Glad"')
  // @ts-expect-error: not an amount
  expect(() => expect(outcome).not.toEmit("Balances.Transfer", { amount: true })).toThrow("must be a u128")
  // @ts-expect-error: no such part
  expect(() => expect(outcome).not.toChangeBalance(bob, 1, { part: "held" })).toThrow('cannot be "held"')
  // @ts-expect-error: no such option
  expect(() => expect(outcome).not.toSucceed({ inner: true })).toThrow('no "inner"')
  // @ts-expect-error: a call has no errors
  expect(() => expect(pay).not.toFailWith("BadOrigin")).toThrow("must be dispatched first")
  expect(() => expect(outcome).not.toChangeBalance("bob")).toThrow("must be an account")
})

devTest("names are those of the outcome's own runtime", ({ chain }) => {
  const outcome = chain.dispatch(alice, pay)
  // @ts-expect-error: the dev chain has no Errands
  expect(() => expect(outcome).not.toFailWith("Errands.GaveUp")).toThrow("this runtime has no error")
  // @ts-expect-error: nor its events
  expect(() => expect(chain).not.toEmit("Errands.Started")).toThrow("this runtime has no event")
})

describe("the fixtures", () => {
  const prepared = createRuntime()
  const preparedTest = testOn(prepared)
  prepared.advance(4)

  for (const turn of ["first", "second"]) {
    preparedTest(`give the ${turn} test its own fork of the base`, ({ chain }) => {
      chain.advance()
      expect([chain.blockNumber, prepared.blockNumber]).toEqual([6, 5])
    })

    devTest(`give the ${turn} test a new dev chain`, ({ chain }) => {
      chain.advance()
      expect(chain.blockNumber).toBe(2)
    })
  }
})
