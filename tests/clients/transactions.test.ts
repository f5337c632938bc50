import { compactAddLength, hexToU8a, u8aConcat, u8aToHex } from "@polkadot/util"
import { blake2AsHex, keccakAsU8a, secp256k1PairFromSeed, secp256k1Sign } from "@polkadot/util-crypto"
import { account, createRuntime, devPallets, origins, UNIT } from "palletsim"
import { definePallet } from "palletsim/pallets"
import { u32 } from "palletsim/storage"
import { describe, expect, test, vi } from "vitest"
import { eventually, rawClient, start } from "./harness.js"
import { alice, bob, charlie, forgery, keyOf } from "./keys.js"
import { decode, sign } from "./sign.js"

const zoe = account("zoe")

function open(options = {}, given = undefined) {
  const { chain, node } = start(options, given)
  const raw = rawClient(node)
  const pay = (key, signing = {}, value = UNIT) =>
    sign(chain, key, chain.tx.Balances.transfer_keep_alive({ dest: zoe, value }), signing)
  const submit = (extrinsic) => raw.request("author_submitExtrinsic", extrinsic)
  async function watch(extrinsic) {
    const id = await raw.request("author_submitAndWatchExtrinsic", extrinsic)
    return () => raw.heard(id)
  }
  async function refused(extrinsic, code, words) {
    const [state, head] = [chain.exportState(), await node.sync()]
    const error = await submit(extrinsic).catch((error) => error)
    expect([error.code, `${error.message} ${error.data}`]).toEqual([code, expect.stringContaining(words)])
    expect([chain.exportState(), await node.sync()]).toEqual([state, head])
  }
  const body = async (hash = undefined) => (await raw.request("chain_getBlock", hash)).block.extrinsics
  return { chain, node, raw, pay, submit, watch, refused, body }
}

const prefixed = (digits) => u8aToHex(compactAddLength(hexToU8a(`0x${digits}`)))

describe("signatures", () => {
  test.each(["sr25519", "ed25519", "ecdsa"])(
    "%s covers the call, the chain and the runtime's version",
    async (type) => {
      const { chain, node, pay, submit, refused, body } = open()
      const key = keyOf("//Signer", type)
      chain.pallets.Balances.mintInto(key.account, 100n * UNIT)
      await node.sync()
      const good = pay(key)
      for (const bad of [
        pay(forgery(key)),
        `${good.slice(0, -2)}01`,
        `${good.slice(0, 76)}${"ff".repeat(64)}${good.slice(204)}`,
        pay(key, { genesisHash: zoe }),
        pay(key, { runtimeVersion: { specVersion: 2, transactionVersion: 1 } }),
        pay(key, { runtimeVersion: { specVersion: 1, transactionVersion: 2 } }),
      ]) {
        await refused(bad, 1010, "bad signature")
      }
      expect(await submit(good)).toBe(blake2AsHex(good))
      expect(await body()).toEqual([good])

      const long = sign(chain, key, chain.tx.System.remark({ remark: `0x${"ab".repeat(300)}` }), { nonce: 1 })
      await submit(long)
      expect(await body()).toEqual([long])
    },
  )

  test("an Eth signature is by the account that its key's Keccak hash gives", async () => {
    const { chain, node, submit, refused, body } = open()
    const pair = secp256k1PairFromSeed(new Uint8Array(32).fill(7))
    const who = u8aToHex(u8aConcat(keccakAsU8a(pair.publicKey).subarray(12), new Uint8Array(12).fill(0xee)))
    chain.pallets.Balances.mintInto(who, 100n * UNIT)
    await node.sync()
    const call = chain.encodeCall(chain.tx.System.remark({ remark: "0x01" })).slice(2)
    const genesis = chain.query.System.BlockHash.get(0).slice(2)
    const payload = hexToU8a(`0x${call}0000000100000001000000${genesis}${genesis}`)
    const signedWith = (hash) =>
      prefixed(`8400${who.slice(2)}03${u8aToHex(secp256k1Sign(payload, pair, hash)).slice(2)}000000${call}`)
    await refused(signedWith("blake2"), 1010, "bad signature")
    await submit(signedWith("keccak"))
    expect(await body()).toEqual([signedWith("keccak")])
  })

  test("taking any signature still checks nonces and fees", async () => {
    const { pay, submit, refused } = open({ signatures: "any" })
    await submit(pay(forgery(alice)))
    await refused(pay(forgery(alice)), 1010, "outdated")
    await refused(pay(keyOf("//Nobody")), 1010, "Inability to pay")
  })
})

