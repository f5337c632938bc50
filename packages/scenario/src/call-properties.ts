/** Values that a scenario may compute from a call, as in `{ hashOf: CALL }`. */
import { type Call, MAX_INLINE_LENGTH } from "@palletsim/pallets"
import type { RuntimeDefinition } from "@palletsim/runtime"
import { type AnyType, valueShape } from "@palletsim/storage"
import { dispatchInfoOf } from "./dispatch-info.js"

const PROPERTIES = {
  hashOf: ({ calls }, call) => calls.hashOf(call),
  lengthOf: ({ calls }, call) => calls.lengthOf(call),
  bytesOf: ({ calls }, call) => calls.encode(call),
  weightOf(runtime, call) {
    const info = dispatchInfoOf(runtime, call)
    if (!info) throw new Error("This call's weight is unknown, since it is not all emulated")
    return info.weight
  },
  inlineOf({ calls }, call) {
    const length = calls.lengthOf(call)
    if (length <= MAX_INLINE_LENGTH) return { type: "Inline", value: calls.encode(call) }
    throw new RangeError(
      `This call has ${length} bytes, but at most ${MAX_INLINE_LENGTH} fit inline; note its preimage and use lookupOf`,
    )
  },
  lookupOf: ({ calls }, call) => ({
    type: "Lookup",
    value: { hash: calls.hashOf(call), len: calls.lengthOf(call) },
  }),
} satisfies Record<string, (runtime: RuntimeDefinition, call: Call) => unknown>

export type CallProperty = keyof typeof PROPERTIES

/** The properties that give a proposal: the call itself, or a reference to its preimage. */
export const PROPOSAL_PROPERTIES = ["inlineOf", "lookupOf"] as const

export const propertyOfCall = (runtime: RuntimeDefinition, property: CallProperty, call: Call): unknown =>
  PROPERTIES[property](runtime, call)

/** Whether a type is FRAME's `Bounded<RuntimeCall>`, as which a proposal is given. */
export function isProposal(type: AnyType): boolean {
  const shape = valueShape(type)
  return (
    shape.kind === "enum" &&
    ["Inline", "Lookup"].every((wanted) => shape.variants.some(({ name }) => name === wanted))
  )
}
