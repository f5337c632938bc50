import { account, accounts, type Call, createRuntime, devPallets, origins, UNIT } from "palletsim"
import {
  Balances,
  definePallet,
  FrameError,
  fail,
  System,
  TransactionPayment,
  weight,
} from "palletsim/pallets"
import { describe, expect, test } from "vitest"

const { alice, bob } = accounts
const { tx, constants } = createRuntime()
const pay = tx.Balances.transfer_keep_alive({ dest: bob, value: UNIT })
const remark = tx.System.remark({ remark: "" })
const forRoot = tx.System.set_heap_pages({ pages: 1 })
const START = 1_000_000n * UNIT
const funded = Balances.with({ genesis: { balances: [[alice, START]] } })

// What the real pallets charged and recorded for `pay` from alice.
const FEE = 904_838_000n
const EXTRINSIC = `0x3d028400${alice.slice(2)}01${"00".repeat(67)}0a0300${bob.slice(2)}070010a5d4e8`

test("an extrinsic uses a nonce, burns its fee and takes the next place in the block", () => {
  const chain = createRuntime()
  const { System, Balances } = chain.query
  const outcome = chain.submit(alice, pay)
  expect(outcome).toMatchObject({ ok: true, included: true, fee: FEE, weight: chain.weightOf(pay) })
  expect(outcome.events.map(({ value }) => value.type).join(" ")).toBe(
    "Withdraw Transfer BurnedDebt TransactionFeePaid ExtrinsicSuccess",
  )
  expect(outcome.changes.map(({ item }) => item)).toContain("Balances.TotalIssuance")
  expect(System.Account.get(alice)).toMatchObject({ nonce: 1, data: { free: START - UNIT - FEE } })
  expect(Balances.TotalIssuance.get()).toBe(6n * START - FEE)
  expect(System.ExtrinsicData.get(0)).toBe(EXTRINSIC)
  chain.submit(alice, pay)
  expect(System.Events.get().at(-1)?.phase).toEqual({ type: "ApplyExtrinsic", value: 1 })
})

test("a call that fails is included, and pays", () => {
  const chain = createRuntime()
  const { included, error, events, fee } = chain.submit(alice, forRoot)
  expect([included, error?.name, events.at(-1)?.value.type]).toEqual([true, "BadOrigin", "ExtrinsicFailed"])
  expect(fee).toBeGreaterThan(0n)
  expect(chain.query.System.Account.get(alice)).toMatchObject({ nonce: 1, data: { free: START - fee } })
})

test("weight that was not used goes back to the signer and to the block", () => {
  const chain = createRuntime()
  const batch = tx.Utility.batch({ calls: [forRoot, pay] })
  const { events, fee, weight } = chain.submit(alice, batch)
  const amount = chain.weightOf(batch).ref_time - weight.ref_time
  expect(amount).toBeGreaterThan(0n)
  expect(events).toContainEqual({
    type: "Balances",
    value: { type: "Deposit", value: { who: alice, amount } },
  })
  expect(chain.pallets.Balances.balance(alice)).toBe(START - fee)
  const { ref_time } = chain.query.System.BlockWeight.get().normal
  expect(events.at(-1)?.value.value).toMatchObject({ dispatch_info: { weight: { ref_time } } })
})

test("a waiver refunds the fee, but not the tip", () => {
  const chain = createRuntime()
  expect(chain.submit(alice, tx.Sudo.sudo({ call: remark }), { tip: 7 })).toMatchObject({
    fee: 7n,
    paysFee: false,
  })
  expect(chain.pallets.Balances.balance(alice)).toBe(START - 7n)
})

test("an account that its own call empties gets no refund", () => {
  const chain = createRuntime()
  const calls = [tx.Balances.transfer_all({ dest: bob, keep_alive: false }), forRoot, pay]
  const { events } = chain.submit(alice, tx.Utility.batch({ calls }))
  expect(events.map(({ value }) => value.type)).not.toContain("Deposit")
  expect(chain.query.System.Account.containsKey(alice)).toBe(false)
})

test("the multiplier scales the weight's part alone, until the block is sealed", () => {
  const feeAt = (multiplier: bigint, blocks = 0) => {
    const chain = createRuntime({ genesis: { TransactionPayment: { multiplier } } })
    if (blocks > 0) chain.advance(blocks)
    return chain.submit(alice, pay).fee
  }
  const fixed = constants.System.BlockWeights.per_class.normal.base_extrinsic.ref_time + 145n * 1_000_000n
  expect(feeAt(0n)).toBe(fixed)
  expect(feeAt(3n * 10n ** 18n)).toBe(fixed + 3n * (FEE - fixed))
  expect(feeAt(0n, 4_000_000_000)).toBe(FEE)
})

test("a nonce wraps after the greatest u32", () => {
  const { query, submit } = createRuntime()
  query.System.Account.mutate(alice, (info) => ({ ...info, nonce: 2 ** 32 - 1 }))
  expect(submit(alice, remark).ok).toBe(true)
  expect(query.System.Account.get(alice).nonce).toBe(0)
})

