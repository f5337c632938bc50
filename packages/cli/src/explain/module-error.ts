/** Reading a module error in the forms that wallets, explorers and nodes show it. */
import { byteToBareHex, type Hex, quote } from "@palletsim/storage"
import { UsageError } from "../command.js"

export interface ModuleError {
  /** The pallet's. */
  readonly index: number
  /** Four bytes: the error's index, and then any fields that it has. */
  readonly error: Hex
}

const VALUE = String.raw`(0x[\da-f]*|\[[^\]]*\]|\d+)(?![\w.])`
const field = (name: string) => new RegExp(String.raw`\b${name}[\\"']*\s*[:=]\s*[\\"']*${VALUE}`, "i")
const PAIR = new RegExp(String.raw`^(?:module)?[\s(]*(0x[\da-f]+|\d+)[\s,:/-]+${VALUE}[\s)]*$`, "i")
/** A module error's five bytes, or a `DispatchError`'s six. */
const ENCODED = /^0x(?:03)?([\da-f]{2})([\da-f]{8})$/i

function byteOf(text: string, what: string): number {
  if (/^(\d+|0x[\da-f]+)$/i.test(text) && Number(text) <= 255) return Number(text)
  throw new UsageError(`${what} must be from 0 to 255, got ${quote(text)}`)
}

function bytesOf(text: string): Hex {
  const numbers = () => text.replace(/^\[|,?\s*\]$/g, "").split(",")
  const bareHex = /^0x/i.test(text)
    ? text.slice(2).toLowerCase()
    : numbers()
        .map((number) => byteToBareHex(byteOf(number.trim(), "A module error's byte")))
        .join("")
  if (/^(..){1,4}$/.test(bareHex)) return `0x${bareHex.padEnd(8, "0")}`
  throw new UsageError(`A module error has one to four bytes, such as 0x02000000, got ${quote(text)}`)
}

function partsOf(text: string): readonly (string | undefined)[] {
  // An event around the error has an `index` too, so both fields must be within the same braces.
  for (const piece of text.split(/[{}]/)) {
    const parts = ["index", "error"].map((name) => field(name).exec(piece)?.[1])
    if (!parts.includes(undefined)) return parts
  }
  const encoded = ENCODED.exec(text)?.slice(1)
  return encoded?.map((bareHex) => `0x${bareHex}`) ?? PAIR.exec(text)?.slice(1) ?? []
}

/** Gives `undefined` for text that is in none of those forms. */
export function readModuleError(text: string): ModuleError | undefined {
  const [index, error] = partsOf(text)
  if (index === undefined || error === undefined) return undefined
  return { index: byteOf(index, "A pallet's index"), error: bytesOf(error) }
}
