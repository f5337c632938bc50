/** A chain's verbs, carried out by the real runtime on that chain's own store. */
import {
  type Call,
  type DispatchClass,
  type Event,
  type EventRecord,
  Failure,
  Header,
  systemBlock,
  type Weight,
} from "@palletsim/pallets"
import {
  isEvent,
  type RuntimeInstance,
  runtimeInstanceOf,
  signedExtrinsic,
  toOrigin,
} from "@palletsim/runtime"
import {
  byteLength,
  changesBetween,
  encoderOf,
  type Hex,
  Reader,
  u32,
  writesBetween,
} from "@palletsim/storage"
import { ChainState } from "./chain-state.js"
import { DRY_RUN, dispatchInWasm } from "./dispatch.js"
import type { CallOptions } from "./host/environment.js"
import { readDispatchError, readFeeInfo, readValidityError, restOf, unsignedExtrinsic } from "./results.js"
import type { WasmRuntime } from "./runtime.js"

export interface WasmOutcome {
  readonly ok: boolean
  readonly error: Failure | undefined
  /** What the call reported of its weight, if anything. */
  readonly reportedWeight: Weight | undefined
  /** `false` if the call waived its fee as it ended. */
  readonly paysFee: boolean
  readonly events: readonly Event[]
}

export interface WasmExtrinsic extends Pick<WasmOutcome, "ok" | "error" | "events"> {
  /** `false` for an invalid transaction, which writes nothing. */
  readonly included: boolean
  /** What `TransactionFeePaid` says, or 0 without that event. */
  readonly fee: bigint
  readonly bytes: Hex
}

export interface Observed<T> {
  readonly value: T
  readonly reads: Set<Hex>
  /** The net writes, without `System.Events`. */
  readonly changes: Map<Hex, Hex | undefined>
}

export class WasmChain {
  readonly #instance: RuntimeInstance

  /** `chain` must have been made from the runtime's metadata. */
  constructor(
    readonly runtime: WasmRuntime,
    chain: unknown,
  ) {
    this.#instance = runtimeInstanceOf(chain)
  }

  get canDispatch(): boolean {
    return this.runtime.host.has(DRY_RUN)
  }

  /** Runs a call from any origin, without a fee or a nonce. Its writes and events stay. */
  dispatch(origin: unknown, call: Call | Hex): WasmOutcome {
    const { caller } = toOrigin(this.#instance, origin)
    const [{ error, post }, events] = this.#withEvents(() =>
      dispatchInWasm(this.runtime, this.#instance, caller, this.#encode(call)),
    )
    const failure = error && new Failure(error, undefined, post)
    return { ok: !error, error: failure, reportedWeight: post.weight, paysFee: post.paysFee, events }
  }

  /** The bytes that `chain.submit` would apply. */
  extrinsic(signer: unknown, call: Call | Hex, options?: { tip?: bigint }): Hex {
    return signedExtrinsic(this.#instance, signer, call, options).bytes
  }

  submit(who: unknown, call: Call | Hex, options?: { tip?: bigint }): WasmExtrinsic {
    const { bytes, signer } = signedExtrinsic(this.#instance, who, call, options)
    return this.apply(bytes, { acceptsAnySignature: true, signer })
  }

  apply(bytes: Hex, options?: CallOptions): WasmExtrinsic {
    const { runtime, store } = this.#instance
    const [{ included, error }, events] = this.#withEvents(() => {
      const start = store.overlay.mark
      const answer = new Reader(this.#call("BlockBuilder_apply_extrinsic", bytes, options))
      if (answer.byte() === 0) {
        const isFailed = answer.byte() === 1
        return { included: true, error: isFailed ? readDispatchError(runtime, restOf(answer)) : undefined }
      }
      store.overlay.rollBack(start)
      return { included: false, error: readValidityError(restOf(answer)) }
    })
    const paid = events.findLast(({ value }) => value.type === "TransactionFeePaid")?.value.value
    const fee = (paid as { actual_fee?: bigint } | undefined)?.actual_fee ?? 0n
    return { ok: !error, included, error: error && new Failure(error), events, fee, bytes }
  }

  /** The call's own declared weight and class. An unsigned extrinsic has no extensions to add to them. */
  infoOf(call: Call | Hex): { weight: Weight; class: DispatchClass } {
    const { weight, class: dispatchClass } = this.queryInfo(unsignedExtrinsic(this.#encode(call)))
    return { weight, class: dispatchClass }
  }

  queryInfo(extrinsic: Hex, length = byteLength(extrinsic)) {
    const input: Hex = `${extrinsic}${encoderOf(u32)(length)}`
    return readFeeInfo(this.#call("TransactionPaymentApi_query_info", input))
  }

  /** Opens the next block, or ends this one, with the runtime's own hooks. Ending one may need inherents. */
  runHooks(phase: "initialize" | "finalize"): void {
    if (phase === "finalize") return void this.#call("BlockBuilder_finalize_block", "0x")
    const { storage } = this.#instance.system
    const header = {
      ...systemBlock.GENESIS_HEADER,
      parent_hash: storage.ParentHash.get(),
      number: storage.Number.get() + 1,
    }
    this.#call("Core_initialize_block", `0x${encoderOf(Header)(header)}`)
  }

  /** What `action` reads and writes, in the Wasm or in the emulator. */
  observe<T>(action: () => T): Observed<T> {
    const { runtime, store } = this.#instance
    const { overlay } = store
    const reads = new Set<Hex>()
    const outer = overlay.onRead
    overlay.watchReads((key, entry, cell) => {
      reads.add(key)
      outer?.(key, entry, cell)
    })
    try {
      return overlay.transaction(() => {
        const start = overlay.mark
        const value = action()
        const changes = changesBetween(start, overlay.mark, runtime.eventsKey)
        return { value, reads, changes: new Map(changes.map(({ key, after }) => [key, after.bytes()])) }
      })
    } finally {
      overlay.watchReads(outer)
    }
  }

  #call(name: string, input: Hex, options?: CallOptions): Hex {
    return this.runtime.host.call(new ChainState(this.#instance), name, input, options)
  }

  #encode(call: Call | Hex): Hex {
    return typeof call === "string" ? call : this.#instance.runtime.calls.encode(call)
  }

  #withEvents<T>(action: () => T): [T, Event[]] {
    const { runtime, store } = this.#instance
    return store.overlay.transaction(() => {
      const start = store.overlay.mark
      const value = action()
      const deposits = writesBetween(start, store.overlay.mark).filter((write) =>
        isEvent(write, runtime.eventsKey),
      )
      return [value, deposits.map(({ appended }) => (appended as EventRecord).event)]
    })
  }
}
