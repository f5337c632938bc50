/** Root's raw writes to the pallets' own keys: states that no other call leads to. */
import type { Call } from "@palletsim/pallets"
import { encoderOf, type Hex, type Layout } from "@palletsim/storage"
import type { Chain } from "palletsim"
import { first, type GeneratorContext } from "../../../packages/testing/src/generate/context.js"
import { drawNear } from "../../../packages/testing/src/generate/values.js"
import type { Json } from "../protocol.js"

/** System's other items are the block's own bookkeeping, from which the protocol reads its answers. */
const isFairGame = ({ pallet, name }: Layout) =>
  pallet !== "System" || name === "Account" || name === "AuthorizedUpgrade"

/** Gives root's next raw write. */
export type Tamperer = (chain: Chain, context: GeneratorContext) => () => Call

/** The kinds of raw write. `alterAny` and `alterDeposit` keep to the items that are `wanted`. */
export function alterations(chain: Chain, context: GeneratorContext, wanted: (layout: Layout) => boolean) {
  const { random } = context
  const { query, tx, store } = chain
  const layouts = [...context.instance.runtime.layouts.values()].filter(wanted)
  const write = (key: Hex, value: Hex) => tx.System.set_storage({ items: [[key, value]] })

  /** An account from before holds and freezes, or one whose counts are off or at their limits. */
  function alterAccount(): Call {
    const who = context.account()
    const old = query.System.Account.get(who)
    const reserved = random.oneOf(old.data.reserved, context.balance(false) >> 8n)
    const changes = random.oneOf(
      { data: { ...old.data, flags: 0n } },
      { consumers: 0, data: { ...old.data, reserved, flags: 0n } },
      {
        consumers: 0,
        providers: 0,
        sufficients: random.below(2),
        data: { ...old.data, free: 0n, reserved, flags: 0n },
      },
      { consumers: random.oneOf(0, 14, 15, 16, 17) },
      { providers: random.oneOf(0, 2) },
      { nonce: 2 ** 32 - random.oneOf(1, 2) },
      { data: { ...old.data, frozen: context.near(old.data.free) } },
    )
    const { value } = context.instance.runtime.system.layouts.Account as Layout
    return write(query.System.Account.hashedKeyFor(who), value.encode({ ...old, ...changes } as never))
  }

  /** A recorded deposit that the constants no longer ask for, which is what `poke_deposit` is there to mend. */
  function alterDeposit(): Call | undefined {
    const [layout, key] = someEntry(
      layouts.filter(({ pallet }) => pallet === "Proxy" || pallet === "Multisig"),
    )
    const bytes = key && store.get(key)
    const old: Json = bytes && decoded(layout, bytes)
    if (!old) return undefined
    const deposit = (was: bigint) => context.near(random.oneOf(0n, was, was / 2n, was * 2n))
    const value = Array.isArray(old) ? [old[0], deposit(old[1])] : { ...old, deposit: deposit(old.deposit) }
    return write(key as Hex, layout.value.encode(value as never))
  }

  function someEntry(among: readonly Layout[], mayInvent = false): readonly [Layout, Hex | undefined] {
    const layout = random.pick(among) as Layout
    if (layout.keys.length === 0) return [layout, layout.prefix]
    const item = (query as Json)[layout.pallet][layout.name]
    const keys: Json = random.pick(first(item.iterKeys(), 12))
    const isNew = mayInvent && (keys === undefined || random.chance(0.15))
    if (isNew)
      return [layout, layout.rawKey(layout.keys.map(([, type]) => type.check(context.value(type) as never)))]
    return [layout, keys === undefined ? undefined : layout.rawKey(layout.keys.length === 1 ? [keys] : keys)]
  }

  /** Any item: a field changed, a value made up, bytes that do not decode, or the entry or the whole map gone. */
  function alterAny(): Call | undefined {
    const [layout, key] = someEntry(layouts, true)
    if (!key) return undefined
    context.changed(layout.pallet)
    const bytes = store.get(key)
    const roll = random.fraction()
    if (roll < 0.15) return tx.System.kill_storage({ keys: [key] })
    if (roll < 0.22)
      return tx.System.kill_prefix({ prefix: layout.prefix, subkeys: random.oneOf(0, 1, 2, 100) })
    if (roll < 0.3 && bytes) return write(key, random.oneOf("0x", `${bytes}00`, `0x${bytes.slice(2, -2)}`))
    const old = bytes && decoded(layout, bytes)
    const value = old === undefined ? context.value(layout.value) : drawNear(layout.value, old, context)
    return write(key, `0x${encoderOf(layout.value)(layout.value.check(value as never))}`)
  }

  return { alterAccount, alterDeposit, alterAny }
}

export const tamperer: Tamperer = (chain, context) => {
  const { alterAccount, alterDeposit, alterAny } = alterations(chain, context, isFairGame)
  return () =>
    context.random.oneOf(alterDeposit, alterAny, alterAny, alterAccount)() ?? alterAny() ?? alterAccount()
}

function decoded({ value }: Layout, bytes: Hex): unknown {
  try {
    return value.decode(bytes)
  } catch {
    // An earlier write may have left anything here.
    return undefined
  }
}
