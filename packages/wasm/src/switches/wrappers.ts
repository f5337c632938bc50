import { accounts } from "@palletsim/runtime"
import { variantsOf } from "@palletsim/storage"
import { ifOk, type Probes } from "./bench.js"

const { alice, bob } = accounts

export const proxy: Probes = {
  reportsEachRemoval(bench) {
    const proxy_type = variantsOf(bench.pallet.definition.calls.add_proxy?.args.proxy_type)[0]?.name
    bench.item("Proxies").insert(alice, [[{ delegate: bob, proxy_type, delay: 0 }], 0n])
    const answer = bench.send(alice, bench.call("remove_proxies"))
    return ifOk(answer, answer.emitted("ProxyRemoved"))
  },
}

export const multisig: Probes = {
  reportsThresholdOne(bench) {
    const answer = bench.send(
      alice,
      bench.call("as_multi_threshold_1", { other_signatories: [bob], call: bench.remark }),
    )
    return ifOk(answer, answer.emitted("MultisigExecuted"))
  },
}

export const utility: Probes = {
  /** A remark uses all that it declares, so the pinned batch does too. */
  forceBatchWeighsItself(bench) {
    const batch = bench.call("force_batch", { calls: [bench.remark] })
    const answer = bench.send(alice, batch)
    return (
      answer.reportedWeight &&
      ifOk(answer, answer.reportedWeight.ref_time === bench.wasm.infoOf(batch).weight.ref_time)
    )
  },
  emptyBatchIsNormal: (bench) => bench.wasm.infoOf(bench.call("batch", { calls: [] })).class === "Normal",
}