describe("mortality", () => {
  test("a transaction is good to the last block of its era, and no further", async () => {
    const { chain, pay, submit, refused, body } = open()
    const era = { period: 4, current: 2 }
    const [early, late] = [pay(alice, { era }), pay(bob, { era })]
    chain.advance(2)
    expect(chain.blockNumber).toBe(5)
    await submit(early)
    expect(await body()).toEqual([early])
    await refused(late, 1010, "ancient birth block")
    chain.advance()
    await refused(late, 1010, "its era has ended")
  })

  test("a transaction whose era ends while it waits is invalid", async () => {
    const { chain, raw, pay, watch } = open()
    const heard = await watch(pay(alice, { nonce: 1, era: { period: 4, current: 2 } }))
    chain.advance(4)
    await eventually(heard).toEqual(["future", "invalid"])
    expect(await raw.request("author_pendingExtrinsics")).toEqual([])
  })
})

test("a state at block 0, without a genesis hash, takes transactions", async () => {
  const bare = createRuntime()
  bare.query.System.Number.kill()
  bare.query.System.BlockHash.remove(0)
  const { chain, pay, submit, body } = open({}, bare)
  const extrinsic = pay(alice)
  await submit(extrinsic)
  expect([await body(), chain.blockNumber]).toEqual([[extrinsic], 4])
})

