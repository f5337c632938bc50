/** One call or extrinsic, on each side. */
import {
  account,
  type Call,
  type Caller,
  type DispatchResult,
  type Event,
  minWeight,
  type Outcome,
  originOf,
  signerOf,
  type Tagged,
  type Weight,
} from "@palletsim/pallets"
import { accounts, origins, type RealChain, runtimeInstanceOf } from "@palletsim/runtime"
import { isRecord } from "@palletsim/storage"
import type { Step } from "@palletsim/testing"
import type { WasmChain } from "../wasm-chain.js"
import { type Effects, type Ending, effectsOf, type Weighed } from "./effects.js"

export type CallStep = Exclude<Step, { op: "advance" }>

const hasSudo = (chain: RealChain) =>
  runtimeInstanceOf(chain).runtime.pallets.some(({ name }) => name === "Sudo")

/** A runtime without `DryRunApi` takes only extrinsics. Other origins then come through Sudo, on both sides. */
export function asExtrinsic(chain: RealChain, origin: Caller, call: Call): Extract<Step, { op: "submit" }> {
  const own = signerOf(originOf(origin))
  if (own) return { op: "submit", signer: own, call, tip: 0n }
  const signer = hasSudo(chain) ? chain.query.Sudo.Key.get() : undefined
  if (!signer) throw new Error("it has no DryRunApi, and no sudo key to give another origin than an account")
  const isRoot = origin.type === origins.root.type && origin.value.type === origins.root.value.type
  const inner = isRoot ? call : chain.tx.Utility.dispatch_as({ as_origin: origin, call } as never)
  return { op: "submit", signer, call: chain.tx.Sudo.sudo({ call: inner }), tip: 0n }
}

/** Funded at genesis, and unknown to the generator, so that no step leaves Sudo without a key that can pay. */
export const OPERATOR = account("operator")

/** Runs `action` while the operator has the sudo key, if the chain has one. */
export function withOperator<T>(chain: RealChain, action: () => T): T {
  if (!hasSudo(chain)) return action()
  const { Key } = chain.query.Sudo
  const owner = Key.get()
  Key.put(OPERATOR)
  const operator = Key.get()
  try {
    return action()
  } finally {
    if (Key.get() === operator) Key.set(owner)
  }
}

/** Sudo succeeds whatever comes of its call, and says that in an event. */
export function sudoError(events: readonly Event[]): Tagged | undefined {
  const results = events
    .filter(({ value }) => value.type === "Sudid" || value.type === "DispatchedAs")
    .flatMap(({ value }) => Object.values(value.value as Record<string, DispatchResult>))
  return results.slice(-2).flatMap((result) => (result.success ? [] : result.value))[0]
}

function effectsOfCall(chain: RealChain, action: () => Ending): Effects {
  const instance = runtimeInstanceOf(chain)
  return effectsOf(instance, instance.system.storage.Events.get().length, action)
}

/** What an included extrinsic used, with its extensions, is in its last event. */
function withEventsWeight(effects: Effects): Effects {
  const fields: unknown = effects.events.at(-1)?.event.value.value
  const info = isRecord(fields) ? fields.dispatch_info : undefined
  if (!effects.weighed || !isRecord(info) || !isRecord(info.pays_fee)) return effects
  const weighed: Weighed = {
    ...effects.weighed,
    used: info.weight as Weight,
    paysFee: info.pays_fee.type === "Yes",
  }
  return { ...effects, weighed }
}

const NOT_YET = { used: undefined, paysFee: undefined }

/** Keeps nothing. */
export function inEmulator(chain: RealChain, step: CallStep): [Effects, Outcome | undefined] {
  let outcome: Outcome | undefined
  function run(): Ending {
    const info = runtimeInstanceOf(chain).runtime.calls.prepare(step.call)
    const declared = { declared: info.weight, class: info.class }
    if (step.op === "dispatch") {
      outcome = chain.dispatch(step.origin as never, step.call) as Outcome
      return {
        error: outcome.error,
        weighed: { ...declared, used: outcome.weight, paysFee: outcome.paysFee },
      }
    }
    const submitted = chain.submit(step.signer, step.call, { tip: step.tip })
    outcome = submitted as Outcome
    return { error: submitted.error, weighed: { ...declared, ...NOT_YET }, fee: submitted.fee }
  }
  const effects = chain.store.dryRun(() => effectsOfCall(chain, run))
  return [step.op === "submit" ? withEventsWeight(effects) : effects, outcome]
}

/** Its writes stay. */
export function inRuntime(chain: RealChain, wasm: WasmChain, step: CallStep): Effects {
  const { call } = step
  const info = chain.store.dryRun(() => wasm.infoOf(call))
  const declared = { declared: info.weight, class: info.class }
  if (step.op === "submit")
    return withEventsWeight(
      effectsOfCall(chain, () => {
        const { error, fee } = wasm.submit(step.signer, call, { tip: step.tip })
        // Where an account is the hash of a key, the host can pass a signature only for the dev accounts' keys.
        if (error?.name === "InvalidTransaction.BadProof")
          throw new Error("it takes no signature that can be made for this signer")
        return { error, weighed: { ...declared, ...NOT_YET }, fee }
      }),
    )
  // No API gives a call's declared `Pays`, but one that is free is quoted no fee.
  const isPriced = chain.store.dryRun(
    () => wasm.queryInfo(wasm.extrinsic(accounts.alice, call)).partial_fee > 0n,
  )
  return effectsOfCall(chain, () => {
    const { error, reportedWeight, paysFee } = wasm.dispatch(step.origin, call)
    const used = minWeight(reportedWeight ?? info.weight, info.weight)
    return { error, weighed: { ...declared, used, paysFee: paysFee && isPriced } }
  })
}
