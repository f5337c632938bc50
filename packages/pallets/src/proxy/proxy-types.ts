/** A runtime's proxy types: what FRAME's `ProxyType` enum and its `InstanceFilter` say. */
import { checkNames, describeInput, Enum, isRecord, mapValues, type Type, unit } from "@palletsim/storage"
import type { Call } from "../frame/types.js"

/**
 * What `defineProxy` takes.
 *
 * @see {@link defineProxy}
 */
export interface ProxyOptions<Name extends string> {
  /** Each proxy type. Its `index` is one past that of the type before, unless given. */
  readonly types: {
    readonly [K in Name]: { readonly index?: number; readonly filter: (call: Call) => boolean }
  }
  /** The only type that may call `remove_proxies` and `kill_pure`: the first, unless given. */
  readonly defaultType?: NoInfer<Name>
  /**
   * Whether a proxy of `type` may add and remove proxies of `other`. Unless given, each type covers itself,
   * and the default type covers all.
   */
  readonly isSuperset?: (type: NoInfer<Name>, other: NoInfer<Name>) => boolean
  /** The enum's Rust path in metadata: `palletsim_runtime::ProxyType`, unless given. */
  readonly path?: string
}

/** A proxy type as it comes out. */
export interface ProxyType<Name extends string = string> {
  readonly type: Name
  readonly value: undefined
}

export type ProxyEnum<Name extends string> = Type<
  ProxyType<Name>,
  Name | { readonly type: Name; readonly value?: undefined }
>

export interface ProxyRules {
  readonly defaultType: string
  indexOf(type: ProxyType): number
  allows(type: ProxyType, call: Call): boolean
  isSuperset(type: ProxyType, other: ProxyType): boolean
}

function checkOptions(options: unknown): void {
  checkNames(options, ["types", "defaultType", "isSuperset", "path"], "defineProxy's options")
  const { types, isSuperset, path } = options
  if (!isRecord(types) || Object.keys(types).length === 0)
    throw new TypeError(`defineProxy: types must name at least one proxy type, got ${describeInput(types)}`)
  for (const [name, type] of Object.entries(types)) {
    if (!/^[A-Za-z_]\w*$/.test(name))
      throw new TypeError(`A proxy type's name must be an identifier, got ${describeInput(name)}`)
    checkNames(type, ["index", "filter"], `The proxy type ${name}`)
    if (typeof type.filter !== "function")
      throw new TypeError(`The proxy type ${name} needs a filter function, got ${describeInput(type.filter)}`)
  }
  if (isSuperset !== undefined && typeof isSuperset !== "function")
    throw new TypeError(`defineProxy: isSuperset must be a function, got ${describeInput(isSuperset)}`)
  if (path !== undefined && typeof path !== "string")
    throw new TypeError(`defineProxy: path must be text, got ${describeInput(path)}`)
}

function verdict(answer: unknown, asked: string): boolean {
  if (typeof answer === "boolean") return answer
  throw new TypeError(`${asked} must return true or false, got ${describeInput(answer)}`)
}

export function describeProxyTypes(options: ProxyOptions<string>): [ProxyEnum<string>, ProxyRules] {
  checkOptions(options)
  const { types, path = "palletsim_runtime::ProxyType" } = options
  const ProxyType = Enum(
    mapValues(types, () => unit),
    mapValues(types, ({ index }) => index),
  ).named(path)
  const filters = new Map(Object.entries(types).map(([name, { filter }]) => [name, filter]))
  const defaultType = ProxyType.check(
    options.defaultType ?? Object.keys(types)[0] ?? "",
    "defineProxy: defaultType",
  ).type
  const { isSuperset = (type, other) => type === other || type === defaultType } = options
  const rules: ProxyRules = {
    defaultType,
    indexOf: (type) => Number(ProxyType.encode(type)),
    allows: ({ type }, call) => verdict(filters.get(type)?.(call), "A proxy type's filter"),
    isSuperset: (type, other) => verdict(isSuperset(type.type, other.type), "isSuperset"),
  }
  return [ProxyType, rules]
}
