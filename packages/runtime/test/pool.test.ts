import {
  applyTransaction,
  quoteFee,
  runtimeInstanceOf,
  type SignedTransaction,
  validateTransaction,
} from "@palletsim/runtime"
import { accounts, createRuntime, UNIT } from "palletsim"
import { expect, test } from "vitest"

const { alice, bob } = accounts
const { tx } = createRuntime()
const call = tx.Balances.transfer_keep_alive({ dest: bob, value: UNIT })
const LENGTH = 145

const signed = (changes: Partial<SignedTransaction> = {}): SignedTransaction => ({
  bytes: `0x${"00".repeat(LENGTH)}`,
  signer: alice,
  nonce: 0,
  tip: 0n,
  call,
  ...changes,
})

function node() {
  const chain = createRuntime()
  const instance = runtimeInstanceOf(chain)
  return { chain, instance, validate: (changes = {}) => validateTransaction(instance, signed(changes)).value }
}

test("the pool keeps a nonce from the future waiting, but a block refuses it", () => {
  const { chain, instance, validate } = node()
  const root = chain.stateRoot()
  expect(validate()).toMatchObject({ requires: [], provides: [`${alice}00000000`] })
  expect(validate({ nonce: 2 })).toMatchObject({
    requires: [`${alice}01000000`],
    provides: [`${alice}02000000`],
  })
  expect(applyTransaction(instance, signed({ nonce: 2 })).error?.name).toBe("InvalidTransaction.Future")
  expect(chain.stateRoot()).toBe(root)
})

test("a nonce that has been used is stale in both", () => {
  const { instance, validate } = node()
  expect(applyTransaction(instance, signed()).ok).toBe(true)
  expect(validate()).toMatchObject({ name: "InvalidTransaction.Stale", bytes: "0x0003" })
  expect(applyTransaction(instance, signed()).error?.name).toBe("InvalidTransaction.Stale")
})

test("priority is the tip and one, times how many would fit a block, and an operational call adds five fees", () => {
  const { instance, validate } = node()
  const fitting = (quote: ReturnType<typeof quoteFee>) => {
    const [byTime, byProof] = [
      2_000_000_000_000n / quote.weight.ref_time,
      10_485_760n / quote.weight.proof_size,
    ]
    return byTime < byProof ? byTime : byProof
  }
  expect(validate({ tip: 9n })).toMatchObject({
    priority: 10n * fitting(quoteFee(instance, { call }, LENGTH)),
  })
  const operational = { call: tx.System.set_heap_pages({ pages: 1 }) }
  const quote = quoteFee(instance, operational, LENGTH)
  expect(validate(operational)).toMatchObject({ priority: (1n + 5n * quote.partial_fee) * fitting(quote) })
})

test("a mortal transaction lasts to the end of its period, and needs its first block's hash", () => {
  const { chain, validate } = node()
  chain.advance(9)
  expect(validate({ mortality: { period: 64, phase: 9 } })).toMatchObject({ longevity: 63n })
  expect(validate({ mortality: { period: 64, phase: 20 } })).toMatchObject({
    name: "InvalidTransaction.AncientBirthBlock",
  })
})

test("a quote is what a call without a refund is charged, and a bare call's leaves the extensions out", () => {
  const { chain, instance } = node()
  const { partial_fee, inclusion_fee } = quoteFee(instance, { call }, LENGTH)
  expect(inclusion_fee).toMatchObject({ base_fee: 108_157_000n, len_fee: 145_000_000n })
  expect(quoteFee(instance, { call }, LENGTH, "call").weight).toEqual(chain.weightOf(call))
  expect(chain.submit(alice, call).fee).toBe(partial_fee)
})
