/** A chain's proxy types. Metadata names them, but what each allows is Rust code that it does not show. */

import { checkNames, isUnit, variantsOf } from "@palletsim/storage"
import type { ChainPallet, PalletFacts } from "../frame/built-in.js"
import { NotEmulated } from "../frame/not-emulated.js"
import type { AnyPallet } from "../frame/pallet.js"
import { likely, switchesFor } from "../frame/switches.real-chain.js"
import type { Call } from "../frame/types.js"
import { defineProxy } from "./index.js"

/** What metadata cannot tell of a chain's proxy types. */
export interface ProxyRulesInput {
  /** Which calls each type allows. Only `Any` has a default; using another without its filter throws. */
  readonly filters?: Readonly<Record<string, (call: Call) => boolean>>
  /** Whether a proxy of `type` may add and remove proxies of `other`. */
  readonly isSuperset?: (type: string, other: string) => boolean
  /** The only type that may call `remove_proxies` and `kill_pure`: `Any`, or else the first. */
  readonly defaultType?: string
}

export function proxyFor(chain: ChainPallet): AnyPallet {
  const variants = variantsOf(chain.argument("add_proxy", "proxy_type"))
  if (variants.length === 0 || !variants.every(({ type }) => isUnit(type)))
    chain.refuse("its proxy types are not a plain enum")
  const names = variants.map(({ name }) => name)
  const given: ProxyRulesInput = chain.options.proxy ?? {}
  checkNames(given as unknown, ["filters", "isSuperset", "defaultType"], "proxy")
  const {
    filters = {},
    isSuperset = certainSupersets,
    defaultType = names.includes("Any") ? "Any" : names[0],
  } = given
  checkNames(filters as unknown, names, "proxy.filters")

  function filterOf(name: string) {
    if (Object.hasOwn(filters, name) && filters[name]) return filters[name]
    if (name === "Any") {
      // It is listed, but no outcome is said to rest on it: allowing everything is what the type is for.
      chain.assume("the proxy type Any is taken to allow every call", ["proxy", "filters", "Any"])
      return () => true
    }
    chain.remark("notEmulated", `the proxy type ${name} has no filter; give one in proxy.filters`)
    return (): never => {
      throw new NotEmulated(
        `what the proxy type ${name} allows`,
        `Metadata does not say which calls a proxy of type ${name} may make. Give its filter: ` +
          `createRuntime({ metadata, proxy: { filters: { ${name}: (call) => … } } })`,
      )
    }
  }

  const types = Object.fromEntries(
    variants.map(({ name, index }) => [name, { index, filter: filterOf(name) }]),
  )
  const reportsEachRemoval = chain.has("event", "PureKilled") && likely(datesPureAccounts(chain))
  return defineProxy({ types, isSuperset, ...(defaultType !== undefined && { defaultType }) }).with({
    config: switchesFor(chain, { reportsEachRemoval }),
  })
}

/** Whether `PureCreated` has `at`, as it does after release 44. */
export function datesPureAccounts(proxy: PalletFacts): boolean {
  const shape = proxy.event("PureCreated")?.shape
  return shape?.kind === "struct" && shape.fields.some(({ name }) => name === "at")
}

/** What holds on any chain. It throws for the other pairs. */
export function certainSupersets(type: string, other: string): boolean {
  if (type === other || type === "Any") return true
  if (other === "Any") return false
  throw new NotEmulated(
    "which proxy types may add and remove which",
    `Metadata does not say whether a proxy of type ${type} may add or remove one of type ${other}. Give the rule: ` +
      "createRuntime({ metadata, proxy: { isSuperset: (type, other) => … } })",
  )
}
