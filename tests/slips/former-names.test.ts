/** A name from an old guide leads to what took its place. */
import { builtInOf } from "@palletsim/pallets"
import { accounts, createRuntime, governancePallets } from "palletsim"
import "palletsim/vitest"
import { expect, test } from "vitest"
import { palletsim } from "../../packages/cli/test/harness.js"
import { altered } from "../real-chains/altered.js"
import { chainOf } from "../real-chains/blobs.js"

const { alice } = accounts
const chain = createRuntime({ pallets: governancePallets })
const { tx, query } = chain
const outcome = chain.dispatch(alice, tx.System.remark({ remark: "0x" }))
const ALLOW_DEATH = 'has no "transfer"; FRAME replaced it with "transfer_allow_death"'

test.each([
  [() => tx.Balances.transfer, ALLOW_DEATH],
  [() => chainOf("polkadot").tx.Balances.transfer, ALLOW_DEATH],
  [() => chain.hashOf({ type: "Balances", value: { type: "transfer" } }), ALLOW_DEATH],
  [() => chainOf("polkadot").hashOf({ type: "Balances", value: { type: "transfer" } }), ALLOW_DEATH],
  [() => tx.Balances.setBalance, 'replaced it with "force_set_balance"'],
  [() => tx.TechnicalCommittee.close_old_weight, 'replaced it with "close"'],
  [() => tx.Democracy.note_preimage, "FRAME removed it: use Preimage.note_preimage"],
  [() => tx.Treasury.propose_spend, "spend or spend_local"],
  [() => tx.Assets.destroy, "use start_destroy"],
  [() => query.Balances.FreeBalance, "System.Account"],
  [() => expect(outcome).not.toEmit("Proxy.AnonymousCreated"), 'replaced it with "PureCreated"'],
  [() => chain.advanceUntil("Democracy.Executed"), "use Scheduler.Dispatched"],
  [() => expect(outcome).not.toFailWith("Balances.KeepAlive"), 'replaced it with "Expendability"'],
])("%s says %s", (slip, message) => expect(slip).toThrow(message))

test("the command line gives the same advice", async () => {
  const { err } = await palletsim("call", "Balances.transfer")
  expect(err).toContain(ALLOW_DEATH)
})

test("a chain that still has the old name says so", () => {
  const metadata = altered(({ variant }) => {
    variant("Balances", "calls", "transfer_allow_death").name = "transfer"
  })
  expect(() => createRuntime({ metadata }).tx.Balances.transfer_allow_death).toThrow(
    'still calls it "transfer"',
  )
})

test("each former name is gone, and each part that its advice names exists", () => {
  const sections = { call: "calls", event: "events", error: "errors", storage: "storage" }
  const all = governancePallets.flatMap(({ name, definition }) =>
    Object.values(sections).flatMap((section) =>
      Object.keys(definition[section]).map((part) => `${name}.${part}`),
    ),
  )
  const entries = governancePallets.flatMap(({ definition }) =>
    Object.entries(builtInOf(definition.crate)?.formerNames ?? {}).flatMap(([part, names]) =>
      Object.entries(names).map(([old, now]) => ({ old, now, has: definition[sections[part]] })),
    ),
  )
  expect(entries.length).toBeGreaterThan(30)
  for (const { old, now, has } of entries) {
    expect(Object.keys(has)).not.toContain(old)
    if (typeof now === "string") expect(Object.keys(has)).toContain(now)
    else for (const named of now.instead.match(/\w+\.\w+/g) ?? []) expect(all).toContain(named)
  }
})
