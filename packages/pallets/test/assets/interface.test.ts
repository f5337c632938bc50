import { account, accounts } from "palletsim"
import { expect } from "palletsim/vitest"
import { describe } from "vitest"
import { constants, eventsOf, id, SUFFICIENT, test, tx, U128_MAX } from "./setup.js"

const { alice, bob, charlie, dave } = accounts
const stranger = account("stranger")

describe("inspecting", () => {
  test("what is missing reads as zero, or as undefined from the maybe forms", ({ chain }) => {
    const assets = chain.pallets.Assets
    expect([assets.balance(id, dave), assets.totalSupply(9), assets.minimumBalance(9)]).toEqual([0n, 0n, 0n])
    expect([assets.maybeBalance(id, dave), assets.maybeTotalSupply(9), assets.owner(9)]).toEqual([
      undefined,
      undefined,
      undefined,
    ])
    expect([assets.assetExists(id), assets.assetExists(9)]).toEqual([true, false])
    expect(new Map(assets.accountBalances(bob))).toEqual(
      new Map([
        [id, 100n],
        [SUFFICIENT, 100n],
      ]),
    )
  })

  test("Protect keeps the minimum, and Force does not reach a frozen account", ({ chain }) => {
    const { reducibleBalance } = chain.pallets.Assets
    expect(reducibleBalance(id, bob, "Expendable", "Polite")).toBe(100n)
    expect(reducibleBalance(id, bob, "Protect", "Force")).toBe(90n)
    chain.dispatch(alice, tx.freeze({ id, who: bob }))
    expect(reducibleBalance(id, bob, "Expendable", "Force")).toBe(0n)
  })

  test("canDeposit and canWithdraw name the consequence", ({ chain }) => {
    const { canDeposit, canWithdraw } = chain.pallets.Assets
    expect(canDeposit(9, dave, 10n, "Extant")).toBe("UnknownAsset")
    expect(canDeposit(id, dave, 9n, "Extant")).toBe("BelowMinimum")
    expect(canDeposit(id, stranger, 10n, "Extant")).toBe("CannotCreate")
    expect(canDeposit(id, dave, U128_MAX, "Minted")).toBe("Overflow")
    expect(canDeposit(id, dave, U128_MAX, "Extant")).toBe("Success")
    expect(canWithdraw(id, bob, 101n).type).toBe("Underflow")
    expect(canWithdraw(id, dave, 1n).type).toBe("BalanceLow")
    expect(canWithdraw(id, bob, 95n)).toEqual({ type: "ReducedToZero", value: 5n })
  })

  test("resetTeam takes the admin before the issuer", ({ chain }) => {
    const { resetTeam, owner, admin, issuer, freezer } = chain.pallets.Assets
    resetTeam(id, bob, charlie, dave, stranger)
    expect([owner, admin, issuer, freezer].map((role) => role(id))).toEqual([bob, charlie, dave, stranger])
  })
})

describe("changing balances", () => {
  test("transfer loses the sender's dust, and leaves it in the supply", ({ chain }) => {
    const assets = chain.pallets.Assets
    expect(() => assets.transfer(id, bob, dave, 95n, "Preserve")).toThrow("Token.NotExpendable")
    expect(assets.transfer(id, bob, dave, 95n, "Expendable")).toBe(95n)
    expect([assets.maybeBalance(id, bob), assets.balance(id, dave), assets.totalSupply(id)]).toEqual([
      undefined,
      95n,
      100n,
    ])
    chain.checkInvariants()
  })

  test("mintInto and burnFrom are reported, and shelve and restore are not", ({ chain }) => {
    const assets = chain.pallets.Assets
    expect(assets.mintInto(id, dave, 30n)).toBe(30n)
    expect(() => assets.burnFrom(id, dave, 31n, "Expendable", "Exact", "Polite")).toThrow(
      "Token.FundsUnavailable",
    )
    expect(assets.burnFrom(id, dave, 31n, "Preserve", "BestEffort", "Polite")).toBe(20n)
    expect(assets.shelve(id, bob, 95n)).toBe(100n)
    expect(assets.restore(id, bob, 40n)).toBe(40n)
    expect(assets.totalSupply(id)).toBe(50n)
    expect(eventsOf(chain)).toEqual(["Assets.Issued", "Assets.Burned"])
  })

  test("setBalance gives the balance that it reached, and never fails", ({ chain }) => {
    const { setBalance, totalSupply } = chain.pallets.Assets
    expect([setBalance(id, bob, 150n), setBalance(id, bob, 5n), setBalance(id, stranger, 50n)]).toEqual([
      150n,
      0n,
      0n,
    ])
    expect(totalSupply(id)).toBe(0n)
  })

  test("the unbalanced methods leave the supply alone", ({ chain }) => {
    const assets = chain.pallets.Assets
    expect(() => assets.increaseBalance(id, dave, 9n, "BestEffort")).toThrow("Token.BelowMinimum")
    expect(assets.decreaseBalance(id, bob, 95n, "Exact", "Expendable", "Polite")).toBe(100n)
    expect(assets.increaseBalance(id, dave, 120n, "Exact")).toBe(120n)
    expect(() => chain.checkInvariants()).toThrow("sum to 120, but its supply is 100")
    assets.setTotalIssuance(id, 120n)
    chain.checkInvariants()
  })

  test("writeBalance is unavailable, and dust and deactivation change nothing", ({ chain }) => {
    const assets = chain.pallets.Assets
    const before = chain.exportState()
    expect(() => assets.writeBalance(id, bob, 1n)).toThrow("Unavailable")
    assets.handleDust(id, 5n)
    assets.deactivate(id, 5n)
    expect(assets.activeIssuance(id)).toBe(100n)
    expect(chain.exportState()).toEqual(before)
  })

  test("transferFrom spends an allowance", ({ chain }) => {
    const assets = chain.pallets.Assets
    assets.approve(id, bob, charlie, 50n)
    assets.transferFrom(id, bob, charlie, dave, 20n)
    expect([assets.allowance(id, bob, charlie), assets.balance(id, dave)]).toEqual([30n, 20n])
  })
})

