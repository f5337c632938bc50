/** Checks of values that have no parts. */
import { looksLikeCall } from "../habits.js"
import { byteLength, givenLength, looksLikeHex, textToBareHex, tryHex } from "../hex.js"
import { MAX_VALUE_BYTES } from "../limits.js"
import { type Bound, boundOf } from "./description.js"
import { mustBe } from "./input-error.js"
import { type IntShape, intName, intRange } from "./integers.js"
import { count, overLimit, type Walk } from "./walk.js"

const DIGITS = /^-?\d{1,100}$/

export const CALL_AS_DATA = "chain.hashOf(call) gives a call's hash, and chain.encodeCall(call) its bytes"

/** What to give in place of a number or text that is not plainly an integer. */
function intCure(input: unknown, { bits }: IntShape): string | undefined {
  if (typeof input === "string" && /^0x[0-9a-f]{1,32}$/i.test(input)) return "convert it with BigInt(text)"
  if (bits <= 32) return undefined
  if (Number.isInteger(input)) return "a number this large has lost digits, so use a bigint"
  const isWritten = typeof input === "string" ? /^\d+[,. ]/.test(input) : Number.isFinite(input)
  return isWritten ? "count in the smallest unit, with a bigint such as 1_500n" : undefined
}

export function intChecker(shape: IntShape): (input: unknown) => number | bigint {
  const [least, most] = intRange(shape)
  const wanted = `${shape.signed ? "an" : "a"} ${intName(shape)}`
  const toBigInt = (input: unknown): bigint => {
    const isExact = typeof input === "string" ? DIGITS.test(input) : Number.isSafeInteger(input)
    const value = isExact ? BigInt(input as string | number) : input
    if (typeof value === "bigint" && value >= least && value <= most) return value
    throw mustBe(wanted, input, isExact ? undefined : intCure(input, shape))
  }
  if (shape.bits > 32) return toBigInt
  const [low, high] = [Number(least), Number(most)]
  return (input) =>
    // Adding zero turns -0 into 0.
    typeof input === "number" && Number.isInteger(input) && input >= low && input <= high
      ? input + 0
      : Number(toBigInt(input))
}

export function checkBool(input: unknown): boolean {
  if (typeof input === "boolean") return input
  throw mustBe("true or false", input)
}

const LONE_SURROGATE = /[\ud800-\udfff]/u

function checkString(input: unknown): string {
  if (typeof input === "string" && !LONE_SURROGATE.test(input)) return input
  throw mustBe("well-formed text", input)
}

function countBytes(walk: Walk, size: number): void {
  count(walk, 0, 0, size)
  if (size > MAX_VALUE_BYTES) throw overLimit(`${MAX_VALUE_BYTES} bytes for a value`)
}

export function checkText(input: unknown, walk: Walk): string {
  if (typeof input === "string") countBytes(walk, input.length)
  return checkString(input)
}

export function checkNothing(input: unknown): undefined {
  const isEmpty =
    input == null ||
    (typeof input === "object" && ("length" in input ? input.length : Object.keys(input).length) === 0)
  if (!isEmpty) throw mustBe("empty", input)
}

export function bytesChecker(shape: { readonly length?: number; readonly max?: Bound }, takesText: boolean) {
  const { length } = shape
  const max = boundOf(shape)
  const wanted = `${length ?? "whole"} bytes, as ${takesText ? "text, " : ""}0x hex or a Uint8Array`
  return (input: unknown, walk: Walk) => {
    const isText = takesText && typeof input === "string" && !looksLikeHex(input)
    // Short fixed bytes, such as a hash, are not counted, so that most calls need no tally.
    const given = isText ? input.length : givenLength(input)
    if (length === undefined || given > 64) countBytes(walk, given)
    const hex = isText ? (`0x${textToBareHex(checkString(input))}` as const) : tryHex(input)
    if (hex === undefined) throw mustBe(wanted, input, looksLikeCall(input) ? CALL_AS_DATA : undefined)
    const size = byteLength(hex)
    if (length !== undefined && size !== length) throw mustBe(wanted, input, `its length is ${size}`)
    if (size > max) throw mustBe(`at most ${max} bytes`, input, `its length is ${size}`)
    return hex
  }
}
