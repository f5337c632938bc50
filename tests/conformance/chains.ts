/** The two whole chains that the reference has, and what is compared of each. */
import { textToBareHex } from "@palletsim/storage"
import { type Chain, createRuntime, governancePallets } from "palletsim"
import type { Json } from "./protocol.js"

export const CHAINS = ["dev", "governance"] as const
export type ChainName = (typeof CHAINS)[number]

export const chainNameOf = (reset: Json): ChainName => reset?.chain ?? "dev"

/** The chain that a `reset` asks for. Only the dev chain's part of it is typed. */
export function createChain({ chain, genesis, constants }: Json = {}): Chain {
  if (chain !== "governance") return createRuntime({ genesis, constants })
  return createRuntime({ pallets: governancePallets, genesis, constants }) as Json
}

const { BlockHash, ParentHash } = createRuntime().query.System

/** These follow from the hashes of earlier blocks, and the emulator never makes the blocks that it skips. */
const BLOCK_HASH_KEYS = new RegExp(
  `^(${BlockHash.finalPrefix()}|${ParentHash.hashedKeyFor()}|0x${textToBareHex(":intrablock_entropy")})`,
)

/** An answer of the governance chain, less the keys that are not compared there. */
export function withoutBlockHashes(answer: Json): Json {
  const part = answer.state ? "state" : "changes"
  const keys = Object.keys(answer[part] ?? {})
  if (!keys.some((key) => BLOCK_HASH_KEYS.test(key))) return answer
  const kept = keys.filter((key) => !BLOCK_HASH_KEYS.test(key))
  return { ...answer, [part]: Object.fromEntries(kept.map((key) => [key, answer[part][key]])) }
}
