/** Older releases' rules. Each test shows the pinned rule and then the older one. */
import { accounts, createRuntime, devPallets, governancePallets, origins, UNIT } from "palletsim"
import "palletsim/vitest"
import { expect, test } from "vitest"
import { altered } from "./altered.js"
import { blobs, chainOf } from "./blobs.js"

const { alice, bob, charlie, dave } = accounts
const id = 1

/** What `story` gives with the switch on, and with it off. bob holds 100 of an asset of alice's. */
const both = (name, key, story, pallets = devPallets) =>
  [true, false].map((isOn) => {
    const chain = createRuntime({
      pallets: pallets.map((pallet) =>
        pallet.name === name ? pallet.with({ config: { [key]: isOn } }) : pallet,
      ),
      genesis: { Assets: { assets: [[id, alice, false, 10n]], accounts: [[id, bob, 100n]] } },
    })
    return story(chain)
  })

const names = ({ events }) => events.map(({ value }) => value.type)
const result = ({ error }) => error?.name ?? "ok"
const lockAll = ({ pallets: { Balances } }, who) =>
  Balances.setLock("staking ", who, Balances.totalBalance(who), "All")

test("an older refund burns funds without lowering the supply", () => {
  const story = ({ dispatch, tx, query }) => [
    names(dispatch(bob, tx.Assets.refund({ id, allow_burn: true }))),
    query.Assets.Asset.get(id).supply,
  ]
  expect(both("Assets", "refundLowersSupply", story)).toEqual([
    [["Burned"], 0n],
    [[], 100n],
  ])
})

test("an older touch_other is for the admin or the freezer", () => {
  const story = ({ dispatch, tx }) =>
    [bob, alice].map((sender) => result(dispatch(sender, tx.Assets.touch_other({ id, who: dave }))))
  expect(both("Assets", "anyoneTouchesOthers", story)).toEqual([
    ["ok", "Assets.AlreadyExists"],
    ["Assets.NoPermission", "ok"],
  ])
})

test("an older force_cancel_approval checks the status before the origin", () => {
  const story = ({ dispatch, tx }) => {
    dispatch(alice, tx.Assets.freeze_asset({ id }))
    return result(dispatch(dave, tx.Assets.force_cancel_approval({ id, owner: bob, delegate: dave })))
  }
  expect(both("Assets", "cancelChecksOriginFirst", story)).toEqual([
    "Assets.NoPermission",
    "Assets.AssetNotLive",
  ])
})

test("an older transfer_ownership lets a deposit stay behind", () => {
  const story = ({ dispatch, tx }) => {
    dispatch(bob, tx.Assets.create({ id: 2, admin: bob, min_balance: 1n }))
    dispatch(origins.root, tx.Balances.force_unreserve({ who: bob, amount: 1n }))
    return result(dispatch(bob, tx.Assets.transfer_ownership({ id: 2, owner: dave })))
  }
  expect(both("Assets", "movesWholeDeposit", story)).toEqual(["Assets.IncompleteDepositTransfer", "ok"])
})

test("older releases answer otherwise for an asset that is being destroyed", () => {
  const doomed =
    (call) =>
    ({ dispatch, tx }) => {
      dispatch(alice, tx.Assets.start_destroy({ id }))
      return result(dispatch(alice, call(tx.Assets)))
    }
  const mint = doomed((tx) => tx.mint({ id, beneficiary: bob, amount: 1n }))
  expect(both("Assets", "destroyingIsUnknown", mint)).toEqual(["Token.UnknownAsset", "Assets.AssetNotLive"])
  const freeze = doomed((tx) => tx.freeze({ id, who: bob }))
  expect(both("Assets", "destroyingIsIncorrectStatus", freeze)).toEqual([
    "Assets.IncorrectStatus",
    "Assets.AssetNotLive",
  ])
})

