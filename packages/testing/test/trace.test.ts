import { inspect } from "node:util"
import { runtimeInstanceOf, traceOf } from "@palletsim/runtime"
import { account, accounts, createRuntime, origins, toSs58, UNIT } from "palletsim"
import { expect, testOn } from "palletsim/vitest"
import { createErrands } from "./errands.js"

const { alice, bob } = accounts
const base = createErrands()
const { tx } = base
const test = testOn(base)
const pay = tx.Balances.transfer_keep_alive({ dest: bob, value: (3n * UNIT) / 2n })
const note = (text: string) => tx.Errands.note({ text })
const withoutWeights = (printed: unknown) => String(printed).replace(/ \(weight .*\)/g, "")
const firstLine = (printed: unknown) => String(printed).split("\n")[0]

test("a trace changes the state exactly as dispatch does", ({ chain }) => {
  const twin = chain.fork()
  for (const call of [pay, tx.Errands.run_and_undo({ call: pay }), tx.Errands.run_and_fail({ call: pay })]) {
    const [{ outcome }, plain] = [chain.trace(alice, call), twin.dispatch(alice, call)]
    expect([outcome.error, outcome.events, outcome.changes]).toEqual([
      plain.error,
      plain.events,
      plain.changes,
    ])
  }
  expect(chain.exportState()).toEqual(twin.exportState())
})

test("each call has its own reads, writes and events", ({ chain }) => {
  const trace = chain.trace(alice, tx.Errands.run({ call: pay }))
  expect(trace.steps.map(({ kind }) => kind)).toEqual(["event", "call", "event"])
  expect(trace.inner[0]).toMatchObject({
    origin: origins.signed(alice),
    call: pay,
    ok: true,
    rolledBack: false,
  })
  expect(trace.inner[0]?.reads).toContainEqual(
    expect.objectContaining({ item: "System.Account", keys: [bob] }),
  )
  expect(trace.inner[0]?.writes).toMatchObject([
    {
      keys: [alice],
      before: { data: { free: 1_000_000n * UNIT } },
      after: { data: { free: 9_999_985n * (UNIT / 10n) } },
    },
    { keys: [bob], rolledBack: false },
  ])
})

test("a call that succeeded is marked as rolled back when its caller fails", ({ chain }) => {
  const trace = chain.trace(alice, tx.Errands.run_and_fail({ call: pay }))
  expect(withoutWeights(trace.toString({ reads: false }))).toBe(
    [
      "✗ Errands.run_and_fail({ call: Balances.transfer_keep_alive(…) }) from alice",
      "├─ ✓ Balances.transfer_keep_alive({ dest: bob, value: 1.5 UNIT }) from alice (rolled back)",
      "│  ├─ write System.Account(alice) data.free: 1_000_000 UNIT → 999_998.5 UNIT (rolled back)",
      "│  ├─ write System.Account(bob) data.free: 1_000_000 UNIT → 1_000_001.5 UNIT (rolled back)",
      "│  ├─ event Balances.Transfer({ from: alice, to: bob, amount: 1.5 UNIT }) (rolled back)",
      "│  └─ ok",
      "└─ Errands.GaveUp: alice gave up",
    ].join("\n"),
  )
})

test("a storage layer that is undone within a call marks only its own part", ({ chain }) => {
  const trace = chain.trace(alice, tx.Errands.run_and_undo({ call: pay }))
  expect(trace.writes.map(({ after, rolledBack }) => [after, rolledBack])).toEqual([
    [100, true],
    [1, false],
  ])
  expect([trace.rolledBack, trace.inner[0]?.rolledBack]).toEqual([false, true])
  expect(firstLine(String(trace.outcome).split("├─ ")[1])).toMatch(/^✓ Balances.*\(rolled back\)$/)
})

test("a pallet that throws leaves the state as it was, and tracing off", ({ chain }) => {
  expect(() => chain.trace(alice, tx.Errands.run({ call: tx.Errands.crash() }))).toThrow("a bug")
  expect(chain.query.Errands.Count.get()).toBe(0)
  expect(chain.trace(alice, note("")).steps).toHaveLength(1)
})

test("console.log shows an outcome's calls and events in order, and a failure as one line", ({ chain }) => {
  const outcome = chain.dispatch(
    alice,
    tx.Errands.run({ call: tx.Errands.run_and_fail({ call: tx.System.remark({ remark: "0x6869" }) }) }),
  )
  expect(withoutWeights(inspect(outcome))).toBe(
    [
      "✓ Errands.run({ call: Errands.run_and_fail(…) }) from alice",
      "├─ event Errands.Started",
      "├─ ✗ Errands.run_and_fail({ call: System.remark(…) }) from alice",
      '│  ├─ ✓ System.remark({ remark: "hi" }) from alice (rolled back)',
      "│  │  └─ ok",
      "│  └─ Errands.GaveUp: alice gave up",
      "├─ event Errands.Finished",
      "└─ ok",
    ].join("\n"),
  )
  expect(inspect(outcome.inner[0]?.error)).toBe("Errands.GaveUp: alice gave up")
})

