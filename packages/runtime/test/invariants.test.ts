import { account, accounts, createRuntime, devPallets, origins, UNIT } from "palletsim"
import { Balances, definePallet, System } from "palletsim/pallets"
import { describe, expect, test } from "vitest"

const { alice, bob, charlie, dave } = accounts
const nobody = account("nobody")

/** A chain with every kind of deposit, reference and lock. */
function busyChain() {
  const chain = createRuntime()
  const { tx } = chain
  const remark = tx.System.remark({ remark: "0x" })
  const call_hash = chain.hashOf(remark)
  const max_weight = chain.weightOf(remark)
  const schedule = { locked: 10n * UNIT, per_block: UNIT, starting_block: 0 }
  for (const [origin, call] of [
    [alice, tx.Proxy.add_proxy({ delegate: bob, proxy_type: "Any", delay: 1 })],
    [alice, tx.Proxy.add_proxy({ delegate: charlie, proxy_type: "Any", delay: 0 })],
    [bob, tx.Proxy.announce({ real: alice, call_hash })],
    [alice, tx.Multisig.approve_as_multi({ threshold: 2, other_signatories: [bob], call_hash, max_weight })],
    [alice, tx.Assets.create({ id: 1, admin: alice, min_balance: 1n })],
    [alice, tx.Assets.set_metadata({ id: 1, name: "One", symbol: "ONE", decimals: 0 })],
    [alice, tx.Assets.mint({ id: 1, beneficiary: bob, amount: 100n })],
    [charlie, tx.Assets.touch({ id: 1 })],
    [alice, tx.Assets.touch_other({ id: 1, who: dave })],
    [bob, tx.Assets.approve_transfer({ id: 1, delegate: alice, amount: 5n })],
    [origins.root, tx.Assets.force_create({ id: 2, owner: alice, is_sufficient: true, min_balance: 1n })],
    [alice, tx.Assets.mint({ id: 2, beneficiary: nobody, amount: 7n })],
    [dave, tx.TechnicalCommittee.propose({ threshold: 2, proposal: remark, length_bound: 99 })],
    [alice, tx.Vesting.vested_transfer({ target: bob, schedule })],
  ]) {
    expect(chain.dispatch(origin, call).error).toBeUndefined()
  }
  chain.pallets.Balances.reserveNamed("a name..", charlie, 5n)
  chain.advance(2)
  return chain
}

const start = busyChain()
const edit = (who, change) => (query) => query.System.Account.mutate(who, (info) => void change(info))
const editAsset = (change) => (query) => query.Assets.Asset.mutate(1, (asset) => void change(asset))
const editLock = (amount) => (query) => {
  query.Balances.Locks.mutate(bob, (locks) => [{ ...locks[0], amount }])
  edit(bob, (info) => (info.data.frozen = amount))(query)
}

test("a chain with every kind of deposit keeps exact books", () => {
  expect(() => start.checkInvariants({ exact: true })).not.toThrow()
})

test.for([
  [/^issuance: TotalIssuance is \d+0, but the funds sum to \d+1$/, edit(bob, (info) => info.data.free++)],
  [/^issuance: .* claim\.credit\(amount\)/, edit(bob, (info) => info.data.free--)],
  [/^reserves: the chain as a whole/, edit(alice, ({ data }) => [data.reserved--, data.free++])],
  [
    /^frozen: alice has 1 frozen, but its greatest lock or freeze is 0/,
    edit(alice, (info) => info.data.frozen++),
  ],
  [
    /^consumers: bob counts 1 consumers, but the pallets claim 2 \(Balances 1, Assets 1\)$/,
    edit(bob, (info) => info.consumers--),
  ],
  [/^providers: bob counts 2 providers/, edit(bob, (info) => info.providers++)],
  [/^sufficients: nobody counts 2 sufficients/, edit(nobody, (info) => info.sufficients++)],
  [/^holders: asset 1 of Assets counts 4 accounts, but has 3/, editAsset((asset) => asset.accounts++)],
  [/^Assets.tryState: .* sum to 100, but its supply is 99/, editAsset((asset) => asset.supply--)],
  [/^System.tryState: .* nothing keeps it alive/, edit(nobody, (info) => info.sufficients--)],
  [/^System.tryState: .* 1 consumers, but no provider/, edit(nobody, (info) => info.consumers++)],
  [/^Balances.tryState: .* has a lock or freeze of/, edit(bob, (info) => info.data.frozen--)],
  [/^Vesting.tryState: .* still lock 7000000000000, but its vesting lock is 5/, editLock(5n)],
  [/^Vesting.tryState: .* but schedules for only 10000000000000/, editLock(11n * UNIT)],
  [/^Vesting.tryState: .* but no schedule/, (query) => query.Vesting.Vesting.remove(bob)],
  [
    /^holds: the TechnicalCommittee.ProposalSubmission hold of dave is 0/,
    (query) => query.Balances.Holds.remove(dave),
  ],
  [
    /^Proxy.tryState: .* out of order/,
    (query) => query.Proxy.Proxies.mutate(alice, ([list]) => void list.reverse()),
  ],
  [/^Proxy.tryState: .* its own proxy/, (query) => query.Proxy.Proxies.swap(alice, bob)],
  [
    /^Proxy.tryState: .* not oldest first/,
    (query) => query.Proxy.Announcements.mutate(bob, ([list]) => void list.push({ ...list[0], height: 0 })),
  ],
  [/^TransactionPayment.tryState/, (query) => query.TransactionPayment.TxPaymentCredit.put({ amount: 0n })],
  [/^Sudo.tryState/, (query, store) => store.set(query.Sudo.Key.hashedKeyFor(), "0x01")],
])("a corrupt state is reported as %s", ([message, corrupt]) => {
  const chain = start.fork()
  corrupt(chain.query, chain.store)
  expect(() => chain.checkInvariants()).toThrow(message)
})