describe("credits and debts", () => {
  test("a credit is resolved into an account or burnt, once", ({ chain }) => {
    const assets = chain.pallets.Assets
    const [paid, rest] = assets.issue(id, 50n).split(30n)
    expect(() => assets.resolve(stranger, paid)).toThrow("Token.CannotCreate")
    assets.resolve(dave, paid)
    rest.drop()
    expect(() => assets.resolve(dave, paid)).toThrow("spent already")
    expect([assets.balance(id, dave), assets.totalSupply(id)]).toEqual([30n, 130n])
    expect(eventsOf(chain)).toEqual(["Assets.IssuedCredit", "Assets.Deposited", "Assets.BurnedCredit"])
  })

  test("settling a debt gives the account's dust as a credit", ({ chain }) => {
    const assets = chain.pallets.Assets
    const debt = assets.rescind(id, 95n)
    // What can be spent is capped by the supply, which rescind has lowered.
    expect(() => assets.settle(bob, debt, "Expendable")).toThrow("Assets.BalanceLow")
    debt.drop()
    const dust = assets.settle(bob, assets.deposit(id, dave, 95n, "Exact"), "Expendable")
    expect(dust).toMatchObject({ kind: "credit", asset: id, amount: 5n })
    dust.drop()
    expect([assets.balance(id, bob), assets.totalSupply(id)]).toEqual([0n, 95n])
  })

  test("withdraw leaves the supply until its credit is dropped", ({ chain }) => {
    const assets = chain.pallets.Assets
    const credit = assets.withdraw(id, bob, 1_000n, "BestEffort", "Preserve", "Polite")
    expect([credit.amount, assets.totalSupply(id)]).toEqual([90n, 100n])
    credit.drop()
    expect(assets.totalSupply(id)).toBe(10n)
  })

  test("pair fails where the supply cannot take the amount", ({ chain }) => {
    const assets = chain.pallets.Assets
    expect(assets.pair(id, 7n)).toMatchObject([
      { kind: "debt", amount: 7n },
      { kind: "credit", amount: 7n },
    ])
    expect(() => assets.pair(id, U128_MAX)).toThrow("Other")
    expect(assets.totalSupply(id)).toBe(100n)
  })

  test("credits of different assets or pallets do not mix", ({ chain }) => {
    const { Assets, Balances } = chain.pallets
    expect(() => Assets.issue(id, 1n).merge(Assets.issue(SUFFICIENT, 1n))).toThrow("same asset")
    expect(() => Assets.resolve(bob, Balances.issue(1n))).toThrow("another pallet")
  })
})

describe("accounts and lifecycle", () => {
  test("refund returns a deposit to whoever paid it", ({ chain }) => {
    const assets = chain.pallets.Assets
    expect([
      assets.shouldTouch(id, stranger),
      assets.shouldTouch(SUFFICIENT, stranger),
      assets.shouldTouch(id, dave),
    ]).toEqual([true, false, false])
    assets.touch(id, stranger, dave)
    expect(assets.depositHeld(id, stranger)).toEqual([dave, constants.AssetAccountDeposit])
    assets.refund(id, stranger)
    expect(chain.pallets.Balances.reservedBalance(dave)).toBe(0n)
    expect(() => assets.refund(id, bob)).toThrow("Assets.NoDeposit")
  })

  test("an asset is created, named and destroyed", ({ chain }) => {
    const assets = chain.pallets.Assets
    assets.create(7, dave, true, 1n)
    assets.setMetadata(7, dave, "Gold", "AU", 3)
    expect([assets.name(7), assets.symbol(7), assets.decimals(7)]).toEqual(["0x476f6c64", "0x4155", 3])
    expect(chain.pallets.Balances.reservedBalance(dave)).toBe(assets.calcMetadataDeposit("Gold", "AU"))
    for (const who of [bob, charlie]) assets.mintInto(7, who, 1n)
    expect(() => assets.startDestroy(7, bob)).toThrow("Assets.NoPermission")
    assets.startDestroy(7)
    expect([
      assets.destroyAccounts(7, 0),
      assets.destroyAccounts(7, 9),
      assets.destroyApprovals(7, 9),
    ]).toEqual([1, 1, 0])
    assets.finishDestroy(7)
    expect(assets.assetExists(7)).toBe(false)
  })
})
