/** What an outcome says that it rested on, and what `strict` refuses. */
import { accounts, createRuntime, multisig, origins, UNIT } from "palletsim"
import { ensureSigned, weight } from "palletsim/pallets"
import "palletsim/vitest"
import { describe, expect, test } from "vitest"
import { altered } from "./altered.js"
import { bare, blobs, chainOf } from "./blobs.js"

const { alice, bob, charlie, dave } = accounts
const optionsOf = ({ assumed }) => assumed.map(({ option }) => option.join("."))
const pay = ({ tx }) => tx.Balances.transfer_keep_alive({ dest: bob, value: UNIT })
const create = ({ tx }, id = 777) => tx.Assets.create({ id, admin: alice, min_balance: 1n })
const forceCreate = ({ tx }, id = 777) =>
  tx.Assets.force_create({ id, owner: alice, is_sufficient: false, min_balance: 1n })
const vest = ({ tx }) =>
  tx.Vesting.vested_transfer({
    target: bob,
    schedule: { locked: 1000n * UNIT, per_block: UNIT, starting_block: 5 },
  })
const remarkAt = ({ tx }, when, call = tx.System.remark({ remark: "0x01" })) =>
  tx.Scheduler.schedule({ when, priority: 0, call })

describe("an outcome that rests on no guess is quiet", () => {
  test("the dev chain has no guesses", () => {
    const chain = createRuntime()
    const results = [chain.dispatch(alice, create(chain)), chain.submit(alice, vest(chain)), chain.advance(9)]
    expect(results.map(({ assumed }) => assumed)).toEqual([[], [], []])
  })

  test("transfers, batches, an Any proxy and idle blocks need none on a real chain", () => {
    const chain = chainOf("polkadotHub")
    const { tx } = chain
    chain.dispatch(origins.root, forceCreate(chain))
    const calls = [
      pay(chain),
      tx.Assets.mint({ id: 777, beneficiary: alice, amount: 9n }),
      tx.Assets.transfer({ id: 777, target: bob, amount: 5n }),
      tx.Proxy.add_proxy({ delegate: bob, proxy_type: "Any", delay: 0 }),
    ]
    const results = [
      chain.dispatch(alice, tx.Utility.batch_all({ calls })),
      chain.dispatch(bob, tx.Proxy.proxy({ real: alice, call: pay(chain) })),
      chain.advance(20),
    ]
    for (const result of results) expect(result).toSucceed()
    expect(results.map(optionsOf)).toEqual([[], [], []])
  })

  test("the list is no part of an outcome's snapshot or JSON", () => {
    const chain = chainOf("polkadotHub")
    const [outcome, passed] = [chain.dispatch(alice, vest(chain)), chain.advance()]
    expect(outcome.assumed).not.toEqual([])
    expect([outcome, passed, JSON.parse(JSON.stringify(passed))].flatMap(Object.keys)).not.toContain(
      "assumed",
    )
    expect(outcome.toJSON()).not.toHaveProperty("assumed")
  })
})

