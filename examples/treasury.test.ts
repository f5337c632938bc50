import { account, accounts, collective, createRuntime, devPallets, UNIT } from "palletsim"
import {
  Balance,
  Balances,
  constant,
  dbWeight,
  definePallet,
  EnsureProportionAtLeast,
  ensure,
  ensureOrigin,
} from "palletsim/pallets"
import { AccountId, StorageValue } from "palletsim/storage"
import { expect, testOn } from "palletsim/vitest"

const { alice, bob, dave } = accounts
const pot = account("treasury")

const Treasury = definePallet({
  name: "Treasury",
  index: 60,
  config: { SpendOrigin: EnsureProportionAtLeast("Council", 2, 3) },
  constants: { MaxSpend: constant(Balance, 100n * UNIT) },
  storage: { TotalSpent: StorageValue(Balance, { default: 0n }) },
  events: { Spent: { to: AccountId, amount: Balance } },
  errors: { TooMuch: "the amount is over MaxSpend" },
  calls: (call) => ({
    spend: call(
      { index: 0, args: { to: AccountId, amount: Balance }, weight: dbWeight(3, 3) },
      ({ config, constants, storage, emit, errors, use }, origin, { to, amount }) => {
        ensureOrigin(config.SpendOrigin, origin)
        ensure(amount <= constants.MaxSpend, errors.TooMuch)
        use(Balances).transfer(pot, to, amount, "Preserve")
        storage.TotalSpent.mutate((total) => total + amount)
        emit.Spent({ to, amount })
      },
    ),
  }),
  hooks: {
    onGenesis: ({ use }) => use(Balances).mintInto(pot, 1000n * UNIT),
  },
})

const test = testOn(createRuntime({ pallets: [...devPallets, Treasury] }))

test("two thirds of the council can spend", ({ chain }) => {
  const spend = chain.tx.Treasury.spend({ to: dave, amount: 40n * UNIT })
  const closed = collective(chain, "Council").pass(spend, [alice, bob])
  expect(closed).toSucceed()
  expect(closed).toEmit("Treasury.Spent", { to: dave })
  expect(closed).toChangeBalance(pot, -40n * UNIT)
})

test("one councillor cannot, alone or by a motion", ({ chain }) => {
  const spend = chain.tx.Treasury.spend({ to: alice, amount: UNIT })
  expect(chain.dispatch(alice, spend)).toFailWith("BadOrigin")
  expect(collective(chain, "Council").pass(spend, [alice])).toHaveInnerFailure("BadOrigin")
})

test("not even the whole council can spend more than MaxSpend", ({ chain }) => {
  const spend = chain.tx.Treasury.spend({ to: dave, amount: 101n * UNIT })
  expect(collective(chain, "Council").pass(spend)).toHaveInnerFailure("Treasury.TooMuch")
  expect(chain.query.Treasury.TotalSpent.get()).toBe(0n)
})