test("an older Balances keeps an empty list of holds", () => {
  const story = ({ dispatch, tx, query }) => {
    const { hash } = dispatch(bob, tx.Preimage.note_preimage({ bytes: "0x01" })).events.at(-1).value.value
    dispatch(bob, tx.Preimage.unnote_preimage({ hash }))
    return query.Balances.Holds.containsKey(bob)
  }
  expect(both("Balances", "removesEmptyHolds", story, governancePallets)).toEqual([false, true])
})

test("an older Balances removes the data of an account that has only a freeze left", () => {
  const story = (chain) => {
    chain.pallets.System.incProviders(dave)
    chain.pallets.Balances.setLock("staking ", dave, 5n, "All")
    chain.dispatch(origins.root, chain.tx.Balances.force_set_balance({ who: dave, new_free: 0n }))
    return chain.query.System.Account.get(dave).data.frozen
  }
  expect(both("Balances", "freezeKeepsAlive", story)).toEqual([5n, 0n])
})

test("an older Balances does not reserve frozen funds", () => {
  const story = (chain) => {
    lockAll(chain, dave)
    const add = chain.tx.Proxy.add_proxy({ delegate: bob, proxy_type: "Any", delay: 0 })
    return [chain.pallets.Balances.canReserve(dave, UNIT), result(chain.dispatch(dave, add))]
  }
  expect(both("Balances", "reservesFrozenFunds", story)).toEqual([
    [true, "ok"],
    [false, "Balances.LiquidityRestrictions"],
  ])
})

test("an older force_set_balance moves the issuance without an event", () => {
  const story = (chain) => {
    const set = chain.dispatch(
      origins.root,
      chain.tx.Balances.force_set_balance({ who: dave, new_free: UNIT }),
    )
    chain.checkInvariants()
    return names(set)
  }
  expect(both("Balances", "reportsImbalances", story)).toEqual([["Rescinded", "BalanceSet"], ["BalanceSet"]])
})

test("older locks take a consumer of their own, and give it back", () => {
  const story = (chain) => {
    const consumers = () => chain.query.System.Account.get(dave).consumers
    lockAll(chain, dave)
    const locked = consumers()
    chain.checkInvariants()
    chain.pallets.Balances.removeLock("staking ", dave)
    return [locked, consumers()]
  }
  expect(both("Balances", "locksShareConsumer", story)).toEqual([
    [1, 0],
    [2, 0],
  ])
})

test("an older remove_proxies names none of the proxies", () => {
  const story = ({ dispatch, tx }) => {
    dispatch(alice, tx.Proxy.add_proxy({ delegate: bob, proxy_type: "Any", delay: 0 }))
    return names(dispatch(alice, tx.Proxy.remove_proxies()))
  }
  expect(both("Proxy", "reportsEachRemoval", story)).toEqual([["Unreserved", "ProxyRemoved"], ["Unreserved"]])
})

test("an older as_multi_threshold_1 has no event", () => {
  const story = ({ dispatch, tx }) => {
    const call = tx.System.remark({ remark: "0x" })
    return names(dispatch(alice, tx.Multisig.as_multi_threshold_1({ other_signatories: [charlie], call })))
  }
  expect(both("Multisig", "reportsThresholdOne", story)).toEqual([["MultisigExecuted"], []])
})

test("an older force_batch reports the weight of batch", () => {
  const weighing = (ref_time) => () => ({ ref_time, proof_size: 0n })
  const reported = [true, false].map((forceBatchWeighsItself) => {
    const { dispatch, tx } = createRuntime({
      metadata: blobs.kitchensink,
      config: { Utility: { forceBatchWeighsItself } },
      weights: { Utility: { batch: weighing(5n), force_batch: weighing(7n) } },
    })
    return dispatch(alice, tx.Utility.force_batch({ calls: [] })).weight.ref_time
  })
  expect(reported).toEqual([7n, 5n])
})

