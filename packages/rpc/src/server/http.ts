import type { IncomingMessage, ServerResponse } from "node:http"
import type { Backend } from "../backend.js"
import { LIMITS } from "../limits.js"
import { HEALTH } from "../methods/system.js"
import { requestTooBig } from "../protocol/errors.js"
import { errorText, Session } from "../protocol/session.js"

export const TEXT = { "content-type": "text/plain; charset=utf-8", "x-content-type-options": "nosniff" }
const JSON_TYPE = { "content-type": "application/json; charset=utf-8" }

/** What a node answers to the scripts that wait for it to be up. */
const PROBES = new Map<string | undefined, string>([
  ["/health", JSON.stringify(HEALTH)],
  ["/health/readiness", ""],
])

/** `undefined` if it is too long. The rest is read and dropped, so that the client gets to hear why. */
async function readBody(request: IncomingMessage): Promise<string | undefined> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length
    if (size <= LIMITS.requestBytes) chunks.push(chunk)
  }
  return size <= LIMITS.requestBytes ? Buffer.concat(chunks).toString() : undefined
}

/** Answers a request that the guard has let through. */
export async function answerHttp(
  backend: Backend,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { origin } = request.headers
  if (origin !== undefined)
    response.setHeader("access-control-allow-origin", origin).setHeader("vary", "origin")
  if (request.method === "OPTIONS") {
    response
      .writeHead(204, {
        "access-control-allow-methods": "POST",
        "access-control-allow-headers": "content-type",
      })
      .end()
    return
  }
  const probe = request.method === "GET" ? PROBES.get(request.url?.split("?")[0]) : undefined
  if (probe !== undefined) {
    response.writeHead(200, JSON_TYPE).end(probe)
    return
  }
  if (request.method !== "POST") {
    response
      .writeHead(405, { ...TEXT, allow: "POST, OPTIONS" })
      .end("Send JSON-RPC by POST, or open a WebSocket\n")
    return
  }
  const body = await readBody(request)
  if (body === undefined) {
    response.writeHead(413, JSON_TYPE).end(errorText(requestTooBig()))
    return
  }
  const session = new Session(backend, "http", (text) => response.writeHead(200, JSON_TYPE).end(text))
  await session.receive(body)
  session.close()
  if (!response.writableEnded) response.writeHead(204).end()
}
