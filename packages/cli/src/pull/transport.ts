/** One request at a time to one endpoint. Neither transport follows a redirect. */
import http from "node:http"
import https from "node:https"
import { isRecord } from "@palletsim/storage"
import { WebSocket } from "ws"
import { httpFault, NodeFault, socketFault } from "./faults.js"

export interface Transport {
  /** Resolves to the answer that has this id, and rejects with a `NodeFault`. It connects if it has to. */
  send(request: { readonly id: number }): Promise<Record<string, unknown>>
  /** Drops the connection, which fails a request that waits. */
  close(): void
}

/** Nodes answer with 15 MiB at most unless they are set up otherwise. */
const MAX_ANSWER_BYTES = 128 * 1024 * 1024

const notJsonRpc = () => new NodeFault("passing", "its answer is not JSON-RPC")

/** `undefined` for a message that is about something else. A refusal of the request as a whole has no id. */
function answerIn(text: string, id: number): Record<string, unknown> | undefined {
  try {
    const answer: unknown = JSON.parse(text)
    return isRecord(answer) && (answer.id === id || (answer.id == null && answer.error)) ? answer : undefined
  } catch {
    return undefined
  }
}

function overHttp(url: URL): Transport {
  const client = url.protocol === "https:" ? https : http
  const agent = new client.Agent({ keepAlive: true })
  const options = { method: "POST", agent, headers: { "content-type": "application/json" } }

  async function bodyOf(response: http.IncomingMessage): Promise<string> {
    const chunks: Buffer[] = []
    let size = 0
    for await (const chunk of response) {
      size += chunk.length
      if (size > MAX_ANSWER_BYTES) throw new NodeFault("tooBig", "its answer is too large")
      chunks.push(chunk)
    }
    return Buffer.concat(chunks).toString()
  }

  return {
    async send(request) {
      try {
        const response = await new Promise<http.IncomingMessage>((resolve, reject) =>
          client.request(url, options, resolve).on("error", reject).end(JSON.stringify(request)),
        )
        const { statusCode = 0, headers } = response
        const answer = answerIn(await bodyOf(response), request.id)
        // Some servers send a JSON-RPC error under one of these, and it says more than the status does.
        if (answer && [200, 400, 404, 500].includes(statusCode)) return answer
        throw statusCode === 200 ? notJsonRpc() : httpFault(statusCode, headers["retry-after"])
      } catch (error) {
        throw error instanceof NodeFault ? error : socketFault(error)
      }
    },
    close: () => agent.destroy(),
  }
}

function overWebSocket(url: URL): Transport {
  let socket: WebSocket | undefined
  let waiting: { take(text: string): void; fail(fault: NodeFault): void } | undefined

  function close(fault = new NodeFault("passing", "it dropped the connection")): void {
    const ended = socket
    socket = undefined
    ended?.terminate()
    waiting?.fail(fault)
  }

  function connect(): WebSocket {
    const own = new WebSocket(url, { followRedirects: false, maxPayload: MAX_ANSWER_BYTES })
    const end = (fault?: NodeFault) => socket === own && close(fault)
    return own
      .on("message", (data) => socket === own && waiting?.take(String(data)))
      .on("unexpected-response", (_, { statusCode = 0, headers }) =>
        end(httpFault(statusCode, headers["retry-after"])),
      )
      .on("error", (error) => end(socketFault(error)))
      .on("close", (code) =>
        end(code === 1009 ? new NodeFault("tooBig", "a message is too large") : undefined),
      )
  }

  return {
    send: (request) =>
      new Promise((resolve, reject) => {
        waiting = {
          take(text) {
            const answer = answerIn(text, request.id)
            if (answer) resolve(answer)
            else if (!text.trimStart().startsWith("{")) reject(notJsonRpc())
          },
          fail: reject,
        }
        const own = socket ?? connect()
        socket = own
        const send = () => own.send(JSON.stringify(request))
        if (own.readyState === own.CONNECTING) own.once("open", send)
        else send()
      }),
    close: () => close(),
  }
}

export const transportTo = (url: URL): Transport =>
  url.protocol.startsWith("ws") ? overWebSocket(url) : overHttp(url)
