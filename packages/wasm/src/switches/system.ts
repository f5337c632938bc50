import { weight } from "@palletsim/pallets"
import { accounts, origins } from "@palletsim/runtime"
import { either, ifOk, type Probes } from "./bench.js"

const MORE_THAN_ITS_BYTES = 1000n

export const system: Probes = {
  anyOriginRemarks: (bench) => either(bench.send(origins.none, bench.remark), "ok", "BadOrigin"),
  /** `with_weight` declares any weight. */
  limitCountsLength(bench) {
    const { wasm, chain } = bench
    const most = chain.constants.System.BlockWeights.per_class.normal.max_extrinsic
    const utility = bench.find("pallet_utility")
    if (!most || !utility) return undefined
    const withProof = (proof: bigint) =>
      bench.call("with_weight", { call: bench.remark, weight: weight(0n, proof) }, utility)
    const ofExtensions = wasm.queryInfo(wasm.extrinsic(accounts.alice, withProof(0n))).weight.proof_size
    const isTooHeavy = (spare: bigint) =>
      chain.store.dryRun(() => {
        chain.query.System.BlockWeight.kill()
        const { error } = wasm.submit(accounts.alice, withProof(most.proof_size - ofExtensions - spare))
        return error?.name === "InvalidTransaction.ExhaustsResources"
      })
    return isTooHeavy(MORE_THAN_ITS_BYTES) ? undefined : isTooHeavy(0n)
  },
  limitsKillPrefix(bench) {
    const { store, query } = bench.chain
    const prefix = query.System.UpgradedToU32RefCount.hashedKeyFor()
    // A limit spares only the keys of earlier blocks.
    const isSpared = store.dryRun(() => {
      store.clearPrefix(prefix, 0)
      return store.get(prefix) !== undefined
    })
    if (!isSpared) return undefined
    const answer = bench.send(origins.root, bench.call("kill_prefix", { prefix, subkeys: 0 }))
    return ifOk(answer, store.get(prefix) !== undefined)
  },
  /** A remark needs no proof, however long it is. */
  countsLengthAsProof({ wasm, chain }) {
    const [short, long] = ["0x", "0x00"].map((remark) =>
      chain.store.dryRun(() => {
        const { ok } = wasm.submit(accounts.alice, chain.tx.System.remark({ remark }))
        return ok ? chain.query.System.BlockWeight.get().normal.proof_size : undefined
      }),
    )
    return short === undefined || long === undefined ? undefined : long > short
  },
}
