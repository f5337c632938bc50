/**
 * Handlers that stand in for a pallet. A program may have written them when palletsim did not have that pallet, for
 * the values that metadata alone gives and for whatever storage it chose to keep, and must go on working.
 */
import type { Definition } from "@palletsim/pallets"
import { type AnyType, type Field, isRecord, type Shape } from "@palletsim/storage"
import { payloadType } from "../../core/compose/outer-types.js"
import type { ShapedPallet } from "../../core/compose/shape.js"
import { crateOf } from "./catalogue.js"
import { Mismatch } from "./fit.js"
import type { Source } from "./foreign.js"
import { foreignPallet } from "./foreign-pallet.js"

/** Handlers of these have never had any values but our pallets'. */
const ALWAYS_EMULATED = [
  "frame_system",
  "pallet_assets",
  "pallet_balances",
  "pallet_collective",
  "pallet_multisig",
  "pallet_proxy",
  "pallet_sudo",
  "pallet_transaction_payment",
  "pallet_utility",
  "pallet_vesting",
]

/** The structure of a type's values, under all that changes only their bytes. */
function formOf({ shape }: AnyType): Shape {
  if (shape.kind === "newtype" || shape.kind === "compact") return formOf(shape.inner)
  if (shape.kind === "lazy") return formOf(shape.get())
  return shape.kind === "view" ? formOf(shape.shown) : shape
}

function partsOf(shape: Shape): readonly Field[] {
  const unnamed = (...types: readonly AnyType[]) => types.map((type) => ({ name: "", type }))
  if (shape.kind === "struct") return shape.fields
  if (shape.kind === "enum") return shape.variants
  if (shape.kind === "tuple") return unnamed(...shape.items)
  if (shape.kind === "list") return unnamed(shape.item)
  if (shape.kind === "option") return unnamed(shape.inner)
  return shape.kind === "result" ? unnamed(shape.ok, shape.err) : []
}

function haveSameValues(ours: AnyType, theirs: AnyType, met = new Map<Shape, Shape>()): boolean {
  const [one, other] = [formOf(ours), formOf(theirs)]
  if (one === other || met.get(one) === other) return true
  met.set(one, other)
  const [parts, others] = [partsOf(one), partsOf(other)]
  return (
    one.kind === other.kind &&
    parts.length === others.length &&
    parts.every(({ name, type }, i) => others[i]?.name === name && haveSameValues(type, others[i].type, met))
  )
}

/** The types of all that the handlers of `calls` can meet, each under a name for it. */
function typesIn({ calls, events, storage, constants }: Definition, handled: readonly string[]) {
  return new Map<string, AnyType>([
    ...handled.map((name) => [`the arguments of ${name}`, payloadType(calls[name]?.args ?? {})] as const),
    ...Object.entries(events).map(([name, fields]) => [`the event ${name}`, payloadType(fields)] as const),
    ...Object.entries(constants).map(([name, { type }]) => [`the constant ${name}`, type] as const),
    ...Object.entries(storage).flatMap(([name, { description }]) => [
      [`the item ${name}`, description.value] as const,
      ...description.keys.map(([, type], i) => [`key ${i + 1} of the item ${name}`, type] as const),
    ]),
  ])
}

/**
 * Our pallet, without the invariants that handlers never promised to keep. Throws a `Mismatch` if it would give
 * them, or the program around them, values in another shape.
 */
export function besideHandlers(source: Source, pallet: ShapedPallet): ShapedPallet {
  const handled = [...source.handlers].flatMap(([call, handler]) =>
    typeof handler === "function" || (isRecord(handler) && handler.run) ? call : [],
  )
  if (handled.length === 0 || ALWAYS_EMULATED.includes(crateOf(source) ?? "")) return pallet
  const ours = typesIn(pallet.definition, handled)
  for (const [part, theirs] of typesIn(foreignPallet(source, "").definition, handled)) {
    if (haveSameValues(ours.get(part) ?? theirs, theirs)) continue
    throw new Mismatch(
      `it has handlers, and palletsim's pallet would change the shape of ${part}; ` +
        `to have both, give config: { ${source.entry.name}: {} }`,
    )
  }
  const { tryState: _, claims: __, ...hooks } = pallet.definition.hooks
  return { ...pallet, definition: { ...pallet.definition, hooks } }
}
