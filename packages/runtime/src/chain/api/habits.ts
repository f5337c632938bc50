/** What to say to someone who uses a chain as they would polkadot.js's `api` or Chopsticks. */
import { isSameName, refusingMethods } from "@palletsim/storage"
import { governancePallets } from "../governance/pallets.js"

const chopsticksMethods = refusingMethods("A chain", {
  newBlock: "use chain.advance(count)",
  setStorage:
    "write an item with chain.query.Pallet.Item.insert(key, value), or raw bytes with chain.store.set",
  setHead: "go back with chain.snapshot() and chain.restore(snapshot)",
})

/** Every chain's prototype. */
export const CHAIN_HABITS: object = Object.defineProperties(
  {},
  { ...chopsticksMethods, dev: { value: Object.create(null, chopsticksMethods), writable: true } },
)

const FROM_A_NODE =
  'a chain never connects to a node: save its metadata and state with "palletsim pull ENDPOINT", and give { metadata }'
const FROM_WASM =
  'load the Wasm with loadRuntime from "palletsim/wasm", and give { metadata: runtime.metadata, fallback: runtime }'
const INTO_STORAGE = "give { genesis }, or write to the new chain with chain.query.Pallet.Item.insert"

const OPTION_CURES: Readonly<Record<string, string>> = {
  endpoint: FROM_A_NODE,
  provider: FROM_A_NODE,
  url: FROM_A_NODE,
  block: FROM_A_NODE,
  blockNumber: "a chain starts at block 1, and chain.advance(count) moves it on",
  wasm: FROM_WASM,
  runtime: FROM_WASM,
  wasmOverride: FROM_WASM,
  importStorage: INTO_STORAGE,
  storage: INTO_STORAGE,
  state: "give it to the new chain's importState",
  port: 'serve the new chain with createNode and serve from "palletsim/rpc"',
}

/** What to do instead of giving `createRuntime` an option that it lacks. */
export const optionCure = (option: string): string | undefined =>
  Object.entries(OPTION_CURES).find(([name]) => isSameName(name, option.replaceAll("-", "")))?.[1]

/** Where to find a pallet that a composed chain lacks, if the governance chain has it. */
export const governanceAdvice = (fits: (pallet: (typeof governancePallets)[number]) => boolean) =>
  governancePallets.some(fits)
    ? "createRuntime({ pallets: governancePallets }) makes a chain that has it"
    : undefined
