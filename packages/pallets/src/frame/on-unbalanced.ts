/** Where funds go that no account holds, such as a slashed deposit: FRAME's `OnUnbalanced`. */
import { describeInput, synchronous } from "@palletsim/storage"
import type { Context } from "./context.js"
import { invariant } from "./hooks.js"
import type { Credit } from "./imbalance.js"
import { palletNamed } from "./pallet-named.js"

/**
 * @example Democracy.with({ config: { Slash: "Treasury" } })
 *
 * Where a credit goes: `BurnFunds`, the name of a pallet whose API has `onUnbalanced`, or a function of your
 * own. What that function does not pass on, it must `drop`.
 */
export type OnUnbalanced = string | ((pallet: Context<unknown>, credit: Credit) => void)

/** Takes the funds off the issuance, as FRAME's `()` does. */
export const BurnFunds: OnUnbalanced = (_pallet, credit) => credit.drop()

interface Receiver {
  onUnbalanced(credit: Credit): void
}

const receiver = (pallet: Context<unknown>, field: string, name: string) =>
  palletNamed<Receiver>(pallet, field, name, ["onUnbalanced"])

/** Hands `credit` to `destination`, which never hears of an empty one. */
export function onUnbalanced(pallet: Context<unknown>, destination: OnUnbalanced, credit: Credit): void {
  if (credit.amount === 0n || destination === BurnFunds) credit.drop()
  else if (typeof destination === "string") receiver(pallet, "The config", destination).onUnbalanced(credit)
  else synchronous(destination(pallet.checked(), credit), `${pallet.name}'s handler of funds`)
}

/** For `integrityTest`. `field` is the config's name for the destination. */
export function checkOnUnbalanced(pallet: Context<unknown>, field: string, destination: OnUnbalanced): void {
  if (typeof destination === "string") receiver(pallet, field, destination)
  else
    invariant(
      typeof destination === "function",
      () => `${field} must be BurnFunds, a pallet's name or a function, got ${describeInput(destination)}`,
    )
}
