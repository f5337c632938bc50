/** What is declared of a call that runs one other call. */
import type { StaticContext } from "./context.js"
import type { Call } from "./types.js"
import { addWeights, type DispatchClass, type Weight } from "./weight.js"

type Wrapping = { readonly call: Call }

/** The class of the call that is wrapped. */
export const innerClass = (
  { infoOf }: Pick<StaticContext<unknown>, "infoOf">,
  { call }: Wrapping,
): DispatchClass => infoOf(call).class

/** The wrapper's own weight, plus what the wrapped call declares. */
export const plusInner =
  <Pallet extends Pick<StaticContext<unknown>, "infoOf">>(own: (pallet: Pallet) => Weight) =>
  (pallet: Pallet, { call }: Wrapping): Weight =>
    addWeights(own(pallet), pallet.infoOf(call).weight)
