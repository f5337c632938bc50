/** Values on the command line. */
import { DataNode, parseData } from "@palletsim/scenario"
import type { Hex } from "@palletsim/storage"
import { hexFault, looseHex } from "./file.js"

/** Only what is plainly YAML is parsed, so that `remark=note: #1` stays the text that it looks like. */
export const readWord = (word: string, name: string): DataNode =>
  /^\s*["'{[]|^(true|false|null)$/.test(word) ? parseData(word, name) : new DataNode(word, name)

export function readHexWord(word: string, name: string): Hex {
  const hex = looseHex(word)
  if (hex === "0x") throw new Error(`${name} is empty`)
  if (hex) return hex
  throw new Error(`${name} is not whole bytes: ${hexFault(word).problem}`)
}
