import {
  type Call,
  ifEmulated,
  type ProxyPallet,
  signedCaller,
  type Tagged,
  U32_MAX,
} from "@palletsim/pallets"
import { type AccountId, type Hash, variantsOf } from "@palletsim/storage"
import { type GeneratorContext, note } from "../context.js"
import { BY, defineStrategy, type Plan, signed } from "../strategy.js"

interface PureCreated {
  readonly pure: AccountId
  readonly who: AccountId
  readonly proxy_type: Tagged
  readonly disambiguation_index: number
  /** Older releases of the pallet do not report these two. */
  readonly at?: number
  readonly extrinsic_index?: number
}

/** The proxy types that can be used, if there are others too: on a real chain, some have no filter. */
function usableTypes({ instance }: GeneratorContext, name: string): Tagged[] | undefined {
  const { runtime } = instance
  const pallet = runtime.pallets.find((each) => each.name === name)
  if (!pallet?.shape) return undefined
  const { checkPermissions } = instance.apiOf(pallet, true)
  const call = runtime.calls.check({
    type: runtime.system.name,
    value: { type: "remark", value: { remark: "0x" } },
  })
  const all = variantsOf(pallet.definition.calls.add_proxy?.args.proxy_type).map(({ name }) => ({
    type: name,
    value: undefined,
  }))
  const usable = all.filter((type) => ifEmulated(() => checkPermissions?.(call, type)) !== undefined)
  return usable.length > 0 && usable.length < all.length ? usable : undefined
}

export const proxy = defineStrategy<ProxyPallet<string>>("pallet_proxy", (context, pallet) => {
  const { random } = context
  const { storage } = pallet
  const pures: PureCreated[] = []
  /** Storage keeps only the hash of an announced call. */
  const announced: (readonly [Hash, Call])[] = []
  const delay = () => (random.chance(0.55) ? 0 : random.chance(0.93) ? random.oneOf(1, 2, 3, 10) : U32_MAX)
  const usable = usableTypes(context, pallet.name)
  const usualType = () => usable && random.chance(0.85) && { proxy_type: random.pick(usable) }

  /** An account and one of its proxies, preferably one whose delegate is `who`. */
  function link(who: AccountId, isDelayed?: boolean) {
    const reals = context.keys(pallet, storage.Proxies)
    const links = random
      .times(Math.min(reals.length, 3), () => random.pick(reals) as AccountId)
      .flatMap((real) =>
        storage.Proxies.get(real)[0]
          .filter(({ delay }) => isDelayed === undefined || delay > 0 === isDelayed)
          .map((definition) => ({ real, ...definition })),
      )
    return links.find(({ delegate }) => delegate === who) ?? random.pick(links)
  }

  function killPure({ pure, who, proxy_type, disambiguation_index, at, extrinsic_index }: PureCreated): Plan {
    return {
      [BY]: pure,
      spawner: who,
      proxy_type,
      index: disambiguation_index,
      height: at,
      ext_index: extrinsic_index ?? 0,
    }
  }

  /** Where a pure account may not sign, this is how it comes to be killed. */
  function callAs(real: AccountId): Call {
    const pure = context.maySign(real) ? undefined : pures.find(({ pure }) => pure === real)
    const call =
      pure && random.chance(0.25) ? context.build(pallet.name, "kill_pure", killPure(pure)) : undefined
    return call ?? context.callFor(signedCaller(real))
  }

  function announcement() {
    const delegate = random.pick(context.keys(pallet, storage.Announcements))
    const entry = delegate && random.pick(storage.Announcements.get(delegate)[0])
    return entry && { delegate: delegate as AccountId, ...entry }
  }

  return {
    weight: 14,
    onEvent({ type, value }) {
      if (type !== "PureCreated") return
      note(pures, { at: context.now, ...(value as PureCreated) }, 6)
      note(context.extras, (value as PureCreated).pure, 8)
    },
    // These two change storage without an event.
    onOutcome: ({ ok, call }) => {
      if (ok && /^re(move|ject)_/.test(call.value.type)) context.changed(pallet.name)
    },
    recipes: {
      add_proxy: signed(4, (who) => ({ delegate: context.other(who), delay: delay(), ...usualType() })),
      remove_proxy: signed(1.2, (who) => {
        const found = link(who)
        return found && { [BY]: found.real, ...found }
      }),
      remove_proxies: signed(0.4, (who) => ({ [BY]: link(who)?.real })),
      create_pure: signed(1, () => ({
        delay: delay(),
        index: random.oneOf(0, 0, 1, 65_535),
        ...usualType(),
      })),
      kill_pure: signed(1, (who) => {
        const pure = pures.find(({ pure }) => pure === who) ?? random.pick(pures)
        return pure && killPure(pure)
      }),
      proxy: signed(6, (who) => {
        const found = link(who, random.chance(0.05))
        if (!found) return undefined
        const { real, delegate, proxy_type } = found
        const force_proxy_type = random.chance(0.6) ? proxy_type : undefined
        return { [BY]: delegate, real, force_proxy_type, call: callAs(real) }
      }),
      announce: signed(3, (who) => {
        const found = link(who, random.chance(0.8))
        if (!found) return undefined
        const call =
          (random.chance(0.15) && announced.at(-1)?.[1]) || context.callFor(signedCaller(found.real))
        const call_hash = context.sawHash(pallet.hashOf(call))
        note(announced, [call_hash, call], 24)
        if (found.delay < 100) note(context.deadlines, context.now + found.delay)
        return { [BY]: found.delegate, real: found.real, call_hash }
      }),
      remove_announcement: signed(0.6, () => {
        const found = announcement()
        return found && { [BY]: found.delegate, ...found }
      }),
      reject_announcement: signed(0.6, () => {
        const found = announcement()
        return found && { [BY]: found.real, ...found }
      }),
      proxy_announced: signed(4, () => {
        const found = announcement()
        const call = found && announced.find(([hash]) => hash === found.call_hash)?.[1]
        if (!call) return undefined
        const own = storage.Proxies.get(found.real)[0].filter(({ delegate }) => delegate === found.delegate)
        return {
          ...found,
          call,
          force_proxy_type: random.chance(0.5) ? random.pick(own)?.proxy_type : undefined,
        }
      }),
      poke_deposit: signed(0.8, (who) => ({ [BY]: random.chance(0.5) ? link(who)?.real : who })),
    },
  }
})
