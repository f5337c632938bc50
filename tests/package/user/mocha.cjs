const assert = require("node:assert/strict")
const { expect } = require("expect")
const { accounts, createRuntime } = require("palletsim")
const { matchers } = require("palletsim/matchers")

expect.extend(matchers)

it("a transfer moves funds", () => {
  const { dispatch, tx } = createRuntime()
  const sent = dispatch(accounts.alice, tx.Balances.transfer_keep_alive({ dest: accounts.bob, value: 5 }))
  expect(sent).toChangeBalance(accounts.bob, 5)
  assert.throws(() => expect(sent).not.toSucceed())
})