describe("what counts", () => {
  test("a parachain's clock does, with the very entry of compatibility, and a relay chain has only one clock", () => {
    const [hub, relay] = [chainOf("polkadotHub"), chainOf("polkadot")]
    const clock = hub.compatibility.find(
      ({ pallet, name }) => `${pallet}.${name}` === "Vesting.BlockNumberProvider",
    )
    expect(hub.dispatch(alice, vest(hub)).assumed).toContain(clock)
    expect(clock.option).toEqual(["config", "Vesting", "BlockNumberProvider"])
    expect(optionsOf(relay.dispatch(alice, vest(relay))).join()).not.toContain("BlockNumberProvider")
  })

  test("an origin rule does, unless root passes it or an account does without it", () => {
    const chain = chainOf("polkadotHub")
    const run = (origin, call) =>
      optionsOf(chain.dryRun(origin, call)).filter((option) => /Origin$/.test(option))
    expect(run(origins.root, forceCreate(chain))).toEqual([])
    expect(run(alice, forceCreate(chain))).toEqual(["config.Assets.ForceOrigin"])
    expect(run(alice, create(chain))).toEqual(["config.Assets.CreateOrigin"])
    expect(run(origins.root, create(chain))).toEqual(["config.Assets.CreateOrigin"])
    chain.dispatch(alice, create(chain))
    expect(run(alice, chain.tx.Assets.start_destroy({ id: 777 }))).toEqual([])
    expect(run(bob, chain.tx.Assets.start_destroy({ id: 777 }))).toEqual(["config.Assets.ForceOrigin"])
  })

  test("how much root may spend is a guess", () => {
    const chain = chainOf("polkadot")
    const spend = chain.tx.Treasury.spend_local({ amount: UNIT, beneficiary: bob })
    expect(optionsOf(chain.dispatch(origins.root, spend))).toEqual(["config.Treasury.SpendOrigin"])
  })

  test("the limit on consumers does only when it refuses", () => {
    const chain = chainOf("polkadotHub")
    const lists = Array.from({ length: 17 }, (_, id) => {
      chain.dispatch(origins.root, forceCreate(chain, id))
      const minted = chain.dispatch(alice, chain.tx.Assets.mint({ id, beneficiary: bob, amount: 1n }))
      return [minted.ok, optionsOf(minted)]
    })
    expect([lists[0], lists[16]]).toEqual([
      [true, []],
      [false, ["constants.System.MaxConsumers"]],
    ])
  })

  test("an inner call's guess is its outer call's too, even if it failed, and not its sibling's", () => {
    const chain = chainOf("polkadotHub")
    const batch = chain.dispatch(
      alice,
      chain.tx.Utility.force_batch({ calls: [forceCreate(chain), pay(chain)] }),
    )
    expect(optionsOf(batch)).toContain("config.Assets.ForceOrigin")
    expect(batch.inner.map(optionsOf)).toEqual([["config.Assets.ForceOrigin"], []])
  })

  test("a count of inherents that metadata leaves open does, in a timepoint and a pure account but not in a hook", () => {
    const metadata = altered(({ lookup, pallet, variants }) => {
      lookup[pallet("Indices").calls].path[0] = "ismp_parachain"
      for (const part of ["events", "errors"]) lookup[pallet("Indices")[part]].path[0] = "ismp_parachain"
      variants("Indices", "calls")[0].name = "update_parachain_consensus"
    }, bare(blobs.polkadot))
    const chain = createRuntime({ metadata })
    const { tx } = chain
    const pure = tx.Proxy.create_pure({ proxy_type: "Any", delay: 0, index: 0 })
    const approval = multisig(chain, [alice, bob], 2).approve(alice, pay(chain))
    const listsOn = ({ dryRun }) => [pure, approval, pay(chain)].map((call) => optionsOf(dryRun(alice, call)))
    expect(listsOn(chain)).toEqual([["config.System.Inherents"], ["config.System.Inherents"], []])
    expect(listsOn(createRuntime({ metadata, config: { System: { Inherents: 3 } } }))).toEqual([[], [], []])
    expect(listsOn(chainOf("polkadot"))).toEqual([[], [], []])

    const asAlice = tx.Utility.dispatch_as({ as_origin: origins.signed(alice), call: pure })
    chain.dispatch(origins.root, remarkAt(chain, 2, asAlice))
    const passed = chain.advance()
    expect(passed).toEmit("Proxy.PureCreated")
    expect(optionsOf(passed)).not.toContain("config.System.Inherents")
  })

  test("how blocks move the fee multiplier does, in a fee after the first block", () => {
    const listsOn = (options) => {
      const chain = createRuntime({ metadata: blobs.polkadot, ...options })
      const first = chain.submit(alice, pay(chain))
      const passed = chain.advance()
      const later = [alice, `0x${"07".repeat(32)}`].map((who) => chain.submit(who, pay(chain)))
      return [first, passed, ...later].map((each) =>
        optionsOf(each).filter((name) => /Multiplier/.test(name)),
      )
    }
    const given = (FeeMultiplierUpdate) => ({ config: { TransactionPayment: { FeeMultiplierUpdate } } })
    const update = ["config.TransactionPayment.FeeMultiplierUpdate"]
    const constant = ["constants.TransactionPayment.FeeMultiplier"]
    expect(listsOn({})).toEqual([[], [], update, update])
    expect(listsOn(given("Constant"))).toEqual([[], [], constant, constant])
    expect(listsOn(given("Unchanged")).flat()).toEqual([])
    expect(listsOn({ constants: { TransactionPayment: { FeeMultiplier: 10n ** 18n } } }).flat()).toEqual([])
  })

  test("a proposal's track does", () => {
    const chain = chainOf("polkadot")
    const submit = chain.tx.Referenda.submit({
      proposal_origin: origins.of("Origins", "Treasurer"),
      proposal: { type: "Inline", value: chain.encodeCall(pay(chain)) },
      enactment_moment: { type: "After", value: 1 },
    })
    expect(optionsOf(chain.dispatch(alice, submit))).toEqual([
      "config.Referenda.SubmitOrigin",
      "config.Referenda.TrackFor",
    ])
  })
})

