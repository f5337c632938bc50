import {
  type AnyType,
  checkNames,
  describeInput,
  type Fields,
  keepAsIs,
  mapValues,
  type StorageSpec,
  sealed,
  u16,
} from "@palletsim/storage"
import { buildCall, type CallBuilder, type CallDefinition } from "./call.js"
import {
  checkApi,
  checkCalls,
  checkCode,
  checkHooks,
  checkIdentity,
  checkSections,
} from "./check-definition.js"
import type { Nothing, Section } from "./context.js"
import type { Hooks } from "./hooks.js"
import { buildMethod, type Method, type MethodBuilder } from "./method.js"
import type { SettingInputs, Settings } from "./setting.js"
import { Weight } from "./weight.js"

/** The sections that describe a pallet, which its code is then typed by. */
export interface AllSections {
  /** What a runtime chooses that is not data, such as origin rules, with the defaults. */
  readonly config: object
  /** Each a `constant`. */
  readonly constants: Settings
  /** Each a `genesisField`. */
  readonly genesis: Settings
  /** Each a `StorageValue` or a map. */
  readonly storage: Readonly<Record<string, StorageSpec<unknown>>>
  /** Each event's fields, in the order of the events' indices. */
  readonly events: Readonly<Record<string, Fields | AnyType>>
  /** Each error's message, in the order of the errors' indices. */
  readonly errors: Readonly<Record<string, string>>
  /** Weight functions, which a runtime may replace. */
  readonly weights: Readonly<Record<string, (...counts: never[]) => Weight>>
  /** An enum of the origins that this pallet dispatches with. */
  readonly origin: AnyType | undefined
  /** The reasons for which it holds funds. */
  readonly holdReasons: readonly string[]
  /** The reasons for which it freezes funds. */
  readonly freezeReasons: readonly string[]
}

/** A pallet's definition with every section filled in, as the runtime reads it. */
export interface Definition extends AllSections {
  readonly crate: string
  readonly storageVersion: number | undefined
  readonly trusted: boolean
  readonly calls: Readonly<Record<string, CallDefinition>>
  readonly aliases: Readonly<Record<string, string>>
  readonly api: Readonly<Record<string, Method>>
  readonly hooks: Hooks<unknown>
}

/** How one instance differs from its pallet's defaults. */
export interface InstanceOptions<Name extends string, Sections> {
  readonly name?: Name
  readonly index?: number
  readonly config?: Partial<Section<Sections, "config">>
  readonly constants?: SettingInputs<Section<Sections, "constants">>
  readonly genesis?: SettingInputs<Section<Sections, "genesis">>
  readonly weights?: Partial<Section<Sections, "weights">>
}

/**
 * Any pallet.
 *
 * @example const pallets: AnyPallet[] = [System, Balances]
 */
export interface AnyPallet {
  readonly name: string
  readonly index: number
  /** For the compiler alone. */
  readonly parts?: unknown
  /** @internal */
  readonly definition: Definition
}

/**
 * A pallet, ready for `createRuntime({ pallets })`. It holds no state, so any number of runtimes may share it.
 *
 * @see {@link definePallet}
 */
export interface Pallet<Name extends string, Sections> extends AnyPallet {
  readonly name: Name
  readonly parts?: Sections
  /**
   * Another instance of this pallet, or this one set up otherwise.
   *
   * @example Assets.with({ name: "PoolAssets", index: 51, constants: { AssetDeposit: 0n } })
   */
  with<const NewName extends string = Name>(
    options: InstanceOptions<NewName, Sections>,
  ): Pallet<NoInfer<NewName>, Sections>
}

export type SectionsOf<P> = P extends { readonly parts?: infer Sections } ? Sections : never

export type ApiOf<P> = {
  readonly [K in keyof Section<SectionsOf<P>, "api">]: Section<SectionsOf<P>, "api">[K] extends Method<
    infer Signature
  >
    ? Signature
    : never
}

export interface Described<
  Config,
  Constants,
  Genesis,
  Storage,
  Events,
  Errors,
  Weights,
  Origin,
  Holds,
  Freezes,
