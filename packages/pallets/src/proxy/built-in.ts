import { registerBuiltIn } from "../frame/built-in.js"
import { proxyFor } from "./real-chain.js"

export { defineProxy, type ProxyPallet } from "./index.js"
export type { ProxyOptions } from "./proxy-types.js"

registerBuiltIn({
  crate: "pallet_proxy",
  formerNames: {
    call: { anonymous: "create_pure", kill_anonymous: "kill_pure" },
    event: { AnonymousCreated: "PureCreated" },
  },
  telltaleCalls: ["proxy", "add_proxy", "remove_proxy", "announce"],
  forChain: proxyFor,
})