describe("an invalid transaction leaves no trace", () => {
  const heavy = (call: Call, seconds: number) =>
    tx.Sudo.sudo_unchecked_weight({ call, weight: weight(BigInt(seconds * 1e12)) })

  function refusal(chain: ReturnType<typeof createRuntime>, signer: string, call: Call) {
    const root = chain.stateRoot()
    const outcome = chain.submit(signer, call)
    expect(outcome).toMatchObject({ ok: false, included: false, fee: 0n, events: [], changes: [] })
    expect(chain.stateRoot()).toBe(root)
    return `${outcome.error}`
  }

  test("the signer must exist, and not be all zeros", () => {
    expect(refusal(createRuntime(), account("nobody"), pay)).toMatch(
      /^InvalidTransaction.Payment: .* does not exist/,
    )
    expect(refusal(createRuntime(), `0x${"00".repeat(32)}`, pay)).toMatch(/^InvalidTransaction.BadSigner/)
  })

  test("a fee may not touch the existential deposit", () => {
    const holding = (free: bigint) => createRuntime({ genesis: { Balances: { balances: [[alice, free]] } } })
    const enough = constants.Balances.ExistentialDeposit + FEE
    expect(holding(enough).submit(alice, pay).included).toBe(true)
    expect(refusal(holding(enough - 1n), alice, pay)).toMatch(`Payment: the fee is ${FEE}, but`)
  })

  test("no extrinsic may weigh more than max_extrinsic", () => {
    expect(refusal(createRuntime(), alice, heavy(remark, 1.3))).toMatch(
      /ExhaustsResources: .* no Normal one may/,
    )
  })

  test("normal calls fill three quarters of a block, and operational ones the rest", () => {
    const chain = createRuntime()
    expect(chain.submit(alice, heavy(remark, 1.2)).ok).toBe(true)
    expect(refusal(chain, alice, heavy(remark, 0.4))).toMatch(/ExhaustsResources: .* Normal calls have used/)
    expect(refusal(chain, alice, heavy(forRoot, 0.9))).toMatch(/ExhaustsResources: .* this block has used/)
    expect(chain.submit(alice, heavy(forRoot, 0.7)).ok).toBe(true)
    chain.advance()
    expect(chain.submit(alice, heavy(remark, 0.4)).ok).toBe(true)
  })

  test("a block has only so many bytes", () => {
    const BlockLength = { max: { normal: 300, operational: 600, mandatory: 600 } }
    const chain = createRuntime({ constants: { System: { BlockLength } } })
    expect(chain.submit(alice, pay).ok).toBe(true)
    expect(refusal(chain, alice, pay)).toMatch(
      "has 145 bytes and the block 244, but Normal calls stop at 300",
    )
    expect(chain.submit(alice, forRoot).included).toBe(true)
  })

  test("an immortal extrinsic needs block 0's hash", () => {
    const chain = createRuntime()
    chain.query.System.BlockHash.remove(0)
    expect(refusal(chain, alice, pay)).toMatch(/^InvalidTransaction.AncientBirthBlock/)
  })
})

test("a mandatory call that fails is invalid, and one that throws keeps nothing", () => {
  const Odd = definePallet({
    name: "Odd",
    index: 60,
    calls: (call) => ({
      must: call({ index: 0, weight: weight(1n), class: "Mandatory" }, () => fail(FrameError.Other)),
      crash: call({ index: 1, weight: weight(1n) }, () => {
        throw new Error("crashed")
      }),
    }),
  })
  const chain = createRuntime({ pallets: [...devPallets, Odd] })
  const root = chain.stateRoot()
  expect(chain.submit(alice, chain.tx.Odd.must()).error?.name).toBe("InvalidTransaction.BadMandatory")
  expect(() => chain.submit(alice, chain.tx.Odd.crash())).toThrow("crashed")
  expect(chain.stateRoot()).toBe(root)
  expect(() => chain.snapshot()).not.toThrow()
})

test("a runtime without TransactionPayment charges nothing, and takes no tip", () => {
  const chain = createRuntime({ pallets: [System, funded] })
  expect(chain.submit(alice, pay)).toMatchObject({ ok: true, fee: 0n })
  expect(chain.query.System.Account.get(alice)).toMatchObject({ nonce: 1, data: { free: START - UNIT } })
  expect(() => chain.submit(alice, pay, { tip: 1n })).toThrow(/no TransactionPayment/)
})

test("a runtime sets its own prices, which must be balances", () => {
  const priced = (price: bigint) =>
    createRuntime({
      pallets: [
        System,
        funded,
        TransactionPayment.with({ config: { WeightToFee: () => price, LengthToFee: BigInt } }),
      ],
    })
  expect(priced(1000n).submit(alice, pay).fee).toBe(2145n)
  expect(() => priced(-1n).submit(alice, pay)).toThrow(/WeightToFee/)
})

test("bad input throws, naming the cause", () => {
  const { submit } = createRuntime()
  // @ts-expect-error
  expect(() => submit(origins.root, pay)).toThrow(/Only an account can sign/)
  expect(() => submit("alice", pay)).toThrow(/The signer must be an account/)
  expect(() => submit(alice, pay, { tip: -1n })).toThrow(/The tip must be a u128, got -1/)
  // @ts-expect-error
  expect(() => submit(alice, pay, { tips: 1n })).toThrow(/tips/)
})
