import type { Type } from "@palletsim/storage"
import type { CallBuilder } from "../../frame/call.js"
import type { Sections } from "../definition.js"
import type { AssetId } from "../types.js"
import { accountCalls } from "./accounts.js"
import { fundsCalls } from "./funds.js"
import { lifecycleCalls } from "./lifecycle.js"
import { metadataCalls } from "./metadata.js"
import { settingsCalls } from "./settings.js"

export function calls<Id extends AssetId, IdIn, Reserve, ReserveIn>(
  define: CallBuilder<Sections>,
  id: Type<Id, IdIn>,
  ReserveData: Type<Reserve, ReserveIn>,
) {
  const indices = new Map<object, number>()
  const call: CallBuilder<Sections> = (header, handler) => {
    const definition = define(header, handler)
    indices.set(definition, header.index)
    return definition
  }
  const all = {
    ...lifecycleCalls(call, id),
    ...fundsCalls(call, id),
    ...accountCalls(call, id),
    ...settingsCalls(call, id),
    ...metadataCalls(call, id, ReserveData),
  }
  // FRAME's metadata lists them by index.
  const sorted = Object.entries(all).sort(([, a], [, b]) => (indices.get(a) ?? 0) - (indices.get(b) ?? 0))
  return Object.fromEntries(sorted) as typeof all
}
