/** `palletsim/rpc`: a chain behind JSON-RPC, for polkadot.js, polkadot-api and dedot. */
export { type ChainNode, createNode } from "./node.js"
export type { NodeOptions } from "./options.js"
export type { DedotProvider, PapiProvider, PolkadotJsProvider } from "./providers/types.js"
export { type ServeOptions, type Server, serve } from "./server/serve.js"
