import { AccountId, Option, Struct, u16, u32 } from "@palletsim/storage"
import { currentBlock } from "../frame/block-number.js"
import type { MethodBuilder } from "../frame/method.js"
import { BlockNumber, RuntimeCall } from "../frame/types.js"
import { System } from "../system/index.js"
import type { ProxyDefinition, Sections } from "./definition.js"
import { addProxy, findProxy, removeAllProxies, removeProxy } from "./delegates.js"
import { proxyDeposit } from "./deposits.js"
import type { ProxyEnum, ProxyRules } from "./proxy-types.js"
import { derivePure } from "./pure.js"

/** The pallet's public functions and its two view functions. */
export const apiFor = <Name extends string>(
  method: MethodBuilder<Sections>,
  ProxyType: ProxyEnum<Name>,
  rules: ProxyRules,
) => ({
  /** Whether the type's own filter allows the call. The rules on managing proxies are not applied. */
  checkPermissions: method([RuntimeCall, ProxyType], (_, call, proxyType) => rules.allows(proxyType, call)),
  /** Whether a proxy of the first type may add and remove proxies of the second. */
  isSuperset: method([ProxyType, ProxyType], (_, type, other) => rules.isSuperset(type, other)),
  /** The proxy that a call from `delegate` for `real` would use. Fails with `NotProxy` if there is none. */
  findProxy: method(
    [AccountId, AccountId, Option(ProxyType)],
    (pallet, real, delegate, forced?) => findProxy(pallet, real, delegate, forced) as ProxyDefinition<Name>,
  ),
  /** What an account reserves for so many proxies. */
  deposit: method([u32], proxyDeposit),
  /** The account that `create_pure` makes: by default, if it were called now. */
  pureAccount: method(
    [
      Struct({
        spawner: AccountId,
        proxy_type: ProxyType,
        index: u16,
        height: Option(BlockNumber),
        ext_index: Option(u32),
      }),
    ],
    (pallet, seed) =>
      derivePure(pallet, rules, {
        ...seed,
        height: seed.height ?? currentBlock(pallet),
        ext_index: seed.ext_index ?? pallet.use(System).extrinsicIndex(),
      }),
  ),
  /** `add_proxy`, for any account. */
  addProxyDelegate: method(
    [AccountId, AccountId, ProxyType, BlockNumber],
    (pallet, delegator, delegate, proxy_type, delay) =>
      addProxy(pallet, rules, delegator, { delegate, proxy_type, delay }),
  ),
  /** `remove_proxy`, for any account. */
  removeProxyDelegate: method(
    [AccountId, AccountId, ProxyType, BlockNumber],
    (pallet, delegator, delegate, proxy_type, delay) =>
      removeProxy(pallet, rules, delegator, { delegate, proxy_type, delay }),
  ),
  /** `remove_proxies`, for any account. */
  removeAllProxyDelegates: method([AccountId], removeAllProxies),
})
