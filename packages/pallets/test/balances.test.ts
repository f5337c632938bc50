import { accounts, createRuntime, origins } from "palletsim"
import { Balances, definePallet, System } from "palletsim/pallets"
import { describe, expect, test } from "vitest"

const { alice, bob, charlie } = accounts
const Game = definePallet({
  name: "Game",
  index: 60,
  holdReasons: ["Bet", "Bond"],
  freezeReasons: ["Vote", "Stake"],
})
const [BET, BOND, VOTE, STAKE] = ["Bet", "Bond", "Vote", "Stake"].map((value) => ({ type: "Game", value }))

/** alice and bob have 100 each, and the existential deposit is 10. */
function start(constants = {}) {
  const chain = createRuntime({
    pallets: [System, Balances, Game],
    constants: { Balances: { ExistentialDeposit: 10n, ...constants } },
    genesis: {
      Balances: {
        balances: [
          [alice, 100n],
          [bob, 100n],
        ],
      },
    },
  })
  const { tx, query, dispatch } = chain
  return {
    chain,
    calls: tx.Balances,
    dispatch,
    api: chain.pallets.Balances,
    send: (value, dest = bob) => dispatch(alice, tx.Balances.transfer_allow_death({ dest, value })),
    account: (who = alice) => query.System.Account.get(who),
    issuance: () => query.Balances.TotalIssuance.get(),
    emitted: () => query.System.Events.get().map(({ event }) => event.value.type),
  }
}

describe("the existential deposit", () => {
  test("is the least that creates an account", () => {
    const { send, emitted, account } = start()
    const { error } = send(9n, charlie)
    expect(error?.name).toBe("Token.BelowMinimum")
    expect(error?.message).toContain("would hold 9, under the existential deposit of 10")
    send(10n, charlie)
    expect(emitted()).toEqual(["NewAccount", "Endowed", "Transfer"])
    expect(account(charlie)).toMatchObject({ providers: 1, data: { free: 10n } })
  })

  test("reaps a sender left under it, and burns the dust", () => {
    const { send, emitted, chain, issuance, api } = start()
    send(91n)
    expect(emitted()).toEqual(["KilledAccount", "DustLost", "BurnedDebt", "Transfer"])
    expect([chain.query.System.Account.containsKey(alice), api.balance(bob), issuance()]).toEqual([
      false,
      191n,
      191n,
    ])
  })

  test("stays behind with keep_alive", () => {
    const { dispatch, calls, api } = start()
    expect(dispatch(alice, calls.transfer_keep_alive({ dest: bob, value: 91n })).error?.name).toBe(
      "Token.NotExpendable",
    )
    dispatch(alice, calls.transfer_all({ dest: bob, keep_alive: true }))
    expect(api.balance(alice)).toBe(10n)
    expect(dispatch(alice, calls.burn({ value: 1n, keep_alive: true })).error?.name).toBe(
      "Token.FundsUnavailable",
    )
  })

  test("cannot be spent while something depends on the account", () => {
    const { send, api } = start()
    api.reserve(alice, 50n)
    const { error } = send(41n)
    expect([error?.name, error?.message]).toEqual([
      "Token.Frozen",
      expect.stringContaining("consumer count of 1"),
    ])
    expect(send(40n).ok).toBe(true)
  })

  test("is lost as dust even when another pallet keeps the account alive", () => {
    const { send, chain, account, emitted } = start()
    chain.pallets.System.incSufficients(alice)
    send(95n)
    expect(emitted()).toEqual(["DustLost", "BurnedDebt", "Transfer"])
    expect(account()).toMatchObject({ providers: 0, sufficients: 1, data: { free: 0n } })
  })

  test("turns a smaller forced balance into none", () => {
    const { dispatch, calls, emitted, issuance } = start()
    dispatch(origins.root, calls.force_set_balance({ who: alice, new_free: 9n }))
    expect([emitted(), issuance()]).toEqual([["KilledAccount", "Rescinded", "BalanceSet"], 100n])
  })

  test.each([
    [[[alice, 9n]], "gets 9, under the existential deposit of 10"],
    [
      [
        [alice, 10n],
        [alice, 10n],
      ],
      "is listed twice",
    ],
  ])("binds genesis too: %#", (balances, message) => {
    const constants = { Balances: { ExistentialDeposit: 10n } }
    expect(() => createRuntime({ constants, genesis: { Balances: { balances } } })).toThrow(message)
  })
})

describe("transfers", () => {
  test("of more than the issuance underflow, and of less only lack funds", () => {
    const { send } = start()
    expect([201n, 200n].map((value) => send(value).error?.name)).toEqual([
      "Arithmetic.Underflow",
      "Token.FundsUnavailable",
    ])
  })

  test("to oneself are checked, and then do nothing", () => {
    const { send } = start()
    expect(send(100n, alice)).toMatchObject({ ok: true, events: [], changes: [] })
    expect(send(101n, alice).error?.name).toBe("Token.FundsUnavailable")
  })

  test("need the Id form of an address", () => {
    expect(start().send(1n, { type: "Address32", value: bob }).error?.name).toBe("CannotLookup")
  })
})