> {
  readonly config: Config
  readonly constants: Constants
  readonly genesis: Genesis
  readonly storage: Storage
  readonly events: Events
  readonly errors: Errors
  readonly weights: Weights
  readonly origin: Origin
  readonly holdReasons: Holds
  readonly freezeReasons: Freezes
}

/** The rest of a pallet's definition. */
interface Behaviour<Name, Sections, Calls, Aliases, Api, Saved> {
  /** The name in `tx`, `query`, events and storage keys. */
  readonly name: Name
  /** The pallet's byte in calls, events and errors. */
  readonly index: number
  /** The Rust crate, for type paths and for finding instances. It is made from the name unless given. */
  readonly crate?: string
  /** Genesis records it, and a migration should leave it recorded. */
  readonly storageVersion?: number
  /**
   * Skips the checks of what this pallet writes, emits and passes to others, and the freezing of what it
   * reads. It must then use only values in their canonical form, and never change one in place.
   */
  readonly trusted?: boolean
  readonly calls?: (call: CallBuilder<Sections>) => Calls
  /** Older names under which `tx` also builds some calls. */
  readonly aliases?: Aliases
  /** What other pallets reach through `use`, and tests through `chain.pallets`. */
  readonly api?: (method: MethodBuilder<Sections>) => Api
  readonly hooks?: Hooks<Sections, Saved>
}

const EMPTY: AllSections = sealed({
  config: {},
  constants: {},
  genesis: {},
  storage: {},
  events: {},
  errors: {},
  weights: {},
  origin: undefined,
  holdReasons: [],
  freezeReasons: [],
})
const BEHAVIOUR = ["name", "index", "crate", "storageVersion", "trusted", "calls", "aliases", "api", "hooks"]

/**
 * Defines a pallet. The built-in ones are defined this way too.
 *
 * @example
 * const Counter = definePallet({
 *   name: "Counter",
 *   index: 60,
 *   storage: { Count: StorageValue(u32, { default: 0 }) },
 *   events: { Bumped: { by: AccountId } },
 *   calls: (call) => ({
 *     bump: call({ index: 0, weight: dbWeight(1, 1) }, ({ storage, emit }, origin) => {
 *       emit.Bumped({ by: ensureSigned(origin) })
 *       storage.Count.mutate((count) => count + 1)
 *     }),
 *   }),
 * })
 */
export function definePallet<
  const Name extends string,
  Config extends AllSections["config"] = Nothing,
  Constants extends AllSections["constants"] = Nothing,
  Genesis extends AllSections["genesis"] = Nothing,
  Storage extends AllSections["storage"] = Nothing,
  Events extends AllSections["events"] = Nothing,
  Errors extends AllSections["errors"] = Nothing,
  Weights extends AllSections["weights"] = Nothing,
  Origin extends AllSections["origin"] = undefined,
  const Holds extends AllSections["holdReasons"] = [],
  const Freezes extends AllSections["freezeReasons"] = [],
  Calls extends Readonly<Record<string, CallDefinition<unknown>>> = Nothing,
  const Aliases extends Definition["aliases"] = Nothing,
  Api extends Definition["api"] = Nothing,
  Saved = unknown,
>(
  definition: Partial<
    Described<Config, Constants, Genesis, Storage, Events, Errors, Weights, Origin, Holds, Freezes>
  > &
    Behaviour<
      Name,
      NoInfer<
        Described<Config, Constants, Genesis, Storage, Events, Errors, Weights, Origin, Holds, Freezes>
      >,
      Calls,
      Aliases,
      Api,
      Saved
    >,
): Pallet<
  NoInfer<Name>,
  NoInfer<
    Described<Config, Constants, Genesis, Storage, Events, Errors, Weights, Origin, Holds, Freezes> & {
      readonly calls: Calls
      readonly aliases: Aliases
      readonly api: Api
    }
  >
