/** Acting for an account as its proxy: at once, after an announcement, or as a proxy that was added for the purpose. */
import { type Call, defineProxy, type Tagged } from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import { type AccountId, asType, type Hash, variantsOf } from "@palletsim/storage"
import type { Attempt } from "../attempt.js"
import { around, type Check, COST, type Moves, type Way } from "../model.js"
import type { Scene } from "../scene.js"

interface Delegation {
  readonly real: AccountId
  readonly delegate: AccountId
  readonly proxy_type: Tagged
  readonly delay: number
  /** Whether the pallet picks it for this delegate when no type is forced. */
  readonly isFirst: boolean
}

/** `use` goes by a pallet's crate, so any Proxy stands for the chain's own. */
const AnyProxy = defineProxy({ types: { Any: { filter: () => true } } })

const storageOf = (scene: Scene, pallet: PalletInstance) => scene.use(AnyProxy, pallet).storage

function direct(
  scene: Scene,
  pallet: PalletInstance,
  { real, delegate, proxy_type, isFirst }: Delegation,
): Way {
  const proxy = scene.account(delegate)
  return {
    to: scene.account(real),
    how: `through a proxy of type ${proxy_type.type}`,
    needs: { count: 1, of: [proxy] },
    cost: COST.call,
    isNarrow: true,
    run(attempt, call, check) {
      const send = (force_proxy_type: Tagged | undefined) =>
        attempt.act(proxy, scene.call(pallet, "proxy", { real, force_proxy_type, call }), around(check))
      // Both spellings do the same, but an approval that waits is for the hash of one.
      return isFirst ? send(undefined) || (attempt.awaitsHashes && send(proxy_type)) : send(proxy_type)
    },
  }
}

/** Waits out the delay of an announcement that was made at `height`, and has any account redeem it. */
function redeem(
  attempt: Attempt,
  pallet: PalletInstance,
  delegation: Delegation,
  height: number,
  call: Call,
  check: Check,
) {
  const { real, delegate, proxy_type: force_proxy_type, delay } = delegation
  const announced = attempt.scene.call(pallet, "proxy_announced", { delegate, real, force_proxy_type, call })
  return attempt.waitFor(pallet, height + delay) && attempt.anyone(announced, around(check))
}

function delayed(scene: Scene, pallet: PalletInstance, delegation: Delegation): Way {
  const { real, delegate, proxy_type, delay } = delegation
  const proxy = scene.account(delegate)
  return {
    to: scene.account(real),
    how: `through a proxy of type ${proxy_type.type} with a delay of ${delay}`,
    needs: { count: 1, of: [proxy] },
    cost: COST.wait,
    isNarrow: true,
    run: (attempt, call, check) =>
      attempt.act(proxy, scene.call(pallet, "announce", { real, call_hash: scene.hashOf(call) })) &&
      redeem(attempt, pallet, delegation, scene.clockOf(pallet), call, check),
  }
}

/** Runs `action` as if the announcement of `hash` were for `call`. It stands afterwards, since its call may be a batch. */
function asIfAnnounced(
  scene: Scene,
  pallet: PalletInstance,
  delegate: AccountId,
  hash: Hash,
  call: Call,
  action: () => boolean,
): boolean {
  const { Announcements } = storageOf(scene, pallet)
  const [pending, deposit] = Announcements.get(delegate)
  const rewritten = pending.map((each) =>
    each.call_hash === hash ? { ...each, call_hash: scene.hashOf(call) } : each,
  )
  scene.rewrite(() => Announcements.insert(delegate, [rewritten, deposit]))
  const isDone = action()
  scene.rewrite(() => Announcements.insert(delegate, [pending, deposit]))
  return isDone
}

export const proxyMoves: Moves = {
  crate: "pallet_proxy",
  items: ["Proxies", "Announcements"],

  *ways(scene, pallet) {
    const { Proxies, Announcements } = storageOf(scene, pallet)
    for (const [real, [proxies]] of Proxies.iter()) {
      for (const proxy of proxies) {
        const isFirst = proxy === proxies.find(({ delegate }) => delegate === proxy.delegate)
        const delegation = { ...proxy, real, isFirst }
        yield (proxy.delay === 0 ? direct : delayed)(scene, pallet, delegation)
        for (const { real: announcedFor, call_hash, height } of Announcements.get(proxy.delegate)[0]) {
          if (announcedFor !== real) continue
          yield {
            to: scene.account(real),
            how: `through an announcement by its proxy of type ${proxy.proxy_type.type}`,
            cost: COST.wait - 1,
            isNarrow: true,
            awaits: call_hash,
            run(attempt, call, check) {
              const send = () => redeem(attempt, pallet, delegation, height, call, check)
              if (!attempt.supposes(call_hash)) return scene.isAwaited(call, call_hash) && send()
              return asIfAnnounced(scene, pallet, proxy.delegate, call_hash, call, send)
            },
          }
        }
      }
    }
  },

  /** A proxy may be allowed to add one whose filter lets more through than its own. */
  *waysAround(scene, pallet, actor) {
    const real = actor.account
    if (!real || !storageOf(scene, pallet).Proxies.containsKey(real)) return
    const argument = pallet.definition.calls.add_proxy?.args.proxy_type
    for (const { name: proxy_type } of variantsOf(
      argument && pallet.resolve(asType(argument, "proxy_type")),
    )) {
      yield {
        to: actor,
        how: `through a new proxy of type ${proxy_type}`,
        needs: { count: 1, of: [actor] },
        cost: COST.several,
        isNarrow: true,
        run: (attempt, call, check) =>
          attempt.act(
            actor,
            scene.call(pallet, "add_proxy", { delegate: attempt.self, proxy_type, delay: 0 }),
          ) &&
          attempt.affords(actor, call, check) &&
          attempt.act(
            scene.account(attempt.self),
            scene.call(pallet, "proxy", { real, force_proxy_type: proxy_type, call }),
            around(check),
          ),
      }
    }
  },
}
