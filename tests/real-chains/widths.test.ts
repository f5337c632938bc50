/** Chains whose accounts, balances, block numbers and nonces are not of the dev chain's sizes. */

import { readOptions } from "@palletsim/runtime"
import { Metadata, TypeRegistry } from "@polkadot/types"
import { stringToHex, u8aToHex } from "@polkadot/util"
import { blake2AsHex, createKeyDerived, createKeyMulti } from "@polkadot/util-crypto"
import fc from "fast-check"
import {
  account,
  accounts,
  collective,
  createRuntime,
  derivativeAccount,
  ethereumAccounts,
  multisig,
  multisigAccount,
  origins,
  pureAccount,
  pureAccountOf,
  referenda,
  UNIT,
} from "palletsim"
import { arbitraries, campaign } from "palletsim/fast-check"
import { EnsureSignedBy } from "palletsim/pallets"
import { altered } from "./altered.js"
import "palletsim/vitest"
import { describe, expect, test } from "vitest"
import { NARROW_BALANCES, SHORT_ACCOUNTS, WIDE_COUNTS, widened } from "./widened.js"

const { alice, bob, charlie } = accounts
const { alith, baltathar, charleth } = ethereumAccounts
const U64_MAX = 2n ** 64n - 1n
const first20 = (bytes) => (typeof bytes === "string" ? bytes : u8aToHex(bytes)).slice(0, 42)

const CHAINS = {
  "20-byte accounts": createRuntime({
    metadata: widened(SHORT_ACCOUNTS, { Balances: { ExistentialDeposit: 0n } }),
  }),
  "u64 balances": createRuntime({ metadata: widened(NARROW_BALANCES) }),
  "u64 block numbers": createRuntime({ metadata: widened(WIDE_COUNTS) }),
}

describe.each(Object.keys(CHAINS))("with %s", (name) => {
  test("every pallet, item and call is emulated", () => {
    const lacking = CHAINS[name].compatibility.filter(({ kind }) => kind === "notEmulated")
    expect(lacking.filter(({ message }) => !message.includes("has no filter"))).toEqual([])
  })

  test("a motion, a multisig and a referendum run their calls", () => {
    const chain = CHAINS[name].fork()
    const { tx } = chain
    const remark = tx.System.remark({ remark: "0x01" })
    expect(collective(chain, "Council").pass(remark, [alice, bob])).toEmit("Council.Executed")
    expect(multisig(chain, [alice, bob], 2).pass(remark).ok).toBe(true)
    const gift = tx.Balances.force_set_balance({ who: account("zoe"), new_free: UNIT })
    const enacted = referenda(chain).pass(gift, { origin: origins.root, voters: Object.values(accounts) })
    expect(enacted).toChangeBalance(account("zoe"), UNIT)
  })

  test("a campaign finds nothing, and polkadot.js reads the calls that arbitraries make", async () => {
    const chain = CHAINS[name]
    expect((await campaign(chain, { runs: 8 })).successRate).toBeGreaterThan(0.4)
    const registry = new TypeRegistry()
    registry.setMetadata(new Metadata(registry, chain.metadata()), undefined, undefined, true)
    const { tx } = arbitraries(chain)
    const calls = fc.oneof(
      tx.Vesting.vested_transfer({ target: bob }),
      tx.Proxy.kill_pure({ spawner: bob }),
      tx.Balances.burn(),
      tx.Democracy.fast_track(),
    )
    const isRead = (call) =>
      registry.createType("Call", chain.encodeCall(call)).encodedLength === chain.lengthOf(call)
    fc.assert(fc.property(calls, isRead), { seed: 1, numRuns: 40 })
  })
})