test.for([
  ["Proxy", "Proxies"],
  ["Proxy", "Announcements"],
  ["Multisig", "Multisigs"],
  ["Assets", "Metadata"],
  ["Balances", "Reserves"],
])("with exact, a reserve whose record in %s.%s is gone is reported", ([pallet, item]) => {
  const chain = start.fork()
  chain.query[pallet][item].removeAll()
  chain.checkInvariants()
  expect(() => chain.checkInvariants({ exact: true })).toThrow(/^reserves: .* claim\.reserve\(who, amount\)/)
})

test("with exact, a supply above the balances is reported", () => {
  const chain = start.fork()
  editAsset((asset) => asset.supply++)(chain.query)
  expect(() => chain.checkInvariants({ exact: true })).toThrow(
    "has a supply of 101, but its balances sum to 100",
  )
})

test("since puts up with an old fault, but not with its growth; skip leaves it out", () => {
  const chain = start.fork()
  const inflate = () => edit(bob, (info) => info.data.free++)(chain.query)
  inflate()
  const since = chain.snapshot()
  chain.checkInvariants({ since })
  inflate()
  expect(() => chain.checkInvariants({ since })).toThrow(/^issuance/)
  chain.checkInvariants({ skip: ["issuance"] })
  expect(() => chain.checkInvariants({ skip: ["isuance"] })).toThrow(/cannot skip "isuance".*issuance/)
})

describe("a user's pallet", () => {
  const withHooks = (hooks) =>
    createRuntime({ pallets: [...devPallets, definePallet({ name: "Mine", index: 60, hooks })] })
  function onGenesis({ use }) {
    use(Balances).reserve(bob, 5n)
    use(Balances).issue(9n)
    use(System).incProviders(nobody)
    use(System).incSufficients(nobody)
    use(System).incConsumers(nobody)
  }

  test("may reserve without declaring it", () => {
    const chain = withHooks({ onGenesis: ({ use }) => use(Balances).reserve(bob, 5n) })
    expect(() => chain.checkInvariants()).not.toThrow()
  })

  test("is told how to declare a reference", () => {
    const chain = withHooks({ onGenesis: ({ use }) => use(System).incConsumers(bob) })
    expect(() => chain.checkInvariants()).toThrow(
      "declare it: hooks: { claims(pallet, claim) { claim.consumer(who) } }",
    )
  })

  test("keeps exact books by its claims", () => {
    function claims(_, claim) {
      claim.reserve(bob, 5n)
      claim.credit(9n)
      for (const reference of [claim.provider, claim.sufficient, claim.consumer]) reference(nobody)
    }
    expect(() => withHooks({ onGenesis, claims }).checkInvariants({ exact: true })).not.toThrow()
  })

  test("has its claims checked", () => {
    const chain = withHooks({ claims: (_, claim) => claim.reserve(bob, -1n) })
    expect(() => chain.checkInvariants()).toThrow(/^Mine.claims: A claim's amount must be a u128/)
  })

  test("answers in a migration for what it breaks, and not for old faults", () => {
    const harmless = withHooks({ onRuntimeUpgrade() {} })
    harmless.query.Balances.TotalIssuance.put(1n)
    harmless.runMigrations()
    const harmful = withHooks({ onRuntimeUpgrade: ({ use }) => use(System).storage.Account.remove(bob) })
    expect(() => harmful.runMigrations()).toThrow(/^issuance/)
    expect(harmful.query.System.Account.containsKey(bob)).toBe(true)
  })
})
