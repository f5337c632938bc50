import { type Origin, originOf, originOfSigner, signedOrigin } from "@palletsim/pallets"
import { describeInput, isRecord, mapValues, toHex } from "@palletsim/storage"
import { importState } from "../../core/blocks/import-state.js"
import { runMigrations } from "../../core/blocks/upgrade.js"
import { originError, refuseCallFirst } from "../../core/compose/origin-slips.js"
import type { PalletInstance } from "../../core/compose/runtime-definition.js"
import { NONE } from "../../core/dispatch/outcome.js"
import { submit } from "../../core/extrinsics/submit.js"
import { checkInvariants } from "../../core/invariants/check.js"
import { asError, RuntimeInstance } from "../../core/runtime-instance.js"
import { traceOf } from "../../inspect/trace/trace.js"
import { metadataOf } from "../metadata/index.js"
import type { Chain, Pallets } from "./chain-types.js"
import { CHAIN_HABITS } from "./habits.js"
import { palletNamespace } from "./pallet-namespace.js"
import { advanceBy, advanceUntil } from "./time.js"
import { sharedNamespaces } from "./tx.js"

const INSTANCE = Symbol("instance")

/** The runtime instance behind a chain, for the packages that build on this one. */
export function runtimeInstanceOf(chain: unknown): RuntimeInstance {
  const instance = isRecord(chain) && INSTANCE in chain ? chain[INSTANCE] : undefined
  if (instance instanceof RuntimeInstance) return instance
  throw new TypeError(
    `Expected a chain from createRuntime, got ${describeInput(chain)}; ${typeof chain === "function" ? "call that function first" : "the chain is the first argument"}`,
  )
}

export function toOrigin({ runtime }: RuntimeInstance, input: unknown): Origin {
  if (isRecord(input)) return originOf(runtime.checkCaller(input))
  try {
    return runtime.shape ? signedOrigin(runtime.checkAccount(input, "The origin")) : originOfSigner(input)
  } catch (cause) {
    throw originError(runtime, input, cause)
  }
}

/** The origin that `method` was given before `call`. */
function originBefore(instance: RuntimeInstance, method: string, origin: unknown, call: unknown): Origin {
  try {
    return toOrigin(instance, origin)
  } catch (error) {
    refuseCallFirst(instance.runtime, method, origin, call)
    throw error
  }
}

/** A pallet's API for use outside a call: each method is a transaction, and a failure is thrown as an `Error`. */
const standaloneApi = (instance: RuntimeInstance, pallet: PalletInstance) =>
  mapValues(instance.apiOf(pallet, false), (method, name) => (...args: unknown[]) => {
    try {
      return instance.store.overlay.transaction(() => method(...args), `${pallet.name}.${name}`)
    } catch (thrown) {
      // Within a call, as from a config's hook, a failure must stay one.
      throw instance.store.overlay.depth > 0 ? thrown : asError(`${pallet.name}.${name} failed`, thrown)
    }
  })

/** A runtime instance's public face. Its members are closures, so they can be taken off it. */
export function createChain<Ps extends Pallets>(instance: RuntimeInstance): Chain<Ps> {
  const { runtime, store, dispatcher } = instance
  const { calls } = runtime
  const { tx, constants } = sharedNamespaces(runtime)
  const run = (method: string, origin: unknown, call: unknown) =>
    dispatcher.dispatch(originBefore(instance, method, origin, call), call, false)
  let query: object | undefined
  let pallets: object | undefined

  const chain = {
    __proto__: CHAIN_HABITS,
    [INSTANCE]: instance,
    tx,
    constants,
    store,
    compatibility: runtime.shape?.compatibility ?? NONE,
    get query() {
      query ??= palletNamespace("query", runtime, runtime.pallets, (pallet) => ({
        ...instance.itemsOf(pallet, false),
      }))
      return query
    },
    get pallets() {
      pallets ??= palletNamespace("pallets", runtime, runtime.pallets, (pallet) =>
        standaloneApi(instance, pallet),
      )
      return pallets
    },
    get blockNumber() {
      return instance.system.storage.Number.get()
    },
    dispatch: (origin, call) => run("dispatch", origin, call),
    submit: (signer, call, options) => submit(instance, signer, call, options),
    dryRun: (origin, call) => store.dryRun(() => run("dryRun", origin, call)),
    trace: (origin, call) => traceOf(instance, () => run("trace", origin, call)),
    advance: (blocks = 1) => advanceBy(instance, blocks),
    advanceUntil: (until, options): unknown => advanceUntil(instance, chain, until, options),
    snapshot: () => store.snapshot(),
    restore: (snapshot) => store.restore(snapshot),
    fork: () => createChain(new RuntimeInstance(runtime, store.fork())),
    exportState: () => store.exportState(),
    importState: (state) => importState(instance, state),
    stateRoot: () => store.stateRoot(),
    encodeCall: (call) => calls.encode(call),
    decodeCall: (bytes) => calls.check(toHex(bytes, "decodeCall's input")),
    hashOf: (call) => calls.hashOf(call),
    lengthOf: (call) => calls.lengthOf(call),
    weightOf: (call) => Object.freeze(calls.prepare(call).weight),
    metadata: (version) => metadataOf(runtime, version),
    checkInvariants: (options) => checkInvariants(instance, options),
    runMigrations: () => runMigrations(instance),
  } satisfies Untyped
  return chain as unknown as Chain<Ps>
}

/** A chain without what depends on its pallets' types, which only `Chain` can state. */
type Untyped = Omit<
  Chain<Pallets>,
  "query" | "pallets" | "submit" | "dispatch" | "dryRun" | "trace" | "advance" | "advanceUntil"
> &
  Record<"advance", (blocks?: number) => unknown> &
  Record<"advanceUntil", (until: unknown, options: unknown) => unknown> &
  Record<"query" | "pallets", object> &
  Record<"submit", (signer: unknown, call: unknown, options: unknown) => unknown> &
  Record<"dispatch" | "dryRun" | "trace", (origin: unknown, call: unknown) => unknown> & {
    __proto__: object
    [INSTANCE]: RuntimeInstance
  }
