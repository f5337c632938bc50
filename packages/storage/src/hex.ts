import { describeInput } from "./describe.js"
import { MAX_VALUE_BYTES } from "./limits.js"

/** Bytes as lower-case hex behind `0x`, the form in which accounts, hashes and bytes come out. */
export type Hex = `0x${string}`

/** Bytes going in: `0x` hex in either case, or a byte array. */
export type BytesInput = string | Uint8Array

const BYTE_DIGITS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"))
const ANY_CASE_HEX = /^0x[0-9a-fA-F]*$/

/** Two hex digits. "Digits" are hex without the `0x`, so that they can be joined. */
export const byteDigits = (byte: number): string => BYTE_DIGITS[byte] ?? ""

const DIGIT_CODES = Uint8Array.from("0123456789abcdef", (digit) => digit.charCodeAt(0))
/** Few enough bytes for their digits to be one call's arguments. */
const RUN = 1024

/** The digits of the bytes from `start` up to `end`. Joining pairs by `+` would leave a node for each byte. */
export function bytesToDigits(bytes: Uint8Array, start = 0, end = bytes.length): string {
  let digits = ""
  for (let from = start; from < end; from += RUN) {
    const codes = new Array<number>(2 * Math.min(RUN, end - from))
    for (let i = 0; i < codes.length; i += 2) {
      const byte = bytes[from + (i >> 1)] as number
      codes[i] = DIGIT_CODES[byte >> 4] as number
      codes[i + 1] = DIGIT_CODES[byte & 15] as number
    }
    digits += String.fromCharCode.apply(undefined, codes)
  }
  return digits
}

const nibble = (code: number) => (code & 15) + (code >> 6) * 9

/** The byte whose two digits start at `at`. The digits must be valid. */
export const byteAt = (digits: string, at: number): number =>
  (nibble(digits.charCodeAt(at)) << 4) | nibble(digits.charCodeAt(at + 1))

/** `bytes`, if given, is filled, and must have the right length. */
export function digitsToBytes(
  digits: string,
  bytes: Uint8Array = new Uint8Array(digits.length >> 1),
): Uint8Array {
  for (let i = 0; i < bytes.length; i++) bytes[i] = byteAt(digits, 2 * i)
  return bytes
}

export const textToDigits = (text: string): string => bytesToDigits(new TextEncoder().encode(text))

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
  return input instanceof Uint8Array ? `0x${bytesToDigits(input)}` : undefined
}

/** Lower-case hex, or an error that calls the input `what`. */
export function toHex(input: unknown, what: string): Hex {
  const hex = tryHex(input)
  if (hex !== undefined) return hex
  const size = givenLength(input)
  if (size > MAX_VALUE_BYTES)
    throw new RangeError(`${what} has ${size} bytes, over the limit of ${MAX_VALUE_BYTES}`)
  throw new TypeError(`${what} must be whole bytes, as 0x hex or a Uint8Array, got ${describeInput(input)}`)
}
