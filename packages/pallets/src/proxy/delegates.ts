/** Who may act for whom. */
import type { AccountId } from "@palletsim/storage"
import { binarySearch } from "../frame/binary-search.js"
import { ensure, fail } from "../frame/failure.js"
import type { ProxyContext, ProxyDefinition } from "./definition.js"
import { adjustDeposit, proxyDeposit } from "./deposits.js"
import type { ProxyRules, ProxyType } from "./proxy-types.js"

/** Proxies are kept in the order of their delegate, type and delay. */
export function compareProxies({ indexOf }: ProxyRules, a: ProxyDefinition, b: ProxyDefinition): number {
  if (a.delegate !== b.delegate) return a.delegate < b.delegate ? -1 : 1
  return indexOf(a.proxy_type) - indexOf(b.proxy_type) || a.delay - b.delay
}

const locate = (rules: ProxyRules, proxies: readonly ProxyDefinition[], wanted: ProxyDefinition) =>
  binarySearch(proxies, (proxy) => compareProxies(rules, proxy, wanted))

const describe = ({ delegate, proxy_type, delay }: ProxyDefinition) =>
  `${delegate} as a proxy of type ${proxy_type.type} with a delay of ${delay}`

const delegation = (delegator: AccountId, { delegate, proxy_type, delay }: ProxyDefinition) => ({
  delegator,
  delegatee: delegate,
  proxy_type,
  delay,
})

/** The first that fits, in the stored order; whether it would allow the call plays no part. */
export function findProxy(
  { storage, errors }: ProxyContext,
  real: AccountId,
  delegate: AccountId,
  forced?: ProxyType,
): ProxyDefinition {
  const [proxies] = storage.Proxies.get(real)
  return (
    proxies.find(
      (proxy) => proxy.delegate === delegate && (!forced || proxy.proxy_type.type === forced.type),
    ) ??
    fail(
      errors.NotProxy,
      () => `${delegate} is not a proxy of ${real}${forced ? ` with the type ${forced.type}` : ""}`,
    )
  )
}

export function ensureRoom({ constants, errors }: ProxyContext, who: AccountId, count: number): void {
  ensure(
    count < constants.MaxProxies,
    errors.TooMany,
    () => `${who} has ${count} proxies, and MaxProxies is ${constants.MaxProxies}`,
  )
}

function writeProxies(
  pallet: ProxyContext,
  who: AccountId,
  proxies: readonly ProxyDefinition[],
  recorded: bigint,
): void {
  const deposit = proxyDeposit(pallet, proxies.length)
  adjustDeposit(pallet, who, recorded, deposit)
  if (proxies.length === 0) pallet.storage.Proxies.remove(who)
  else pallet.storage.Proxies.insert(who, [proxies, deposit])
}

export function addProxy(
  pallet: ProxyContext,
  rules: ProxyRules,
  who: AccountId,
  added: ProxyDefinition,
): void {
  const { storage, errors, emit } = pallet
  ensure(who !== added.delegate, errors.NoSelfProxy, () => `${who} cannot be its own proxy`)
  const [proxies, deposit] = storage.Proxies.get(who)
  const { isFound, at } = locate(rules, proxies, added)
  ensure(!isFound, errors.Duplicate, () => `${who} already has ${describe(added)}`)
  ensureRoom(pallet, who, proxies.length)
  writeProxies(pallet, who, proxies.toSpliced(at, 0, added), deposit)
  emit.ProxyAdded(delegation(who, added))
}

export function removeProxy(
  pallet: ProxyContext,
  rules: ProxyRules,
  who: AccountId,
  removed: ProxyDefinition,
): void {
  const [proxies, deposit] = pallet.storage.Proxies.get(who)
  const { isFound, at } = locate(rules, proxies, removed)
  ensure(isFound, pallet.errors.NotFound, () => `${who} does not have ${describe(removed)}`)
  writeProxies(pallet, who, proxies.toSpliced(at, 1), deposit)
  pallet.emit.ProxyRemoved(delegation(who, removed))
}

export function removeAllProxies(pallet: ProxyContext, who: AccountId): void {
  const [proxies, deposit] = pallet.storage.Proxies.take(who)
  adjustDeposit(pallet, who, deposit, 0n)
  if (proxies.length === 0 || !pallet.config.reportsEachRemoval) return
  for (const proxy of proxies) pallet.emit.ProxyRemoved(delegation(who, proxy))
}
