import { registerBuiltIn } from "../frame/built-in.js"
import { likely, switchesFor } from "../frame/switches.real-chain.js"
import { announcesClass, BY_TOKEN_CRATE, pollsFor } from "../referenda/partners.real-chain.js"
import { defineConvictionVoting } from "./index.js"

export { ConvictionVoting } from "./index.js"

registerBuiltIn({
  crate: BY_TOKEN_CRATE,
  forChain(chain) {
    const polls = pollsFor(chain, BY_TOKEN_CRATE) ?? chain.refuse("it has no Referenda to vote in")
    const isRecent = announcesClass(chain)
    const switches = switchesFor(chain, { emptyPollFails: isRecent && likely(true) })
    return defineConvictionVoting({ announcesClass: isRecent }, { isOfRealChain: true }).with({
      config: { Polls: polls.name, ...switches },
    })
  },
})
