/** Values without parts, from polkadot.js's JSON to bare hex. `null` stands for zero. */
import {
  type AnyType,
  type Bits,
  Bytes,
  bareHexToBytes,
  bool,
  checkValue,
  describeInput,
  encoderOf,
  FixedBytes,
  type Hex,
  int,
  isRecord,
  looksLikeHex,
  str,
  textToBareHex,
  toHex,
} from "@palletsim/storage"

export const isHex = (json: unknown): json is Hex => typeof json === "string" && looksLikeHex(json)

export const encodeChecked = (type: AnyType, value: unknown, what: string): string =>
  encoderOf(type)(checkValue(type, value, what))

export function refuse(what: string, wanted: string, json: unknown): never {
  throw new TypeError(`${what} must be ${wanted}, got ${describeInput(json)}`)
}

export function onlyEntry(json: unknown): [string, unknown] | undefined {
  const entries = isRecord(json) ? Object.entries(json) : []
  return entries.length === 1 ? entries[0] : undefined
}

/** Hex is the number's own digits, not SCALE, and an object of one field stands for that field. */
export function integerOf(json: unknown, isSigned: boolean): unknown {
  const wrapped = onlyEntry(json)
  if (wrapped) return integerOf(wrapped[1], isSigned)
  if (typeof json !== "string" || !/^0x[\da-f]*$/i.test(json)) return json ?? 0
  const value = BigInt(`0x0${json.slice(2)}`)
  return isSigned ? BigInt.asIntN(4 * (json.length - 2), value) : value
}

/** `name` is the primitive's, such as `u32`. */
export function encodePrimitive(name: string, json: unknown, what: string): string {
  if (name === "bool") return encodeChecked(bool, json === 1 || (json === 0 ? false : (json ?? false)), what)
  if (name === "str") {
    const text = isHex(json) ? new TextDecoder().decode(bareHexToBytes(toHex(json, what).slice(2))) : json
    return encodeChecked(str, typeof text === "number" ? String(text) : (text ?? ""), what)
  }
  if (name === "char") {
    const isCharacter = typeof json === "string" && /^.$/su.test(json)
    return encodePrimitive("u32", isCharacter ? json.codePointAt(0) : json, what)
  }
  const isSigned = name.startsWith("i")
  return encodeChecked(int(Number(name.slice(1)) as Bits, isSigned), integerOf(json, isSigned), what)
}

const isByte = (item: unknown) => typeof item === "number" && item === (item & 255)

/** The bytes that hex, text or a list of numbers stands for. */
export function bytesOf(json: unknown, what: string): Hex {
  if (Array.isArray(json) && json.every(isByte)) return toHex(Uint8Array.from(json), what)
  return typeof json === "string" && !isHex(json) ? `0x${textToBareHex(json)}` : toHex(json ?? "0x", what)
}

/** `[u8; length]`, or `Vec<u8>` without a length. */
export function encodeBytes(length: number | undefined, json: unknown, what: string): string {
  const bytes = bytesOf(json, what)
  if (length === undefined) return encodeChecked(Bytes, bytes, what)
  return bytes === "0x" ? "00".repeat(length) : encodeChecked(FixedBytes(length), bytes, what)
}