describe("the pool", () => {
  test("a future nonce waits for the one before it", async () => {
    const { raw, pay, watch, submit, body } = open()
    const [first, second] = [pay(alice), pay(alice, { nonce: 1 })]
    const heard = await watch(second)
    expect(await raw.request("system_accountNextIndex", alice.pair.address)).toBe(0)
    await submit(first)
    const block = await raw.request("chain_getBlockHash")
    expect(await body()).toEqual([first, second])
    await eventually(heard).toEqual(["future", "ready", { inBlock: block }, { finalized: block }])
  })

  test("the library's submit fills a gap in the nonces too", async () => {
    const { chain, node, pay, submit, body } = open()
    const second = pay(alice, { nonce: 1 })
    await submit(second)
    chain.submit(alice.account, chain.tx.System.remark({ remark: "0x" }))
    await node.sync()
    expect(await body()).toEqual([second])
  })

  test("a block takes the highest tip first, but each signer's nonces in order", async () => {
    const { raw, pay, submit, body } = open({ sealing: "manual" })
    const sent = [pay(alice), pay(alice, { nonce: 1, tip: 900 }), pay(bob, { tip: 500 }), pay(charlie)]
    for (const extrinsic of sent) await submit(extrinsic)
    expect(await raw.request("system_accountNextIndex", alice.pair.address)).toBe(2)
    await raw.request("dev_newBlock")
    expect(await body()).toEqual([sent[2], sent[0], sent[1], sent[3]])
  })

  test("only a higher priority takes a waiting transaction's nonce", async () => {
    const { pay, watch, submit, refused } = open({ sealing: "manual" })
    const [first, better] = [pay(alice), pay(alice, { tip: 5 })]
    const heard = await watch(first)
    await refused(first, 1013, "Already Imported")
    await refused(pay(alice, {}, 2n * UNIT), 1014, "Priority is too low")
    const usurped = await submit(better)
    expect(heard()).toEqual(["ready", { usurped }])
  })

  test("what does not fit a block goes into the next", async () => {
    const max = { normal: 500, operational: 500, mandatory: 500 }
    const small = createRuntime({ constants: { System: { BlockLength: { max } } } })
    const { chain, raw, pay, submit, body } = open({ sealing: "manual" }, small)
    const sent = [0, 1, 2].map((nonce) => pay(alice, { nonce }))
    for (const extrinsic of sent) await submit(extrinsic)
    await raw.request("dev_setBlockBuildMode", "Instant")
    expect(await body(chain.query.System.BlockHash.get(3))).toEqual(sent.slice(0, 2))
    expect(await body()).toEqual(sent.slice(2))
  })

  test("a transaction that an earlier one leaves unable to pay is invalid", async () => {
    const { chain, pay, submit, watch } = open({ sealing: "manual" })
    await submit(sign(chain, alice, chain.tx.Balances.transfer_all({ dest: zoe, keep_alive: true })))
    const heard = await watch(pay(alice, { nonce: 1 }))
    chain.advance()
    await eventually(heard).toEqual(["ready", "invalid"])
  })

  test("a broadcast that has gone stale since it was validated gets a block, at which its client can see that", async () => {
    const { node, raw, pay, submit, body } = open()
    const [late, unchecked] = [pay(alice, {}, 2n * UNIT), pay(alice, {}, 3n * UNIT)]
    const args = `0x02${late.slice(2)}${(await node.sync()).slice(2)}`
    await raw.request("state_call", "TaggedTransactionQueue_validate_transaction", args)
    await submit(pay(alice))
    const head = await node.sync()
    await raw.request("transaction_v1_broadcast", unchecked)
    expect(await node.sync()).toBe(head)
    await raw.request("transaction_v1_broadcast", late)
    expect(await node.sync()).not.toBe(head)
    expect(await body()).toEqual([])
  })

  test("going back drops what was waiting", async () => {
    const { chain, pay, watch } = open({ sealing: "manual" })
    const snapshot = chain.snapshot()
    chain.advance()
    const heard = await watch(pay(alice))
    chain.restore(snapshot)
    await eventually(heard).toEqual(["ready", "dropped"])
  })

  test("it holds 8,192 transactions, and refuses the next", async () => {
    const { chain, raw, submit, refused } = open({ sealing: "manual", signatures: "any" })
    const call = chain.encodeCall(chain.tx.System.remark({ remark: "0x" })).slice(2)
    const withNonce = (nonce) =>
      prefixed(
        `8400${alice.account.slice(2)}01${"00".repeat(65)}${u8aToHex(decode("Compact<u32>", nonce).toU8a()).slice(2)}00${call}`,
      )
    await Promise.all(Array.from({ length: 8192 }, (_, nonce) => submit(withNonce(nonce))))
    await refused(withNonce(8192), 1016, "8192")
    expect(await raw.request("transaction_v1_broadcast", withNonce(8192))).toBe(null)
  })

  test("a call that throws is reported and dropped, and others go on", async () => {
    const Broken = definePallet({
      name: "Broken",
      index: 90,
      calls: (call) => ({
        run: call({ index: 0, args: {}, weight: { ref_time: 1n, proof_size: 0n } }, () => {
          throw new Error("a bug")
        }),
      }),
    })
    const onError = vi.fn()
    const { chain, raw, pay, submit, watch, body } = open(
      { onError },
      createRuntime({ pallets: [...devPallets, Broken] }),
    )
    const broken = prefixed(
      `8400${alice.account.slice(2)}01${u8aToHex(alice.pair.sign(hexToU8a(`0x5a000000000100000001000000${chain.query.System.BlockHash.get(0).slice(2).repeat(2)}`))).slice(2)}0000005a00`,
    )
    await eventually(await watch(broken)).toEqual(["ready", "invalid"])
    expect(onError.mock.calls).toEqual([
      [expect.objectContaining({ message: expect.stringContaining("a bug") })],
    ])
    const validity = await raw.request(
      "state_call",
      "TaggedTransactionQueue_validate_transaction",
      `0x02${broken.slice(2)}${"00".repeat(32)}`,
    )
    expect(decode("TransactionValidity", validity).toHuman()).toEqual({ Err: { Invalid: "Call" } })
    const good = pay(alice)
    await submit(good)
    expect(await body()).toEqual([good])
  })
})

