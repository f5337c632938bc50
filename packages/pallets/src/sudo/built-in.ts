import { registerBuiltIn } from "../frame/built-in.js"
import { accounts } from "../frame/names.js"
import { switchesFor } from "../frame/switches.real-chain.js"
import { defineSudo } from "./index.js"

export { Sudo } from "./index.js"

registerBuiltIn({
  crate: "pallet_sudo",
  runsWithoutBalances: true,
  forChain(chain) {
    const changed = chain.event("KeyChanged")?.shape
    const isOlder = changed?.kind === "struct" && changed.fields.some(({ name }) => name === "old_sudoer")
    const config = switchesFor(chain, { acceptsRoot: chain.has("call", "remove_key") })
    return defineSudo({ namesNewKey: !isOlder }).with({ config, genesis: { key: accounts.alice } })
  },
})
