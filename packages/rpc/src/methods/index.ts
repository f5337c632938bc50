/** The one table of methods, behind every provider and the server. */
import { type Method, method } from "../protocol/method.js"
import { archiveMethods } from "./archive.js"
import { authorMethods } from "./author.js"
import { chainMethods } from "./chain.js"
import { chainHeadMethods } from "./chain-head.js"
import { devMethods } from "./dev.js"
import { stateMethods } from "./state.js"
import { systemMethods } from "./system.js"
import { transactionMethods } from "./transaction.js"

export const METHODS: ReadonlyMap<string, Method> = new Map(
  Object.entries({
    ...archiveMethods,
    ...authorMethods,
    ...chainMethods,
    ...chainHeadMethods,
    ...devMethods,
    ...stateMethods,
    ...systemMethods,
    ...transactionMethods,
    rpc_methods: method({}, () => ({ methods: [...METHODS.keys()].sort() })),
  }),
)

/** The methods that answer only once their transaction's batch is sealed. */
export const SUBMISSIONS: ReadonlySet<unknown> = new Set([
  "author_submitExtrinsic",
  "author_submitAndWatchExtrinsic",
  "transactionWatch_v1_submitAndWatch",
])

/** The ways out of a state that a hook refuses to seal. Any other method first seals the library's writes. */
export const WORK_WITHOUT_SEALING: ReadonlySet<string> = new Set(["dev_setHead", "dev_setStorage"])