describe("weights", () => {
  function executed(chain, call, max_weight) {
    const [first, second] = [alice, bob].sort()
    const shared = { threshold: 2, call, max_weight }
    const twin = chain.fork()
    twin.dispatch(first, chain.tx.Multisig.as_multi({ ...shared, other_signatories: [second] }))
    const [[, , { when }]] = twin.query.Multisig.Multisigs.iter()
    return twin.dispatch(
      second,
      chain.tx.Multisig.as_multi({ ...shared, other_signatories: [first], maybe_timepoint: when }),
    )
  }

  test("they count against a bound that is near, though the call's weight was worked out before", () => {
    const chain = chainOf("polkadot")
    const call = chain.tx.Utility.batch({ calls: [pay(chain)] })
    const { ref_time, proof_size } = chain.weightOf(call)
    const both = ["weights.Balances", "weights.Utility"]
    const tooLow = executed(chain, call, weight(ref_time - 1n, proof_size))
    expect(tooLow).toFailWith("Multisig.MaxWeightTooLow")
    expect(optionsOf(tooLow).sort()).toEqual(both)
    expect(optionsOf(executed(chain, call, weight(ref_time, proof_size))).sort()).toEqual(both)
    expect(optionsOf(executed(chain, call, weight(10n * ref_time, 10n * proof_size)))).toEqual([])
  })

  test("they count against a collective's limit on a proposal", () => {
    const chain = chainOf("kitchensink")
    const propose = (subkeys) => {
      const proposal = chain.tx.System.kill_prefix({ prefix: "0xaa", subkeys })
      return chain.dryRun(alice, chain.tx.Council.propose({ threshold: 2, proposal, length_bound: 99 }))
    }
    expect(optionsOf(propose(1))).not.toContain("weights.System")
    expect(propose(100_000)).toFailWith("Council.WrongProposalWeight")
    expect(optionsOf(propose(100_000))).toEqual(["weights.System"])
  })

  test("they count in every fee, with the prices", () => {
    const chain = chainOf("polkadot")
    const call = pay(chain)
    const [first, second] = [chain.submit(alice, call), chain.fork().submit(alice, call)].map(optionsOf)
    expect(first).toEqual(
      expect.arrayContaining([
        "weights.Balances",
        "weights.System",
        "config.TransactionPayment.WeightToFee",
        "config.TransactionPayment.LengthToFee",
      ]),
    )
    expect(second).toEqual(first)
    const penniless = chain.submit(`0x${"07".repeat(32)}`, call)
    expect([penniless.error.name, optionsOf(penniless)]).toEqual([
      "InvalidTransaction.Payment",
      expect.arrayContaining(["weights.Balances"]),
    ])
  })

  test("a weight function that is given no longer counts, and a handler without a weight counts against any bound", () => {
    const run = (_, origin) => void ensureSigned(origin)
    const chain = createRuntime({
      metadata: blobs.polkadot,
      weights: { Balances: { transfer_keep_alive: () => weight(5n, 5n) } },
      handlers: { Indices: { claim: run, free: { run, weight: weight(5n, 5n) } } },
    })
    const { claim, free } = chain.tx.Indices
    expect(optionsOf(executed(chain, pay(chain), weight(5n, 5n)))).toEqual([])
    expect(optionsOf(executed(chain, free({ index: 1 }), weight(5n, 5n)))).toEqual([])
    expect(optionsOf(executed(chain, claim({ index: 1 }), weight(10n ** 12n, 10n ** 6n)))).toEqual([
      "handlers.Indices.claim.weight",
    ])
  })

  test("they count in a block only where a task comes near the scheduler's limit", () => {
    const chain = chainOf("polkadot")
    const heavy = chain.tx.System.kill_prefix({ prefix: "0xaa", subkeys: 100_000 })
    chain.dispatch(origins.root, remarkAt(chain, 2))
    chain.dispatch(origins.root, remarkAt(chain, 3, heavy))
    expect(optionsOf(chain.advance()).join()).not.toContain("weights")
    const passed = chain.advance()
    expect(passed).toEmit("Scheduler.PermanentlyOverweight")
    expect(optionsOf(passed)).toContain("weights.System")
  })
})