describe("on a chain with 20-byte accounts", () => {
  const fresh = () => CHAINS["20-byte accounts"].fork()
  const { tx } = fresh()

  test("alice goes in as alith, and comes out and prints as alith", () => {
    const chain = fresh()
    const sent = chain.dispatch(alice, tx.Balances.transfer_keep_alive({ dest: account("zoe"), value: 5n }))
    expect(sent.events.at(-1).value.value.from).toBe(alith)
    expect(String(sent)).toContain("Balances.Transfer({ from: alith, to: zoe, amount: 5 })")
    expect(chain.query.Sudo.Key.get()).toBe(alith)
    expect(chain.encodeCall(tx.Sudo.set_key({ new: bob }))).toBe(`0xff02${baltathar.slice(2)}`)
    expect(chain.submit("0xf24FF3a9CF04c71Dbc94D0b566f7A27B94566cac", tx.Sudo.remove_key()).ok).toBe(true)
  })

  test("any other 32-byte account is refused, as 20 bytes are on the dev chain", () => {
    const remark = { type: "System", value: { type: "remark", value: { remark: "0x" } } }
    expect(() => fresh().dispatch(multisigAccount([alice, bob], 2), remark)).toThrow(
      "The origin must be an account of this chain (20 bytes",
    )
    for (const origin of [alith, origins.signed(alith)])
      expect(() => createRuntime().dispatch(origin, remark)).toThrow("32 bytes")
  })

  test("a rule for alice accepts alith", () => {
    const config = { Preimage: { ManagerOrigin: EnsureSignedBy(alice) } }
    const chain = createRuntime({ metadata: fresh().metadata(), config })
    const request = chain.tx.Preimage.request_preimage({ hash: alice })
    expect([baltathar, alith].map((who) => chain.dispatch(who, request).ok)).toEqual([false, true])
  })

  test("derived accounts are the first 20 bytes of their hashes", () => {
    const chain = fresh()
    const remark = tx.System.remark_with_event({ remark: "0x" })
    const derived = first20(blake2AsHex(`${stringToHex("modlpy/utilisuba")}${alith.slice(2)}0700`))
    expect(first20(createKeyDerived(alith, 7))).toBe(derived)
    expect(derivativeAccount(alith, 7)).toBe(derived)
    expect(chain.dispatch(alith, tx.Utility.as_derivative({ index: 7, call: remark }))).toEmit(
      "System.Remarked",
      { sender: derived },
    )

    const shared = first20(createKeyMulti([alith, baltathar, charleth], 2))
    expect(multisigAccount([alith, baltathar, charleth], 2)).toBe(shared)
    expect(multisig(chain, [alice, bob, charlie], 2).pass(remark)).toEmit("System.Remarked", {
      sender: shared,
    })

    const pure = first20(
      blake2AsHex(`${stringToHex("modlpy/proxy____")}${alith.slice(2)}0100000000000000000300`),
    )
    expect(
      pureAccountOf(chain.dispatch(alith, tx.Proxy.create_pure({ proxy_type: "Any", delay: 0, index: 3 }))),
    ).toBe(pure)
    expect(pureAccount({ spawner: alith, proxy_type: 0, index: 3, height: 1, ext_index: 0 })).toBe(pure)
    expect(chain.pallets.Treasury.accountId()).toBe(stringToHex("modlpy/trsry").padEnd(42, "0"))
  })

  test("without an existential deposit, the least amount makes an account, and an empty one stays", () => {
    const chain = fresh()
    const zoe = account("zoe")
    expect(chain.dispatch(alith, tx.Balances.transfer_allow_death({ dest: zoe, value: 1n }))).toEmit(
      "System.NewAccount",
    )
    expect(chain.dispatch(zoe, tx.Balances.transfer_all({ dest: alith, keep_alive: false }))).not.toEmit(
      "System.KilledAccount",
    )
    chain.dispatch(alith, tx.Balances.transfer_allow_death({ dest: zoe, value: 1n }))
    expect(chain.query.System.Account.get(zoe)).toMatchObject({ providers: 1, data: { free: 1n } })
  })
})

describe("on a chain with u64 balances", () => {
  const fresh = () => CHAINS["u64 balances"].fork()
  const { tx } = fresh()

  test("an amount is checked and encoded as a u64", () => {
    const chain = fresh()
    expect(chain.encodeCall(tx.Balances.force_unreserve({ who: bob, amount: 1n }))).toMatch(
      new RegExp(`${bob.slice(2)}0100000000000000$`),
    )
    expect(() => tx.Balances.burn({ value: U64_MAX + 1n, keep_alive: false })).toThrow("must be a u64")
    expect(() => chain.pallets.Balances.mintInto(bob, U64_MAX + 1n)).toThrow("must be a u64")
  })

  test("the issuance overflows and saturates at the greatest u64", () => {
    const chain = fresh()
    const { TotalIssuance } = chain.query.Balances
    expect(() => chain.pallets.Balances.mintInto(bob, U64_MAX - TotalIssuance.get() + 1n)).toThrow("Overflow")
    chain.dispatch(
      origins.root,
      tx.Balances.force_adjust_total_issuance({ direction: "Increase", delta: U64_MAX }),
    )
    expect(TotalIssuance.get()).toBe(U64_MAX)
  })

  test("so does an asset's supply", () => {
    const chain = fresh()
    chain.dispatch(alice, tx.Assets.create({ id: 1, admin: alice, min_balance: 1n }))
    const mint = (amount) => chain.dispatch(alice, tx.Assets.mint({ id: 1, beneficiary: bob, amount }))
    expect([mint(U64_MAX).ok, mint(1n).error?.name]).toEqual([true, "Arithmetic.Overflow"])
  })

  test("a vote's weight saturates, and a tally overflows", () => {
    const chain = fresh()
    const proposal = { type: "Inline", value: chain.encodeCall(tx.System.remark({ remark: "0x" })) }
    chain.dispatch(
      alice,
      tx.Referenda.submit({
        proposal_origin: origins.root,
        proposal,
        enactment_moment: { type: "After", value: 1 },
      }),
    )
    chain.pallets.Balances.mintInto(bob, U64_MAX / 4n)
    const vote = (who, balance) =>
      chain.dispatch(
        who,
        tx.ConvictionVoting.vote({
          poll_index: 0,
          vote: { type: "Standard", value: { vote: { aye: true, conviction: "Locked6x" }, balance } },
        }),
      )
    expect(vote(bob, U64_MAX / 4n).ok).toBe(true)
    expect(chain.query.Referenda.ReferendumInfoFor.get(0).value.tally.ayes).toBe(U64_MAX)
    expect(vote(charlie, 1n).error?.name).toBe("Arithmetic.Overflow")
  })
})

