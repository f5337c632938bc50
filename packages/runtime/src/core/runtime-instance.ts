import { type Context, Failure, type SystemContext } from "@palletsim/pallets"
import { mapValues, openLayout, type Store } from "@palletsim/storage"
import type { HookLog } from "./blocks/hook-log.js"
import { withoutMisfits } from "./compose/misfits.js"
import type { PalletInstance, RuntimeDefinition } from "./compose/runtime-definition.js"
import { unlessThrownError } from "./dispatch/body-slips.js"
import { createContext } from "./dispatch/context.js"
import { Dispatcher } from "./dispatch/dispatcher.js"
import { checkedMethod, trustedMethod } from "./dispatch/methods.js"

/** One chain: a runtime definition over a store. Pallets are bound to the store when they are first needed. */
export class RuntimeInstance {
  readonly dispatcher: Dispatcher
  /** While a node serves this chain, it makes the blocks that `advance` asks for. */
  author: ((blocks: number) => void) | undefined = undefined
  /** While `advance` runs, it gathers what the hooks do. */
  hookLog: HookLog | undefined = undefined
  readonly #contexts: Context<unknown>[] = []
  #system: SystemContext | undefined = undefined
  readonly #items = { trusted: new Map<PalletInstance, object>(), checked: new Map<PalletInstance, object>() }

  constructor(
    readonly runtime: RuntimeDefinition,
    readonly store: Store,
  ) {
    this.dispatcher = new Dispatcher(this, (position) => this.#contextAt(position))
  }

  /** System's context for the runtime's own use. Unlike a pallet's, its items may be written outside a transaction. */
  get system(): SystemContext {
    const { system } = this.runtime
    this.#system ??= {
      ...this.contextOf(system),
      storage: mapValues(system.layouts, (layout) => openLayout(this.store, layout, "runtime")),
    } as unknown as SystemContext
    return this.#system
  }

  contextOf(pallet: PalletInstance): Context<unknown> {
    return this.#contextAt(pallet.position)
  }

  /** A pallet's storage items, for a trusted user or for any other. */
  itemsOf(pallet: PalletInstance, isTrusted: boolean): object {
    const access = isTrusted ? "trusted" : "checked"
    const known = this.#items[access]
    let items = known.get(pallet)
    if (items === undefined) {
      items = mapValues(pallet.layouts, (layout) => openLayout(this.store, layout, access))
      if (isTrusted) items = withoutMisfits(pallet, "storage", items)
      known.set(pallet, items)
    }
    return items
  }

  /** A pallet's API. For any but a trusted user, arguments are checked and results frozen. */
  apiOf(pallet: PalletInstance, isTrusted: boolean): Record<string, (...args: unknown[]) => unknown> {
    const context = this.contextOf(pallet)
    const bind = isTrusted ? trustedMethod : checkedMethod
    return mapValues(pallet.definition.api, (method, name) => bind(pallet, name, method, context))
  }

  /** What `use` gives. */
  use(pallet: PalletInstance, isTrusted: boolean): object {
    const { constants, errors } = pallet.statics
    const storage = this.itemsOf(pallet, isTrusted)
    // Not a spread, for the reason given in `createContext`.
    return Object.assign(this.apiOf(pallet, isTrusted), { storage, constants, errors })
  }

  /** Runs code outside any call. If it throws or fails, its writes are undone and the error names `what`. */
  guard<T>(what: string, action: () => T, keepsWrites = true): T {
    const { overlay } = this.store
    try {
      return keepsWrites ? overlay.transaction(action, "it") : overlay.dryRun(action, "it")
    } catch (cause) {
      throw explained(what, unlessThrownError(cause, "it"))
    }
  }

  #contextAt(position: number): Context<unknown> {
    this.#contexts[position] ??= createContext(this, this.runtime.pallets[position] as PalletInstance)
    return this.#contexts[position]
  }
}

export const explained = (what: string, cause: unknown): Error =>
  new Error(`${what}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause })

/** Turns a pallet's failure, which is not an `Error`, into one, for code that is not within a call. */
export const asError = (what: string, thrown: unknown): unknown =>
  thrown instanceof Failure ? explained(what, thrown) : unlessThrownError(thrown, `${what}: it`)