test("an extrinsic that is free only because the chain's fees are not emulated says so", () => {
  const metadata = altered(({ lookup, pallet }) => {
    lookup[pallet("TransactionPayment").events].path[0] = "module_transaction_payment"
  })
  const chain = createRuntime({ metadata })
  const { fee, assumed } = chain.submit(alice, pay(chain))
  expect([fee, assumed]).toMatchObject([0n, [{ pallet: "TransactionPayment", kind: "notEmulated" }]])
  expect(chain.dispatch(alice, pay(chain)).assumed).toEqual([])
})

describe("advance", () => {
  test("it rests on a clock while a task waits, and on what the task's call rests on", () => {
    const chain = chainOf("kusamaHub")
    chain.dispatch(origins.root, remarkAt(chain, 50, create(chain)))
    expect(optionsOf(chain.advance())).toEqual(["config.Scheduler.BlockNumberProvider"])
    const passed = chain.advanceUntil("Scheduler.Dispatched")
    expect(optionsOf(passed)).toContain("config.Assets.CreateOrigin")
    expect(optionsOf(passed.inner[0])).toEqual(["config.Assets.CreateOrigin"])
    expect(optionsOf(chain.advance())).toEqual([])
  })
})

describe("strict", () => {
  const strict = createRuntime({
    metadata: blobs.kusamaHub,
    strict: true,
    config: { Scheduler: { BlockNumberProvider: (pallet) => pallet.blockNumber() } },
  })

  test("it throws with each option to give, and keeps nothing", () => {
    const chain = strict.fork()
    const before = chain.exportState()
    const batch = chain.tx.Utility.force_batch({ calls: [pay(chain), vest(chain), create(chain)] })
    for (const run of [chain.dispatch, chain.dryRun, chain.trace])
      expect(() => run(alice, batch)).toThrow(
        /give config\.Vesting\.BlockNumberProvider\n.*give config\.Assets\.CreateOrigin/s,
      )
    expect(() => chain.submit(alice, pay(chain))).toThrow("give config.TransactionPayment.WeightToFee")
    expect(chain.exportState()).toEqual(before)
    expect(chain.dispatch(alice, pay(chain))).toSucceed()
  })

  test("blocks whose hooks rest on a guess are taken back", () => {
    const chain = strict.fork()
    expect(chain.dispatch(origins.root, remarkAt(chain, 9, create(chain)))).toSucceed()
    const before = chain.exportState()
    expect(() => chain.advance(20)).toThrow("give config.Assets.CreateOrigin")
    expect(chain.exportState()).toEqual(before)
  })

  test("giving the options that the error names lets the call through", () => {
    const assumed = strict.compatibility.filter(
      ({ pallet, name }) => pallet === "Vesting" && name !== "WeightInfo",
    )
    expect(() => strict.fork().dispatch(alice, vest(strict))).toThrow(expect.objectContaining({ assumed }))
    const chain = createRuntime({
      metadata: blobs.kusamaHub,
      strict: true,
      config: { Vesting: { BlockNumberProvider: () => 7 } },
      constants: { Vesting: { UnvestedFundsAllowedWithdrawReasons: ["TRANSACTION_PAYMENT"] } },
    })
    expect(chain.dispatch(alice, vest(chain))).toSucceed()
  })

  test("it is a boolean, and needs metadata", () => {
    expect(() => createRuntime({ metadata: blobs.polkadot, strict: "yes" })).toThrow("strict must be")
    expect(() => createRuntime({ strict: true })).toThrow("takes strict only with metadata")
  })
})

