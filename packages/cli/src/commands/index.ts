/** Each subcommand's help and options. Its code is loaded only when it runs. */
import type { Command, Option } from "../command.js"

const json: Option = { help: "Print JSON, with every number of the chain as text" }
const CHAIN: Command["options"] = {
  chain: { value: "NAME", help: "Use this built-in chain: dev or governance" },
  metadata: { value: "FILE", help: "Take a real chain's shape from .scale bytes, hex or a JSON-RPC answer" },
  state: { value: "FILE", help: "Start from an exported state or a raw chain spec" },
}
const TREE: Command["options"] = {
  writes: { help: "Show storage writes in the call tree" },
  reads: { help: "Show storage reads in the call tree" },
  full: { help: "Leave hashes, bytes and lists uncut" },
}

export const COMMANDS: Readonly<Record<string, Command>> = {
  learn: {
    summary: "List the lessons, or run one",
    usage: ["learn", "learn LESSON"],
    details: "A lesson goes by its number or its name. Each is a scenario that you can copy and change.",
    options: { source: { help: "Print the lesson's scenario instead of running it" }, ...TREE, json },
    examples: ["learn 2", "learn two-thirds --source > mine.yaml"],
    load: () => import("./learn.js"),
  },
  run: {
    summary: "Run scenarios and check what they expect",
    usage: ["run SCENARIO..."],
    details:
      "A scenario is a YAML or JSON file, - for standard input, or a lesson's number or name.\n" +
      "Each stops at its first step with a failed expectation, and the exit code is then 1.",
    options: { ...TREE, quiet: { help: "Show only failed steps and the verdicts" }, json, ...CHAIN },
    examples: ["run mine.yaml --writes", "run scenarios/*.yaml --quiet"],
    load: () => import("./run.js"),
  },
  key: {
    summary: "Build a storage key, or take one apart",
    usage: ["key Pallet.Item [KEY...]", "key HEX"],
    details:
      "Keys are written as in a scenario. Fewer keys than the item has give a prefix.\n" +
      "With --state, it also shows what is stored there.",
    options: { json, ...CHAIN },
    examples: [
      "key System.Account alice",
      "key Assets.Account 7 --state state.json",
      "key 0x26aa394eea5630e07c48ae0c9558cef702a5c1b19ab7a04f536c519aca4983ac",
    ],
    load: () => import("./key.js"),
  },
  call: {
    summary: "Encode or decode a call, with its hash, length bound and weight",
    usage: ["call Pallet.call [FIELD=VALUE...]", "call HEX", "call YAML", "call --file FILE"],
    details: "Values are written as in a scenario. A call within a call may be hex or YAML.",
    options: {
      file: { value: "FILE", help: "Read the call's hex, YAML or JSON from a file, or - for standard input" },
      from: { value: "ORIGIN", help: "Also try the call from this origin; exit with 1 if any part fails" },
      ...TREE,
      json,
      ...CHAIN,
    },
    examples: [
      'call Balances.transfer_keep_alive dest=bob value="1.5 UNIT"',
      "call 0x0000086869",
      'call Sudo.sudo call="{ System.remark: { remark: hi } }" --from alice',
      "call Treasury.spend_local amount=1000 beneficiary=dave --chain governance --from Origins.Treasurer",
    ],
    load: () => import("./call.js"),
  },
  serve: {
    summary: "Serve a chain over JSON-RPC, for polkadot.js, polkadot-api and dedot",
    usage: ["serve"],
    details:
      "WebSocket and HTTP share one port. Whoever can reach it can rewrite the chain. Ctrl-C stops it.",
    options: {
      port: { value: "PORT", help: "9944 unless given; 0 takes any free port" },
      host: { value: "ADDRESS", help: "What to listen on: 127.0.0.1 unless given" },
      "allow-origin": {
        value: "ORIGIN",
        repeats: true,
        help: "A web page that may connect, or *; repeatable",
      },
      "allow-host": {
        value: "NAME",
        repeats: true,
        help: "A name by which it may be reached, or *; repeatable",
      },
      "any-signature": { help: "Accept every signature, so that a client can act as anyone" },
      "manual-sealing": { help: "Make a block only on dev_newBlock, not for each transaction" },
      json: { help: "Print the address as one line of JSON" },
      ...CHAIN,
    },
    examples: ["serve --allow-origin https://polkadot.js.org", "serve --port 0 --json --any-signature"],
    load: () => import("./serve.js"),
  },
  playground: {
    summary: "Serve the playground, a page that steps through lessons and builds calls",
    usage: ["playground", "playground --out FILE"],
    details: "The page is one file, which also works offline from a disk or from any static host.",
    options: {
      port: { value: "PORT", help: "9955 unless given; 0 takes any free port" },
      out: { value: "FILE", help: "Write the page to this .html file instead of serving it" },
    },
    examples: ["playground", "playground --out site/playground.html"],
    load: () => import("./playground.js"),
  },
}
