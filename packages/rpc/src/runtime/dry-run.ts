/** `DryRunApi`: what a call would do from any origin. No XCM is emulated, so none is ever reported. */
import {
  DispatchError,
  OriginCaller,
  RuntimeCall,
  RuntimeEvent,
  systemBlock,
  Weight,
} from "@palletsim/pallets"
import {
  adoptedMetadata,
  listedApiVersion,
  type RuntimeDefinition,
  type RuntimeInstance,
  toOrigin,
} from "@palletsim/runtime"
import { Enum, Option, PlainEnum, Result, Struct, Tuple, u32, Vec } from "@palletsim/storage"
import type { Backend } from "../backend.js"
import type { Block } from "../blocks/block.js"
import type { ServedApi } from "./apis.js"

const PostInfo = Struct({
  actual_weight: Option(Weight),
  pays_fee: PlainEnum("Yes", "No").named("frame_support::dispatch::Pays"),
}).named("frame_support::dispatch::PostDispatchInfo")

const ErrorWithPostInfo = Struct({ post_info: PostInfo, error: DispatchError }).named(
  "sp_runtime::DispatchErrorWithPostInfo",
  { Info: PostInfo },
)

/** Stands for XCM's types, of which there is never a value. */
const NoXcm = Enum({}).named("xcm_runtime_apis::dry_run::NoXcm")

const Effects = Struct({
  execution_result: Result(PostInfo, ErrorWithPostInfo),
  emitted_events: Vec(RuntimeEvent),
  local_xcm: Option(NoXcm),
  forwarded_xcms: Vec(Tuple(NoXcm, Vec(NoXcm))),
}).named("xcm_runtime_apis::dry_run::CallDryRunEffects", { Event: RuntimeEvent })

const ApiError = PlainEnum("Unimplemented", "VersionedConversionFailed").named(
  "xcm_runtime_apis::dry_run::Error",
)

/** As on a chain, the call runs in the sealed block's own state, pays no fee and uses no nonce. */
function effectsOf(instance: RuntimeInstance, origin: unknown, call: unknown) {
  const { runtime, system, dispatcher } = instance
  systemBlock.resetEvents(system)
  const prepared = runtime.calls.prepare(call)
  const { error, events, reportedWeight, paysFee } = dispatcher.dispatchPrepared(
    toOrigin(instance, origin),
    prepared,
    false,
  )
  const isWaived = prepared.paysFee && !paysFee
  const post_info = { actual_weight: reportedWeight, pays_fee: isWaived ? "No" : "Yes" }
  return {
    execution_result: { success: !error, value: error ? { post_info, error: error.value } : post_info },
    emitted_events: events,
    local_xcm: undefined,
    forwarded_xcms: [],
  }
}

const LATEST = 2

/** Clients go by the method's description where there is one, and version 2 is the one with a third input. */
function versionIn(runtime: RuntimeDefinition): number | undefined {
  const metadata = adoptedMetadata(runtime)?.metadata
  if (!metadata) return LATEST
  const methods = metadata.apis.find(({ name }) => name === "DryRunApi")?.methods
  const inputs = methods?.find(({ name }) => name === "dry_run_call")?.inputs
  return inputs ? inputs.length - 1 : listedApiVersion(runtime, "DryRunApi")
}

/** None, for a real chain that does not have it. */
export function dryRunApi(backend: Backend): ServedApi[] {
  const version = versionIn(backend.instance.runtime)
  if (version === undefined) return []
  const dry_run_call = {
    inputs: { origin: OriginCaller, call: RuntimeCall, ...(version >= 2 && { result_xcms_version: u32 }) },
    output: Result(Effects, ApiError),
    run: ({ origin, call }: { origin: unknown; call: unknown }, block: () => Block) => ({
      success: true,
      value: backend.dryRunOn(block().state, (instance) => effectsOf(instance, origin, call)),
    }),
  }
  return [{ name: "DryRunApi", version, methods: { dry_run_call } }]
}
