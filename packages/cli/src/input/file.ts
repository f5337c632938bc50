/** Reads input files, in any common encoding and packed or not. */
import { readFileSync } from "node:fs"
import { gunzipSync } from "node:zlib"
import { type Hex, messageOf, tryHex } from "@palletsim/storage"

/** Node cannot hold a longer string. */
const MAX_BYTES = 500 * 1024 * 1024

const READ_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "you have no permission to read it",
  ERR_BUFFER_TOO_LARGE: "it is too large",
}

/** In either case, with or without `0x`, and with any spaces and line ends. */
export const looseHex = (text: string): Hex | undefined =>
  tryHex(`0x${text.replace(/\s+/g, "").replace(/^0x/i, "")}`)

/** Whether text was meant as hex, even if it is not whole bytes. */
export const isMeantAsHex = (text: string): boolean => /^\s*(0x|[\da-f\s]+$)/i.test(text)

/** Why `looseHex` refused, and at which character. */
export function hexFault(text: string): { offset: number; problem: string } {
  const start = /^\s*(0x)?/i.exec(text)?.[0].length ?? 0
  const stray = /[^\da-f\s]/iu.exec(text.slice(start))
  return stray
    ? { offset: start + stray.index, problem: `${JSON.stringify(stray[0])} is not a hex digit` }
    : { offset: text.trimEnd().length, problem: "the hex has an odd number of digits" }
}

/** Text without a byte-order mark starts with ASCII here, so a zero in its first two bytes means UTF-16. */
function encodingOf([a, b]: Uint8Array): string {
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0)) return "utf-16le"
  return (a === 0xfe && b === 0xff) || (a === 0 && b !== undefined) ? "utf-16be" : "utf-8"
}

export class InputFile {
  #text: string | undefined

  constructor(
    readonly name: string,
    readonly bytes: Uint8Array,
  ) {}

  /** Decoded, without a byte-order mark, and with `\n` for every line end. */
  get text(): string {
    if (this.#text !== undefined) return this.#text
    const encoding = encodingOf(this.bytes)
    const decode = (fatal: boolean) =>
      new TextDecoder(encoding, { fatal }).decode(this.bytes).replace(/\r\n?/g, "\n")
    try {
      this.#text = decode(true)
    } catch {
      this.#text = decode(false)
      this.fail(
        `this is not ${encoding.toUpperCase()} text; save the file as UTF-8`,
        this.#text.indexOf("\ufffd"),
      )
    }
    if (this.#text.includes("\0")) this.fail("this is not UTF-8 or UTF-16 text; save the file as UTF-8")
    if (this.#text.trim() === "") this.fail("the file is empty")
    return this.#text
  }

  hex(): Hex {
    const hex = looseHex(this.text)
    if (hex) return hex
    const { problem, offset } = hexFault(this.text)
    return this.fail(problem, offset)
  }

  json(): unknown {
    const { text } = this
    try {
      return JSON.parse(text)
    } catch (error) {
      const { message } = error as Error
      const cause = message.replace(/( in JSON)? at position \d.*|, (\.\.\.)?".*/s, "")
      return this.fail(`this is not valid JSON: ${cause}`, faultInJson(text, message))
    }
  }

  /** Runs `action`, and reports whatever it throws with this file's name. */
  locateErrors<T>(action: () => T): T {
    try {
      return action()
    } catch (error) {
      return this.fail(messageOf(error))
    }
  }

  /** `offset` is a place in `text`, if the problem has one. */
  fail(problem: string, offset = -1): never {
    const lines = offset < 0 ? undefined : this.text.slice(0, offset).split("\n")
    const position = lines ? `:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}` : ""
    throw new Error(`${this.name}${position}: ${problem}`)
  }
}

/** V8 gives a position for some faults, and for others ten characters on each side. */
function faultInJson(text: string, message: string): number {
  const position = /at position (\d+)/.exec(message)?.[1]
  if (position !== undefined) return Number(position)
  const [, token = "", isCut, around] = /^Unexpected token '(.+?)', (\.\.\.)?"(.*)"/s.exec(message) ?? []
  if (around === undefined) return text.trimEnd().length
  return isCut ? text.indexOf(around) + 10 : text.indexOf(token)
}

/** `-` is standard input. A file that gzip packed is unpacked. */
export function readInput(path: string): InputFile {
  const name = path === "-" ? "standard input" : path
  try {
    const bytes = readFileSync(path === "-" ? 0 : path)
    const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b
    if (bytes.length > MAX_BYTES) throw new Error(READ_ERRORS.ERR_BUFFER_TOO_LARGE)
    return new InputFile(name, isPacked ? gunzipSync(bytes, { maxOutputLength: MAX_BYTES }) : bytes)
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException
    throw new Error(`${name}: ${READ_ERRORS[code] ?? message}`, { cause })
  }
}
