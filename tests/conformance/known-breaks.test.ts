import { describe, expect, test } from "vitest"
import { knownBreaks } from "./known-breaks.js"
import { createEmulator } from "./protocol.js"
import { isReferenceBuilt, startReference } from "./reference.js"

describe.for(knownBreaks)("$name", ({ options, steps, plain, exact }) => {
  function run() {
    const emulator = createEmulator()
    const reset = { op: "reset", ...options }
    emulator.ask(reset)
    const { chain } = emulator
    chain.checkInvariants({ exact: true })
    const calls = steps(chain).map(([origin, call]) => ({
      op: "dispatch",
      origin,
      call: chain.encodeCall(call),
    }))
    for (const call of calls) expect(emulator.ask(call).error).toBeUndefined()
    return { chain, requests: [reset, ...calls] }
  }

  test("the invariants mind it only as documented", () => {
    const { chain } = run()
    if (plain) expect(() => chain.checkInvariants()).toThrow(plain)
    else chain.checkInvariants()
    if (plain ?? exact) expect(() => chain.checkInvariants({ exact: true })).toThrow(exact)
    else chain.checkInvariants({ exact: true })
    chain.checkInvariants({ since: chain.snapshot(), exact: true })
  })

  test.skipIf(!isReferenceBuilt())("real FRAME reaches the same state", async () => {
    const { chain, requests } = run()
    const reference = startReference()
    try {
      for (const request of requests) await reference.ask(request)
      expect((await reference.ask({ op: "root" })).root).toBe(chain.stateRoot())
    } finally {
      reference.stop()
    }
  })
})
