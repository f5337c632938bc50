/** `--chain`, and the files of `--metadata` and `--state` as the usual tools write them. */
import { type Chain, DEV_TOKEN, runtimeInstanceOf, type Token } from "@palletsim/runtime"
import { CHAIN_NAMES, type ChainName, type ChainSource, openChain, Scope } from "@palletsim/scenario"
import { type BytesInput, describeInput, isRecord, quote, type RawState } from "@palletsim/storage"
import { type Arguments, type Terminal, UsageError } from "../command.js"
import { printError } from "../output/print.js"
import { type InputFile, looseHex, readInput } from "./file.js"

export interface GivenChain {
  readonly source: ChainSource
  readonly chain: Chain
  readonly scope: Scope
}

/** The `result` of a JSON-RPC answer; anything else as it is. */
function unwrapAnswer(file: InputFile): unknown {
  const json = file.json()
  if (isRecord(json) && isRecord(json.error))
    file.fail(`the node answered with an error: ${describeInput(json.error.message)}`)
  return isRecord(json) && "result" in json ? json.result : json
}

function metadataIn(file: InputFile): BytesInput {
  // The magic word comes first, or after an `Option`'s tag and a length.
  if (Buffer.from(file.bytes.subarray(0, 10)).includes("meta")) return file.bytes
  if (!/^\s*["{[]/.test(file.text)) return file.hex()
  const result = unwrapAnswer(file)
  return (
    (typeof result === "string" ? looseHex(result) : undefined) ??
    file.fail("this JSON holds no metadata as hex; it must be a node's answer to state_getMetadata")
  )
}

function rawStateIn(file: InputFile, json: unknown, terminal: Terminal): unknown {
  if (!isRecord(json) || !("genesis" in json)) return json
  const raw = isRecord(json.genesis) ? json.genesis.raw : undefined
  if (!isRecord(raw))
    file.fail("this chain spec is not raw, and only its runtime can build its state; convert it with --raw")
  if (isRecord(raw.childrenDefault) && Object.keys(raw.childrenDefault).length > 0)
    printError(terminal, `${file.name}: leaving out its child tries, which are not emulated`)
  return raw.top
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

/** A chain spec may list several tokens, with the native one first. If it gives only a symbol or only decimals, there is no token. */
function tokenIn(json: unknown, fallback: Token | undefined): Token | undefined {
  const properties = isRecord(json) && isRecord(json.properties) ? json.properties : {}
  const [symbol] = [properties.tokenSymbol].flat()
  const [decimals] = [properties.tokenDecimals].flat()
  if (symbol === undefined && decimals === undefined) return fallback
  const isUsable = typeof symbol === "string" && /^\d\d?$/.test(String(decimals))
  return isUsable ? { symbol: symbol.trim(), decimals: Number(decimals) } : undefined
}

function chainNameIn(args: Arguments): ChainName | undefined {
  const given = args.value("chain")
  if (given === undefined) return undefined
  if (args.value("metadata") !== undefined)
    throw new UsageError("--chain and --metadata each choose the chain; give only one")
  const name = CHAIN_NAMES.find((each) => each === given)
  if (name) return name
  throw new UsageError(`--chain must be ${CHAIN_NAMES.join(" or ")}, got ${quote(given)}`)
}

function openGiven(
  name: ChainName | undefined,
  path: string | undefined,
): { metadata?: BytesInput; chain: Chain } {
  if (path === undefined) return { chain: openChain({ chain: name }) }
  const file = readInput(path)
  const metadata = metadataIn(file)
  return { metadata, chain: file.locateErrors(() => openChain({ metadata })) }
}

/** With `isReadOnly`, any keys will do and no block is opened: the chain is then only for looking at. */
export function readChain(args: Arguments, terminal: Terminal, { isReadOnly = false } = {}): GivenChain {
  const name = chainNameIn(args)
  const { metadata, chain } = openGiven(name, args.value("metadata"))
  const path = args.value("state")
  const file = path === undefined ? undefined : readInput(path)
  const json = file && unwrapAnswer(file)
  const state = file && stateIn(file, rawStateIn(file, json, terminal))
  if (state) file.locateErrors(() => (isReadOnly ? chain.store : chain).importState(state))
  const token = tokenIn(json, metadata === undefined ? DEV_TOKEN : undefined)
  return {
    source: { chain: name, metadata, state },
    chain,
    scope: new Scope(runtimeInstanceOf(chain).runtime, { token }),
  }
}
