import type { AddressInfo } from "node:net"
import type { Duplex } from "node:stream"
import { checkNames } from "@palletsim/storage"
import { LIMITS } from "../limits.js"
import { backendOf, type ChainNode } from "../node.js"
import { refuseOption } from "../options.js"
import { createGuard } from "./guard.js"
import { answerHttp, TEXT } from "./http.js"
import { answerSocket, LONGEST_MESSAGE } from "./socket.js"

/**
 * What `serve` takes besides the node.
 *
 * @see {@link serve}
 */
export interface ServeOptions {
  /** 9944 unless given. 0 takes any free port. */
  readonly port?: number | undefined
  /** The address to listen on: `127.0.0.1` unless given. Whoever can reach it can rewrite the chain. */
  readonly host?: string | undefined
  /** Web pages that may connect, such as `https://polkadot.js.org`, or `*` for all. Any other gets 403. */
  readonly allowOrigins?: readonly string[] | undefined
  /**
   * Names that the `Host` header may have, besides `localhost`, `host` and any IP address; `*` for all.
   * Any other gets 403, which stops DNS rebinding.
   */
  readonly allowHosts?: readonly string[] | undefined
}

/**
 * A server that is listening.
 *
 * @see {@link serve}
 */
export interface Server {
  /** Such as `ws://127.0.0.1:9944`. The same address takes HTTP. */
  readonly url: string
  readonly port: number
  /** Ends its connections and frees the port. The node goes on. */
  close(): Promise<void>
}

function refuseUpgrade(socket: Duplex, status: string, why: string): void {
  const headers = `Connection: close\r\nContent-Type: ${TEXT["content-type"]}\r\nContent-Length: ${Buffer.byteLength(why)}`
  socket.on("error", () => socket.destroy())
  socket.end(`HTTP/1.1 ${status}\r\n${headers}\r\n\r\n${why}`, () => socket.destroy())
}

/**
 * Serves a node over WebSocket and HTTP, on one port. It needs Node, and rejects if the port cannot be had.
 *
 * @example
 * const server = await serve(createNode(createRuntime()), { port: 9944 })
 * const api = await ApiPromise.create({ provider: new WsProvider(server.url) })
 */
export async function serve(node: ChainNode, options: ServeOptions = {}): Promise<Server> {
  const backend = backendOf(node)
  checkNames(options as unknown, ["port", "host", "allowOrigins", "allowHosts"], "serve's options")
  const { port = 9944, host = "127.0.0.1", allowOrigins = [], allowHosts = [] } = options
  if (!Number.isInteger(port) || port < 0 || port > 65_535) refuseOption("port", "from 0 to 65535", port)
  // Node would take an empty host for every address there is.
  if (typeof host !== "string" || host === "") refuseOption("host", "an address or a name", host)
  const objectionTo = createGuard(host, allowHosts, allowOrigins)

  // Not an import, so that a bundler for the browser has nothing to resolve.
  const http = globalThis.process?.getBuiltinModule?.("node:http")
  if (http === undefined) throw new Error("serve needs Node; in a browser, use the node's providers")
  const { WebSocketServer } = await import("ws")
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LONGEST_MESSAGE })

  const server = http.createServer((request, response) => {
    const objection = objectionTo(request.headers)
    if (objection) response.writeHead(403, TEXT).end(`${objection}\n`)
    else answerHttp(backend, request, response).catch(() => response.destroy())
  })
  server.on("upgrade", (request, socket, head) => {
    const objection = objectionTo(request.headers)
    if (objection) return refuseUpgrade(socket, "403 Forbidden", objection)
    if (sockets.clients.size >= LIMITS.connections)
      return refuseUpgrade(
        socket,
        "429 Too Many Requests",
        `The server takes ${LIMITS.connections} WebSockets at once`,
      )
    sockets.handleUpgrade(request, socket, head, (opened) => answerSocket(backend, opened))
  })
  await new Promise<void>((resolve, reject) => server.on("error", reject).listen(port, host, resolve))

  let closed: Promise<void> | undefined
  const close = () => {
    closed ??= new Promise((resolve) => {
      stopListening()
      server.close(() => resolve()).closeAllConnections()
      for (const socket of sockets.clients) socket.terminate()
    })
    return closed
  }
  const stopListening = backend.closing.add(close)
  try {
    backend.requireOpen()
  } catch (error) {
    await close()
    throw error
  }
  const { address, port: bound } = server.address() as AddressInfo
  return { url: `ws://${address.includes(":") ? `[${address}]` : address}:${bound}`, port: bound, close }
}
