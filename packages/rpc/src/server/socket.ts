import type { WebSocket } from "ws"
import type { Backend } from "../backend.js"
import { LIMITS } from "../limits.js"
import { requestTooBig } from "../protocol/errors.js"
import { errorText, Session } from "../protocol/session.js"
import { after } from "../time.js"

/** A longer message is not even read, and ends its connection. */
export const LONGEST_MESSAGE = 2 * LIMITS.requestBytes
/** A client that asks but does not read is dropped before it fills the memory. */
const MOST_UNSENT = 4 * LIMITS.responseBytes

/** A client that answers no ping for so long is not waited for. */
const PONG_MS = 10_000

/** Gives a function that pings, and waits for the pong. A client answers only after it has read what came before. */
function pinger(socket: WebSocket): () => Promise<void> {
  const waiting = new Map<number, () => void>()
  let pings = 0
  // A client may answer only the latest of several pings.
  const endUpTo = (last: number) => {
    for (const [ping, end] of waiting) if (ping <= last) end()
  }
  socket.on("pong", (data) => endUpTo(Number(data.toString())))
  socket.on("close", () => endUpTo(pings))
  return () =>
    new Promise((resolve) => {
      if (socket.readyState !== socket.OPEN) return resolve()
      const ping = ++pings
      const cancel = after(PONG_MS, () => endUpTo(ping))
      waiting.set(ping, () => {
        waiting.delete(ping)
        cancel()
        resolve()
      })
      socket.ping(String(ping))
    })
}

export function answerSocket(backend: Backend, socket: WebSocket): void {
  const send = (text: string) => {
    if (socket.bufferedAmount <= MOST_UNSENT) return socket.send(text)
    session.close()
    socket.terminate()
  }
  const session: Session = new Session(backend, "socket", send, pinger(socket))
  socket.on("message", (data: Buffer) => {
    if (data.length > LIMITS.requestBytes) socket.send(errorText(requestTooBig()))
    else session.receive(data.toString())
  })
  socket.on("close", () => session.close())
  // After a broken frame, ws closes the connection itself, with the code that says why.
  socket.on("error", () => session.close())
}
