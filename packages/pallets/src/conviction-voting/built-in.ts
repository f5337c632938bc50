import { registerBuiltIn } from "../frame/built-in.js"
import { announcesClass, BY_TOKEN_CRATE, pollsFor } from "../referenda/partners.real-chain.js"
import { defineConvictionVoting } from "./index.js"

export { ConvictionVoting } from "./index.js"

registerBuiltIn({
  crate: BY_TOKEN_CRATE,
  forChain(chain) {
    const polls = pollsFor(chain, BY_TOKEN_CRATE) ?? chain.refuse("it has no Referenda to vote in")
    const isRecent = announcesClass(chain)
    if (isRecent)
      chain.remark("assumed", "a poll without votes is taken to have no approval, as after release 45")
    const version = { announcesClass: isRecent, emptyPollFails: isRecent }
    return defineConvictionVoting(version, { isOfRealChain: true }).with({ config: { Polls: polls.name } })
  },
})
