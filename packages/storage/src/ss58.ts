import { base58 } from "@scure/base"
import { blake2BareHex } from "./hashes/index.js"
import { bareHexToBytes, bytesToBareHex, byteToBareHex, type Hex, textToBareHex } from "./hex.js"

const CONTEXT = textToBareHex("SS58PRE")
const checksum = (bareHex: string) => blake2BareHex(CONTEXT + bareHex, 64).slice(0, 4)

/** The 32-byte account in an SS58 address of any prefix, or why there is none. */
export function parseSs58(address: string): { account: Hex } | { problem: string } {
  if (!/^[1-9A-HJ-NP-Za-km-z]{35,50}$/.test(address)) return { problem: "it is neither hex nor SS58" }
  const bytes = base58.decode(address)
  const [first = 0] = bytes
  if (first > 127 || bytes.length !== (first < 64 ? 35 : 36))
    return { problem: "it holds no 32-byte account" }
  const bareHex = bytesToBareHex(bytes)
  if (checksum(bareHex.slice(0, -4)) !== bareHex.slice(-4)) return { problem: "its SS58 checksum is wrong" }
  return { account: `0x${bareHex.slice(-68, -4)}` }
}

export function formatSs58(account: Hex, prefix: number): string {
  if (!Number.isInteger(prefix) || prefix < 0 || prefix > 16_383) {
    throw new RangeError(`An SS58 prefix must be from 0 to 16383, got ${prefix}`)
  }
  const head = prefix < 64 ? [prefix] : [((prefix & 0xfc) >> 2) | 0x40, (prefix >> 8) | ((prefix & 3) << 6)]
  const bareHex = head.map(byteToBareHex).join("") + account.slice(2)
  return base58.encode(bareHexToBytes(bareHex + checksum(bareHex)))
}
