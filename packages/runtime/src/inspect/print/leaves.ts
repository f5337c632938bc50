/** The printed forms of numbers and bytes. */
import { bareHexToBytes, byteLength, type Hex } from "@palletsim/storage"

export interface Token {
  readonly symbol: string
  readonly decimals: number
}

export const DEV_TOKEN: Token = { symbol: "UNIT", decimals: 12 }

/** Prints amounts as counts of the smallest unit. */
export const UNKNOWN_TOKEN: Token = { symbol: "", decimals: 0 }

/** `1_000_000`, as it would be typed. Four digits stay together. */
export function printInteger(value: number | bigint): string {
  const digits = String(value)
  return /\d{5}/.test(digits) ? digits.replace(/\B(?=(\d{3})+$)/g, "_") : digits
}

/** `1.5 UNIT`, never rounded. Less than a millionth of a token reads better as a bare count of smallest units. */
export function printAmount(amount: bigint, { symbol, decimals }: Token = DEV_TOKEN): string {
  if (amount < 0n) return `-${printAmount(-amount, { symbol, decimals })}`
  const one = 10n ** BigInt(decimals)
  if (symbol === "" || amount * 1_000_000n < one) return printInteger(amount)
  const fraction = String(amount % one)
    .padStart(decimals, "0")
    .replace(/0+$/, "")
  return `${printInteger(amount / one)}${fraction && `.${fraction}`} ${symbol}`
}

/** The text that the bytes spell, if they are UTF-8 with no control characters but tabs and line ends. */
export function textOf(bytes: Hex): string | undefined {
  try {
    const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(
      bareHexToBytes(bytes.slice(2)),
    )
    return /^(\P{Cc}|[\t\r\n])+$/u.test(text) ? text : undefined
  } catch {
    return undefined
  }
}

export const shortHash = (hash: Hex): string => `${hash.slice(0, 10)}…${hash.slice(-4)}`

export const shortBytes = (bytes: Hex): string =>
  byteLength(bytes) <= 40 ? bytes : `${bytes.slice(0, 66)}… (${byteLength(bytes)} bytes)`
