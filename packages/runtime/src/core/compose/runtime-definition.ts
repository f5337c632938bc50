/** Composing pallets into a runtime: all that `construct_runtime!` settles, and no state. */

import {
  type AnyPallet,
  type Caller,
  Collective,
  type Outcome,
  type RuntimeFacts,
  System,
  SystemOrigin,
} from "@palletsim/pallets"
import {
  AccountId,
  type AnyType,
  checkNames,
  checkValue,
  type Hex,
  type Layout,
  Lazy,
  suggest,
} from "@palletsim/storage"
import type { ChainFallback } from "../dispatch/fallback.js"
import type { Guesses } from "../dispatch/guesses.js"
import { type BlockHooks, blockHooksOf } from "./block-hooks.js"
import { CallTable } from "./calls.js"
import { checkPallets } from "./check-pallets.js"
import { originError } from "./origin-slips.js"
import { callerType, callType, moduleErrorType, outerEnum } from "./outer-types.js"
import { layoutsOf, type PalletInstance, resolvePallet } from "./pallet-instance.js"
import { type ChainShape, enumsOf, type ShapedPallet } from "./shape.js"
import { createStaticContext } from "./static-context.js"

export type { PalletInstance }

/** The outer enums, by their Rust names. */
export type OuterTypes = Readonly<
  Record<
    | "RuntimeCall"
    | "RuntimeEvent"
    | "RuntimeError"
    | "OriginCaller"
    | "RuntimeHoldReason"
    | "RuntimeFreezeReason",
    AnyType
  >
>

/** Turns results into text. Printing is the layer above this one, so a runtime is handed its printer. */
export interface ResultPrinter {
  outcome(outcome: Outcome, colour: boolean | undefined): string
}

export interface CompositionOptions {
  readonly constants?: unknown
  /** A real chain's, if the pallets come from its metadata. */
  readonly shape?: ChainShape
  readonly fallback?: ChainFallback | undefined
  readonly printer: (runtime: RuntimeDefinition) => ResultPrinter
}

/** A composed runtime. Every chain made from the same pallets and constants may share one. */
export class RuntimeDefinition {
  readonly pallets: readonly PalletInstance[]
  readonly system: PalletInstance
  readonly types: OuterTypes
  readonly calls: CallTable
  /** The raw key of `System.Events`. */
  readonly eventsKey: Hex
  readonly blockHooks: BlockHooks
  readonly shape: ChainShape | undefined
  readonly fallback: ChainFallback | undefined
  /** Only a real chain has any. */
  readonly guesses: Guesses | undefined
  readonly printer: ResultPrinter
  #layouts: ReadonlyMap<Hex, Layout> | undefined

  constructor(
    pallets: readonly ShapedPallet[],
    { constants = {}, shape, fallback, printer }: CompositionOptions,
  ) {
    this.shape = shape
    this.fallback = fallback
    this.guesses = shape?.guesses
    this.printer = printer(this)
    checkPallets(pallets)
    checkNames(
      constants,
      pallets.map(({ name }) => name),
      "constants",
    )
    const plainTypes = plainOuterTypes(pallets, shape)
    const placeholders = new Map<string, AnyType>([
      // These three are made from the pallets' own enums, which refer to them in turn.
      ["RuntimeCall", Lazy(() => this.types.RuntimeCall)],
      ["RuntimeEvent", Lazy(() => this.types.RuntimeEvent)],
      ["OriginCaller", Lazy(() => this.types.OriginCaller)],
      ["ModuleError", moduleErrorType(plainTypes.RuntimeError)],
      ["RuntimeHoldReason", plainTypes.RuntimeHoldReason],
      ["RuntimeFreezeReason", plainTypes.RuntimeFreezeReason],
    ])
    const facts = shape?.facts ?? factsOf(pallets)
    const resolved = pallets.map((pallet, position) => {
      const overrides = Object.hasOwn(constants, pallet.name) ? constants[pallet.name] : undefined
      return resolvePallet(pallet, { position, overrides, facts, placeholders })
    })
    const system = resolved.find(({ definition }) => definition.crate === System.definition.crate)
    if (system === undefined) throw new TypeError("pallets must include System")
    const retired = (shape?.retiredEvents ?? []).map(({ name, index, type }) => ({
      name,
      index,
      enums: { event: () => system.resolve(type) },
    }))
    this.types = {
      RuntimeCall: callType(resolved),
      RuntimeEvent: outerEnum("RuntimeEvent", [...resolved, ...retired], "event"),
      OriginCaller: shape?.types.OriginCaller ?? callerType(resolved, system, system.resolve(SystemOrigin)),
      ...plainTypes,
    }
    this.calls = new CallTable(
      this.types.RuntimeCall,
      this.guesses,
      fallback && ((call) => fallback.wasm.infoOf(this, call)),
    )
    this.pallets = resolved.map((pallet) => ({
      ...pallet,
      statics: createStaticContext(this, pallet),
      layouts: layoutsOf(pallet),
    }))
    for (const pallet of this.pallets) this.calls.add(pallet)
    this.system = this.find(System)
    this.eventsKey = (this.system.layouts.Events as Layout).prefix
    this.blockHooks = blockHooksOf(this.pallets)
  }

