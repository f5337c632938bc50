/** The subcommands. Each is one file, which exports its `help` and `run` and is loaded only when it is asked for. */
import type { Command } from "../command.js"

const command = (summary: string, load: Command["load"]): Command => ({ summary, load })

export const COMMANDS: Readonly<Record<string, Command>> = {
  learn: command("List the lessons, or run one", () => import("./learn.js")),
  run: command("Run scenarios and check what they expect", () => import("./run.js")),
  "who-can": command("Find the least sets of signers that can reach a goal", () => import("./who-can.js")),
  explain: command(
    "Say what a pallet, call, event, error, item or constant is",
    () => import("./explain.js"),
  ),
  key: command("Build a storage key, or take one apart", () => import("./key.js")),
  call: command("Encode or decode a call, with its hash, length bound and weight", () => import("./call.js")),
  profile: command(
    "Learn a chain's weights, fees, origin rules and filters from its runtime",
    () => import("./profile.js"),
  ),
  verify: command("Measure how far the emulator agrees with a runtime's Wasm", () => import("./verify.js")),
  serve: command(
    "Serve a chain over JSON-RPC, for polkadot.js, polkadot-api and dedot",
    () => import("./serve.js"),
  ),
  pull: command("Save a node's metadata, code and chosen state, to test offline", () => import("./pull.js")),
  playground: command(
    "Serve the playground, a page that steps through lessons and builds calls",
    () => import("./playground.js"),
  ),
}
