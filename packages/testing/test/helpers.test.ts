import {
  account,
  accounts,
  collective,
  createRuntime,
  devPallets,
  pureAccount,
  pureAccountOf,
  spendable,
  toSs58,
  UNIT,
} from "palletsim"
import { Assets, Collective, EnsureMembers } from "palletsim/pallets"
import { expect, test } from "palletsim/vitest"
import { describe } from "vitest"

const { alice, bob, charlie, dave, eve } = accounts
const { tx, constants } = createRuntime()
const createAsset = (id: number) =>
  tx.Assets.force_create({ id, owner: dave, is_sufficient: true, min_balance: 10 })

describe("collective", () => {
  test("fills in each motion's own index and bounds, by its call or its hash", ({ chain }) => {
    const council = collective(chain, "Council")
    const [first, second] = [createAsset(1), createAsset(2)]
    expect(chain.dispatch(alice, council.propose(first))).toEmit("Council.Proposed", { threshold: 2 })
    expect(chain.dispatch(alice, council.propose(second, { threshold: 3 }))).toEmit("Council.Proposed", {
      threshold: 3,
    })
    for (const member of [alice, bob, charlie])
      expect(chain.dispatch(member, council.vote(chain.hashOf(second)))).toSucceed()
    expect(chain.dispatch(eve, council.close(chain.encodeCall(second)))).toEmit("Assets.ForceCreated", {
      asset_id: 2,
    })
    for (const member of [alice, bob]) chain.dispatch(member, council.vote(first, false))
    expect(chain.dispatch(eve, council.close(first))).toEmit("Council.Disapproved")
  })

  test("leaves it to the pallet to refuse a motion that is not open", ({ chain }) => {
    const council = collective(chain, "Council")
    expect(chain.dispatch(alice, council.vote(createAsset(1)))).toFailWith("Council.ProposalMissing")
    expect(chain.dispatch(alice, council.close(createAsset(1)))).toFailWith("Council.ProposalMissing")
  })

  test("passes a motion with exactly the given voters, or with all", ({ chain }) => {
    const { pass } = collective(chain, "Council")
    const originOf = (id: number, voters?: string[]) =>
      pass(createAsset(id), voters).inner[0]?.origin.value.value
    expect([originOf(1, [bob]), originOf(2, [toSs58(bob), charlie]), originOf(3)]).toEqual([
      [1, 3],
      [2, 3],
      [3, 3],
    ])
  })

  test("keeps nothing of a motion when one of its steps fails", ({ chain }) => {
    const { pass } = collective(chain, "Council")
    const before = chain.exportState()
    expect(pass(createAsset(1), [alice, dave])).toFailWith("Council.NotMember")
    expect(pass(createAsset(1), [alice, alice])).toFailWith("Council.DuplicateVote")
    expect(() => pass(createAsset(1), [])).toThrow("needs at least one voter")
    expect(chain.exportState()).toEqual(before)
  })

  test("works for any instance, and for no other pallet", ({ chain: dev }) => {
    const Board = Collective.with({ name: "Board", index: 22, genesis: { members: [dave, eve] } })
    const Shares = Assets.with({
      name: "Shares",
      index: 51,
      config: { ForceOrigin: EnsureMembers("Board", 2) },
    })
    const chain = createRuntime({ pallets: [...devPallets, Board, Shares] })
    const create = chain.tx.Shares.force_create({ id: 1, owner: dave, is_sufficient: true, min_balance: 1 })
    expect(collective(chain, "Board").pass(create)).toSucceed()
    expect(collective(chain, "TechnicalCommittee").pass(create)).toHaveInnerFailure("BadOrigin")
    const minted = chain.dispatch(dave, chain.tx.Shares.mint({ id: 1, beneficiary: eve, amount: 5 }))
    expect(minted).toChangeBalance(eve, 5, { asset: 1, pallet: "Shares" })
    expect(minted).not.toChangeBalance(eve, undefined, { asset: 1 })
    // @ts-expect-error: the dev chain has no Board
    expect(() => collective(dev, "Board")).toThrow("expected one of Council, TechnicalCommittee")
    // @ts-expect-error: Assets is no collective
    expect(() => collective(chain, "Assets")).toThrow('no instance of pallet_collective called "Assets"')
  })
})

