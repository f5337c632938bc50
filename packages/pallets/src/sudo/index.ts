import { definePallet } from "../frame/pallet.js"
import { calls } from "./calls.js"
import { OLDER_EVENTS, type Sections, sections } from "./definition.js"
import { tryState } from "./invariants.js"

export const defineSudo = ({ namesNewKey }: { readonly namesNewKey: boolean }) =>
  definePallet({
    name: "Sudo",
    index: 255,
    crate: "pallet_sudo",
    trusted: true,
    ...sections,
    events: (namesNewKey ? sections.events : OLDER_EVENTS) as Sections["events"],
    calls: (call) => calls(call, namesNewKey),
    hooks: { onGenesis: ({ storage }, { key }) => storage.Key.set(key), tryState },
  })

/**
 * One account that may act as root.
 *
 * @example Sudo.with({ genesis: { key: bob } })
 */
export const Sudo = defineSudo({ namesNewKey: true })
