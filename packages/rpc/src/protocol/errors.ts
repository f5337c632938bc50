import { messageOf } from "@palletsim/storage"
import { LIMITS } from "../limits.js"

/** JSON-RPC's error codes, and those that a Substrate node adds. */
export const CODES = Object.freeze({
  parse: -32700,
  invalidRequest: -32600,
  methodNotFound: -32601,
  invalidParams: -32602,
  internal: -32603,
  tooManySubscriptions: -32006,
  requestTooBig: -32007,
  responseTooBig: -32008,
  batchTooBig: -32010,
  tooManyFollows: -32800,
  notPinned: -32801,
  withoutRuntime: -32802,
  duplicateHashes: -32804,
  badExtrinsic: 1001,
  invalidTransaction: 1010,
  unknownValidity: 1011,
  alreadyImported: 1013,
  lowPriority: 1014,
  poolFull: 1016,
  badBlockRange: 4001,
  pageTooBig: 4002,
  client: 4003,
})

export interface ErrorBody {
  readonly code: number
  readonly message: string
  readonly data?: string | undefined
}

/** A refusal that goes to the client as it is. */
export class RpcError extends Error implements ErrorBody {
  override readonly name = "RpcError"

  constructor(
    readonly code: number,
    message: string,
    readonly data?: string,
  ) {
    super(message)
  }
}

export const errorBody = (thrown: unknown): ErrorBody =>
  thrown instanceof RpcError
    ? { code: thrown.code, message: thrown.message, data: thrown.data }
    : { code: CODES.internal, message: messageOf(thrown) }

export function badParams(message: string): never {
  throw new RpcError(CODES.invalidParams, message)
}

/** Runs code that reads a client's input, so that whatever it throws is the input's fault. */
export function readingParams<T>(read: () => T): T {
  try {
    return read()
  } catch (thrown) {
    if (thrown instanceof RpcError) throw thrown
    return badParams(messageOf(thrown))
  }
}

export const responseTooBig = () =>
  new RpcError(CODES.responseTooBig, `The answer is over the limit of ${LIMITS.responseBytes} bytes`)

export const requestTooBig = () =>
  new RpcError(CODES.requestTooBig, `The request is over the limit of ${LIMITS.requestBytes} bytes`)

/** Counts an answer as it is gathered, since a short request can ask for one long value many times. */
export function answerBudget(): (...texts: (string | undefined)[]) => void {
  let left = LIMITS.responseBytes
  return (...texts) => {
    for (const text of texts) left -= text?.length ?? 0
    if (left < 0) throw responseTooBig()
  }
}
