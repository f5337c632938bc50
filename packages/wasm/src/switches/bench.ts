/** What a switch's probe works with. It arranges a state by hand, and lets the runtime decide one call. */
import {
  type Call,
  type Caller,
  type Event,
  signedCaller,
  type Tagged,
  type Weight,
} from "@palletsim/pallets"
import { type PalletInstance, type RealChain, runtimeInstanceOf } from "@palletsim/runtime"
import { type AccountId, isRecord } from "@palletsim/storage"
import { asExtrinsic, sudoError } from "../verify/calls.js"
import type { WasmChain } from "../wasm-chain.js"

interface Item {
  containsKey(...keys: unknown[]): boolean
  insert(...keysAndValue: unknown[]): void
  put(value: unknown): void
}

export interface Answer {
  /** `"ok"`, or the error's name without its pallet's. */
  readonly result: string
  readonly reportedWeight?: Weight | undefined
  emitted(event: string): boolean
}

/** Whether the runtime follows the pinned release's rule, or `undefined` if its answer fits neither version. */
export type Probe = (bench: Bench) => boolean | undefined
export type Probes = Readonly<Record<string, Probe>>

/** Which of two results it is: the pinned release's, or the older one's. */
export const either = ({ result }: Answer, pinned: string, older: string): boolean | undefined =>
  result === pinned ? true : result === older ? false : undefined

/** `verdict`, if the call succeeded. */
export const ifOk = ({ result }: Answer, verdict: boolean): boolean | undefined =>
  result === "ok" ? verdict : undefined

export const hasEvent = (events: readonly Event[], name: string): boolean =>
  events.some(({ value }) => value.type === name)

const innermostName = ({ type, value }: Tagged): string =>
  isRecord(value) && typeof value.type === "string" ? innermostName(value as unknown as Tagged) : type

export class Bench {
  constructor(
    readonly wasm: WasmChain,
    readonly chain: RealChain,
    /** The pallet whose switch is probed. */
    readonly pallet: PalletInstance,
  ) {}

  /** The name of an emulated pallet of that crate. */
  find(crate: string): string | undefined {
    const { pallets } = runtimeInstanceOf(this.chain).runtime
    return pallets.find(({ definition, shape }) => definition.crate === crate && !shape?.isForeign)?.name
  }

  call(name: string, args?: object, pallet = this.pallet.name): Call {
    return runtimeInstanceOf(this.chain).runtime.calls.check({
      type: pallet,
      value: { type: name, value: args },
    })
  }

  get remark(): Call {
    return this.chain.tx.System.remark({ remark: "0x" })
  }

  item(name: string, pallet = this.pallet.name): Item {
    const item = this.chain.query[pallet]?.[name]
    if (!item) throw new Error(`${pallet} has no item ${name}`)
    return item
  }

  /** Runs a call in the runtime. */
  send(from: AccountId | Caller, call: Call): Answer {
    const { wasm, chain } = this
    const origin = typeof from === "string" ? signedCaller(from) : from
    const step = wasm.canDispatch ? undefined : asExtrinsic(chain, origin, call)
    const outcome = step ? wasm.submit(step.signer, step.call) : wasm.dispatch(origin, call)
    const error = outcome.error?.value ?? (step ? sudoError(outcome.events) : undefined)
    return {
      result: error ? innermostName(error) : "ok",
      reportedWeight: "reportedWeight" in outcome ? outcome.reportedWeight : undefined,
      emitted: (name) => hasEvent(outcome.events, name),
    }
  }
}
