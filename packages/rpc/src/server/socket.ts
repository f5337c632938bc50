import type { WebSocket } from "ws"
import type { Backend } from "../backend.js"
import { LIMITS } from "../limits.js"
import { requestTooBig } from "../protocol/errors.js"
import { errorText, Session } from "../protocol/session.js"

/** A longer message is not even read, and ends its connection. */
export const LONGEST_MESSAGE = 2 * LIMITS.requestBytes
/** A client that asks but does not read is dropped before it fills the memory. */
const MOST_UNSENT = 4 * LIMITS.responseBytes

export function answerSocket(backend: Backend, socket: WebSocket): void {
  const session = new Session(backend, "socket", (text) => {
    if (socket.bufferedAmount <= MOST_UNSENT) return socket.send(text)
    session.close()
    socket.terminate()
  })
  socket.on("message", (data: Buffer) => {
    if (data.length > LIMITS.requestBytes) socket.send(errorText(requestTooBig()))
    else session.receive(data.toString())
  })
  socket.on("close", () => session.close())
  // After a broken frame, ws closes the connection itself, with the code that says why.
  socket.on("error", () => session.close())
}
