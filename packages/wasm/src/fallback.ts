/** A runtime as `createRuntime`'s `fallback`. */
import type { Call, DispatchInfo } from "@palletsim/pallets"
import { type Fallback, type RuntimeDefinition, RuntimeInstance, signedExtrinsic } from "@palletsim/runtime"
import {
  AccountId,
  byteLength,
  createStore,
  encoderOf,
  type Hex,
  maxEncodedLength,
  u32,
} from "@palletsim/storage"
import { DRY_RUN, dispatchInWasm } from "./dispatch.js"
import type { Host } from "./host/host.js"
import { readFeeInfo, unsignedExtrinsic } from "./results.js"
import type { WasmRuntime } from "./runtime.js"

const CALL_INFO = "TransactionPaymentCallApi_query_call_info"
const EXTRINSIC_INFO = "TransactionPaymentApi_query_info"

/** A runtime does not say whether a call pays, but only one that does not has a fee of zero. */
function infoOf(host: Host, runtime: RuntimeDefinition, call: Call): DispatchInfo {
  // What a call declares depends on its arguments alone.
  const store = createStore()
  const ask = (name: string, bytes: Hex) =>
    readFeeInfo(host.call(store, name, `${bytes}${encoderOf(u32)(byteLength(bytes))}`))
  const bytes = runtime.calls.encode(call)
  if (host.has(CALL_INFO)) {
    const { partial_fee, ...declared } = ask(CALL_INFO, bytes)
    return { ...declared, paysFee: partial_fee > 0n }
  }
  // An unsigned extrinsic has the call's own weight but no fee, and a signed one has its extensions' weight too.
  const { partial_fee: _, ...declared } = ask(EXTRINSIC_INFO, unsignedExtrinsic(bytes))
  const signer = `0x${"01".repeat(maxEncodedLength(runtime.system.resolve(AccountId)))}`
  const instance = new RuntimeInstance(runtime, store)
  const signed = signedExtrinsic(instance, signer, call, undefined)
  return { ...declared, paysFee: ask(EXTRINSIC_INFO, signed.bytes).partial_fee > 0n }
}

export function fallbackOf(wasm: WasmRuntime): Fallback {
  const { host, version } = wasm
  const refuse = (lack: string): never => {
    throw new TypeError(`${version.spec_name} cannot be a fallback: it has no ${lack}; use handlers instead`)
  }
  if (!host.has(DRY_RUN)) refuse("DryRunApi, the only way to have a runtime dispatch from any origin")
  if (!host.has(CALL_INFO) && !host.has(EXTRINSIC_INFO))
    refuse("TransactionPaymentApi to tell a call's weight")
  return {
    infoOf: (runtime, call) => infoOf(host, runtime, call),
    dispatch: (instance, caller, call) =>
      dispatchInWasm(wasm, instance, caller, instance.runtime.calls.encode(call)),
  }
}
