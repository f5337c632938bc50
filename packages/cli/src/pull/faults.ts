/** What can go wrong with a request, sorted by what is worth trying next. */
import { isRecord, messageOf, printable } from "@palletsim/storage"

/**
 * - `passing`: the same request may work later.
 * - `busy`: so may this, but the node asks for a pause.
 * - `tooBig`: a smaller request may work at once.
 * - `unsupported`: the node will never answer this method.
 * - `lasting`: nothing will help.
 */
export type FaultKind = "passing" | "busy" | "tooBig" | "unsupported" | "lasting"

export class NodeFault extends Error {
  /** Whether it is a JSON-RPC error, as opposed to trouble on the way. */
  isAnswer = false

  constructor(
    readonly kind: FaultKind,
    message: string,
    /** The pause that the node asked for. */
    readonly waitMs = 0,
  ) {
    super(message)
  }
}

const LONGEST_TEXT = 300

/** A node's own words, cut to a line that cannot steer a terminal. */
export const nodeText = (text: unknown): string =>
  printable(JSON.stringify(typeof text === "string" ? text.slice(0, LONGEST_TEXT) : ""))

export const badAnswer = (method: string, problem: string) =>
  new NodeFault("passing", `its answer to ${method} ${problem}`)

export function httpFault(status: number, retryAfter: string | undefined): NodeFault {
  const problem = `it answered with HTTP status ${status}`
  if (status >= 300 && status < 400)
    return new NodeFault(
      "lasting",
      `${problem}, a redirect; pull connects only to the endpoint that you give`,
    )
  if (status === 413) return new NodeFault("tooBig", problem)
  if (status === 429 || status === 503) return new NodeFault("busy", problem, 1000 * Number(retryAfter) || 0)
  return new NodeFault(status === 408 || status >= 500 ? "passing" : "lasting", problem)
}

/** Providers put their own codes in front of a node's, so the words count as well. */
function refusal(method: string, error: unknown): NodeFault {
  const { code, message } = isRecord(error) ? error : { code: undefined, message: error }
  const says = (words: RegExp) => typeof message === "string" && words.test(message)
  const problem = `it refused ${method}: ${nodeText(message)}`
  if (code === -32601) return new NodeFault("unsupported", problem)
  if (code === 429 || code === -32999 || says(/\brate\b|too many requests|busy/i))
    return new NodeFault("busy", problem)
  if (code === 4002 || code === -32007 || code === -32008 || says(/too (big|large|many)|exceed/i))
    return new NodeFault("tooBig", problem)
  if (says(/discarded|pruned|no state|unknown ?block|not found/i))
    return new NodeFault("lasting", `${problem}. If it has dropped this block's state, use an archive node`)
  return new NodeFault("passing", problem)
}

export const rpcFault = (method: string, error: unknown): NodeFault =>
  Object.assign(refusal(method, error), { isAnswer: true })

export function socketFault(error: unknown): NodeFault {
  const { code = "" } = error as NodeJS.ErrnoException
  if (code === "WS_ERR_UNSUPPORTED_MESSAGE_LENGTH") return new NodeFault("tooBig", "its answer is too large")
  if (code === "ECONNREFUSED") return new NodeFault("passing", "it refused the connection")
  if (code === "ECONNRESET" || code === "EPIPE") return new NodeFault("passing", "it dropped the connection")
  if (code === "ENOTFOUND") return new NodeFault("lasting", "its host is not known")
  if (code === "EPROTO" || code.startsWith("ERR_SSL"))
    return new NodeFault("lasting", "it does not speak TLS as expected; a local node takes ws:// or http://")
  return new NodeFault(/CERT|SIGNATURE/.test(code) ? "lasting" : "passing", messageOf(error) || code)
}
