/** Composing pallets into a runtime: all that `construct_runtime!` settles, and no state. */
import {
  type AnyPallet,
  type Caller,
  Collective,
  type Definition,
  type Outcome,
  originOf,
  overrideSettings,
  type Reason,
  type RuntimeFacts,
  type StaticContext,
  System,
  ZERO_WEIGHT,
} from "@palletsim/pallets"
import {
  type AnyType,
  checkNames,
  checkValue,
  createResolver,
  deepFreeze,
  describeInput,
  type Hex,
  type Layout,
  Lazy,
  mapValues,
  once,
  type Resolver,
  resolveLayout,
  suggest,
} from "@palletsim/storage"
import { type BlockHooks, blockHooksOf } from "./block-hooks.js"
import { CallTable, publicInfo } from "./calls.js"
import { errorsOf } from "./errors.js"
import {
  callerType,
  callType,
  moduleErrorType,
  outerEnum,
  type PalletEnums,
  resolveEnums,
} from "./outer-types.js"
import { ownOrigins } from "./own-origins.js"
import { packEvents } from "./pack-events.js"
import { type ChainShape, enumsOf, type PalletShape, type ShapedPallet } from "./shape.js"

/** One pallet instance within a runtime. */
export interface PalletInstance {
  readonly name: string
  readonly index: number
  /** Its place in the runtime's list, which is the order of hooks. */
  readonly position: number
  readonly definition: Definition
  readonly statics: StaticContext<unknown>
  readonly constants: Readonly<Record<string, unknown>>
  readonly layouts: Readonly<Record<string, Layout>>
  /** Its resolved enums. */
  readonly enums: PalletEnums
  /** Fills in the runtime's types and this instance's bounds. */
  readonly resolve: Resolver
  /** What a real chain's metadata settles of it. */
  readonly shape: PalletShape | undefined
}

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
  readonly printer: ResultPrinter
  #layouts: ReadonlyMap<Hex, Layout> | undefined
  readonly #placeholders = new Map<string, AnyType>()

  constructor(pallets: readonly ShapedPallet[], { constants = {}, shape, printer }: CompositionOptions) {
    this.shape = shape
    this.printer = printer(this)
    checkPallets(pallets)
    checkNames(
      constants,
      pallets.map(({ name }) => name),
      "constants",
    )
    // The outer enums are made from the pallets' own, which refer to them in turn.
    for (const name of ["RuntimeCall", "RuntimeEvent", "OriginCaller"] as const) {
      this.#placeholders.set(
        name,
        Lazy(() => this.types[name]),
      )
    }
    const plain = pallets.map((pallet) => ({
      name: pallet.name,
      index: pallet.index,
      enums: enumsOf(pallet),
    }))
    const RuntimeError = outerEnum("RuntimeError", plain, "error")
    const RuntimeHoldReason =
      shape?.types.RuntimeHoldReason ?? outerEnum("RuntimeHoldReason", plain, "holdReason")
    const RuntimeFreezeReason =
      shape?.types.RuntimeFreezeReason ?? outerEnum("RuntimeFreezeReason", plain, "freezeReason")
    this.#placeholders.set("ModuleError", moduleErrorType(RuntimeError))
    this.#placeholders
      .set("RuntimeHoldReason", RuntimeHoldReason)
      .set("RuntimeFreezeReason", RuntimeFreezeReason)

    // Rust gives a collective's hold reasons a hidden variant for the instance, and counts that too.
    const hidden = pallets.filter(({ definition }) => definition.crate === Collective.definition.crate).length
    const count = (part: "holdReasons" | "freezeReasons") =>
      pallets.flatMap(({ definition }) => definition[part]).length
    const facts = shape?.facts ?? {
      holdReasons: count("holdReasons") + hidden,
      freezeReasons: count("freezeReasons"),
    }
    const resolved = pallets.map((pallet, position) =>
      this.#resolve(
        pallet,
        position,
        Object.hasOwn(constants, pallet.name) ? constants[pallet.name] : undefined,
        facts,
      ),
    )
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
      OriginCaller: shape?.types.OriginCaller ?? callerType(resolved, system),
      RuntimeError,
      RuntimeHoldReason,
      RuntimeFreezeReason,
    }
    this.calls = new CallTable(this.types.RuntimeCall)
    this.pallets = resolved.map((pallet) => this.#compose(pallet))
    this.system = this.find(System)
    const events = this.system.layouts.Events as Layout
    this.eventsKey = events.prefix
    events.value.packer = packEvents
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

  checkCaller(input: unknown): Caller {
    return checkValue(this.types.OriginCaller, input, "The origin") as Caller
  }

  #resolve(pallet: ShapedPallet, position: number, overrides: unknown, facts: RuntimeFacts) {
    const { name, index, definition, shape } = pallet
    const settings = overrideSettings(definition.constants, overrides, `constants.${name}`)
    const constantValue = (key: string): unknown => {
      const setting = Object.hasOwn(settings, key) ? settings[key] : undefined
      if (!setting)
        throw new TypeError(
          `${name} has no constant ${key} to bound a list; ${suggest(key, Object.keys(settings))}`,
        )
      const { type, fallback } = setting
      return checkValue(
        resolve(type),
        fallback instanceof Function ? fallback(facts) : fallback,
        `constants.${name}.${key}`,
      )
    }
    const resolve: Resolver = createResolver({
      type: (placeholder) => this.#placeholders.get(placeholder) as AnyType,
      bound: (key) => Number(constantValue(key)),
    })
    const enums = resolveEnums(enumsOf(pallet), resolve)
    // A mistake in these should show when the runtime is made.
    if (!definition.trusted || shape) for (const make of [enums.call, enums.event]) make?.()
    const constants = Object.freeze(mapValues(settings, (_, key) => constantValue(key)))
    return { name, index, position, definition, constants, enums, resolve, shape }
  }

  #compose(pallet: Omit<PalletInstance, "statics" | "layouts">): PalletInstance {
    const { name, index, position, definition, resolve, shape } = pallet
    const { calls } = this
    const reasons = (names: readonly string[]) =>
      deepFreeze(
        Object.fromEntries(
          names.map((type): [string, Reason] => [type, { type: name, value: { type, value: undefined } }]),
        ),
      )
    const found = new Map<AnyPallet, PalletInstance>()
    const constantsOf = (other: AnyPallet) => {
      if (!found.has(other)) found.set(other, this.find(other))
      return found.get(other)?.constants
    }
    const statics: StaticContext<unknown> = {
      name,
      index,
      constants: pallet.constants,
      config: definition.config,
      weights: definition.weights,
      errors: Object.freeze(errorsOf(pallet, definition.errors)),
      holdReasons: reasons(definition.holdReasons),
      freezeReasons: reasons(definition.freezeReasons),
      origin: definition.trusted
        ? ownOrigins(name)
        : (value) => originOf(this.checkCaller({ type: name, value })),
      constantsOf: constantsOf as StaticContext<unknown>["constantsOf"],
      infoOf: (call) => calls.prepare(call),
      hashOf: (call) => calls.hashOf(call),
      lengthOf: (call) => calls.lengthOf(call),
      encodeCall: (call) => calls.encode(call),
      decodeCall: (bytes) => calls.decodeStart(bytes),
    }
    const checkedStatics = Object.freeze({
      ...statics,
      infoOf: (call) => publicInfo(calls.prepare(call)),
    } satisfies StaticContext<unknown>)
    const entries = () =>
      mapValues(definition.calls, (call, callName) => {
        const isTrusted = definition.trusted && !shape?.handled.has(callName)
        const label = `${name}.${callName}`
        const { weight, class: dispatchClass, paysFee } = call.header
        return {
          definition: call,
          declares: { weight, class: dispatchClass ?? "Normal", paysFee: paysFee ?? true },
          label,
          position,
          statics: isTrusted ? statics : checkedStatics,
          isTrusted,
          lastWeight: ZERO_WEIGHT,
        }
      })
    calls.pallets.set(name, once(entries))
    const layouts = mapValues(definition.storage, (spec, item) =>
      resolveLayout(shape?.prefix ?? name, item, spec, resolve),
    )
    const { constants, enums } = pallet
    return { name, index, position, definition, statics, constants, layouts, enums, resolve, shape }
  }
}

/** `keepsIndices` is false for pallets that are about to be given a real chain's. */
export function checkPallets(pallets: readonly AnyPallet[], keepsIndices = true): void {
  if (!Array.isArray(pallets)) throw new TypeError(`pallets must be a list, got ${describeInput(pallets)}`)
  for (const [position, pallet] of pallets.entries()) {
    if (!pallet?.definition)
      throw new TypeError(`pallets[${position}] must come from definePallet, got ${describeInput(pallet)}`)
    const twin = pallets
      .slice(0, position)
      .find(({ name, index }) => name === pallet.name || (keepsIndices && index === pallet.index))
    if (twin?.name === pallet.name)
      throw new TypeError(`pallets has two called ${pallet.name}; rename one with .with({ name })`)
    if (twin)
      throw new TypeError(
        `${twin.name} and ${pallet.name} both have the index ${pallet.index}; move one with .with({ index })`,
      )
  }
}
