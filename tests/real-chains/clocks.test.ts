/** What a real chain's inherents do: take the first places in a block, and move its timestamp and relay number. */
import { account, accounts, createRuntime, UNIT } from "palletsim"
import { RelaychainDataProvider } from "palletsim/pallets"
import { describe, expect, test } from "vitest"
import { blobs, chainOf } from "./blobs.js"

const { alice, bob } = accounts
const onRelay = { BlockNumberProvider: RelaychainDataProvider }
const hub = (config) => createRuntime({ metadata: blobs.polkadotHub, config })

describe("inherents", () => {
  function timepointOn(chain) {
    const max_weight = { ref_time: 0n, proof_size: 0n }
    const approval = { threshold: 2, other_signatories: [bob], call_hash: account("call"), max_weight }
    chain.submit(alice, chain.tx.Multisig.approve_as_multi(approval))
    return [...chain.query.Multisig.Multisigs.iterValues()][0].when
  }

  test.each([
    ["polkadotHub", 2],
    ["polkadot", 2],
    ["kitchensink", 1],
  ])("the first signed extrinsic on %s has index %i", (name, index) => {
    const chain = chainOf(name)
    chain.advance(5)
    expect(timepointOn(chain)).toEqual({ height: 6, index })
    expect(chain.query.System.Events.get().at(-1).phase).toEqual({ type: "ApplyExtrinsic", value: index })
  })

  test("their count can be given, and the dev chain has none", () => {
    expect(timepointOn(hub({ System: { Inherents: 3 } })).index).toBe(3)
    expect(timepointOn(createRuntime()).index).toBe(0)
    expect(() => hub({ System: { Inherents: -1 } })).toThrow("Inherents")
  })
})

describe("the clocks", () => {
  test("the timestamp goes on from what the state has, and the slot with it", () => {
    const { query, advance } = chainOf("polkadot")
    query.Timestamp.Now.put(1_700_000_004_000n)
    advance(1000)
    expect(query.Timestamp.Now.get()).toBe(1_700_006_004_000n)
    expect(query.Babe.CurrentSlot.get()).toBe(283_334_334n)
  })

  test.each([
    [12_000, 600],
    [6_000, 300],
    [2_000, 100],
  ])("300 blocks of %i ms are %i of the relay chain's", (BlockTime, relayBlocks) => {
    const { query, advance } = hub({ System: { BlockTime } })
    query.ParachainSystem.LastRelayChainBlockNumber.put(1000)
    advance(300)
    expect(query.ParachainSystem.LastRelayChainBlockNumber.get()).toBe(1000 + relayBlocks)
  })

  test("a vesting schedule counts the relay number in the validation data", () => {
    const { query, tx, dispatch, advance } = hub({ System: { BlockTime: 12_000 }, Vesting: onRelay })
    query.ParachainSystem.ValidationData.put({
      parent_head: "0x",
      relay_parent_number: 28_000_000,
      relay_parent_storage_root: account("root"),
      max_pov_size: 0,
    })
    const schedule = { locked: 100n * UNIT, per_block: UNIT, starting_block: 28_000_000 }
    dispatch(alice, tx.Vesting.vested_transfer({ target: bob, schedule }))
    advance(10)
    dispatch(bob, tx.Vesting.vest())
    expect(query.System.Account.get(bob).data.frozen).toBe(80n * UNIT)
  })

  test("passing blocks rests on their length only where a pallet counts the relay chain's", () => {
    const assumed = (config) =>
      hub(config)
        .advance()
        .assumed.map(({ name }) => name)
    expect(assumed({ Vesting: onRelay })).toEqual(["BlockTime"])
    expect(assumed({ Vesting: onRelay, System: { BlockTime: 6_000 } })).toEqual([])
    expect(assumed({})).toEqual([])
  })

  test("a chain that is no parachain has no relay number to give", () => {
    const { tx, dispatch } = createRuntime({ metadata: blobs.polkadot, config: { Vesting: onRelay } })
    const schedule = { locked: 100n * UNIT, per_block: UNIT, starting_block: 1 }
    expect(() => dispatch(alice, tx.Vesting.vested_transfer({ target: bob, schedule }))).toThrow(
      "RelaychainDataProvider needs the ParachainSystem pallet",
    )
  })
})
