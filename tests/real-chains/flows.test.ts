import { account, accounts, createRuntime, origins, UNIT } from "palletsim"
import { describe, expect, test } from "vitest"
import { blobs, chainOf, polkadotJs } from "./blobs.js"

const { alice, bob, charlie, dave } = accounts
const names = ({ events }) => events.map(({ type, value }) => `${type}.${value.type}`)

describe.each(["kitchensink", "polkadot", "kusama", "polkadotHub", "kusamaHub", "polkadot14"] as const)(
  "%s",
  (name) => {
    const pjs = polkadotJs(blobs[name])
    const least = chainOf(name).constants.Balances.ExistentialDeposit

    test("the constants and the SS58 prefix are the chain's", () => {
      const { constants } = chainOf(name)
      expect(least).toBe(pjs.consts.balances.existentialDeposit.toBigInt())
      expect(constants.Proxy.ProxyDepositBase).toBe(pjs.consts.proxy.proxyDepositBase.toBigInt())
      expect(constants.System.SS58Prefix).toBe(pjs.consts.system.ss58Prefix.toNumber())
    })

    test("an announcement made with polkadot.js's hash lets the call run after the delay", () => {
      const chain = chainOf(name)
      const { tx, query } = chain
      const payee = account("payee")
      const call_hash = pjs.tx.balances.transferKeepAlive(payee, least).hash.toHex()
      const call = tx.Balances.transfer_keep_alive({ dest: payee, value: least })
      const run = tx.Proxy.proxy_announced({ delegate: bob, real: alice, call })
      chain.dispatch(alice, tx.Proxy.add_proxy({ delegate: bob, proxy_type: "Any", delay: 5 }))
      expect(chain.dispatch(bob, tx.Proxy.announce({ real: alice, call_hash })).ok).toBe(true)

      const early = chain.dispatch(charlie, run)
      const index = Number(`0x${early.error.bytes.slice(4, 6)}`)
      const decoded = pjs.registry.createType("DispatchError", early.error.bytes)
      expect(early.error.name).toBe("Proxy.Unannounced")
      expect(pjs.registry.findMetaError(decoded.asModule)).toMatchObject({
        section: "proxy",
        name: "Unannounced",
      })
      expect(index).toBe(pjs.tx.proxy.proxy.callIndex[0])

      chain.advance(5)
      expect(chain.dispatch(charlie, run).inner[0].ok).toBe(true)
      expect(query.System.Account.get(payee).data.free).toBe(least)
      chain.checkInvariants()
    })

    test("a vested transfer unlocks block by block", () => {
      const chain = chainOf(name)
      const { tx, query, constants } = chain
      const target = account("heir")
      const per_block = constants.Vesting.MinVestedTransfer + least
      const schedule = { locked: 10n * per_block, per_block, starting_block: 1 }
      expect(chain.dispatch(alice, tx.Vesting.vested_transfer({ target, schedule })).ok).toBe(true)
      chain.advance(4)
      expect(chain.dispatch(target, tx.Vesting.vest()).ok).toBe(true)
      expect(query.System.Account.get(target).data.frozen).toBe(6n * per_block)
    })

    test("polkadot.js reads a submitted extrinsic's length and events as the chain's", () => {
      const chain = chainOf(name)
      const call = chain.tx.Utility.batch_all({
        calls: [
          chain.tx.Proxy.create_pure({ proxy_type: "Any", delay: 0, index: 0 }),
          chain.tx.Balances.transfer_keep_alive({ dest: bob, value: least }),
        ],
      })
      const outcome = chain.submit(alice, call, { tip: 7n })
      expect(outcome.ok).toBe(true)
      const [bytesSent] = chain.query.System.ExtrinsicData.iterValues()
      // polkadot.js takes an extrinsic with a signature of zeros for an unsigned one.
      const signed = bytesSent.replace(`01${"00".repeat(64)}`, "01".repeat(65))
      const extrinsic = pjs.registry.createType("Extrinsic", signed)
      expect([extrinsic.method.toHex(), extrinsic.tip.toBigInt()]).toEqual([chain.encodeCall(call), 7n])
      const bytes = chain.exportState()[chain.query.System.Events.hashedKeyFor()]
      const records = pjs.registry.createType("Vec<EventRecord>", bytes)
      expect(records.toHex()).toBe(bytes)
      expect(records.map(({ event }) => event.method)).toEqual(outcome.events.map(({ value }) => value.type))
    })
  },
)

