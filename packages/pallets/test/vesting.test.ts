import fc from "fast-check"
import { account, accounts, createRuntime, devPallets, origins, UNIT } from "palletsim"
import { describe, expect, test } from "vitest"

const { alice, bob } = accounts
const grantee = account("grantee")
const names = ({ events }) => events.map(({ type, value }) => `${type}.${value.type}`)
const GRANT = { locked: 100n * UNIT, per_block: UNIT, starting_block: 10 }

function setUp(options = {}) {
  const chain = createRuntime(options)
  const { Vesting: calls, Balances } = chain.tx
  return {
    chain,
    calls,
    api: chain.pallets.Vesting,
    grant: (changes = {}, target = grantee, source = alice) =>
      chain.dispatch(source, calls.vested_transfer({ target, schedule: { ...GRANT, ...changes } })),
    vest: (who = grantee) => chain.dispatch(who, calls.vest()),
    merge: (schedule1_index, schedule2_index) =>
      chain.dispatch(grantee, calls.merge_schedules({ schedule1_index, schedule2_index })),
    canSend: (value) => chain.dryRun(grantee, Balances.transfer_keep_alive({ dest: alice, value })).ok,
    frozen: (who = grantee) => chain.query.System.Account.get(who).data.frozen,
    schedules: (who = grantee) => chain.query.Vesting.Vesting.get(who),
  }
}

describe("schedules", () => {
  test("time unlocks nothing until vest", () => {
    const { chain, grant, vest, canSend, frozen } = setUp()
    expect(names(grant()).slice(-3)).toEqual([
      "Vesting.VestingCreated",
      "Balances.Locked",
      "Vesting.VestingUpdated",
    ])
    chain.advance(39)
    expect(canSend(1n)).toBe(false)
    expect(names(vest())).toEqual(["Balances.Unlocked", "Vesting.VestingUpdated"])
    expect(frozen()).toBe(70n * UNIT)
    expect(canSend(30n * UNIT)).toBe(true)
  })

  test("anyone may vest for another, and the last vest removes the lock", () => {
    const { chain, calls, grant, vest, schedules } = setUp()
    grant()
    chain.advance(109)
    const outcome = chain.dispatch(bob, calls.vest_other({ target: grantee }))
    expect(names(outcome)).toEqual(["Balances.Unlocked", "Vesting.VestingCompleted"])
    expect([schedules(), chain.query.Balances.Locks.get(grantee)]).toEqual([undefined, []])
    expect(vest().error.name).toBe("Vesting.NotVesting")
  })

  test("the amount is checked before the rate, and both before the funds", () => {
    const { grant } = setUp()
    const errors = [{ locked: UNIT - 1n, per_block: 0n }, { per_block: 0n }, {}].map(
      (changes) => grant(changes, grantee, account("pauper")).error.name,
    )
    expect(errors).toEqual(["Vesting.AmountLow", "Vesting.InvalidScheduleParams", "Token.FundsUnavailable"])
  })

  test("a transfer to oneself can lock more than one has", () => {
    const { api, grant, frozen } = setUp()
    expect(grant({ locked: 10n ** 30n }, alice).ok).toBe(true)
    expect(frozen(alice)).toBe(10n ** 30n)
    expect(api.vestingBalance(alice)).toBe(1_000_000n * UNIT)
  })

  test("a stranger can fill the slots, and ended schedules keep theirs until a vest", () => {
    const { chain, grant, vest } = setUp({ constants: { Vesting: { MaxVestingSchedules: 2 } } })
    for (const _ of [1, 2]) grant()
    chain.advance(500)
    expect(grant().error.name).toBe("Vesting.AtMaxVestingSchedules")
    vest()
    expect(grant().ok).toBe(true)
  })

  test("root can force a transfer, and remove a schedule without taking its funds", () => {
    const { chain, calls, frozen } = setUp()
    const force = calls.force_vested_transfer({ source: bob, target: grantee, schedule: GRANT })
    const remove = (schedule_index) =>
      chain.dispatch(origins.root, calls.force_remove_vesting_schedule({ target: grantee, schedule_index }))
    expect(chain.dispatch(bob, force).error.name).toBe("BadOrigin")
    chain.dispatch(origins.root, force)
    expect(remove(1).error.name).toBe("Vesting.InvalidScheduleParams")
    expect(names(remove(0))).toContain("Vesting.VestingCompleted")
    expect([frozen(), chain.pallets.Balances.balance(grantee)]).toEqual([0n, GRANT.locked])
  })
})

describe("merging", () => {
  test("takes the later start and end, rounds the rate down, and goes last", () => {
    const { api, grant, merge, schedules } = setUp()
    const other = { ...GRANT, locked: 5n * UNIT, starting_block: 900 }
    for (const changes of [{}, { locked: 30n * UNIT, starting_block: 200 }, other]) grant(changes)
    expect(merge(1, 0).ok).toBe(true)
    expect(schedules()).toEqual([
      other,
      { locked: 130n * UNIT, per_block: (130n * UNIT) / 30n, starting_block: 200 },
    ])
    expect(api.lockedAt(grantee, 230)).toBe(other.locked + 10n)
  })

  test("with an ended schedule leaves the other as it was", () => {
    const { chain, grant, merge, schedules } = setUp()
    for (const locked of [UNIT, GRANT.locked]) grant({ locked })
    chain.advance(20)
    merge(0, 1)
    expect(schedules()).toEqual([GRANT])
  })

  test("checks nothing when the indices are equal", () => {
    const { grant, merge } = setUp()
    expect(merge(9, 9)).toMatchObject({ ok: true, events: [] })
    expect(merge(0, 1).error.name).toBe("Vesting.NotVesting")
    grant()
    expect(merge(0, 1).error.name).toBe("Vesting.ScheduleIndexOutOfBounds")
  })
})

