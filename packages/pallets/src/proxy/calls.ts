import { Compact, Hash, Option, u16, u32 } from "@palletsim/storage"
import type { CallBuilder } from "../frame/call.js"
import type { StaticContext } from "../frame/context.js"
import { ensure } from "../frame/failure.js"
import { ensureSigned } from "../frame/origin.js"
import { BlockNumber, type Call, lookup, MultiAddress, RuntimeCall } from "../frame/types.js"
import { addWeights, type Weight } from "../frame/weight.js"
import { accountAccess } from "../system/db-weight.js"
import { announce, redeem, withdraw } from "./announcements.js"
import type { Sections } from "./definition.js"
import { addProxy, findProxy, removeAllProxies, removeProxy } from "./delegates.js"
import { pokeDeposit } from "./deposits.js"
import { runAs } from "./filter.js"
import type { ProxyEnum, ProxyRules } from "./proxy-types.js"
import { createPure, killPure } from "./pure.js"

const around = (pallet: StaticContext<Sections>, own: Weight, inner: Call) =>
  addWeights(addWeights(own, accountAccess(pallet)), pallet.infoOf(inner).weight)

export const callsFor = <Name extends string>(
  call: CallBuilder<Sections>,
  ProxyType: ProxyEnum<Name>,
  rules: ProxyRules,
) => ({
  /** Runs a call as `real`. It succeeds even if that call fails or is filtered, and refunds no weight. */
  proxy: call(
    {
      index: 0,
      args: { real: MultiAddress, force_proxy_type: Option(ProxyType), call: RuntimeCall },
      class: ({ infoOf }, args) => infoOf(args.call).class,
      weight: (pallet, args) => around(pallet, pallet.weights.proxy(pallet.constants.MaxProxies), args.call),
    },
    (pallet, origin, args) => {
      const delegate = ensureSigned(origin)
      const real = lookup(args.real)
      const { proxy_type, delay } = findProxy(pallet, real, delegate, args.force_proxy_type)
      ensure(
        delay === 0,
        pallet.errors.Unannounced,
        () =>
          `this ${proxy_type.type} proxy has a delay of ${delay}, so it must announce, wait and use proxy_announced`,
      )
      runAs(pallet, rules, real, proxy_type, args.call)
    },
  ),

  /** Lets `delegate` act for the sender, after `delay` blocks of notice for each call. */
  add_proxy: call(
    {
      index: 1,
      args: { delegate: MultiAddress, proxy_type: ProxyType, delay: BlockNumber },
      weight: ({ weights, constants }) => weights.add_proxy(constants.MaxProxies),
    },
    (pallet, origin, { delegate, proxy_type, delay }) =>
      addProxy(pallet, rules, ensureSigned(origin), { delegate: lookup(delegate), proxy_type, delay }),
  ),

  /** Removes the proxy that has exactly this delegate, type and delay. */
  remove_proxy: call(
    {
      index: 2,
      args: { delegate: MultiAddress, proxy_type: ProxyType, delay: BlockNumber },
      weight: ({ weights, constants }) => weights.remove_proxy(constants.MaxProxies),
    },
    (pallet, origin, { delegate, proxy_type, delay }) =>
      removeProxy(pallet, rules, ensureSigned(origin), { delegate: lookup(delegate), proxy_type, delay }),
  ),

  /** Removes all of the sender's proxies. For a pure account, that strands its funds and its spawner's deposit. */
  remove_proxies: call(
    { index: 3, weight: ({ weights, constants }) => weights.remove_proxies(constants.MaxProxies) },
    (pallet, origin) => removeAllProxies(pallet, ensureSigned(origin)),
  ),

  /** Makes an account without a key, with the sender as its proxy. `index` tells apart those of one extrinsic. */
  create_pure: call(
    {
      index: 4,
      args: { proxy_type: ProxyType, delay: BlockNumber, index: u16 },
      weight: ({ weights, constants }) => weights.create_pure(constants.MaxProxies),
    },
    (pallet, origin, { proxy_type, delay, index }) =>
      createPure(pallet, rules, { delegate: ensureSigned(origin), proxy_type, delay }, index),
  ),

  /** Gives up a pure account, and any funds in it, for its deposit. The pure account itself must be the origin. */
  kill_pure: call(
    {
      index: 5,
      args: {
        spawner: MultiAddress,
        proxy_type: ProxyType,
        index: u16,
        height: Compact(BlockNumber),
        ext_index: Compact(u32),
      },
      weight: ({ weights, constants }) => weights.kill_pure(constants.MaxProxies),
    },
    (pallet, origin, args) =>
      killPure(pallet, rules, ensureSigned(origin), { ...args, spawner: lookup(args.spawner) }),
  ),

  /** Gives notice of a call that the sender means to make for `real`. */
  announce: call(
    {
      index: 6,
      args: { real: MultiAddress, call_hash: Hash },
      weight: ({ weights, constants }) => weights.announce(constants.MaxPending, constants.MaxProxies),
    },
    (pallet, origin, { real, call_hash }) => announce(pallet, ensureSigned(origin), lookup(real), call_hash),
  ),

  /** Takes back the sender's notice of a call. */
  remove_announcement: call(
    {
      index: 7,
      args: { real: MultiAddress, call_hash: Hash },
      weight: ({ weights, constants }) =>
        weights.remove_announcement(constants.MaxPending, constants.MaxProxies),
    },
    (pallet, origin, { real, call_hash }) => withdraw(pallet, ensureSigned(origin), lookup(real), call_hash),
  ),

  /** Vetoes a call that `delegate` has announced for the sender. The delegate gets its deposit back. */
  reject_announcement: call(
    {
      index: 8,
      args: { delegate: MultiAddress, call_hash: Hash },
      weight: ({ weights, constants }) =>
        weights.reject_announcement(constants.MaxPending, constants.MaxProxies),
    },
    (pallet, origin, { delegate, call_hash }) => {
      const real = ensureSigned(origin)
      withdraw(pallet, lookup(delegate), real, call_hash)
    },
  ),

  /** Runs an announced call once its delay has passed. Any account may send this. */
  proxy_announced: call(
    {
      index: 9,
      args: {
        delegate: MultiAddress,
        real: MultiAddress,
        force_proxy_type: Option(ProxyType),
        call: RuntimeCall,
      },
      class: ({ infoOf }, args) => infoOf(args.call).class,
      weight: (pallet, args) =>
        around(
          pallet,
          pallet.weights.proxy_announced(pallet.constants.MaxPending, pallet.constants.MaxProxies),
          args.call,
        ),
    },
    (pallet, origin, args) => {
      ensureSigned(origin)
      const delegate = lookup(args.delegate)
      const real = lookup(args.real)
      const proxy = findProxy(pallet, real, delegate, args.force_proxy_type)
      redeem(pallet, proxy, real, pallet.hashOf(args.call))
      runAs(pallet, rules, real, proxy.proxy_type, args.call)
    },
  ),

  /** Brings the sender's deposits to today's prices. It is free if that changes either. */
  poke_deposit: call({ index: 10, weight: ({ weights }) => weights.poke_deposit() }, (pallet, origin) => {
    const who = ensureSigned(origin)
    const changes = [pokeDeposit(pallet, who, "Proxies"), pokeDeposit(pallet, who, "Announcements")]
    return { paysFee: !changes.includes(true) }
  }),
})
