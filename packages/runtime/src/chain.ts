import { type Origin, originOf, originOfSigner } from "@palletsim/pallets"
import { describeInput, isRecord, mapValues, toHex } from "@palletsim/storage"
import { advance } from "./blocks.js"
import type { Chain, Pallets } from "./chain-types.js"
import type { Composed } from "./compose/blueprint.js"
import { submit } from "./extrinsics/submit.js"
import { importState } from "./import-state.js"
import { checkInvariants } from "./invariants/check.js"
import { asError, Machine } from "./machine.js"
import { metadataOf } from "./metadata/index.js"
import { lazyNamespace } from "./namespace.js"
import { NONE } from "./outcome.js"
import { traceOf } from "./trace/trace.js"
import { sharedNamespaces } from "./tx.js"
import { runMigrations } from "./upgrade.js"

const MACHINE = Symbol("machine")

/** The machine behind a chain, for the packages that build on this one. */
export function machineOf(chain: unknown): Machine {
  const machine = isRecord(chain) && MACHINE in chain ? chain[MACHINE] : undefined
  if (machine instanceof Machine) return machine
  throw new TypeError(`Expected a chain from createRuntime, got ${describeInput(chain)}`)
}

export function toOrigin({ blueprint }: Machine, input: unknown): Origin {
  if (isRecord(input)) return originOf(blueprint.checkCaller(input))
  if (input === "root" || input === "none")
    throw new TypeError(`The origin cannot be the text "${input}"; use origins.${input}`)
  return originOfSigner(input)
}

/** A pallet's API for use outside a call: each method is a transaction, and a failure is thrown as an `Error`. */
const standaloneApi = (machine: Machine, pallet: Composed) =>
  mapValues(machine.apiOf(pallet, false), (method, name) => (...args: unknown[]) => {
    try {
      return machine.store.overlay.transaction(() => method(...args), `${pallet.name}.${name}`)
    } catch (thrown) {
      // Within a call, as from a config's hook, a failure must stay one.
      throw machine.store.overlay.depth > 0 ? thrown : asError(`${pallet.name}.${name} failed`, thrown)
    }
  })

/** A machine's public face. Its members are closures, so they can be taken off it. */
export function createChain<Ps extends Pallets>(machine: Machine): Chain<Ps> {
  const { blueprint, store, dispatcher } = machine
  const { calls } = blueprint
  const { tx, constants } = sharedNamespaces(blueprint)
  const dispatch = (origin: unknown, call: unknown) =>
    dispatcher.dispatch(toOrigin(machine, origin), call, false)
  let query: object | undefined
  let pallets: object | undefined

  const chain = {
    [MACHINE]: machine,
    tx,
    constants,
    store,
    compatibility: blueprint.shape?.compatibility ?? NONE,
    get query() {
      query ??= lazyNamespace("query", blueprint.pallets, (pallet) => ({ ...machine.itemsOf(pallet, false) }))
      return query
    },
    get pallets() {
      pallets ??= lazyNamespace("pallets", blueprint.pallets, (pallet) => standaloneApi(machine, pallet))
      return pallets
    },
    get blockNumber() {
      return machine.system.storage.Number.get()
    },
    dispatch,
    submit: (signer, call, options) => submit(machine, signer, call, options),
    dryRun: (origin, call) => store.dryRun(() => dispatch(origin, call)),
    trace: (origin, call) => traceOf(machine, () => dispatch(origin, call)),
    advance: (blocks = 1) => advance(machine, blocks),
    snapshot: () => store.snapshot(),
    restore: (snapshot) => store.restore(snapshot),
    fork: () => createChain(new Machine(blueprint, store.fork())),
    exportState: () => store.exportState(),
    importState: (state) => importState(machine, state),
    stateRoot: () => store.stateRoot(),
    encodeCall: (call) => calls.encode(call),
    decodeCall: (bytes) => calls.check(toHex(bytes, "decodeCall's input")),
    hashOf: (call) => calls.hashOf(call),
    lengthOf: (call) => calls.lengthOf(call),
    weightOf: (call) => Object.freeze(calls.prepare(call).weight),
    metadata: (version) => metadataOf(blueprint, version),
    checkInvariants: (options) => checkInvariants(machine, options),
    runMigrations: () => runMigrations(machine),
  } satisfies Untyped
  return chain as unknown as Chain<Ps>
}

/** A chain without what depends on its pallets' types, which only `Chain` can state. */
type Untyped = Omit<Chain<Pallets>, "query" | "pallets" | "submit" | "dispatch" | "dryRun" | "trace"> &
  Record<"query" | "pallets", object> &
  Record<"submit", (signer: unknown, call: unknown, options: unknown) => unknown> &
  Record<"dispatch" | "dryRun" | "trace", (origin: unknown, call: unknown) => unknown> & {
    [MACHINE]: Machine
  }