describe.each(["kitchensink", "kitchensink14"] as const)("%s", (name) => {
  test("a motion is known by polkadot.js's hash, and runs when it passes", () => {
    const runs = []
    const chain = createRuntime({
      metadata: blobs[name],
      handlers: { Treasury: { remove_approval: (_, { caller }, args) => void runs.push([caller, args]) } },
    })
    const { tx } = chain
    const proposal = tx.Treasury.remove_approval({ proposal_id: 9 })
    const hash = polkadotJs(blobs[name]).tx.treasury.removeApproval(9).hash.toHex()
    const length_bound = chain.lengthOf(proposal)
    expect(chain.dispatch(alice, tx.Council.propose({ threshold: 2, proposal, length_bound })).ok).toBe(true)
    for (const member of [alice, bob])
      chain.dispatch(member, tx.Council.vote({ proposal: hash, index: 0, approve: true }))
    const bounds = { proposal_weight_bound: chain.weightOf(proposal), length_bound }
    const closed = chain.dispatch(dave, tx.Council.close({ proposal_hash: hash, index: 0, ...bounds }))
    expect(names(closed)).toEqual(["Council.Closed", "Council.Approved", "Council.Executed"])
    expect(runs).toEqual([[origins.members("Council", 2, 3), { proposal_id: 9 }]])
    chain.checkInvariants()
  })
})

const parachain = (value: number) => ({
  parents: 1,
  interior: { type: "X1", value: { type: "Parachain", value } },
})

test.each([
  ["kitchensink", "Assets", 1984],
  ["kitchensink", "PoolAssets", 70],
  ["polkadotHub", "Assets", 1984],
  ["polkadotHub", "PoolAssets", 70],
  ["polkadotHub", "ForeignAssets", parachain(2030)],
  ["kusamaHub", "ForeignAssets", parachain(2030)],
] as const)("on %s, %s are created, minted and moved under polkadot.js's keys", (name, pallet, id) => {
  const chain = chainOf(name)
  const calls = chain.tx[pallet]
  chain.dispatch(origins.root, calls.force_create({ id, owner: alice, is_sufficient: true, min_balance: 1n }))
  chain.dispatch(alice, calls.mint({ id, beneficiary: bob, amount: 100n * UNIT }))
  const sent = chain.dispatch(bob, calls.transfer({ id, target: charlie, amount: 30n }))
  expect(sent.events).toEqual([
    {
      type: pallet,
      value: { type: "Transferred", value: { asset_id: id, from: bob, to: charlie, amount: 30n } },
    },
  ])

  const { query, registry } = polkadotJs(blobs[name])
  const item = query[pallet[0].toLowerCase() + pallet.slice(1)].account
  const key = item(
    typeof id === "number" ? id : { parents: 1, interior: { X1: [{ Parachain: 2030 }] } },
    charlie,
  )
  const stored = chain.exportState()[registry.createType("Bytes", key).toHex()]
  expect(
    registry.createType(registry.createLookupType(item.meta.type.asMap.value), stored).balance.toBigInt(),
  ).toBe(30n)
  chain.checkInvariants()
})

test("an exported state imports, with foreign pallets' items readable and unknown keys kept", () => {
  const source = chainOf("polkadot")
  source.dispatch(alice, source.tx.Balances.transfer_keep_alive({ dest: account("payee"), value: UNIT }))
  const { query, registry } = polkadotJs(blobs.polkadot)
  const countKey = registry.createType("Bytes", query.referenda.referendumCount()).toHex()
  const state = { ...source.exportState(), [countKey]: "0x2a000000", "0x3a636f6465": "0x0061736d" }

  const chain = chainOf("polkadot")
  chain.importState(state)
  expect(chain.exportState()).toEqual(state)
  expect(chain.query.Referenda.ReferendumCount.get()).toBe(42)
  chain.advance()
  expect(
    chain.dispatch(account("payee"), chain.tx.Balances.transfer_all({ dest: bob, keep_alive: false })).ok,
  ).toBe(true)
  expect(chain.exportState()).toMatchObject({ [countKey]: "0x2a000000", "0x3a636f6465": "0x0061736d" })
})
