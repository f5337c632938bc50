import { advice, describeInput } from "./describe.js"
import { MAX_VALUE_BYTES } from "./limits.js"

/**
 * Bytes as lower-case hex behind `0x`, the form in which accounts, hashes and bytes come out.
 *
 * @example const bytes: Hex = chain.encodeCall(call)
 */
export type Hex = `0x${string}`

/**
 * Bytes going in: `0x` hex in either case, or a byte array.
 *
 * @example const same: BytesInput[] = ["0x01FF", new Uint8Array([1, 255])]
 */
export type BytesInput = string | Uint8Array

const BARE_HEX_OF_BYTE = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"))
const ANY_CASE_HEX = /^0x[0-9a-fA-F]*$/

/** Two hex digits. Bare hex is hex without the `0x`, so that pieces can be joined. */
export const byteToBareHex = (byte: number): string => BARE_HEX_OF_BYTE[byte] ?? ""

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()]

/**
 * Bytes and hex are converted through one buffer, in runs of this many bytes, since making a buffer costs more than
 * converting a key does. Plain loops over strings would slow `advance`, which hashes a header, by over a tenth.
 */
const RUN = 1024
/** A run's characters, behind `0x`. */
const hexCodes = new Uint8Array(2 + 2 * RUN)
encoder.encodeInto("0x", hexCodes)
const codes = hexCodes.subarray(2)
const codePairs = new Uint16Array(hexCodes.buffer, 2)
const pairView = new DataView(hexCodes.buffer, 2)
const PAIR_OF_BYTE = new Uint16Array(encoder.encode(BARE_HEX_OF_BYTE.join("")).slice().buffer)
const bareHexViews = new Array<Uint8Array | undefined>(RUN + 1)
const hexViews = new Array<Uint8Array | undefined>(RUN + 1)

function spell(bytes: Uint8Array, start: number, count: number): void {
  const pairs = codePairs
  const pairOf = PAIR_OF_BYTE
  for (let i = 0; i < count; i++) pairs[i] = pairOf[bytes[start + i] as number] as number
}

/** Up to here, joining makes a flat string. Beyond, it would leave a node for each byte. */
const MOST_JOINED = 6

/** The digits of the bytes from `start` up to `end`. */
export function bytesToBareHex(bytes: Uint8Array, start = 0, end = bytes.length): string {
  let bareHex = ""
  if (end - start <= MOST_JOINED) {
    for (let i = start; i < end; i++) bareHex += BARE_HEX_OF_BYTE[bytes[i] as number]
    return bareHex
  }
  for (let from = start; from < end; from += RUN) {
    const count = Math.min(RUN, end - from)
    spell(bytes, from, count)
    bareHexViews[count] ??= codes.subarray(0, 2 * count)
    bareHex += decoder.decode(bareHexViews[count])
  }
  return bareHex
}

/** `bytesToBareHex` behind `0x`. A short one is made in one piece, which is quicker to compare and to look up. */
export function bytesToHex(bytes: Uint8Array, start = 0, end = bytes.length): Hex {
  const count = end - start
  if (count > RUN) return `0x${bytesToBareHex(bytes, start, end)}`
  spell(bytes, start, count)
  hexViews[count] ??= hexCodes.subarray(0, 2 + 2 * count)
  return decoder.decode(hexViews[count]) as Hex
}

const nibble = (code: number) => (code & 15) + (code >> 6) * 9

/** The byte whose two digits start at `at`. The digits must be valid. */
export const byteAt = (bareHex: string, at: number): number =>
  (nibble(bareHex.charCodeAt(at)) << 4) | nibble(bareHex.charCodeAt(at + 1))

/** Puts the bytes into `target` from `start` on. The digits must be valid. */
export function writeBareHex(bareHex: string, target: Uint8Array, start: number): void {
  const ascii = codes
  const pairs = pairView
  for (let from = 0, at = start; from < bareHex.length; from += ascii.length) {
    const run = bareHex.length > ascii.length ? bareHex.slice(from, from + ascii.length) : bareHex
    encoder.encodeInto(run, ascii)
    for (let i = 0, { length } = run; i < length; i += 2) {
      // `nibble`, of both digits at once.
      const pair = pairs.getUint16(i)
      const both = (pair & 0x0f0f) + ((pair >> 6) & 0x0101) * 9
      target[at++] = (both >> 4) | both
    }
  }
}

export function bareHexToBytes(bareHex: string): Uint8Array {
  const bytes = new Uint8Array(bareHex.length >> 1)
  writeBareHex(bareHex, bytes, 0)
  return bytes
}

export const textToBareHex = (text: string): string => bytesToBareHex(encoder.encode(text))

export const byteLength = (hex: Hex): number => (hex.length - 2) >> 1

export const looksLikeHex = (text: string): text is Hex => ANY_CASE_HEX.test(text)

/** How many bytes the input stands for if it is valid, without reading them. */
export const givenLength = (input: unknown): number =>
  typeof input === "string"
    ? Math.max(input.length - 2, 0) >> 1
    : input instanceof Uint8Array
      ? input.length
      : 0

/** Lower-case hex, or `undefined` for anything that is not whole bytes, or is too many. */
export function tryHex(input: unknown): Hex | undefined {
  if (givenLength(input) > MAX_VALUE_BYTES) return undefined
  if (typeof input === "string") {
    return input.length % 2 === 0 && looksLikeHex(input) ? (input.toLowerCase() as Hex) : undefined
  }
  return input instanceof Uint8Array ? bytesToHex(input) : undefined
}

/** Lower-case hex, or an error that calls the input `what`. */
export function toHex(input: unknown, what: string): Hex {
  const hex = tryHex(input)
  if (hex !== undefined) return hex
  const size = givenLength(input)
  if (size > MAX_VALUE_BYTES)
    throw new RangeError(`${what} has ${size} bytes, over the limit of ${MAX_VALUE_BYTES}`)
  throw new TypeError(
    `${what} must be whole bytes, as 0x hex or a Uint8Array, got ${describeInput(input)}${advice(input)}`,
  )
}