test("an older empty batch is operational", () => {
  const story = ({ submit, tx }) =>
    submit(alice, tx.Utility.batch({ calls: [] })).events.at(-1).value.value.dispatch_info.class.type
  expect(both("Utility", "emptyBatchIsNormal", story)).toEqual(["Normal", "Operational"])
})

test("a chain without IncompleteDepositTransfer gets the older rules with no option", () => {
  const { dispatch, tx } = chainOf("polkadotHub")
  dispatch(bob, tx.Assets.create({ id, admin: bob, min_balance: 1n }))
  dispatch(origins.root, tx.Balances.force_unreserve({ who: bob, amount: 1n }))
  expect(dispatch(bob, tx.Assets.transfer_ownership({ id, owner: alice }))).toEmit("Assets.OwnerChanged")
  expect(result(dispatch(dave, tx.Assets.touch_other({ id, who: charlie })))).toBe("Assets.NoPermission")
})

test("a switch must be a boolean", () => {
  const config = { Assets: { refundLowersSupply: "no" } }
  expect(() => createRuntime({ metadata: blobs.polkadotHub, config })).toThrow(
    'config.Assets.refundLowersSupply must be true or false, got "no"',
  )
})

test("a switch is assumed only where metadata does not show it, and only by a call that it decides", () => {
  const { dispatch, tx, compatibility } = chainOf("polkadotHub")
  const listed = compatibility.filter(({ pallet, kind }) => pallet === "Assets" && kind === "assumed")
  expect(listed.map(({ name }) => name)).not.toContain("movesWholeDeposit")
  dispatch(bob, tx.Assets.create({ id, admin: bob, min_balance: 1n }))
  const assumedBy = (sender, who) =>
    dispatch(sender, tx.Assets.touch_other({ id, who })).assumed.map(({ name }) => name)
  expect(assumedBy(bob, charlie)).not.toContain("anyoneTouchesOthers")
  expect(assumedBy(alice, dave)).toContain("anyoneTouchesOthers")
})

test("an older System counts a block's extrinsics in AllExtrinsicsLen, without its header", () => {
  const chain = chainOf("polkadotHub")
  const { AllExtrinsicsLen, BlockSize, ExtrinsicData } = chain.query.System
  expect(AllExtrinsicsLen.get()).toBeUndefined()
  chain.submit(alice, chain.tx.System.remark({ remark: "0x" }))
  const [[, bytes]] = ExtrinsicData.iter()
  expect([AllExtrinsicsLen.get(), BlockSize.get()]).toEqual([bytes.length / 2 - 1, undefined])
  chain.advance()
  expect(AllExtrinsicsLen.get()).toBeUndefined()
})

test("an older transfer to oneself emits Transfer", () => {
  const story = ({ dispatch, tx }) =>
    names(dispatch(bob, tx.Balances.transfer_keep_alive({ dest: bob, value: 1n })))
  expect(both("Balances", "skipsSelfTransfer", story)).toEqual([[], ["Transfer"]])
})

test("an older System books no proof for an extrinsic's bytes", () => {
  const story = ({ submit, tx, query }) => {
    const { weight } = submit(bob, tx.System.remark({ remark: "0x" })).events.at(-1).value.value.dispatch_info
    const bytes = BigInt(query.System.ExtrinsicData.get(0).length / 2 - 1)
    return (query.System.BlockWeight.get().normal.proof_size - weight.proof_size) / bytes
  }
  expect(both("System", "countsLengthAsProof", story)).toEqual([1n, 0n])
})

test("an older System leaves an extrinsic's bytes out of the most that it may weigh", () => {
  const story = (limitCountsLength) => {
    const { submit, tx, constants } = createRuntime({
      metadata: blobs.polkadotHub,
      config: { System: { limitCountsLength } },
    })
    const most = constants.System.BlockWeights.per_class.normal.max_extrinsic.proof_size
    const call = tx.System.remark({ remark: "0x" })
    const withProof = (proof_size) =>
      submit(bob, tx.Utility.with_weight({ call, weight: { ref_time: 0n, proof_size } }))
    const ofExtensions = withProof(0n).events.at(-1).value.value.dispatch_info.weight.proof_size
    return [1n, 0n].map((over) =>
      withProof(most - ofExtensions + over).error.name.endsWith("ExhaustsResources"),
    )
  }
  expect([true, false].map(story)).toEqual([
    [true, true],
    [true, false],
  ])
})

