/** Recipes for calls that the generator knows only by their types, such as those of a user's pallet. */
import {
  type Caller,
  EnsureRoot,
  EnsureSigned,
  type OriginRule,
  type Outcome,
  originOf,
  signerOf,
} from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import { type AccountId, type Field, isRecord } from "@palletsim/storage"
import { first, type GeneratorContext, note } from "./context.js"
import { AnyOrigin, BY, type Recipe } from "./strategy.js"
import { collect, drawValue } from "./values.js"

const isRule = (value: unknown): value is OriginRule => isRecord(value) && typeof value.match === "function"

interface Readable {
  get?(): unknown
  iter?(): Iterable<readonly unknown[]>
}

/** The parts of one entry of each of the pallet's items: its ids, owners and amounts are the likeliest arguments. */
function sampleStorage({ instance, random }: GeneratorContext, pallet: PalletInstance) {
  const known = new Map<unknown, unknown[]>()
  const items = instance.itemsOf(pallet, !pallet.shape) as Record<string, Readable>
  for (const [name, { keys, value }] of Object.entries(pallet.layouts)) {
    const item = items[name]
    if (keys.length === 0) collect(value, item?.get?.(), known)
    const isListable = keys.length > 0 && keys.every(([hasher]) => hasher.reversible)
    const entry = isListable && random.pick(first(item?.iter?.() ?? [], 12))
    if (!entry) continue
    const parts = entry.length > keys.length ? entry : (entry[0] as readonly unknown[])
    // A key is noted twice, since it is likelier to be wanted than a part of the value.
    for (const [i, [, type]] of keys.entries()) for (const _ of [1, 2]) collect(type, parts[i], known)
    collect(value, entry.at(-1), known)
  }
  return known
}

/** Draws arguments from the pallet's storage and from their types, and learns which origins the call takes. */
export function guess(context: GeneratorContext, pallet: PalletInstance, fields: readonly Field[]) {
  const { random } = context
  const rules = [
    EnsureSigned,
    EnsureRoot,
    ...Object.values(pallet.definition.config).filter(isRule),
    AnyOrigin,
  ]
  const hunches = rules.map((rule) => ({ rule, weight: rule === AnyOrigin ? 0.3 : 1 }))
  const accepted: Caller[] = []
  const recipe: Recipe = {
    weight: 1,
    rule: AnyOrigin,
    plan() {
      const known = sampleStorage(context, pallet)
      const origin =
        (random.chance(0.4) && random.pick(accepted)) ||
        context.originFor(random.weighted(hunches)?.rule ?? AnyOrigin)
      const party =
        signerOf(originOf(origin)) && random.chance(0.4) && random.pick(known.get("account") ?? [])
      const args = fields.map(({ name, type }) => [name, drawValue(type, context, known)])
      return { ...Object.fromEntries(args), [BY]: (party as AccountId) || origin }
    },
  }
  function learn({ ok, error, origin }: Outcome): void {
    if (ok) note(accepted, origin, 8)
    const factor = error?.name === "BadOrigin" ? 0.6 : 2
    for (const hunch of hunches) {
      if (hunch.rule !== AnyOrigin && context.accepts(hunch.rule, origin))
        hunch.weight = Math.min(Math.max(hunch.weight * factor, 0.05), 4)
    }
  }
  return { recipe, learn }
}
