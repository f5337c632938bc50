import { createNode, serve } from "palletsim/rpc"
import { EXIT, explainListening, type Help, noMoreWords, portOf, type Run } from "../command.js"
import { readChain } from "../input/chain.js"
import { RUNNING } from "../options.js"
import { forCommandLine } from "../output/advice.js"
import { printError } from "../output/print.js"

export const help: Help = {
  usage: ["serve"],
  details: "WebSocket and HTTP share one port. Whoever can reach it can rewrite the chain. Ctrl-C stops it.",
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
    "chopsticks-blocks": { help: "Count blocks as Chopsticks does: dev_setStorage makes none" },
    json: { help: "Print the address as one line of JSON" },
    ...RUNNING,
  },
  examples: ["serve --allow-origin https://polkadot.js.org", "serve --port 0 --json --any-signature"],
}

export const run: Run = async (args, terminal) => {
  noMoreWords(args, 0)
  const port = portOf(args, 9944)
  const host = args.value("host") ?? "127.0.0.1"
  const { chain, scope } = await readChain(args, terminal)
  const node = createNode(chain, {
    sealing: args.flag("manual-sealing") ? "manual" : "instant",
    signatures: args.flag("any-signature") ? "any" : "verify",
    blockCounting: args.flag("chopsticks-blocks") ? "chopsticks" : "palletsim",
    token: scope.token,
    reword: forCommandLine,
    onError: (error) => printError(terminal, error),
  })
  try {
    const allowed = { allowOrigins: args.values("allow-origin"), allowHosts: args.values("allow-host") }
    const server = await serve(node, { port, host, ...allowed }).catch((error) => {
      throw explainListening(error, host, port)
    })
    // Listening starts before the address is out, so that a script may stop the server as soon as it has read that.
    const interrupted = terminal.interrupted()
    const { url } = server
    if (!/^ws:\/\/(127\.|\[::1\])/.test(url))
      printError(terminal, `${url} is open to other machines, and whoever reaches it can rewrite the chain`)
    terminal.out(
      args.flag("json")
        ? `${JSON.stringify({ url, port: server.port })}\n`
        : `Listening on ${url} (WebSocket and HTTP). Ctrl-C stops it.\n`,
    )
    await interrupted
    await server.close()
    return EXIT.ok
  } finally {
    node.close()
  }
}