describe("genesis", () => {
  const withSchedules = (...vesting) => setUp({ genesis: { Vesting: { vesting } } })

  test("two schedules lock only the last one's amount, until a vest adds them up", () => {
    const { vest, frozen } = withSchedules([bob, 10, 100, 999_000n * UNIT], [bob, 10, 100, 999_900n * UNIT])
    expect(frozen(bob)).toBe(100n * UNIT)
    vest(bob)
    expect(frozen(bob)).toBe(1100n * UNIT)
  })

  test("refuses an account without funds, a rate under one, and a limit of none", () => {
    expect(() => withSchedules([grantee, 0, 10, 0n])).toThrow("has no balance to vest")
    expect(() => withSchedules([bob, 0, 10, 1_000_000n * UNIT - 9n])).toThrow("less than 1 a block")
    expect(() => setUp({ constants: { Vesting: { MaxVestingSchedules: 0 } } })).toThrow("must not be zero")
  })
})

describe("the API", () => {
  test("tells what is locked and vested, now or at any block", () => {
    const { chain, api, grant } = setUp()
    expect([api.lockedAt(grantee), api.vestingBalance(grantee)]).toEqual([0n, undefined])
    grant()
    expect([10, 11, 110].map((block) => api.vestedAt(grantee, block))).toEqual([0n, UNIT, 100n * UNIT])
    chain.advance(39)
    expect([api.lockedAt(grantee), api.vestedAt(grantee)]).toEqual([70n * UNIT, 30n * UNIT])
  })

  test("foretells exactly what can be sent after a vest, beside other locks and reserves", () => {
    const amount = fc.bigInt(0n, 90n).map((units) => units * UNIT)
    const property = fc.property(
      fc.integer({ min: 1, max: 130 }),
      amount,
      amount,
      (blocks, lock, reserve) => {
        const { chain, api, grant, vest, canSend } = setUp()
        grant()
        chain.pallets.Balances.setLock("staking ", grantee, lock, "All")
        chain.pallets.Balances.reserve(grantee, reserve)
        const foretold = api.transferableAt(grantee, 1 + blocks)
        chain.advance(blocks)
        vest()
        expect([foretold === 0n || canSend(foretold), canSend(foretold + 1n)]).toEqual([true, false])
      },
    )
    fc.assert(property, { seed: 1, numRuns: 60 })
  })

  test("adds and removes schedules without a transfer or a minimum", () => {
    const { api, frozen } = setUp()
    const small = { locked: 5n, per_block: 1n, starting_block: 10 }
    expect([small, { ...small, per_block: 0n }].map((each) => api.canAddVestingSchedule(bob, each))).toEqual([
      true,
      false,
    ])
    api.addVestingSchedule(bob, small)
    expect(frozen(bob)).toBe(5n)
    api.removeVestingSchedule(bob, 0)
    expect(frozen(bob)).toBe(0n)
  })

  test("pays out within the duration, by rounding the rate up", () => {
    const { api, schedules } = setUp()
    api.vestedPayout(alice, grantee, UNIT, 0)
    expect(schedules()).toBeUndefined()
    api.vestedPayout(alice, grantee, 10n * UNIT, 3)
    expect(schedules()).toEqual([{ locked: 10n * UNIT, per_block: 3_333_333_333_334n, starting_block: 1 }])
  })
})

describe("configuration", () => {
  const countingBy = (BlockNumberProvider) =>
    setUp({
      pallets: devPallets.map((each) =>
        each.name === "Vesting" ? each.with({ config: { BlockNumberProvider } }) : each,
      ),
    })

  test("schedules run on the configured provider's blocks", () => {
    const { grant, frozen } = countingBy((pallet) => 59 + pallet.blockNumber())
    grant()
    expect(frozen()).toBe(50n * UNIT)
  })

  test("a provider that gives no block number throws, and nothing is written", () => {
    const { chain, grant } = countingBy(() => -1)
    expect(grant).toThrow("What BlockNumberProvider returned")
    expect(chain.pallets.Balances.balance(grantee)).toBe(0n)
  })

  test("weights follow Balances' MaxLocks", () => {
    const [few, many] = [1, 50].map(
      (MaxLocks) => setUp({ constants: { Balances: { MaxLocks } } }).grant().weight,
    )
    expect(few.ref_time).toBeLessThan(many.ref_time)
  })

  test("the allowed withdraw reasons set those of the lock", () => {
    const reasons = (UnvestedFundsAllowedWithdrawReasons) => {
      const { chain, grant } = setUp({ constants: { Vesting: { UnvestedFundsAllowedWithdrawReasons } } })
      grant()
      return chain.query.Balances.Locks.get(grantee)[0]?.reasons.type
    }
    const allButFees = ["TRANSFER", "RESERVE", "FEE", "TIP"]
    const choices = [["TRANSACTION_PAYMENT"], [], allButFees, [...allButFees, "TRANSACTION_PAYMENT"]]
    expect(choices.map(reasons)).toEqual(["Misc", "All", "Fee", undefined])
  })
})

test("where every reason for withdrawing is allowed, a schedule keeps nothing from a transfer", () => {
  const UnvestedFundsAllowedWithdrawReasons = ["TRANSACTION_PAYMENT", "TRANSFER", "RESERVE", "FEE", "TIP"]
  const { chain, api, grant } = setUp({ constants: { Vesting: { UnvestedFundsAllowedWithdrawReasons } } })
  grant()
  const value = api.transferableAt(grantee)
  expect(value).toBe(GRANT.locked - chain.constants.Balances.ExistentialDeposit)
  expect(chain.dispatch(grantee, chain.tx.Balances.transfer_keep_alive({ dest: bob, value })).ok).toBe(true)
})
