import { accounts, origins } from "@palletsim/runtime"
import { either, type Probes } from "./bench.js"

export const system: Probes = {
  anyOriginRemarks: (bench) => either(bench.send(origins.none, bench.remark), "ok", "BadOrigin"),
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