  /** Every storage item, by its prefix. */
  get layouts(): ReadonlyMap<Hex, Layout> {
    this.#layouts ??= new Map(
      this.pallets.flatMap(({ layouts }) => Object.values(layouts)).map((layout) => [layout.prefix, layout]),
    )
    return this.#layouts
  }

  /** The instance of `pallet`: the one called `name`, or by default the one with its name or the only one. */
  find(pallet: AnyPallet, name?: string): PalletInstance {
    const instances = this.pallets.filter(({ definition }) => definition.crate === pallet.definition.crate)
    const named = instances.find((instance) => instance.name === (name ?? pallet.name))
    const found = named ?? (name === undefined && instances.length === 1 ? instances[0] : undefined)
    if (found) return found
    const wanted = name ?? pallet.name
    const isOfOtherKind = this.pallets.some((other) => other.name === wanted)
    const problem = isOfOtherKind
      ? `This runtime's ${wanted} pallet is not an instance of ${pallet.definition.crate}`
      : `This runtime has no ${wanted} pallet`
    const names = instances.map((instance) => instance.name)
    if (names.length === 0) throw new Error(problem)
    const advice =
      name === undefined || isOfOtherKind ? `name one of ${names.join(", ")}` : suggest(String(name), names)
    throw new Error(`${problem}; ${advice}`)
  }

  /** An account of this chain, in canonical form. */
  checkAccount(input: unknown, label: string): AccountId {
    return checkValue(this.system.resolve(AccountId), input, label) as AccountId
  }

  checkCaller(input: unknown): Caller {
    try {
      return checkValue(this.types.OriginCaller, input, "The origin") as Caller
    } catch (cause) {
      throw originError(this, input, cause)
    }
  }
}

/** The outer enums that hold no placeholders, and so can be made before the pallets are resolved. */
function plainOuterTypes(pallets: readonly ShapedPallet[], shape: ChainShape | undefined) {
  const sources = pallets.map((pallet) => ({
    name: pallet.name,
    index: pallet.index,
    enums: enumsOf(pallet),
  }))
  return {
    RuntimeError: outerEnum("RuntimeError", sources, "error"),
    RuntimeHoldReason:
      shape?.types.RuntimeHoldReason ?? outerEnum("RuntimeHoldReason", sources, "holdReason"),
    RuntimeFreezeReason:
      shape?.types.RuntimeFreezeReason ?? outerEnum("RuntimeFreezeReason", sources, "freezeReason"),
  }
}

function factsOf(pallets: readonly AnyPallet[]): RuntimeFacts {
  // Rust gives a collective's hold reasons a hidden variant for the instance, and counts that too.
  const hidden = pallets.filter(({ definition }) => definition.crate === Collective.definition.crate).length
  const count = (section: "holdReasons" | "freezeReasons") =>
    pallets.flatMap(({ definition }) => definition[section]).length
  return { holdReasons: count("holdReasons") + hidden, freezeReasons: count("freezeReasons") }
}
