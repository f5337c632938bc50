import { account, accounts, createRuntime, UNIT } from "palletsim"
import { expect, test } from "vitest"

const { alice } = accounts
const newcomer = account("newcomer")

function setUp() {
  const chain = createRuntime()
  const names = () => chain.query.System.Events.get().map(({ event }) => event.value.type)
  return { chain, names, balances: chain.pallets.Balances }
}

test("depositCreating announces the deposit before the account, and its debt is booked as Issued", () => {
  const { chain, names, balances } = setUp()
  balances.depositCreating(newcomer, UNIT).drop()
  expect(names()).toEqual(["Deposit", "NewAccount", "Endowed", "Issued"])
  chain.checkInvariants()
})

test("resolveCreating burns a credit that cannot create the account", () => {
  const { chain, names, balances } = setUp()
  balances.resolveCreating(newcomer, balances.currencyWithdraw(alice, 5n, "KeepAlive"))
  expect(names()).toEqual(["Withdraw", "Rescinded"])
  chain.checkInvariants()
})

test("currencyWithdraw does not count reserved funds towards a lock, and keeps the account alive if told to", () => {
  const { balances } = setUp()
  const all = balances.balance(alice)
  expect(() => balances.currencyWithdraw(alice, all, "KeepAlive")).toThrow("Expendability")
  balances.reserve(alice, UNIT)
  balances.setLock("example ", alice, all - UNIT, "All")
  expect(balances.reducibleBalance(alice, "Expendable", "Polite")).toBe(UNIT)
  expect(() => balances.currencyWithdraw(alice, 1n, "AllowDeath")).toThrow("LiquidityRestrictions")
})
