/** The chain that a command's options describe. */
import { type Chain, DEV_TOKEN, runtimeInstanceOf } from "@palletsim/runtime"
import {
  CHAIN_NAMES,
  type ChainName,
  type ChainSource,
  loadState,
  openChain,
  ScenarioError,
  Scope,
} from "@palletsim/scenario"
import { messageOf, quote } from "@palletsim/storage"
import type { WasmRuntime } from "@palletsim/wasm"
import { type Arguments, type Terminal, UsageError } from "../command.js"
import { printError } from "../output/print.js"
import { readInput } from "./file.js"
import { readImportStorage } from "./import-storage.js"
import { optionsIn, profileIn, warnOfUnusedGenesis } from "./options-file.js"
import { readRuntime } from "./runtime.js"
import { metadataIn, readState } from "./state.js"

export interface GivenChain {
  readonly source: ChainSource
  readonly chain: Chain
  readonly scope: Scope
}

/** Some of `createRuntime`'s options, and the name of the file that they came from. */
type Layer = readonly [file: string, options: object]

function checkFlags(args: Arguments): void {
  const real = ["metadata", "runtime"].find(args.flag)
  if (real && args.flag("chain"))
    throw new UsageError(`--chain and --${real} each choose the chain; give only one`)
  const early = !real && ["profile", "strict"].find(args.flag)
  if (early) throw new UsageError(`--${early} is for a real chain, so it needs --metadata or --runtime`)
}

function chainNameIn(args: Arguments): ChainName | undefined {
  const given = args.value("chain")
  const name = CHAIN_NAMES.find((each) => each === given)
  if (name || given === undefined) return name
  throw new UsageError(`--chain must be ${CHAIN_NAMES.join(" or ")}, got ${quote(given)}`)
}

/** A runtime that cannot run single calls still gives its metadata. */
function whyNoFallback(runtime: WasmRuntime): string | undefined {
  try {
    runtime.asFallback()
    return undefined
  } catch (error) {
    return messageOf(error)
  }
}

const optionsOf = (layers: readonly Layer[]): object =>
  Object.assign({}, ...layers.map(([, options]) => options))

/** If the chain cannot be made, the fault lies with the first file that it cannot be made with. */
function open(shape: ChainSource, layers: readonly Layer[]): Chain {
  try {
    return openChain({ ...shape, options: optionsOf(layers) })
  } catch (cause) {
    if (layers.length > 1) open(shape, layers.slice(0, -1))
    throw new Error(`${layers.at(-1)?.[0]}: ${messageOf(cause)}`, { cause })
  }
}

/** With `isReadOnly`, any keys will do and no block is opened: the chain is then only for looking at. */
export async function readChain(
  args: Arguments,
  terminal: Terminal,
  { isReadOnly = false } = {},
): Promise<GivenChain> {
  checkFlags(args)
  const [metadataFile, profileFile, optionsFile, stateFile, storageFile] = [
    "metadata",
    "profile",
    "options",
    "state",
    "import-storage",
  ].flatMap((name) => (args.flag(name) ? args.values(name).map(readInput) : [undefined]))
  const runtimePath = args.value("runtime")
  const runtime = runtimePath === undefined ? undefined : await readRuntime(runtimePath)
  const metadata = metadataFile ? metadataIn(metadataFile) : runtime?.metadata
  const shape = { chain: chainNameIn(args), metadata }

  const layers: Layer[] = []
  const shapeFile = metadataFile?.name ?? runtimePath
  if (shapeFile) layers.push([shapeFile, args.flag("strict") ? { strict: true } : {}])
  const obstacle = runtime && whyNoFallback(runtime)
  if (obstacle && !isReadOnly) printError(terminal, `${runtimePath}: ${obstacle}`)
  if (runtimePath && !obstacle) layers.push([runtimePath, { fallback: runtime }])
  if (profileFile) layers.push([profileFile.name, { profile: profileIn(profileFile) }])
  try {
    if (optionsFile) layers.push([optionsFile.name, optionsIn(optionsFile, metadata)])
  } catch (error) {
    // The options are checked against the metadata, whose own faults come first.
    open(shape, layers)
    throw error
  }
  const chain = open(shape, layers)

  const usualToken = metadata === undefined ? DEV_TOKEN : undefined
  const { state, token } = stateFile
    ? await readState(stateFile, { usualToken, hasWasm: runtime !== undefined && !obstacle }, terminal)
    : { state: undefined, token: usualToken }
  if (state && optionsFile) warnOfUnusedGenesis(optionsFile, optionsOf(layers), "--state", terminal)
  const write = storageFile && readImportStorage(storageFile, terminal)
  const source = { ...shape, options: optionsOf(layers), state, write }
  try {
    if (isReadOnly && state) chain.store.importState(state)
    else loadState(chain, source)
  } catch (error) {
    const file = stateFile ?? storageFile
    if (file && !(error instanceof ScenarioError)) file.fail(messageOf(error))
    throw error
  }
  return { source, chain, scope: new Scope(runtimeInstanceOf(chain).runtime, { token }) }
}
