import { accounts, type Call, createRuntime, UNIT } from "palletsim"
import { expect, test } from "vitest"
import { Coverage } from "./coverage.js"
import { describe } from "./describe.js"
import { agree, generate, replay, SUITES, type Suite } from "./episodes.js"
import { createEmulator } from "./protocol.js"
import { shrink } from "./shrink.js"

const { alice, bob } = accounts
const { tx, encodeCall } = createRuntime()
const dispatch = (origin: string, call: Call) => ({ op: "dispatch", origin, call: encodeCall(call) })

/** Stands in for the reference: the emulator, except that adding alice's second proxy emits nothing. */
const oddReference = {
  async record(requests: readonly object[]) {
    const emulator = createEmulator()
    return requests.map((request) => {
      const answer = emulator.ask(request)
      const [proxies] = emulator.chain.query.Proxy.Proxies.get(alice)
      const isOdd = proxies.length === 2 && answer.events?.at(-1)?.startsWith("0x00000000002a04")
      return { request, answer: isOdd ? { ...answer, events: answer.events.slice(0, -1) } : answer }
    })
  },
}

test("a difference shrinks to the steps that it needs, and prints decoded", async () => {
  const add = (delay: number) => tx.Proxy.add_proxy({ delegate: bob, proxy_type: "Any", delay })
  const noise = (count: number) =>
    Array(count).fill(dispatch(bob, tx.Balances.burn({ value: UNIT, keep_alive: true })))
  const requests = [
    { op: "reset", constants: { Council: { MotionDuration: 3 } } },
    ...noise(9),
    dispatch(alice, tx.Utility.batch({ calls: [add(1)] })),
    { op: "advance", blocks: 5 },
    ...noise(20),
    dispatch(alice, add(2)),
    ...noise(3),
  ]
  const found = replay(await oddReference.record(requests)) ?? expect.unreachable("the two differ")
  const least = await shrink(oddReference, found)
  expect(least.exchanges.map(({ request }) => request)).toEqual([
    { op: "reset", constants: {} },
    dispatch(alice, add(1)),
    dispatch(alice, add(2)),
  ])
  expect(describe(least)).toContain(
    "2  dispatch alice: Proxy.add_proxy({ delegate: bob, proxy_type: Any, delay: 2 })",
  )
  expect(describe(least)).toMatch(/event 1\n {2}reference: nothing\n {2}emulator: {2}Proxy\.ProxyAdded\(/)
})

test("a throw agrees only with a refusal, and only when it is one that the emulator means", () => {
  const reset = { op: "reset" }
  expect(agree(reset, { threw: "Balances rejects its genesis: twice" }, { panic: "duplicate" })).toBe(true)
  expect(agree(reset, { threw: "Balances rejects its genesis: twice" }, { state: {} })).toBe(false)
  expect(agree(reset, { threw: "x is not a function" }, { panic: "duplicate" })).toBe(false)
  expect(agree(reset, { state: {} }, { panic: "duplicate" })).toBe(false)
})

test("coverage names what is missing, and what occurs though it is listed as unreachable", () => {
  const coverage = new Coverage()
  coverage.add([...generate(SUITES.calls as Suite, 1, 5)])
  expect(coverage.missing).toContain("event Assets.Destroyed")
  expect(coverage.wronglyListed).toEqual([])
  const request = dispatch("root", tx.System.set_code({ code: "0x" }))
  coverage.add([{ request, answer: { ok: true, events: [] } }])
  expect(coverage.wronglyListed).toEqual(["success System.set_code"])
})