describe("locks and freezes", () => {
  test("overlap: the greatest is what is frozen", () => {
    const { api, account, emitted } = start()
    api.setLock("vesting ", alice, 30n, "All")
    api.setFreeze(VOTE, alice, 50n)
    api.setLock("democrac", alice, 40n, "Misc")
    expect(account()).toMatchObject({ consumers: 1, data: { frozen: 50n } })
    api.thaw(VOTE, alice)
    expect(account().data.frozen).toBe(40n)
    api.removeLock("democrac", alice)
    api.setLock("vesting ", alice, 0n, "All")
    expect(account()).toMatchObject({ consumers: 0, data: { frozen: 0n } })
    expect(emitted()).toEqual(["Locked", "Frozen", "Thawed", "Unlocked", "Unlocked"])
  })

  test("stop a transfer, even root's, whatever the lock's reasons", () => {
    const { api, send, dispatch, calls } = start()
    api.setLock("vesting ", alice, 60n, "Fee")
    expect(send(41n).error?.message).toContain("can spend 40 of its 100, since 60 is frozen")
    expect(
      dispatch(origins.root, calls.force_transfer({ source: alice, dest: bob, value: 41n })).error?.name,
    ).toBe("Token.Frozen")
    expect(send(40n).ok).toBe(true)
  })

  test("count reserved funds towards their amount", () => {
    const { api } = start()
    api.setFreeze(VOTE, alice, 80n)
    api.reserve(alice, 50n)
    expect(api.reducibleBalance(alice, "Expendable", "Polite")).toBe(20n)
    expect(api.reducibleBalance(alice, "Expendable", "Force")).toBe(40n)
  })

  test("only grow when extended, and may exceed the balance", () => {
    const { api, chain } = start()
    for (const amount of [500n, 20n]) api.extendFreeze(STAKE, alice, amount)
    api.extendLock("vesting ", alice, 30n, "Fee")
    api.extendLock("vesting ", alice, 20n, "Misc")
    expect(api.balanceFrozen(STAKE, alice)).toBe(500n)
    expect(chain.query.Balances.Locks.get(alice)).toMatchObject([{ amount: 30n, reasons: { type: "All" } }])
  })

  test("differ at their limits: MaxLocks only advises, and MaxFreezes binds", () => {
    const { api, chain } = start({ MaxLocks: 1, MaxFreezes: 1 })
    for (const id of ["vesting ", "democrac"]) api.setLock(id, alice, 1n, "All")
    expect(chain.query.Balances.Locks.get(alice)).toHaveLength(2)
    api.setFreeze(VOTE, alice, 1n)
    expect(() => api.setFreeze(STAKE, alice, 1n)).toThrow("Balances.TooManyFreezes")
  })
})

describe("reserves", () => {
  test("make the account a consumer of itself until the last is freed", () => {
    const { api, account, emitted } = start()
    api.reserve(alice, 30n)
    expect(account()).toMatchObject({ consumers: 1, data: { free: 70n, reserved: 30n } })
    expect(api.unreserve(alice, 45n)).toBe(15n)
    expect(account()).toMatchObject({ consumers: 0, data: { free: 100n, reserved: 0n } })
    expect(emitted()).toEqual(["Reserved", "Unreserved"])
  })

  test("must leave the existential deposit free", () => {
    const { api } = start()
    expect([90n, 91n].map((amount) => api.canReserve(alice, amount))).toEqual([true, false])
    expect(() => api.reserve(alice, 91n)).toThrow("ConsumerRemaining")
    expect(() => api.reserve(alice, 101n)).toThrow("Balances.InsufficientBalance")
  })

  test("move only to an account that exists", () => {
    const { api } = start()
    api.reserve(alice, 30n)
    expect(() => api.repatriateReserved(alice, charlie, 30n, "Free")).toThrow("Balances.DeadAccount")
    expect(api.repatriateReserved(alice, bob, 40n, "Reserved")).toBe(10n)
    expect([alice, bob].map((who) => api.reservedBalance(who))).toEqual([0n, 30n])
  })

  test("by name are kept in order, up to MaxReserves", () => {
    const { api, chain } = start({ MaxReserves: 2 })
    api.reserveNamed("bbbbbbbb", alice, 5n)
    api.reserveNamed("aaaaaaaa", alice, 7n)
    expect(chain.query.Balances.Reserves.get(alice).map(({ amount }) => amount)).toEqual([7n, 5n])
    expect(() => api.reserveNamed("cccccccc", alice, 1n)).toThrow("Balances.TooManyReserves")
    expect([api.unreserveNamed("bbbbbbbb", alice, 8n), api.reservedBalance(alice)]).toEqual([3n, 7n])
  })

  test("that are slashed leave the issuance when the credit is dropped", () => {
    const { api, issuance, emitted } = start()
    api.reserve(alice, 30n)
    const credit = api.slashReserved(alice, 50n)
    expect([credit.amount, issuance()]).toEqual([30n, 200n])
    credit.drop()
    expect([issuance(), emitted()]).toEqual([170n, ["Reserved", "Slashed", "Rescinded"]])
  })

  test("that cannot be slashed, for want of a provider, leave the issuance all the same", () => {
    const { api, chain, issuance, emitted } = start()
    api.reserve(alice, 30n)
    chain.query.System.Account.mutate(alice, (account) => ({ ...account, providers: 0, consumers: 0 }))
    expect(api.slashReserved(alice, 20n).amount).toBe(0n)
    expect([api.reservedBalance(alice), issuance(), emitted()]).toEqual([
      30n,
      180n,
      ["Reserved", "Rescinded"],
    ])
  })
})

