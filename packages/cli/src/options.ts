/** The options that several commands take. */
import type { Help, Option } from "./command.js"

export const json: Option = { help: "Print JSON, with every number of the chain as text" }

export const CHAIN: Help["options"] = {
  chain: { value: "NAME", help: "Use this built-in chain: dev or governance" },
  metadata: { value: "FILE", help: "Take a real chain's shape from .scale bytes, hex or a JSON-RPC answer" },
  state: { value: "FILE", help: "Start from an exported state or a raw chain spec" },
}

/** For the commands that run calls. */
export const RUNNING: Help["options"] = {
  ...CHAIN,
  "import-storage": { value: "FILE", help: "Write the storage of a Chopsticks config over the state" },
  runtime: {
    value: "FILE",
    help: "Take the shape from a runtime's Wasm, and run there what is not emulated",
  },
  profile: { value: "FILE", help: 'Take the chain\'s own rules from what "palletsim profile" saved' },
  options: { value: "FILE", help: "Take config, constants, weights and proxy rules from JSON or YAML" },
  strict: { help: "Stop at a call that rests on an assumption about the chain" },
}

export const TREE: Help["options"] = {
  writes: { help: "Show storage writes in the call tree" },
  reads: { help: "Show storage reads in the call tree" },
  full: { help: "Leave hashes, bytes and lists uncut" },
}
