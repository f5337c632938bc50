import { definePallet, type Pallet } from "../frame/pallet.js"
import { apiFor } from "./api.js"
import { callsFor } from "./calls.js"
import { type Sections, sectionsFor } from "./definition.js"
import { claims, tryState } from "./invariants.js"
import { describeProxyTypes, type ProxyOptions } from "./proxy-types.js"

/** Deprecated: the names that these calls had before FRAME renamed them. */
const aliases = { anonymous: "create_pure", kill_anonymous: "kill_pure" } as const

/**
 * The Proxy pallet of a runtime whose proxy types have these names.
 *
 * @see {@link defineProxy}
 */
export type ProxyPallet<Name extends string> = Pallet<
  "Proxy",
  Sections<Name> & {
    readonly calls: ReturnType<typeof callsFor<Name>>
    readonly aliases: typeof aliases
    readonly api: ReturnType<typeof apiFor<Name>>
  }
>

/**
 * The Proxy pallet, for proxy types of your own: accounts that act for others, each within its type's filter.
 *
 * @example
 * const Proxy = defineProxy({
 *   types: {
 *     Any: { filter: () => true },
 *     Payments: { index: 7, filter: (call) => call.type === "Balances" },
 *   },
 * })
 */
export function defineProxy<Name extends string>(options: ProxyOptions<Name>): ProxyPallet<Name>
export function defineProxy(options: ProxyOptions<string>): ProxyPallet<string> {
  const [ProxyType, rules] = describeProxyTypes(options)
  return definePallet({
    name: "Proxy",
    index: 42,
    crate: "pallet_proxy",
    trusted: true,
    ...sectionsFor(ProxyType),
    calls: (call) => callsFor(call, ProxyType, rules),
    aliases,
    api: (method) => apiFor(method, ProxyType, rules),
    hooks: { tryState: (pallet) => tryState(pallet, rules), claims },
  })
}
