/** The options that several commands take. */
import type { Help, Option } from "./command.js"

export const json: Option = { help: "Print JSON, with every number of the chain as text" }

export const CHAIN: Help["options"] = {
  chain: { value: "NAME", help: "Use this built-in chain: dev or governance" },
  metadata: { value: "FILE", help: "Take a real chain's shape from .scale bytes, hex or a JSON-RPC answer" },
  state: { value: "FILE", help: "Start from an exported state or a raw chain spec" },
}

export const TREE: Help["options"] = {
  writes: { help: "Show storage writes in the call tree" },
  reads: { help: "Show storage reads in the call tree" },
  full: { help: "Leave hashes, bytes and lists uncut" },
}