test("an older Preimage reserves its deposits, and keeps its statuses in StatusFor", () => {
  const story = (chain) => {
    const { dispatch, tx, query } = chain
    const noted = dispatch(bob, tx.Preimage.note_preimage({ bytes: "0x01" }))
    const { hash } = noted.events.at(-1).value.value
    dispatch(origins.root, tx.Preimage.request_preimage({ hash }))
    const isOld = query.Preimage.StatusFor.get(hash)?.value.count === 1
    chain.checkInvariants()
    dispatch(origins.root, tx.Preimage.unrequest_preimage({ hash }))
    return [names(noted), isOld, names(dispatch(bob, tx.Preimage.unnote_preimage({ hash })))]
  }
  expect(both("Preimage", "holdsDeposits", story, governancePallets)).toEqual([
    [["Held", "Noted"], false, ["Released", "Cleared"]],
    [["Reserved", "Noted"], true, ["Unreserved", "Cleared"]],
  ])
})

test("an older Sudo refuses root, and an older remark any origin but root and accounts", () => {
  const sudo = ({ dispatch, tx }) => result(dispatch(origins.root, tx.Sudo.set_key({ new: bob })))
  expect(both("Sudo", "acceptsRoot", sudo)).toEqual(["ok", "BadOrigin"])
  const remark = ({ dispatch, tx }) =>
    [origins.none, origins.root].map((origin) => result(dispatch(origin, tx.System.remark({ remark: "0x" }))))
  expect(both("System", "anyOriginRemarks", remark)).toEqual([
    ["ok", "ok"],
    ["BadOrigin", "ok"],
  ])
})

test("an older kill_prefix removes more keys than its limit", () => {
  const story = ({ dispatch, tx, store, advance }) => {
    for (const key of ["0xaa01", "0xaa02", "0xaa03"]) store.set(key, "0x01")
    advance(1)
    dispatch(origins.root, tx.System.kill_prefix({ prefix: "0xaa", subkeys: 1 }))
    return [...store.keys("0xaa")]
  }
  expect(both("System", "limitsKillPrefix", story)).toEqual([["0xaa02", "0xaa03"], []])
})

test("a chain with signed extensions refuses an extrinsic for a full block before it asks who can pay", () => {
  const refusals = (name) => {
    const { submit, tx, query, constants } = chainOf(name)
    const unaffordable = () => result(submit(bob, tx.System.remark({ remark: "0x" }), { tip: 10n ** 30n }))
    const inEmptyBlock = unaffordable()
    query.System.BlockWeight.put({
      ...query.System.BlockWeight.get(),
      normal: constants.System.BlockWeights.max_block,
    })
    return [inEmptyBlock, unaffordable()]
  }
  expect(refusals("polkadot")).toEqual(["InvalidTransaction.Payment", "InvalidTransaction.Payment"])
  expect(refusals("polkadot14")).toEqual([
    "InvalidTransaction.Payment",
    "InvalidTransaction.ExhaustsResources",
  ])
})

test("an older KeyChanged names only the old key", () => {
  const metadata = altered(({ variant }) => {
    const changed = variant("Sudo", "events", "KeyChanged")
    changed.fields = [{ ...changed.fields[0], name: "old_sudoer" }]
  })
  const { dispatch, tx } = createRuntime({ metadata })
  expect(dispatch(alice, tx.Sudo.set_key({ new: bob })).events[0].value.value).toEqual({ old_sudoer: alice })
})