describe("pureAccountOf", () => {
  const create = (index: number) => tx.Proxy.create_pure({ proxy_type: "Any", delay: 0, index })
  const derived = (index: number) =>
    pureAccount({ spawner: alice, proxy_type: 0, index, height: 1, ext_index: 0 })

  test("finds the account in an outcome or a trace", ({ chain }) => {
    expect(pureAccountOf(chain.dispatch(alice, create(0)))).toBe(derived(0))
    expect(pureAccountOf(chain.trace(alice, create(1)))).toBe(derived(1))
  })

  test("does not guess among several, and shows why there is none", ({ chain }) => {
    const batch = chain.dispatch(alice, tx.Utility.batch({ calls: [create(0), create(1)] }))
    expect(() => pureAccountOf(batch)).toThrow("made 2 pure accounts")
    expect(pureAccountOf(batch, 1)).toBe(derived(1))
    expect(() => pureAccountOf(chain.dispatch(alice, create(0)))).toThrow(
      /no pure account\n.*Proxy.Duplicate/s,
    )
  })
})

describe("spendable", () => {
  const clerk = account("clerk")
  const deposit = constants.Balances.ExistentialDeposit
  const kinds = ({ restrictions }: ReturnType<typeof spendable>) =>
    restrictions.map(({ kind, amount }) => [kind, amount])

  test("is exactly the most that a transfer takes, whatever ties the funds", ({ chain }) => {
    const { Balances } = chain.pallets
    const steps = [
      () => Balances.mintInto(clerk, 100n * UNIT),
      () => Balances.reserve(clerk, 10n * UNIT),
      () => Balances.setLock("staking ", clerk, 4n * UNIT, "All"),
      () => Balances.setLock("voting  ", clerk, 50n * UNIT, "All"),
    ]
    for (const step of steps) {
      step()
      for (const keepAlive of [true, false]) {
        const send = keepAlive ? tx.Balances.transfer_keep_alive : tx.Balances.transfer_allow_death
        const { amount } = spendable(chain, clerk, { keepAlive })
        expect(chain.dryRun(clerk, send({ dest: bob, value: amount }))).toSucceed()
        expect(chain.dryRun(clerk, send({ dest: bob, value: amount + 1n }))).not.toSucceed()
      }
    }
    expect(kinds(spendable(chain, clerk))).toEqual([
      ["Lock", 40n * UNIT],
      ["Reserved", 10n * UNIT],
      ["Minimum", deposit],
    ])
  })

  test("names the existential deposit only when it must stay", ({ chain }) => {
    expect(kinds(spendable(chain, bob))).toEqual([["Minimum", deposit]])
    expect(spendable(chain, bob, { keepAlive: false })).toEqual({
      amount: 1_000_000n * UNIT,
      restrictions: [],
    })
    chain.pallets.Balances.reserve(bob, 1)
    expect(spendable(chain, bob, { keepAlive: false }).restrictions[0]?.message).toContain(
      "depends on the account",
    )
    expect(spendable(chain, clerk)).toEqual({ amount: 0n, restrictions: [] })
  })

  test("says what vest would unlock", ({ chain }) => {
    const schedule = { locked: 100n * UNIT, per_block: UNIT, starting_block: 1 }
    chain.dispatch(alice, tx.Vesting.vested_transfer({ target: clerk, schedule }))
    chain.advance(30)
    expect(spendable(chain, clerk).restrictions[0]?.message).toContain("30 UNIT of it has vested")
    chain.dispatch(clerk, tx.Vesting.vest())
    expect(spendable(chain, clerk).amount).toBe(30n * UNIT)
    expect(spendable(chain, clerk).restrictions[0]?.message).toBe(
      'the lock "vesting " keeps 70 UNIT in the account',
    )
  })

  test("knows an asset's minimum and its freezes", ({ chain }) => {
    collective(chain, "Council").pass(createAsset(7))
    expect(chain.dispatch(dave, tx.Assets.mint({ id: 7, beneficiary: clerk, amount: 100 }))).toChangeBalance(
      clerk,
      100,
      { asset: 7 },
    )
    expect(spendable(chain, clerk, { asset: 7 })).toMatchObject({
      amount: 90n,
      restrictions: [{ kind: "Minimum", amount: 10n }],
    })
    expect(spendable(chain, clerk, { asset: 7, keepAlive: false })).toEqual({
      amount: 100n,
      restrictions: [],
    })
    chain.dispatch(dave, tx.Assets.freeze({ id: 7, who: clerk }))
    expect(kinds(spendable(chain, clerk, { asset: 7 }))).toEqual([["Status", 100n]])
    expect(() => spendable(chain, clerk, { asset: 8 })).toThrow("Assets has no asset 8")
  })
})

test("a motion goes by its call's bytes even when they are as long as a hash", () => {
  const chain = createRuntime()
  const council = collective(chain, "Council")
  const call = chain.tx.System.remark({ remark: "x".repeat(29) })
  expect(chain.lengthOf(call)).toBe(32)
  chain.dispatch(accounts.alice, council.propose(call))
  expect(council.vote(chain.encodeCall(call))).toEqual(council.vote(chain.hashOf(call)))
})
