import { definePallet } from "../frame/pallet.js"
import { calls } from "./calls.js"
import { sections } from "./definition.js"
import { tryState } from "./invariants.js"

/** One account that may act as root. */
export const Sudo = definePallet({
  name: "Sudo",
  index: 255,
  crate: "pallet_sudo",
  trusted: true,
  ...sections,
  calls,
  hooks: { onGenesis: ({ storage }, { key }) => storage.Key.set(key), tryState },
})
