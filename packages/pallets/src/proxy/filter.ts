/** Running a call for another account, within what the proxy's type allows. */
import type { AccountId } from "@palletsim/storage"
import { signedOrigin, withFilter } from "../frame/origin.js"
import type { Call } from "../frame/types.js"
import type { ProxyContext } from "./definition.js"
import type { ProxyRules, ProxyType } from "./proxy-types.js"

/** Whether a call of this pallet would hand out, or take away, more than the proxy has itself. */
function oversteps(rules: ProxyRules, own: ProxyType, { type, value }: Call["value"]): boolean {
  if (type === "add_proxy" || type === "remove_proxy")
    return !rules.isSuperset(own, (value as { readonly proxy_type: ProxyType }).proxy_type)
  return (type === "remove_proxies" || type === "kill_pure") && own.type !== rules.defaultType
}

/** The origin is a fresh one: the filters of an outer proxy do not reach through an inner one. */
export function runAs(
  pallet: ProxyContext,
  rules: ProxyRules,
  real: AccountId,
  type: ProxyType,
  call: Call,
): void {
  const origin = withFilter(signedOrigin(real), {
    name: `a proxy of type ${type.type}`,
    allows: (asked) =>
      !(asked.type === pallet.name && oversteps(rules, type, asked.value)) && rules.allows(type, asked),
  })
  pallet.emit.ProxyExecuted({ result: pallet.dispatch(origin, call).result })
}
