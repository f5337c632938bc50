import { definePallet } from "@palletsim/pallets"
import type { ShapedPallet } from "../../core/compose/shape.js"
import {
  byName,
  chainConstant,
  foreignCall,
  foreignErrors,
  foreignItem,
  foreignVariant,
  palletEnum,
  type Source,
} from "./foreign.js"

/** No pallet of ours has this crate, so `use` never takes a foreign pallet for one that runs. */
const NO_CRATE = "foreign"

/** A pallet whose calls build and whose storage reads, but whose only code is the user's handlers. */
export function foreignPallet(source: Source, why: string): ShapedPallet {
  const { reader, entry } = source
  const { name, index } = entry
  const variants = (list: Source["calls"]) => list.map((variant) => foreignVariant(reader, variant))
  const events = variants(source.events)
  return {
    name,
    index,
    definition: {
      ...definePallet({ name: "Foreign", index, crate: NO_CRATE }).definition,
      calls: byName(source.calls, (call) => foreignCall(source, call, why)),
      events: byName(events, ({ type }) => type),
      errors: foreignErrors(source),
      constants: byName(entry.constants, (constant) => chainConstant(source, constant)),
      storage: byName(entry.storage?.items ?? [], (item) => foreignItem(source, item)),
    },
    shape: {
      isForeign: true,
      prefix: entry.storage?.prefix ?? name,
      enums: {
        call: palletEnum(reader, entry.calls, variants(source.calls)),
        event: palletEnum(reader, entry.events, events),
        error: palletEnum(reader, entry.errors, variants(source.errors)),
      },
      handled: new Set(),
      eventAdapters: new Map(),
      widths: reader.widths,
    },
  }
}
