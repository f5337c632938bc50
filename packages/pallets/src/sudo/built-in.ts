import { registerBuiltIn } from "../frame/built-in.js"
import { accounts } from "../frame/names.js"
import { Sudo } from "./index.js"

export { Sudo }

registerBuiltIn({
  crate: "pallet_sudo",
  runsWithoutBalances: true,
  forChain: () => Sudo.with({ genesis: { key: accounts.alice } }),
})