>
export function definePallet(given: object): AnyPallet {
  checkNames(given, [...Object.keys(EMPTY), ...BEHAVIOUR], "A pallet's definition")
  const {
    name,
    index,
    crate,
    storageVersion,
    trusted = false,
    calls,
    aliases = {},
    api,
    hooks = {},
    ...sections
  } = sealed(given) as unknown as Partial<AllSections> &
    Behaviour<string, unknown, Definition["calls"], Definition["aliases"], Definition["api"], unknown>
  checkIdentity(name, index)
  checkHooks(name, hooks)
  checkCode(name, { calls, api })
  const described: Omit<Definition, "calls" | "api"> = {
    ...EMPTY,
    ...Object.fromEntries(Object.entries(sections).filter(([, section]) => section !== undefined)),
    // Not `pallet_name`, so that a pallet which shares a built-in's name is not taken for that one.
    crate: crate ?? `${name.replace(/(?<=[a-z])(?=[A-Z])/g, "_").toLowerCase()}_pallet`,
    storageVersion:
      storageVersion === undefined ? undefined : u16.check(storageVersion, `${name}'s storageVersion`),
    trusted,
    aliases,
    hooks,
  }
  checkSections(name, described)
  return instance(name, index, {
    ...described,
    api: checkApi(name, sealed(api?.(buildMethod as unknown as MethodBuilder<unknown>) ?? {})),
    calls: checkCalls(name, sealed(calls?.(buildCall as CallBuilder<unknown>) ?? {}), aliases),
  })
}

/** `defaults`, with the entries of `given` in place of its own. */
function override<T>(
  defaults: object,
  given: unknown,
  what: string,
  merge: (old: T, value: unknown, key: string) => unknown,
  cure?: (stray: string) => string | undefined,
) {
  if (given === undefined) return defaults
  checkNames(given, Object.keys(defaults), what, cure)
  return Object.freeze(
    mapValues(defaults as Record<string, T>, (old, key) =>
      Object.hasOwn(given, key) ? merge(old, given[key], key) : old,
    ),
  )
}

const replace = (old: unknown, value: unknown) => value ?? old

/** A trusted pallet takes its weights as they come, so one that replaces them is checked here. */
const replaceWeight = (pallet: string) => (old: unknown, given: unknown, key: string) => {
  if (given == null) return old
  if (typeof given !== "function")
    throw new TypeError(`${pallet}'s weights.${key} must be a function, got ${describeInput(given)}`)
  // `benchmark` gives the same frozen weight again and again, and a check costs a good part of a transfer.
  let last: { readonly answer: unknown; readonly checked: Weight } | undefined
  return (...counts: unknown[]) => {
    const answer = given(...counts)
    if (last && last.answer === answer) return last.checked
    const checked = Weight.check(answer, `What ${pallet}'s weights.${key} returned`)
    if (Object.isFrozen(answer)) last = { answer, checked }
    return checked
  }
}

/** `settings`, with other defaults. The values are checked when a runtime is made. */
export const overrideSettings = (settings: Settings, given: unknown, what: string) =>
  override<Settings[string]>(settings, given, what, (old, fallback) => ({ ...old, fallback })) as Settings

function instance(name: string, index: number, definition: Definition): Pallet<string, unknown> {
  const configure = (given: InstanceOptions<string, unknown>) => {
    const options = sealed(given)
    checkNames(
      options as unknown,
      ["name", "index", "config", "constants", "genesis", "weights"],
      `${name}.with`,
    )
    const [newName, newIndex] = [options.name ?? name, options.index ?? index]
    checkIdentity(newName, newIndex)
    return instance(newName, newIndex, {
      ...definition,
      config: override(definition.config, options.config, `${newName}'s config`, replace, (key) =>
        // FRAME's `Config` holds both.
        Object.hasOwn(definition.constants, key) ? "it is a constant, so give it under constants" : undefined,
      ),
      weights: override(
        definition.weights,
        options.weights,
        `${newName}'s weights`,
        replaceWeight(newName),
      ) as AllSections["weights"],
      constants: overrideSettings(definition.constants, options.constants, `${newName}'s constants`),
      genesis: overrideSettings(definition.genesis, options.genesis, `${newName}'s genesis`),
    })
  }
  const pallet = { name, index, definition: Object.freeze(definition), with: configure }
  return keepAsIs(Object.freeze(pallet as Pallet<string, unknown>))
}
