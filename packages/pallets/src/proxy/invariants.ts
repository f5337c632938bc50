import type { Claims } from "../frame/claims.js"
import { invariant } from "../frame/hooks.js"
import type { ProxyContext } from "./definition.js"
import { compareProxies } from "./delegates.js"
import type { ProxyRules } from "./proxy-types.js"

const isOrdered = <T>(list: readonly T[], mayPrecede: (a: T, b: T) => boolean) =>
  list.every((item, i) => i === 0 || mayPrecede(list[i - 1] as T, item))

export function tryState({ storage }: ProxyContext, rules: ProxyRules): void {
  for (const [who, [proxies]] of storage.Proxies.iter()) {
    invariant(
      isOrdered(proxies, (a, b) => compareProxies(rules, a, b) < 0),
      () => `the proxies of ${who} are out of order, or one is listed twice`,
    )
    invariant(
      proxies.every(({ delegate }) => delegate !== who),
      () => `${who} is its own proxy`,
    )
  }
  for (const [who, [pending]] of storage.Announcements.iter()) {
    invariant(
      isOrdered(pending, (a, b) => a.height <= b.height),
      () => `the announcements of ${who} are not oldest first`,
    )
  }
}

/** A pure account's deposit is claimed of it, though its spawner paid: storage does not say who that was. */
export function claims({ storage }: ProxyContext, claim: Claims): void {
  for (const [who, [, deposit]] of storage.Proxies.iter()) claim.reserve(who, deposit)
  for (const [who, [, deposit]] of storage.Announcements.iter()) claim.reserve(who, deposit)
}
