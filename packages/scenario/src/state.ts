/** The chain and the names at one point of a scenario, and how they are set up before the first step. */
import type { Setting } from "@palletsim/pallets"
import {
  type Chain,
  createRuntime,
  DEV_TOKEN,
  devPallets,
  governancePallets,
  mergeOptions,
  type PalletInstance,
  runtimeInstanceOf,
  type Token,
} from "@palletsim/runtime"
import { type AnyType, type BytesInput, u8 } from "@palletsim/storage"
import type { DataNode } from "./data-node.js"
import type { Scenario } from "./format.js"
import { readValue } from "./read-value.js"
import { Scope } from "./scope.js"

/** Running a step makes a new state and leaves the old one unchanged, so any earlier one can be used again. */
export interface ScenarioState {
  /** Typed as the dev chain, whichever it is. */
  readonly chain: Chain
  readonly scope: Scope
}

const CHAINS = { dev: devPallets, governance: governancePallets }

export type ChainName = keyof typeof CHAINS

/** The built-in chains. */
export const CHAIN_NAMES = Object.keys(CHAINS) as readonly ChainName[]

/** What to run on, in place of the scenario's own chain. Metadata takes the place of any built-in chain. */
export interface ChainSource {
  readonly chain?: ChainName | undefined
  readonly metadata?: BytesInput | undefined
  readonly state?: Readonly<Record<string, string>> | undefined
  /** More of `createRuntime`'s options. A scenario's own constants and genesis win over them. */
  readonly options?: object | undefined
  /** Writes over genesis or the state. A sealed block's state gets the writes before its next block opens. */
  readonly write?: ((chain: Chain) => void) | undefined
}

export function openChain(source: ChainSource, settings: object = {}): Chain {
  const { chain: name = "dev", metadata, options = {} } = source
  const shape = metadata === undefined ? { pallets: CHAINS[name] } : { metadata }
  const chain = createRuntime({ ...mergeOptions(options, settings), ...shape } as object)
  loadState(chain, source)
  return chain
}

export function loadState(chain: Chain, { state, write }: ChainSource): void {
  if (!write) return state && chain.importState(state)
  if (state) chain.store.importState(state)
  write(chain)
  chain.importState(chain.exportState())
}

/** The built-in chain that a scenario asks for. */
export function chainNameOf({ sections: { chain } }: Scenario): ChainName {
  if (!chain.isGiven) return "dev"
  return CHAIN_NAMES.find((name) => name === chain.data) ?? chain.mustBe(CHAIN_NAMES.join(" or "))
}

function readToken(scope: Scope, node: DataNode): Token {
  if (!node.isGiven) return DEV_TOKEN
  const { symbol, decimals } = node.fields(["symbol", "decimals"])
  if (!/^\p{L}[\p{L}\d]{0,15}$/u.test(symbol.text())) symbol.mustBe("a short word, such as DOT")
  const token = { symbol: symbol.text(), decimals: readValue(scope, u8, decimals) as number }
  return token.decimals <= 38 ? token : decimals.mustBe("at most 38")
}

function readSettings(scope: Scope, node: DataNode, section: "constants" | "genesis"): object {
  const { pallets } = scope.runtime
  node.fields(pallets.map(({ name }) => name))
  function ofPallet({ name, definition, resolve }: PalletInstance) {
    const settings: Readonly<Record<string, Setting<AnyType>>> = definition[section]
    const given = node.at(name)
    given.fields(Object.keys(settings))
    const values = Object.entries(settings)
      .filter(([key]) => given.at(key).isGiven)
      .map(([key, { type }]) => [key, readValue(scope, resolve(type), given.at(key))])
    return [name, Object.fromEntries(values)]
  }
  return Object.fromEntries(pallets.filter(({ name }) => node.at(name).isGiven).map(ofPallet))
}

/** The state before the first step. */
export function initialState(scenario: Scenario, given: ChainSource): ScenarioState {
  const { sections } = scenario
  const ownChain = chainNameOf(scenario)
  const source = { ...given, chain: given.chain ?? ownChain }
  const { accounts, calls, constants, genesis } = sections
  if (source.state !== undefined && !genesis.isEmpty)
    genesis.fail("genesis would have no effect, since the given state replaces all that it writes")
  let chain = openChain(source)
  const token = readToken(new Scope(runtimeInstanceOf(chain).runtime), sections.token)
  const scope = () => new Scope(runtimeInstanceOf(chain).runtime, { token, accounts, calls })
  const settings: Record<string, object> = {}
  if (!constants.isEmpty) settings.constants = readSettings(scope(), constants, "constants")
  if (!genesis.isEmpty) settings.genesis = readSettings(scope(), genesis, "genesis")
  if (!constants.isEmpty || !genesis.isEmpty)
    chain = (genesis.isEmpty ? constants : genesis).locateErrors(() => openChain(source, settings))
  return { chain, scope: scope() }
}