describe("holds", () => {
  test("are reserves that add up, each released only under its own reason", () => {
    const { api, account } = start()
    api.hold(BET, alice, 20n)
    api.hold(BOND, alice, 30n)
    expect(account().data).toMatchObject({ free: 50n, reserved: 50n })
    expect(() => api.release(BET, alice, 21n, "Exact")).toThrow("Token.FundsUnavailable")
    expect(api.release(BET, alice, 21n, "BestEffort")).toBe(20n)
    expect([BET, BOND].map((reason) => api.balanceOnHold(reason, alice))).toEqual([0n, 30n])
  })

  test("may take frozen funds, but not the existential deposit", () => {
    const { api } = start()
    api.setFreeze(VOTE, alice, 100n)
    expect(() => api.hold(BET, alice, 91n)).toThrow("Token.FundsUnavailable")
    api.hold(BET, alice, 90n)
    expect(api.balanceOnHold(BET, alice)).toBe(90n)
  })

  test("under a freeze burn only by force", () => {
    const { api, issuance } = start()
    api.hold(BET, alice, 50n)
    api.setFreeze(VOTE, alice, 80n)
    expect(() => api.burnHeld(BET, alice, 21n, "Exact", "Polite")).toThrow("Token.Frozen")
    expect([api.burnHeld(BET, alice, 50n, "Exact", "Force"), issuance()]).toEqual([50n, 150n])
  })

  test("can arrive on hold only where there is an account", () => {
    const { api } = start()
    api.hold(BET, alice, 50n)
    const move = (to, arrives) => api.transferOnHold(BET, alice, to, 20n, "Exact", arrives, "Polite")
    expect(() => move(charlie, "OnHold")).toThrow("Token.CannotCreateHold")
    move(charlie, "Free")
    move(bob, "OnHold")
    expect([api.balance(charlie), api.balanceOnHold(BET, bob), api.balanceOnHold(BET, alice)]).toEqual([
      20n,
      20n,
      10n,
    ])
  })

  test("are not told when root frees the reserve", () => {
    const { api, dispatch, calls } = start()
    api.hold(BET, alice, 50n)
    dispatch(origins.root, calls.force_unreserve({ who: alice, amount: 50n }))
    expect(api.balanceOnHold(BET, alice)).toBe(50n)
    expect(() => api.release(BET, alice, 50n, "Exact")).toThrow("Arithmetic.Underflow")
  })
})

describe("the issuance", () => {
  test("is unchanged by a credit that moves between accounts, which spends once", () => {
    const { api, issuance } = start()
    const [share, rest] = api.withdraw(alice, 30n, "Exact", "Preserve", "Polite").split(5n)
    expect(() => api.resolve(charlie, share)).toThrow("Token.BelowMinimum")
    api.resolve(charlie, share.merge(rest))
    expect([api.balance(charlie), issuance()]).toEqual([30n, 200n])
    expect(() => rest.drop()).toThrow("This credit of 25 has been spent already")
  })

  test("cannot be forced below its inactive part", () => {
    const { api, dispatch, calls } = start()
    const lower = (delta) =>
      dispatch(origins.root, calls.force_adjust_total_issuance({ direction: "Decrease", delta }))
    api.deactivate(150n)
    expect([0n, 51n, 50n].map((delta) => lower(delta).error?.name)).toEqual([
      "Balances.DeltaZero",
      "Balances.IssuanceDeactivated",
      undefined,
    ])
    expect(api.activeIssuance()).toBe(0n)
  })
})

test("upgrading old accounts is free only if nine in ten needed it", () => {
  const { chain, dispatch, calls, account } = start()
  chain.query.System.Account.mutate(bob, ({ data }) => void Object.assign(data, { flags: 0n, reserved: 5n }))
  expect(chain.dryRun(alice, calls.upgrade_accounts({ who: [alice, bob] })).paysFee).toBe(true)
  expect(dispatch(alice, calls.upgrade_accounts({ who: [bob] })).paysFee).toBe(false)
  expect(account(bob)).toMatchObject({ consumers: 1, data: { flags: 2n ** 127n } })
})
