/** Our own node on loopback, behind a proxy that misbehaves as public endpoints do. */
import { once } from "node:events"
import { createServer } from "node:http"
import { text } from "node:stream/consumers"
import { createNode, serve } from "palletsim/rpc"
import { onTestFinished } from "vitest"
import { WebSocketServer } from "ws"

export const DROP = Symbol("drop the connection")
export const HANG = Symbol("never answer")

export const refusal = (code, message) => ({ error: { code, message } })

/**
 * `meddle(request, forward)` gives the answer: `{ result }`, `{ error }`, `{ raw }`, `DROP` or `HANG`, or
 * `{ status, headers }`, which only HTTP can say. `onUpgrade` may give such a status for a WebSocket's handshake.
 */
export async function nodeBehindProxy(
  chain,
  meddle = (request, forward) => forward(request),
  onUpgrade = () => {},
) {
  const node = createNode(chain.fork(), { token: { symbol: "TKN", decimals: 10 } })
  const real = await serve(node, { port: 0 })
  const requests = []

  async function forward(request) {
    const options = { method: "POST", headers: { "content-type": "application/json" } }
    return (
      await fetch(`http://127.0.0.1:${real.port}`, { ...options, body: JSON.stringify(request) })
    ).json()
  }

  async function answer(body, send, drop) {
    const request = JSON.parse(body)
    requests.push(request)
    const given = await meddle(request, forward, node)
    if (given === DROP) drop()
    else if (given !== HANG)
      send(given.raw ?? JSON.stringify({ jsonrpc: "2.0", id: request.id, ...given }), given)
  }

  const sockets = new WebSocketServer({ noServer: true })
  const proxy = createServer(async (request, response) => {
    const send = (body, { status = 200, headers }) => response.writeHead(status, headers).end(body)
    await answer(await text(request), send, () => response.destroy())
  }).on("upgrade", (request, socket, head) => {
    const { status, headers = {} } = onUpgrade() ?? {}
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`)
    if (status) return socket.end(`HTTP/1.1 ${status} No\r\n${lines.join("")}\r\n`)
    sockets.handleUpgrade(request, socket, head, (client) =>
      client.on("message", (data) =>
        answer(
          String(data),
          (body) => client.send(body),
          () => client.terminate(),
        ),
      ),
    )
  })
  await once(proxy.listen(0, "127.0.0.1"), "listening")
  onTestFinished(async () => {
    for (const client of sockets.clients) client.terminate()
    proxy.close()
    proxy.closeAllConnections()
    await real.close()
    node.close()
  })
  const { port } = proxy.address()
  return {
    node,
    proxy,
    port,
    requests,
    direct: real.url,
    ws: `ws://127.0.0.1:${port}`,
    http: `http://127.0.0.1:${port}`,
  }
}
