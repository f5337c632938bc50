import { accounts, origins } from "@palletsim/runtime"
import { either, ifOk, type Probes } from "./bench.js"

export const system: Probes = {
  anyOriginRemarks: (bench) => either(bench.send(origins.none, bench.remark), "ok", "BadOrigin"),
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
