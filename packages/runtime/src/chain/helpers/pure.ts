import type { Outcome } from "@palletsim/pallets"
import { type AccountId, describeInput } from "@palletsim/storage"
import { sourceOf } from "../../core/dispatch/outcome-source.js"
import { instancesOf } from "./instances.js"

/**
 * The account that `create_pure` made, even from within a batch, a multisig or a motion. Throws unless
 * the call made exactly one; with several, `nth` picks one, from 0.
 *
 * @example const pure = pureAccountOf(chain.dispatch(alice, tx.Proxy.create_pure({ proxy_type: "Any", delay: 0, index: 0 })))
 */
export function pureAccountOf(created: Outcome | { readonly outcome: Outcome }, nth?: number): AccountId {
  const outcome = (created as { readonly outcome?: Outcome } | undefined)?.outcome ?? (created as Outcome)
  const source = sourceOf(outcome)
  if (source === undefined)
    throw new TypeError(`pureAccountOf takes an outcome or a trace, got ${describeInput(created)}`)
  const proxies = instancesOf(source.runtime, "pallet_proxy").map(({ name }) => name)
  const made = outcome.events
    .filter(({ type, value }) => proxies.includes(type) && value.type === "PureCreated")
    .map(({ value }) => (value.value as { pure: AccountId }).pure)
  const pure = nth === undefined && made.length > 1 ? undefined : made[nth ?? 0]
  if (pure !== undefined) return pure
  const problem =
    made.length === 0
      ? "no pure account"
      : `${made.length} pure account${made.length > 1 ? "s" : ""}; pick one with a number from 0 to ${made.length - 1}`
  throw new Error(`pureAccountOf: this call made ${problem}\n${String(outcome)}`)
}
