import type { CallBuilder } from "../frame/call.js"
import type { Context } from "../frame/context.js"
import { ensure, type PostInfo } from "../frame/failure.js"
import { ensureSigned, ensureSignedOrRoot, type Origin, rootOrigin, signedOrigin } from "../frame/origin.js"
import { type Call, lookup, MultiAddress, RuntimeCall } from "../frame/types.js"
import { Weight } from "../frame/weight.js"
import { innerClass, plusInner } from "../frame/wrapper.js"
import type { OLDER_EVENTS, Sections, SudoContext } from "./definition.js"

/** The key pays no fee, even for a call that fails. Anyone else who tries does. */
const FREE: PostInfo = Object.freeze({ paysFee: false })

/** Root passes too, whether or not there is a key. */
function ensureSudo({ storage, config, errors }: SudoContext, origin: Origin): void {
  const who = ensureSignedOrRoot(origin)
  if (who === undefined) {
    if (!config.acceptsRoot) ensureSigned(origin)
    return
  }
  const key = storage.Key.get()
  ensure(who === key, errors.RequireSudo, () =>
    key ? `the sudo key is ${key}, not ${who}` : "there is no sudo key",
  )
}

function runAsRoot(pallet: SudoContext, origin: Origin, { call }: { readonly call: Call }): PostInfo {
  ensureSudo(pallet, origin)
  pallet.emit.Sudid({ sudo_result: pallet.dispatchBypassingFilters(rootOrigin, call).result })
  return FREE
}

export const calls = (call: CallBuilder<Sections>, namesNewKey: boolean) => ({
  /** Runs a call as root. It succeeds even if that call fails. */
  sudo: call(
    {
      index: 0,
      args: { call: RuntimeCall },
      class: innerClass,
      weight: plusInner(({ weights }) => weights.sudo()),
    },
    runAsRoot,
  ),

  /** `sudo`, under a weight of the caller's choosing. */
  sudo_unchecked_weight: call(
    {
      index: 1,
      args: { call: RuntimeCall, weight: Weight },
      class: innerClass,
      weight: (_, { weight }) => weight,
    },
    runAsRoot,
  ),

  /** Hands the key over. */
  set_key: call(
    { index: 2, args: { new: MultiAddress }, weight: ({ weights }) => weights.set_key() },
    (pallet, origin, args) => {
      ensureSudo(pallet, origin)
      const key = lookup(args.new)
      const old = pallet.storage.Key.get()
      if (namesNewKey) pallet.emit.KeyChanged({ old, new: key })
      else
        (pallet as Context<unknown> as Context<{ events: typeof OLDER_EVENTS }>).emit.KeyChanged({
          old_sudoer: old,
        })
      pallet.storage.Key.put(key)
      return FREE
    },
  ),

  /** Runs a call as any account, past the base call filter. It succeeds even if that call fails. */
  sudo_as: call(
    {
      index: 3,
      args: { who: MultiAddress, call: RuntimeCall },
      class: innerClass,
      weight: plusInner(({ weights }) => weights.sudo_as()),
    },
    (pallet, origin, { who, call }) => {
      ensureSudo(pallet, origin)
      const { result } = pallet.dispatchBypassingFilters(signedOrigin(lookup(who)), call)
      pallet.emit.SudoAsDone({ sudo_result: result })
      return FREE
    },
  ),

  /** Gives the key up. Only root can set one again. */
  remove_key: call({ index: 4, weight: ({ weights }) => weights.remove_key() }, (pallet, origin) => {
    ensureSudo(pallet, origin)
    pallet.emit.KeyRemoved()
    pallet.storage.Key.kill()
    return FREE
  }),
})
