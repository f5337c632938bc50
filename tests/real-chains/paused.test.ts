import metadata from "@polkadot/types-support/metadata/v16/substrate-hex"
import { accounts, createRuntime } from "palletsim"
import { expect, test } from "vitest"
import { readOptions } from "../../packages/runtime/src/internal.js"

test("a base filter from JSON also refuses the calls that the state has paused", () => {
  const BaseCallFilter = { refuses: ["Vesting.*"], pausedBy: "TxPause.PausedCalls" }
  const chain = createRuntime({
    metadata,
    ...readOptions({ config: { System: { BaseCallFilter } } }, "options", metadata),
  })
  const calls = [chain.tx.System.remark({ remark: "0x" }), chain.tx.Vesting.vest()]
  const errors = () => calls.map((call) => chain.dryRun(accounts.alice, call).error?.name)
  expect(errors()).toEqual([undefined, "System.CallFiltered"])
  chain.query.TxPause.PausedCalls.insert(
    ["System", "remark"].map((name) => Buffer.from(name)),
    undefined,
  )
  expect(errors()).toEqual(["System.CallFiltered", "System.CallFiltered"])
})