describe("bytes that are no transaction", () => {
  test("what does not decode is refused by both families", async () => {
    const { raw, pay, refused } = open()
    const good = pay(alice)
    const inner = good.slice(6)
    const cases = [
      ["0x", "more bytes are needed"],
      [good.slice(0, -2), "the length says"],
      [prefixed(`${inner}00`), "left over"],
      [prefixed(`45${inner.slice(2)}`), "version 4"],
      [prefixed("04fe00"), "RuntimeCall"],
      [prefixed(`${inner.slice(0, 198)}f1ff${inner.slice(200)}`), "no era has"],
    ]
    for (const [bytes, words] of cases) {
      await refused(bytes, 1001, words)
      await expect(raw.request("transaction_v1_broadcast", bytes)).rejects.toMatchObject({ code: -32602 })
    }
  })

  test("an unsigned extrinsic, or an address that is no id, has unknown validity", async () => {
    const { chain, pay, refused } = open()
    await refused(
      prefixed(`04${chain.encodeCall(chain.tx.System.remark({ remark: "0x" })).slice(2)}`),
      1011,
      "NoUnsignedValidator",
    )
    await refused(prefixed(`8403${pay(alice).slice(10)}`), 1011, "CannotLookup")
  })
})

describe("judging without submitting", () => {
  test("system_dryRun gives the outcome and keeps nothing", async () => {
    const { chain, raw, pay } = open()
    const state = chain.exportState()
    const dryRun = async (extrinsic) =>
      decode("ApplyExtrinsicResult", await raw.request("system_dryRun", extrinsic)).toHuman()
    expect(await dryRun(pay(alice))).toEqual({ Ok: { Ok: [] } })
    expect(await dryRun(pay(alice, {}, 1n))).toEqual({ Ok: { Err: { Token: "BelowMinimum" } } })
    expect(await dryRun(pay(alice, { nonce: 1 }))).toEqual({ Err: { Invalid: "Future" } })
    expect(chain.exportState()).toEqual(state)
  })

  test("every way of asking for a fee gives what submit takes", async () => {
    const { chain, raw, pay } = open()
    const extrinsic = pay(forgery(alice))
    const { fee } = chain
      .fork()
      .submit(alice.account, chain.tx.Balances.transfer_keep_alive({ dest: zoe, value: UNIT }))
    expect(await raw.request("payment_queryInfo", extrinsic)).toMatchObject({
      class: "normal",
      partialFee: String(fee),
    })
    const { inclusionFee } = await raw.request("payment_queryFeeDetails", extrinsic)
    expect(Object.values(inclusionFee).reduce((sum, part) => sum + BigInt(part), 0n)).toBe(fee)
    const args = extrinsic + u32.encode(extrinsic.length / 2 - 1).slice(2)
    const details = decode(
      "FeeDetails",
      await raw.request("state_call", "TransactionPaymentApi_query_fee_details", args),
    )
    expect([...details.inclusionFee.unwrap().values()].reduce((sum, part) => sum + part.toBigInt(), 0n)).toBe(
      fee,
    )
  })

  test("a transaction is validated against the block that is named", async () => {
    const { chain, node, raw, pay } = open()
    const [extrinsic, before] = [pay(alice), await node.sync()]
    chain.dispatch(origins.root, chain.tx.Balances.force_set_balance({ who: alice.account, new_free: 0 }))
    async function validate(at) {
      const args = `0x02${extrinsic.slice(2)}${at.slice(2)}`
      return decode(
        "TransactionValidity",
        await raw.request("state_call", "TaggedTransactionQueue_validate_transaction", args, at),
      )
    }
    expect((await validate(await node.sync())).toHuman()).toEqual({ Err: { Invalid: "Payment" } })
    expect((await validate(before)).isOk).toBe(true)
  })
})
