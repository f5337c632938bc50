/** The part of a pallet's context that needs no state, and that all chains of a runtime therefore share. */

import { type AnyPallet, type Caller, originOf, type Reason, type StaticContext } from "@palletsim/pallets"
import { deepFreeze, memoize } from "@palletsim/storage"
import { errorsOf } from "./errors.js"
import { withoutMisfits } from "./misfits.js"
import type { ResolvedPallet } from "./pallet-instance.js"
import type { RuntimeDefinition } from "./runtime-definition.js"
import { amountsOf, blocksOf, USUAL_WIDTHS } from "./widths.js"

export function createStaticContext(
  runtime: RuntimeDefinition,
  pallet: ResolvedPallet,
): StaticContext<unknown> {
  const { name, index, definition } = pallet
  const { calls } = runtime
  const widths = pallet.shape?.widths ?? USUAL_WIDTHS
  const reason = (type: string): Reason => ({ type: name, value: { type, value: undefined } })
  const reasons = (names: readonly string[]) =>
    deepFreeze(Object.fromEntries(names.map((type) => [type, reason(type)])))
  const constantsOf = memoize(64, (other: AnyPallet) => runtime.find(other).statics.constants)
  const watched = pallet.shape?.watched ?? ((_, values) => values)
  return {
    name,
    index,
    constants: withoutMisfits(pallet, "constants", watched("constants", pallet.constants)),
    config: watched("config", definition.config),
    weights: watched("weights", definition.weights),
    errors: Object.freeze(errorsOf(pallet, definition.errors)),
    holdReasons: reasons(definition.holdReasons),
    freezeReasons: reasons(definition.freezeReasons),
    amounts: amountsOf(widths.balance),
    assetAmounts: amountsOf(widths.assetBalance),
    blocks: blocksOf(widths.block),
    resolve: pallet.resolve,
    origin(value) {
      const caller = { type: name, value }
      return originOf(definition.trusted ? (caller as Caller) : runtime.checkCaller(caller))
    },
    constantsOf: constantsOf as StaticContext<unknown>["constantsOf"],
    infoOf: (call) => calls.infoOf(call),
    hashOf: (call) => calls.hashOf(call),
    lengthOf: (call) => calls.lengthOf(call),
    encodeCall: (call) => calls.encode(call),
    decodeCall: (bytes) => calls.decodeStart(bytes),
  }
}
