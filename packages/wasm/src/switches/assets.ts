import { accounts } from "@palletsim/runtime"
import { decoderOf, Reader } from "@palletsim/storage"
import { type Bench, either, ifOk, type Probes } from "./bench.js"

const { alice, bob, dave } = accounts

/** Gives the id of an asset of alice's, of which bob holds 100. */
function assetThatIs(bench: Bench, status: "Live" | "Frozen" | "Destroying"): unknown {
  const [[, Id] = []] = bench.pallet.layouts.Asset?.keys ?? []
  const id = Id && decoderOf(Id)(new Reader(`0x${"00".repeat(128)}`))
  const team = { owner: alice, issuer: alice, admin: alice, freezer: alice }
  const counts = { supply: 100n, deposit: 0n, accounts: 1, sufficients: 0, approvals: 0 }
  bench.item("Asset").insert(id, { ...team, ...counts, min_balance: 1n, is_sufficient: false, status })
  const extra = bench.pallet.constants.DefaultExtra
  bench
    .item("Account")
    .insert(id, bob, { balance: 100n, status: "Liquid", reason: { type: "DepositHeld", value: 0n }, extra })
  return id
}

export const assets: Probes = {
  refundLowersSupply(bench) {
    const answer = bench.send(bob, bench.call("refund", { id: assetThatIs(bench, "Live"), allow_burn: true }))
    return ifOk(answer, answer.emitted("Burned"))
  },
  anyoneTouchesOthers(bench) {
    const touch = bench.call("touch_other", { id: assetThatIs(bench, "Live"), who: dave })
    return either(bench.send(bob, touch), "ok", "NoPermission")
  },
  cancelChecksOriginFirst(bench) {
    const cancel = bench.call("force_cancel_approval", {
      id: assetThatIs(bench, "Frozen"),
      owner: bob,
      delegate: dave,
    })
    return either(bench.send(dave, cancel), "NoPermission", "AssetNotLive")
  },
  destroyingIsUnknown(bench) {
    const mint = bench.call("mint", { id: assetThatIs(bench, "Destroying"), beneficiary: bob, amount: 1n })
    return either(bench.send(alice, mint), "UnknownAsset", "AssetNotLive")
  },
  destroyingIsIncorrectStatus(bench) {
    const freeze = bench.call("freeze", { id: assetThatIs(bench, "Destroying"), who: bob })
    return either(bench.send(alice, freeze), "IncorrectStatus", "AssetNotLive")
  },
}
