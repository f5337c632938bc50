/** Derivative accounts, Sudo, and root's power to act as any origin. */
import { derivativeAccount, Sudo, System } from "@palletsim/pallets"
import type { AccountId } from "@palletsim/storage"
import { around, COST, type Moves, type Way } from "../model.js"
import type { Scene } from "../scene.js"

interface Derivative {
  readonly index: number
  readonly account: AccountId
  readonly exists: boolean
}

const derivativesByScene = new WeakMap<Scene, Map<AccountId, Derivative[]>>()

/** An account has 65,536 derivatives, and no chain records them. Those count that exist, or that something names. */
function derivativesOf(scene: Scene, owner: AccountId): Derivative[] {
  const known = derivativesByScene.get(scene) ?? new Map<AccountId, Derivative[]>()
  const { Account } = scene.use(System, scene.runtime.system).storage
  const { derivatives } = scene.question
  const count = Math.max(derivatives, scene.madeDerivatives.get(owner) ?? 0)
  const all = known.get(owner) ?? []
  for (let index = all.length; index < count; index++) {
    const account = derivativeAccount(owner, index)
    all.push({ index, account, exists: index < derivatives && Account.containsKey(account) })
  }
  derivativesByScene.set(scene, known.set(owner, all))
  return all.filter(({ account, exists }) => exists || scene.hasMet(account))
}

export const utilityMoves: Moves = {
  crate: "pallet_utility",

  *waysAround(scene, pallet, actor) {
    if (actor !== scene.root && scene.has(pallet, "dispatch_as"))
      yield {
        to: actor,
        how: "through dispatch_as",
        needs: { count: 1, of: [scene.root] },
        cost: COST.sudo,
        impersonates: true,
        run: (attempt, call, check) =>
          attempt.act(
            scene.root,
            scene.call(pallet, "dispatch_as", { as_origin: actor.caller, call }),
            around(check),
          ),
      }
    for (const { index, account } of actor.account ? derivativesOf(scene, actor.account) : [])
      yield {
        to: scene.account(account),
        how: `as derivative ${index}`,
        needs: { count: 1, of: [actor] },
        cost: COST.call,
        inheritsFilter: true,
        run: (attempt, call, check) =>
          attempt.act(actor, scene.call(pallet, "as_derivative", { index, call }), around(check)),
      }
  },
}

/** A filter may let any one of Sudo's calls through, so each is a way of its own. */
export const sudoMoves: Moves = {
  crate: "pallet_sudo",
  items: ["Key"],

  *ways(scene, pallet) {
    const key = scene.use(Sudo, pallet).storage.Key.get()
    if (!key) return
    const holder = scene.account(key)
    const shared = { to: scene.root, needs: { count: 1, of: [holder] } }
    const sudo = (call: unknown) => scene.call(pallet, "sudo", { call })
    yield {
      ...shared,
      how: "through sudo",
      cost: COST.sudo,
      run(attempt, call, check) {
        const { weight } = scene.runtime.calls.prepare(call)
        return (
          attempt.act(holder, sudo(call), around(check)) ||
          attempt.act(holder, scene.call(pallet, "sudo_unchecked_weight", { call, weight }), around(check))
        )
      },
    }
    yield {
      ...shared,
      how: "through sudo, after taking its key",
      cost: COST.sudo + COST.several,
      run: (attempt, call, check) =>
        attempt.act(holder, scene.call(pallet, "set_key", { new: attempt.self })) &&
        attempt.act(scene.account(attempt.self), sudo(call), around(check)),
    }
  },

  *waysAround(scene, pallet, actor) {
    const who = actor.account
    if (!who) return
    const key = scene.use(Sudo, pallet).storage.Key.get()
    for (const sender of [...(key ? [scene.account(key)] : []), scene.root])
      yield {
        to: actor,
        how: "through sudo_as",
        needs: { count: 1, of: [sender] },
        cost: COST.sudo,
        // Acting as the key's own account sheds a proxy's filter, which is a step on the way to root.
        impersonates: sender !== actor,
        run: (attempt, call, check) =>
          attempt.act(sender, scene.call(pallet, "sudo_as", { who, call }), around(check)),
      } satisfies Way
  },
}