describe("on a chain with u64 block numbers and nonces", () => {
  const fresh = () => CHAINS["u64 block numbers"].fork()
  const { tx } = fresh()

  test("they are numbers, over eight bytes", () => {
    const chain = fresh()
    const { Number: number, Account } = chain.query.System
    expect([number.get(), chain.exportState()[number.hashedKeyFor()]]).toEqual([1, "0x0100000000000000"])
    Account.insert(alice, { ...Account.get(alice), nonce: 2 ** 32 - 1 })
    chain.submit(alice, tx.System.remark({ remark: "0x" }))
    expect(chain.exportState()[Account.hashedKeyFor(alice)]).toMatch(/^0x0000000001000000/)
  })

  test("a pure account is derived from an eight-byte height", () => {
    const made = fresh().dispatch(alice, tx.Proxy.create_pure({ proxy_type: "Any", delay: 0, index: 3 }))
    expect(pureAccountOf(made)).toBe(
      blake2AsHex(`${stringToHex("modlpy/proxy____")}${alice.slice(2)}010000000000000000000000000300`),
    )
  })

  test("a sum passes the greatest u32, and stops at the greatest u64", () => {
    const chain = fresh()
    const call = tx.System.remark({ remark: "0x" })
    const schedule = (after) =>
      chain.dispatch(origins.root, tx.Scheduler.schedule_after({ after, priority: 0, call }))
    expect(schedule(2 ** 32)).toEmit("Scheduler.Scheduled", { when: 2 ** 32 + 2 })
    schedule(U64_MAX)
    const last = chain.query.Scheduler.Agenda.hashedKeyFor(U64_MAX)
    expect([last.slice(-16), last in chain.exportState()]).toEqual(["f".repeat(16), true])
    expect(() => schedule(2n ** 60n)).toThrow("must be below 2^53, or the greatest u64")
  })
})

test("an options file may name the proxy types of a fork of Proxy", () => {
  const metadata = altered(({ lookup }) => {
    for (const { path } of lookup) if (path[0] === "pallet_proxy") path[0] = "pallet_custom_proxy"
  })
  const withFilter = (type) =>
    readOptions({ proxy: { filters: { [type]: { allows: ["*"] } } } }, "options", metadata)
  expect(Object.keys(withFilter("Governance").proxy.filters)).toEqual(["Governance"])
  expect(() => withFilter("Staking")).toThrow('this chain has no proxy type "Staking"')
})

test("a fork of a crate runs as the crate does, and each of its calls says that this is assumed", () => {
  const forked = (crate: string) =>
    widened({}, {}, ({ lookup }) => {
      for (const { path } of lookup) if (path[0] === "pallet_utility") path[0] = crate
    })
  const chain = createRuntime({ metadata: forked("pallet_acme_utility") })
  const batch = chain.tx.Utility.batch({ calls: [] })
  expect(chain.dispatch(alice, batch).assumed.map(({ message }) => message)).toContainEqual(
    expect.stringContaining(
      "In Utility, the crate pallet_acme_utility is taken to have the rules of pallet_utility",
    ),
  )
  expect(() => createRuntime({ metadata: forked("pallet_acme") }).dispatch(alice, batch)).toThrow(
    "Utility.batch is not emulated",
  )
})
