/** What the other packages may use: the public entry, and the machinery behind it. */
export { hashHeader, openBlock, sealBlock } from "./blocks.js"
export { createChain, machineOf, toOrigin } from "./chain.js"
export type * from "./chain-types.js"
export { locate, shownValue } from "./changes.js"
export { Blueprint, type Composed } from "./compose/blueprint.js"
export { nameOf } from "./dev/accounts.js"
export * from "./index.js"
export { Machine } from "./machine.js"
