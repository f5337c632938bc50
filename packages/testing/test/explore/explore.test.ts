import { accounts, type Chain, createRuntime, origins, UNIT } from "palletsim"
import { explore, type StepInput, whoCan } from "palletsim/explore"
import { describe, expect, test } from "vitest"
import { addProxy, fund, payment, thief, vault, whoCanRob } from "./setup.js"

const { alice, bob, charlie } = accounts

describe("explore", () => {
  const chain = createRuntime()
  const { Proxy: proxies } = chain.tx
  addProxy(chain, vault, bob, "Any", 5)
  const call = payment(chain)
  const invariants = {
    "the thief has nothing": ({ pallets }: Chain) => pallets.Balances.balance(thief) === 0n,
  }
  const toggles = [bob, charlie].flatMap((delegate) =>
    [proxies.add_proxy, proxies.remove_proxy].map(
      (build): StepInput => ({
        op: "dispatch",
        origin: alice,
        call: build({ delegate, proxy_type: "Any", delay: 0 }),
      }),
    ),
  )

  test("it gives the shortest sequence that breaks an invariant, as a test that fails", async () => {
    const steps: StepInput[] = [
      { op: "advance", blocks: 2 },
      { op: "submit", signer: charlie, call: proxies.proxy_announced({ delegate: bob, real: vault, call }) },
      { op: "advance", blocks: 3 },
      { op: "dispatch", origin: bob, call: proxies.announce({ real: vault, call_hash: chain.hashOf(call) }) },
    ]
    const before = chain.stateRoot()
    const { counterexample, complete } = await explore(chain, { steps, invariants, depth: 6 })
    expect([complete, chain.stateRoot()]).toEqual([false, before])
    expect(counterexample?.steps.map(({ op }) => op)).toEqual(["dispatch", "advance", "advance", "submit"])

    const source = counterexample?.test.replace('await import("palletsim")', "palletsim")
    const pasted = new Function("test", "expect", "palletsim", "chain", "invariants", `return ${source}`)
    const run = (_name: string, body: () => Promise<void>) => body()
    await expect(pasted(run, expect, await import("palletsim"), chain, invariants)).rejects.toThrow(
      "not to be false",
    )
  })

  test("it merges equal states, and is complete only once no step finds a new one", async () => {
    expect(await explore(chain, { steps: toggles, invariants, depth: 3 })).toMatchObject({
      complete: true,
      states: 4,
      cuts: [],
    })
    for (const limit of [{ depth: 2 }, { depth: 9, maxStates: 3 }])
      expect(await explore(chain, { steps: toggles, invariants, ...limit })).toMatchObject({
        complete: false,
        cuts: [{ kind: "bound" }],
      })
  })

  test("an invariant sees the outcome of a step that leads to a known state, and may throw", async () => {
    const neverFails = (_: Chain, outcome?: { ok: boolean }) => expect(outcome?.ok ?? true).toBe(true)
    const { counterexample } = await explore(chain, { steps: toggles, invariants: { neverFails }, depth: 3 })
    expect(counterexample).toMatchObject({
      invariant: "neverFails",
      steps: [{ call: { value: { type: "remove_proxy" } } }],
    })
  })

  test.each([
    [{ depth: 0 }, "depth must be a whole number, at least 1"],
    [{ steps: [{ op: "jump" }] }, "steps[0]: its op must be"],
    [{ steps: [{ op: "submit", signer: origins.root, call }] }, "its signer must be an account"],
    [{ invariants: {} }, "at least one named function"],
    [{ invariants: { late: async () => false } }, 'The invariant "late"'],
    [{ dept: 1 }, '"depth"'],
  ])("it refuses wrong options (%#)", async (wrong, message) => {
    await expect(explore(chain, { steps: toggles, invariants, depth: 1, ...wrong } as never)).rejects.toThrow(
      message,
    )
  })
})

describe("whoCan's limits", () => {
  test("the limit on states", async () => {
    const chain = createRuntime({ genesis: { Sudo: { key: undefined } } })
    fund(chain, vault, 100n * UNIT)
    const answer = await whoCanRob(chain, vault, {
      calls: [payment(chain), payment(chain, UNIT)],
      maxStates: 10,
    })
    expect(answer.complete).toBe(false)
    expect(answer.cuts[0]?.message).toContain("raise maxStates")
  })

  test.each([
    [{ signers: ["alice"] }, "signers[0]"],
    [{ multisigs: [{ signatories: [alice, bob], threshold: 3 }] }, "multisigs[0]: the threshold is 3"],
    [{ calls: undefined }, "calls must be a list"],
    [{ goal: () => undefined }, "the goal must return true or false"],
    [{ goal: async () => true }, "whoCan's goal"],
    [{ repeats: -1 }, "repeats must be a whole number"],
  ])("it refuses wrong options (%#)", async (wrong, message) => {
    const question = { signers: [alice], calls: [], goal: () => false, ...wrong }
    await expect(whoCan(createRuntime(), question as never)).rejects.toThrow(message)
  })

  test("a goal that does not rest on the chain alone is refused when its plan is replayed", async () => {
    const chain = createRuntime()
    let asked = 0
    await expect(whoCan(chain, { signers: [alice], calls: [], goal: () => asked++ === 0 })).rejects.toThrow(
      "replayed",
    )
  })
})