test("outcomes, traces, advances and failed matchers print what was assumed", () => {
  const chain = chainOf("kusamaHub")
  const line = "assumed config.Assets.ForceOrigin: "
  const outcome = chain.dispatch(alice, forceCreate(chain))
  expect(String(outcome)).toContain(line)
  expect(String(chain.trace(alice, forceCreate(chain)))).toContain("the origin is taken to be root")
  expect(() => expect(outcome).toSucceed()).toThrow(line)
  expect(() => expect(outcome).toEmit("Assets.ForceCreated")).toThrow(line)
  expect(String(chain.dispatch(alice, pay(chain)))).not.toContain("assumed")
  chain.dispatch(origins.root, remarkAt(chain, 50))
  expect(() => expect(chain.advance()).toEmit("Scheduler.Dispatched")).toThrow(
    "assumed config.Scheduler.BlockNumberProvider: ",
  )
})

describe("what the state shows is no guess", () => {
  test("NextAssetId dictates the id, of force_create too in an older release, and counts up", () => {
    const chain = chainOf("polkadotHub")
    const { NextAssetId } = chain.query.Assets
    expect(chain.dryRun(alice, create(chain))).toSucceed()
    NextAssetId.put(50_000_000)
    expect(chain.dispatch(alice, create(chain))).toFailWith("Assets.BadAssetId")
    expect(chain.dispatch(origins.root, forceCreate(chain))).toFailWith("Assets.BadAssetId")
    expect(chain.dispatch(alice, create(chain, 50_000_000))).toSucceed()
    expect(chain.dispatch(origins.root, forceCreate(chain, 50_000_001))).toSucceed()
    expect(NextAssetId.get()).toBe(50_000_002)
    NextAssetId.put(2 ** 32 - 1)
    expect(chain.dispatch(alice, create(chain, 2 ** 32 - 1))).toFailWith("Assets.CallbackFailed")
  })

  test("a paused call is filtered, and the base filter is a guess only in safe mode", () => {
    const chain = chainOf("kitchensink")
    const remark = chain.tx.System.remark({ remark: "0x01" })
    const names = ["Balances", "transfer_keep_alive"].map((name) => new TextEncoder().encode(name))
    chain.query.TxPause.PausedCalls.insert(names, undefined)
    expect(chain.dispatch(alice, pay(chain))).toFailWith("System.CallFiltered")
    expect(chain.dispatch(alice, remark)).toMatchObject({ ok: true, assumed: [] })
    chain.query.SafeMode.EnteredUntil.put(99)
    expect(optionsOf(chain.dispatch(alice, remark))).toEqual(["config.System.BaseCallFilter"])
    expect(optionsOf(chain.dispatch(origins.root, remark))).toEqual([])
  })

  test("a migration to Asset Hub makes the base filter a guess until it is done", () => {
    const chain = chainOf("kusamaHub")
    const during = (type) => {
      chain.query.AhMigrator.AhMigrationStage.put({ type })
      return optionsOf(chain.dispatch(alice, pay(chain)))
    }
    expect(["DataMigrationOngoing", "MigrationDone"].map(during)).toEqual([
      ["config.System.BaseCallFilter"],
      [],
    ])
  })

  test("a treasury values an asset at the rate that AssetRate keeps", () => {
    const chain = chainOf("kitchensink")
    const asset_kind = { type: "WithId", value: 7 }
    const spend = (amount) => chain.tx.Treasury.spend({ asset_kind, amount, beneficiary: dave })
    expect(optionsOf(chain.dryRun(origins.root, spend(5n)))).toContain("config.Treasury.BalanceConverter")
    const capped = createRuntime({
      metadata: blobs.kitchensink,
      config: { Treasury: { SpendOrigin: { wanted: "anyone", match: () => ({ value: 10n }) } } },
    })
    capped.query.AssetRate.ConversionRateToNative.insert(asset_kind, 25n * 10n ** 17n)
    const outcomes = [4n, 5n].map((amount) => capped.dispatch(charlie, chain.encodeCall(spend(amount))))
    expect(outcomes.map(({ error }) => error?.name)).toEqual([undefined, "Treasury.InsufficientPermission"])
    expect(outcomes.map(optionsOf)).toEqual([[], []])
  })
})
