import type { Type } from "@palletsim/storage"
import type { CallBuilder } from "../../frame/call.js"
import type { Parts } from "../parts.js"
import type { AssetId } from "../types.js"
import { accountCalls } from "./accounts.js"
import { fundsCalls } from "./funds.js"
import { lifecycleCalls } from "./lifecycle.js"
import { metadataCalls } from "./metadata.js"
import { settingsCalls } from "./settings.js"

export function calls<Id extends AssetId, IdIn, Reserve, ReserveIn>(
  call: CallBuilder<Parts>,
  id: Type<Id, IdIn>,
  ReserveData: Type<Reserve, ReserveIn>,
) {
  const all = {
    ...lifecycleCalls(call, id),
    ...fundsCalls(call, id),
    ...accountCalls(call, id),
    ...settingsCalls(call, id),
    ...metadataCalls(call, id, ReserveData),
  }
  // FRAME's metadata lists them by index.
  const sorted = Object.entries(all).sort(([, a], [, b]) => a.header.index - b.header.index)
  return Object.fromEntries(sorted) as typeof all
}
