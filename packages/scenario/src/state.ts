/** The chain and the names at one point of a scenario, and how they are set up before the first step. */
import type { Setting } from "@palletsim/pallets"
import {
  type Chain,
  createRuntime,
  DEV_TOKEN,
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
  /** Typed as the dev chain, which it is unless there is metadata. */
  readonly chain: Chain
  readonly scope: Scope
}

/** What to run on, in place of the dev chain. */
export interface ChainSource {
  readonly metadata?: BytesInput | undefined
  readonly state?: Readonly<Record<string, string>> | undefined
}

export function openChain({ metadata, state }: ChainSource, settings: object = {}): Chain {
  const chain = createRuntime((metadata === undefined ? settings : { ...settings, metadata }) as object)
  if (state !== undefined) chain.importState(state)
  return chain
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
export function initialState({ sections }: Scenario, source: ChainSource): ScenarioState {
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
