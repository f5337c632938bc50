/** Acting as a multisig, with the approvals that others have given already. */
import { type Call, Multisig as MultisigPallet } from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import type { Attempt } from "../attempt.js"
import { type Actor, around, type Check, COST, type Moves } from "../model.js"
import type { Multisig } from "../question.js"

function approve(
  attempt: Attempt,
  pallet: PalletInstance,
  multisig: Multisig,
  call: Call,
  check: Check,
): boolean {
  const { scene } = attempt
  const { account, signatories, threshold } = multisig
  const { Multisigs } = scene.use(MultisigPallet, pallet).storage
  const [call_hash, max_weight] = [scene.hashOf(call), scene.runtime.calls.prepare(call).weight]
  const able = attempt.among(signatories)
  const send = (who: Actor, name: string, args: object, passes?: Check) => {
    const other_signatories = signatories.filter((other) => other !== who.account)
    return attempt.act(who, scene.call(pallet, name, { other_signatories, ...args }), passes)
  }
  if (threshold === 1) return able.some((who) => send(who, "as_multi_threshold_1", { call }, around(check)))

  /** Gathers approvals until the call has run. Only `openers` may give the first. */
  function gather(openers: readonly Actor[]): boolean {
    for (;;) {
      const { when: maybe_timepoint, approvals = [] } = Multisigs.get(account, call_hash) ?? {}
      const shared = { threshold, maybe_timepoint, max_weight }
      const isNew = ({ account: who }: Actor) => who !== undefined && !approvals.includes(who)
      const finishers = able.filter((who) => approvals.length + Number(isNew(who)) >= threshold)
      if (finishers.some((who) => send(who, "as_multi", { ...shared, call }, around(check)))) return true
      if (approvals.length >= threshold) return false
      // A filter may let only one of the two calls through. The last approval by hash leaves the call for another to bring.
      const approves = (who: Actor) =>
        (finishers.length === 0 && send(who, "as_multi", { ...shared, call })) ||
        send(who, "approve_as_multi", { ...shared, call_hash })
      if (!(maybe_timepoint ? able : openers).filter(isNew).some(approves)) return false
    }
  }

  // A first approval has no timepoint, and so another hash: one that waits elsewhere may need a certain signatory to open.
  const isOrderFree = !attempt.awaitsHashes || Multisigs.containsKey(account, call_hash)
  return isOrderFree ? gather(able) : able.some((opener) => attempt.allOrNothing(() => gather([opener])))
}

export const multisigMoves: Moves = {
  crate: "pallet_multisig",
  items: ["Multisigs"],

  *ways(scene, pallet) {
    const { Multisigs } = scene.use(MultisigPallet, pallet).storage
    for (const multisig of scene.question.multisigs) {
      const { account, signatories, threshold } = multisig
      const [to, of] = [scene.account(account), signatories.map((who) => scene.account(who))]
      const how = `as a multisig of ${threshold} in ${signatories.length}`
      const run = (attempt: Attempt, call: Call, check: Check) =>
        approve(attempt, pallet, multisig, call, check)
      yield { to, how, needs: { count: threshold, of }, cost: COST.several, run }
      for (const [hash, pending] of Multisigs.iterPrefix(account)) {
        const { approvals } = pending
        yield {
          to,
          how: `${how}, ${approvals.length} of whom had approved`,
          needs: { count: Math.max(threshold - approvals.length, 1), of },
          cost: COST.call,
          isNarrow: true,
          awaits: hash,
          run(attempt, call, check) {
            if (attempt.supposes(hash))
              scene.rewrite(() => Multisigs.insert(account, scene.hashOf(call), pending))
            else if (!scene.isAwaited(call, hash)) return false
            return attempt.isRehearsal || run(attempt, call, check)
          },
        }
      }
    }
  },
}
