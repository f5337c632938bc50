import { registerBuiltIn } from "../frame/built-in.js"
import { systemFor } from "./real-chain.js"

export { System } from "./index.js"

registerBuiltIn({
  crate: "frame_system",
  formerNames: {
    call: { fill_block: { instead: "Utility.with_weight gives a call any weight" } },
    storage: { AllExtrinsicsLen: "BlockSize", AccountNonce: { instead: "the nonce is in System.Account" } },
  },
  runsWithoutBalances: true,
  forChain: systemFor,
})
