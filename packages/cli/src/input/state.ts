/** The files of `--metadata` and `--state`, as the usual tools write them. */
import type { Token } from "@palletsim/runtime"
import { type BytesInput, describeInput, type Hex, isRecord, quote, type RawState } from "@palletsim/storage"
import type { Terminal } from "../command.js"
import { printError } from "../output/print.js"
import { type InputFile, looseHex } from "./file.js"

/** The `result` of a JSON-RPC answer; anything else as it is. */
function unwrapAnswer(file: InputFile): unknown {
  const json = file.json()
  if (isRecord(json) && isRecord(json.error))
    file.fail(`the node answered with an error: ${describeInput(json.error.message)}`)
  return isRecord(json) && "result" in json ? json.result : json
}

/** The magic word comes first, or after an `Option`'s tag and a length. */
export const isMetadata = ({ bytes }: InputFile): boolean =>
  Buffer.from(bytes.subarray(0, 10)).includes("meta")

/** Plain, or packed as a chain stores it. */
export const isWasm = ({ bytes }: InputFile): boolean =>
  /^(0061736d|52bc537646db8e05)/.test(Buffer.from(bytes.subarray(0, 8)).toString("hex"))

/** As the modules of @polkadot/types-support hold it. They are read as text, and never run. */
const EXPORTED_METADATA = /(?:export default|exports\.default =)\s*["'](0x[\da-f]+)["']/

export function metadataIn(file: InputFile): BytesInput {
  if (isMetadata(file)) return file.bytes
  if (isWasm(file)) file.fail("this is a runtime's Wasm; give it with --runtime")
  const inModule = EXPORTED_METADATA.exec(file.text)?.[1]
  if (inModule) return inModule
  if (!/^\s*["{[]/.test(file.text)) return file.hex()
  const result = unwrapAnswer(file)
  return (
    (typeof result === "string" ? looseHex(result) : undefined) ??
    file.fail("this JSON holds no metadata as hex; it must be a node's answer to state_getMetadata")
  )
}

/** Of what `pull` adds to a raw chain spec: the section `pulled`, and the key that marks the state as partial. */
export const PULLED_VERSION = 1

/** A later version may mean something else by the keys that it leaves out. */
function checkPulledVersion(file: InputFile, json: unknown): void {
  const version = isRecord(json) && isRecord(json.pulled) ? json.pulled.version : undefined
  if (version !== undefined && version !== PULLED_VERSION)
    file.fail(
      `pulled.version must be ${PULLED_VERSION}, the only one that this palletsim reads, got ${describeInput(version)}`,
      offsetOfKey(file.text, "pulled"),
    )
}

/** The main trie, and the child tries by name, which only a chain spec has. */
function triesIn(file: InputFile, json: unknown): { top: unknown; children: [string, unknown][] } {
  if (!isRecord(json) || !("genesis" in json)) return { top: json, children: [] }
  const raw = isRecord(json.genesis) ? json.genesis.raw : undefined
  if (!isRecord(raw))
    file.fail("this chain spec is not raw, and only its runtime can build its state; convert it with --raw")
  return { top: raw.top, children: isRecord(raw.childrenDefault) ? Object.entries(raw.childrenDefault) : [] }
}

/** Where a key is in JSON text. The colon tells it from an earlier value with the same text. */
function offsetOfKey(text: string, key: string): number {
  const quoted = JSON.stringify(key)
  return text.includes(`${quoted}:`) ? text.indexOf(`${quoted}:`) : text.indexOf(quoted)
}

/** From a mapping, or from the pairs that `state_getPairs` gives. */
function stateIn(file: InputFile, given: unknown): RawState {
  const pairs: unknown = isRecord(given) ? Object.entries(given) : given
  if (!Array.isArray(pairs) || !pairs.every((pair) => Array.isArray(pair) && typeof pair[0] === "string"))
    file.fail("the state must be a raw chain spec, or a mapping of hex keys to hex values")
  const state: RawState = {}
  for (const [key, value] of pairs as [string, unknown][]) {
    const fail = (problem: string) => file.fail(problem, offsetOfKey(file.text, key))
    const hexKey = looseHex(key) ?? fail(`the key ${quote(key)} is not whole bytes of hex`)
    if (hexKey in state) fail(`the key ${quote(key)} is there twice`)
    state[hexKey] =
      (typeof value === "string" ? looseHex(value) : undefined) ??
      fail(`this key's value must be whole bytes of hex, got ${describeInput(value)}`)
  }
  return state
}

async function addChildTries(file: InputFile, children: [string, unknown][], state: RawState): Promise<void> {
  const { childKey } = await import("@palletsim/wasm")
  for (const [name, pairs] of children) {
    const hexName =
      looseHex(name) ??
      file.fail(
        `the child trie's name ${quote(name)} is not whole bytes of hex`,
        offsetOfKey(file.text, name),
      )
    for (const [key, value] of Object.entries(stateIn(file, pairs)))
      state[childKey(hexName, key as Hex)] = value
  }
}

/** A chain spec may list several tokens, with the native one first. If it gives only a symbol or only decimals, there is no token. */
function tokenIn(json: unknown, fallback: Token | undefined): Token | undefined {
  const properties = isRecord(json) && isRecord(json.properties) ? json.properties : {}
  const [symbol] = [properties.tokenSymbol].flat()
  const [decimals] = [properties.tokenDecimals].flat()
  if (symbol === undefined && decimals === undefined) return fallback
  const isUsable = typeof symbol === "string" && /^\d\d?$/.test(String(decimals))
  return isUsable ? { symbol: symbol.trim(), decimals: Number(decimals) } : undefined
}

/**
 * A file's state, and its token if it is a chain spec that names one. Only a runtime's Wasm reads child tries, so
 * they are kept only if there is one.
 */
export async function readState(
  file: InputFile,
  { usualToken, hasWasm }: { readonly usualToken: Token | undefined; readonly hasWasm: boolean },
  terminal: Terminal,
) {
  const json = unwrapAnswer(file)
  checkPulledVersion(file, json)
  const { top, children } = triesIn(file, json)
  const state = stateIn(file, top)
  if (hasWasm) await addChildTries(file, children, state)
  else if (children.length > 0)
    printError(terminal, `${file.name}: leaving out its child tries, which only a --runtime reads`)
  return { state, token: tokenIn(json, usualToken) }
}
