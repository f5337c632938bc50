/** What a pallet's types say of its calls. */
import type { PalletInstance } from "@palletsim/runtime"
import { type AnyType, type Field, valueShape, variantsOf } from "@palletsim/storage"

export interface CallShape {
  readonly name: string
  readonly fields: readonly Field[]
  /** Whether an argument can hold another call. */
  readonly takesCall: boolean
}

function holdsCall({ shape, traits }: AnyType, budget = 6): boolean {
  if (traits.role === "call") return true
  const any = (...types: AnyType[]) => budget > 0 && types.some((type) => holdsCall(type, budget - 1))
  if (shape.kind === "lazy") return any(shape.get())
  if (shape.kind === "struct") return any(...shape.fields.map(({ type }) => type))
  if (shape.kind === "enum") return any(...shape.variants.map(({ type }) => type))
  if (shape.kind === "tuple") return any(...shape.items)
  return shape.kind === "list" ? any(shape.item) : "inner" in shape && any(shape.inner)
}

const knownCalls = new WeakMap<PalletInstance, readonly CallShape[]>()

/** A pallet's calls that are emulated. Each run of a campaign asks again. */
export function callsOf(pallet: PalletInstance): readonly CallShape[] {
  const calls =
    knownCalls.get(pallet) ??
    variantsOf(pallet.enums.call?.())
      .filter(({ name }) => !pallet.definition.calls[name]?.isMissing)
      .map(({ name, type }) => {
        const shape = valueShape(type)
        return { name, fields: shape.kind === "struct" ? shape.fields : [], takesCall: holdsCall(type) }
      })
  knownCalls.set(pallet, calls)
  return calls
}
