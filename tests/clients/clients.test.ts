/** The same stories through each real client, in-process and over a socket. */
import { account, createRuntime, origins, UNIT } from "palletsim"
import { describe, expect, test } from "vitest"
import { address, call, transfer, variant } from "./drivers/calls.js"
import { dedot, dedotLegacy } from "./drivers/dedot.js"
import { papi } from "./drivers/papi.js"
import { polkadotJs } from "./drivers/polkadot-js.js"
import { connect, eventually, start } from "./harness.js"
import { alice, bob, charlie, dave, forgery, keyOf } from "./keys.js"

const DRIVERS = { "polkadot.js": polkadotJs, PAPI: papi, dedot, "dedot (legacy)": dedotLegacy }
const CASES = Object.keys(DRIVERS).flatMap((name) =>
  ["in-process", "socket"].map((transport) => [name, transport]),
)

const zoe = account("zoe")
const RICH = 1_000_000n * UNIT

describe.each(CASES)("%s, %s", (name, transport) => {
  async function open(options = {}, prepare = (_chain) => {}) {
    const chain = createRuntime()
    prepare(chain)
    const { node } = start(options, chain)
    const client = await connect(DRIVERS[name], node, transport)
    const freeOf = (who) => chain.query.System.Account.get(who).data.free
    const give = (who, amount) =>
      chain.dispatch(origins.root, chain.tx.Balances.force_set_balance({ who, new_free: amount }))

    async function succeed(key, sent) {
      const result = await client.send(key, sent)
      expect(result).toMatchObject({ error: undefined, stages: ["included", "finalized"] })
      expect(result.events.at(-1)).toBe("System.ExtrinsicSuccess")
      return result
    }
    return { chain, node, client, freeOf, give, succeed }
  }

  function withAsset({ dispatch, tx }) {
    dispatch(
      origins.root,
      tx.Assets.force_create({ id: 7, owner: alice.account, is_sufficient: true, min_balance: 1 }),
    )
    dispatch(alice.account, tx.Assets.mint({ id: 7, beneficiary: bob.account, amount: 100 }))
  }

  test("it connects, and reads a constant, a value and entries that the library set up", async () => {
    const { chain, client } = await open({}, withAsset)
    expect(await client.genesisHash()).toBe(chain.query.System.BlockHash.get(0))
    expect(await client.existentialDeposit()).toBe(chain.constants.Balances.ExistentialDeposit)
    expect(await client.free(dave.account)).toBe(RICH)
    expect(await client.free(zoe)).toBe(0n)
    expect(await client.holders(7)).toEqual([[bob.account, 100n]])
  })

  test("a subscription hears of a client's transfer, a library's write and dev_setStorage", async () => {
    const { client, give, succeed } = await open()
    const seen = []
    const stop = await client.watchFree(zoe, (free) => seen.at(-1) === free || seen.push(free))
    await eventually(() => seen).toEqual([0n])
    await succeed(alice, transfer(zoe, UNIT))
    await eventually(() => seen).toEqual([0n, UNIT])
    give(zoe, 2n * UNIT)
    await eventually(() => seen).toEqual([0n, UNIT, 2n * UNIT])
    await client.request("dev_setStorage", [
      { System: { Account: [[[zoe], { providers: 1, data: { free: 3e12 } }]] } },
    ])
    await eventually(() => seen).toEqual([0n, UNIT, 2n * UNIT, 3n * UNIT])
    await stop()
  })

  test("the fee estimate is the fee that is then declared and taken", async () => {
    const { client, freeOf, succeed } = await open()
    const estimate = await client.estimate(bob, transfer(zoe, UNIT))
    const { fee } = await succeed(bob, transfer(zoe, UNIT))
    expect(estimate).toBeGreaterThan(0n)
    expect(fee).toBe(estimate)
    expect(freeOf(bob.account)).toBe(RICH - UNIT - estimate)
  })

  test("a failed call is final too, with its module error by name", async () => {
    const { chain, client } = await open({}, withAsset)
    const result = await client.send(
      bob,
      call("Assets.transfer", { id: 7, target: address(zoe), amount: 101n }),
    )
    expect(result).toMatchObject({ error: "Assets.BalanceLow", stages: ["included", "finalized"] })
    expect(result.events.at(-1)).toBe("System.ExtrinsicFailed")
    expect(chain.query.System.Account.get(bob.account).nonce).toBe(1)
  })

  test("a council motion is proposed, voted on and closed", async () => {
    const { chain, succeed } = await open()
    const settings = { is_sufficient: true, min_balance: 1n }
    const proposal = call("Assets.force_create", { id: 9, owner: address(dave.account), ...settings })
    const same = chain.tx.Assets.force_create({ id: 9, owner: dave.account, ...settings })
    const [hash, length_bound] = [chain.hashOf(same), chain.lengthOf(same)]
    await succeed(alice, call("Council.propose", { threshold: 2, proposal, length_bound }))
    for (const member of [alice, bob])
      await succeed(member, call("Council.vote", { proposal: hash, index: 0, approve: true }))
    const closing = {
      proposal_hash: hash,
      index: 0,
      proposal_weight_bound: chain.weightOf(same),
      length_bound,
    }
    const { events } = await succeed(charlie, call("Council.close", closing))
    expect(events).toEqual(
      expect.arrayContaining(["Council.Approved", "Assets.ForceCreated", "Council.Executed"]),
    )
    expect(chain.query.Assets.Asset.get(9)?.owner).toBe(dave.account)
  })

  test("a proxy call, a vested transfer and an asset transfer reach finality", async () => {
    const { chain, client, freeOf, succeed } = await open({}, withAsset)
    await succeed(
      dave,
      call("Proxy.add_proxy", { delegate: address(bob.account), proxy_type: variant("Any"), delay: 0 }),
    )
    const before = freeOf(dave.account)
    const proxied = { real: address(dave.account), force_proxy_type: undefined, call: transfer(zoe, UNIT) }
    expect((await succeed(bob, call("Proxy.proxy", proxied))).events).toContain("Proxy.ProxyExecuted")
    expect([freeOf(dave.account), freeOf(zoe)]).toEqual([before - UNIT, UNIT])

    const schedule = { locked: 100n * UNIT, per_block: UNIT, starting_block: 50 }
    const vested = await succeed(alice, call("Vesting.vested_transfer", { target: address(zoe), schedule }))
    expect(vested.events).toContain("Vesting.VestingUpdated")
    expect(chain.query.Vesting.Vesting.get(zoe)).toEqual([schedule])

    const sent = await succeed(bob, call("Assets.transfer", { id: 7, target: address(zoe), amount: 40n }))
    expect(sent.events).toContain("Assets.Transferred")
    expect(Object.fromEntries(await client.holders(7))).toEqual({ [bob.account]: 60n, [zoe]: 40n })
  })

  test("each signature scheme is verified, and a forgery or a used nonce is refused", async () => {
    const keys = ["sr25519", "ed25519", "ecdsa"].map((type) => keyOf("//Signer", type))
    const { chain, client, freeOf, succeed } = await open({}, ({ pallets }) => {
      for (const key of keys) pallets.Balances.mintInto(key.account, 10n * UNIT)
    })
    for (const key of keys) {
      for (const _ of [0, 1]) await succeed(key, transfer(zoe, UNIT))
      const state = chain.exportState()
      await expect(client.send(forgery(key), transfer(zoe, UNIT))).rejects.toThrow(/BadProof|bad signature/)
      await expect(client.send(key, transfer(zoe, 2n * UNIT), { nonce: 1 })).rejects.toThrow(/Stale|outdated/)
      expect(chain.exportState()).toEqual(state)
    }
    expect(freeOf(zoe)).toBe(6n * UNIT)
  })

  test("a transaction with the client's own era is good some blocks later, but not after the era", async () => {
    const { chain, client, give } = await open()
    const early = await client.presign(alice, transfer(zoe, UNIT))
    const late = await client.presign(bob, transfer(zoe, UNIT))
    chain.advance(3)
    await early()
    await eventually(() => client.free(zoe)).toBe(UNIT)
    chain.advance(140)
    give(zoe, 2n * UNIT)
    await eventually(() => client.free(zoe)).toBe(2n * UNIT)
    await expect(late()).rejects.toThrow(/BadProof|bad signature/)
    expect(chain.query.System.Account.get(bob.account).nonce).toBe(0)
  })

  test("told to take any signature, the node lets a client act as anyone", async () => {
    const { freeOf, succeed } = await open({ signatures: "any" })
    await succeed(forgery(dave), transfer(zoe, UNIT))
    expect(freeOf(zoe)).toBe(UNIT)
  })

  test("with manual sealing, transactions wait for one block, a future nonce among them", async () => {
    const { chain, node, client, freeOf } = await open({ sealing: "manual" })
    const sent = [1, 0].map((nonce) => client.send(bob, transfer(zoe, UNIT), { nonce }))
    await eventually(() => node.request("author_pendingExtrinsics")).toHaveLength(2)
    expect(freeOf(zoe)).toBe(0n)
    chain.advance()
    const head = await node.sync()
    expect(await Promise.all(sent)).toMatchObject([
      { block: head, error: undefined },
      { block: head, error: undefined },
    ])
    expect(freeOf(zoe)).toBe(2n * UNIT)
  })

  test("a past block is read, long after the client has let go of it", async () => {
    const { chain, client, give, succeed } = await open()
    const { block } = await succeed(alice, transfer(zoe, UNIT))
    chain.advance(20)
    give(zoe, 5n * UNIT)
    await eventually(() => client.free(zoe)).toBe(5n * UNIT)
    expect(await client.free(zoe, block)).toBe(UNIT)
  })

  test("it goes on reading and sending after a restore, dev_setHead and a long advance", async () => {
    const { chain, node, client, succeed } = await open()
    const [first, snapshot] = [await node.sync(), chain.snapshot()]
    async function isAt(free) {
      await node.sync()
      if (transport === "socket") await eventually(() => client.free(zoe)).toBe(free)
      else expect(await client.free(zoe)).toBe(free)
    }
    await succeed(alice, transfer(zoe, UNIT))
    chain.restore(snapshot)
    await isAt(0n)
    await succeed(alice, transfer(zoe, 2n * UNIT))
    await succeed(alice, transfer(zoe, 2n * UNIT))
    await client.request("dev_setHead", [first])
    expect(await client.free(zoe)).toBe(0n)
    await succeed(alice, transfer(zoe, 3n * UNIT))
    chain.advance(300)
    chain.pallets.Balances.mintInto(zoe, UNIT)
    await isAt(4n * UNIT)
    await succeed(alice, transfer(zoe, UNIT))
    await isAt(5n * UNIT)
  })
})