test("colour is off unless asked for", ({ chain }) => {
  const trace = chain.trace(alice, pay)
  expect(inspect(trace)).toBe(String(trace))
  expect(String(trace)).not.toContain("\x1b")
  expect(trace.toString({ colour: true })).toContain("\x1b[36malice\x1b[0m")
  expect(inspect(trace, { colors: true })).toBe(trace.toString({ colour: true }))
})

test("only native amounts are in units, and they are never rounded", ({ chain }) => {
  expect(String(chain.dispatch(alice, note("")))).toContain("{ native: 2.5 UNIT, asset: 2_500_000_000_000 }")
  const shown = (value: bigint) =>
    firstLine(chain.dryRun(alice, tx.Balances.burn({ value, keep_alive: true })))
  expect(shown(5n)).toContain("value: 5,")
  expect(shown(UNIT + 1n)).toContain("value: 1.000000000001 UNIT")
  expect(shown(2n ** 128n - 1n)).toContain("value: 340_282_366_920_938_463_463_374_607.431768211455 UNIT")
})

test("an account prints by its name, or else as SS58, in messages too", ({ chain }) => {
  const stranger = `0x${"ab".repeat(32)}`
  const giveUp = tx.Errands.run_and_fail({ call: note("") })
  expect(String(chain.dispatch(stranger, giveUp))).toContain(`GaveUp: ${toSs58(stranger)} gave up`)
  expect(String(chain.dispatch(account("clerk"), giveUp))).toContain("GaveUp: clerk gave up")
  expect(firstLine(chain.dispatch(account("root"), note("")))).toMatch(/from "root"$/)
})

test("users' text cannot steer a terminal or start a line of its own", ({ chain }) => {
  const text = "a\x1b[2J\x9b\u202e\r\n└─ ok"
  const remark = tx.System.remark({ remark: new TextEncoder().encode(text) })
  for (const call of [note(text), tx.Errands.complain({ text }), remark]) {
    const trace = chain.trace(account(text), call)
    for (const printed of [
      String(trace),
      trace.toString({ full: true }),
      inspect(trace.outcome),
      inspect(trace.error),
    ]) {
      expect(printed.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cf}]/u)
      expect(printed).not.toMatch(/^└─ ok$|^└─ ok[^ ]/m)
    }
  }
})

test("long bytes are cut unless asked for in full", ({ chain }) => {
  const remark = `0x${"00".repeat(1000)}`
  const trace = chain.trace(alice, tx.System.remark({ remark }))
  expect(String(trace)).toContain("… (1000 bytes)")
  expect(trace.toString({ full: true })).toContain(remark)
})

test("a raw key, and a value that does not decode, print as bytes", ({ chain }) => {
  const items = [
    [chain.query.Errands.Count.hashedKeyFor(), "0x01"],
    ["0x3a6869", "0xff"],
  ] as const
  const printed = String(chain.trace(origins.root, tx.System.set_storage({ items })))
  expect(printed).toContain("write Errands.Count nothing → 0x01")
  expect(printed).toContain('write ":hi" nothing → 0xff')
})

test("around an extrinsic, the fee stands though the call is rolled back", ({ chain }) => {
  const trace = traceOf(runtimeInstanceOf(chain), () =>
    chain.submit(alice, tx.Errands.run_and_fail({ call: pay })),
  )
  expect(trace.inner).toMatchObject([{ call: pay, rolledBack: true }])
  expect(trace.events[0]).toMatchObject({ event: { value: { type: "Withdraw" } }, rolledBack: false })
  expect(String(trace)).toMatch(/GaveUp: alice gave up \(weight .*, fee 0\.\d+ UNIT\)$/)
})

test("a chain made from metadata prints bare amounts, and its own SS58 prefix", () => {
  const metadata = createRuntime({ constants: { System: { SS58Prefix: 2 } } }).metadata()
  const chain = createRuntime({ metadata })
  const dest = `0x${"ab".repeat(32)}`
  const trace = chain.trace(alice, chain.tx.Balances.transfer_keep_alive({ dest, value: UNIT }))
  expect(firstLine(trace)).toContain(`{ dest: ${toSs58(dest, 2)}, value: 1_000_000_000_000 }`)
  expect(trace).toEmit("Balances.Transfer", { to: dest })
})
