/** A state on which a real runtime will take calls. */
import { systemBlock } from "@palletsim/pallets"
import {
  accounts,
  noteInherentsApplied,
  origins,
  type RealChain,
  runtimeInstanceOf,
} from "@palletsim/runtime"
import {
  Bytes,
  createStore,
  decoderOf,
  type Hex,
  isRecord,
  Option,
  type RawState,
  Reader,
  str,
  Vec,
  valueShape,
} from "@palletsim/storage"
import { type Host, RuntimeTrap } from "./host/host.js"
import type { WasmRuntime } from "./runtime.js"
import { WasmChain } from "./wasm-chain.js"

/** Balances do not fit a double, so each number passes through `JSON.parse` as a string behind this. */
const NUMBER = "\\u0000"
const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g

const parse = (json: string): unknown =>
  JSON.parse(json.replace(STRING_OR_NUMBER, (token) => (token[0] === '"' ? token : `"${NUMBER}${token}"`)))

/** Staking's presets ask for tens of thousands of made-up stakers, which take minutes. */
const stringify = (config: unknown): string =>
  JSON.stringify(config, (key, value) => (key === "devStakers" ? null : value)).replace(
    /"\\u0000([^"]+)"/g,
    "$1",
  )

function patched(base: unknown, patch: unknown): unknown {
  if (!isRecord(base) || !isRecord(patch)) return patch
  const changed = Object.entries(patch).map(([key, value]) => [key, patched(base[key], value)])
  return { ...base, ...Object.fromEntries(changed) }
}

/** Without a name, the default of every field. A named preset has only what it changes. */
function presetOf(host: Host, name?: string): unknown {
  const answer = host.call(createStore(), "GenesisBuilder_get_preset", Option(str).encode(name))
  return parse(Option(str).decode(answer) ?? "{}")
}

/** The first preset that builds: the one for development, or another, or the defaults. */
function buildPreset(host: Host): { name: string; state: RawState } | undefined {
  if (!host.has("GenesisBuilder_get_preset")) return undefined
  const names = Vec(str).decode(host.call(createStore(), "GenesisBuilder_preset_names"))
  const isWanted = (name: string) => Number(name === "development")
  for (const name of [...names.toSorted((a, b) => isWanted(b) - isWanted(a)), undefined]) {
    const store = createStore()
    try {
      const config = stringify(patched(presetOf(host), presetOf(host, name)))
      const answer = host.call(
        store,
        "GenesisBuilder_build_state",
        Bytes.encode(new TextEncoder().encode(config)),
      )
      if (answer === "0x00") return { name: name ?? "default", state: store.exportState() }
    } catch (error) {
      if (!(error instanceof RuntimeTrap)) throw error
    }
  }
  return undefined
}

/** The presets leave the move to Asset Hub pending, and until it is done the base filter refuses many calls. */
function finishMigrations(chain: RealChain): void {
  for (const pallet of runtimeInstanceOf(chain).runtime.pallets)
    for (const [item, { value, prefix }] of Object.entries(pallet.layouts)) {
      const shape = valueShape(value)
      const isStage = shape.kind === "enum" && shape.variants.some(({ name }) => name === "MigrationDone")
      if (isStage && item.endsWith("MigrationStage"))
        chain.store.set(prefix, value.encode("MigrationDone" as never))
    }
}

/** The relay chain's block number at a parachain's first block. It differs, so that taking one for the other shows. */
const FIRST_RELAY_BLOCK = 1001
const MAX_CODE_SIZE = 3 * 1024 * 1024
const MAX_POV_SIZE = 5 * 1024 * 1024

/** Leaves the open block as its inherents would, so that single extrinsics run. Call it after `advance`. */
export function readyBlock(chain: RealChain): void {
  const instance = runtimeInstanceOf(chain)
  noteInherentsApplied(instance)
  const layouts = instance.runtime.pallets.find(({ layouts }) => layouts.LastRelayChainBlockNumber)?.layouts
  const { ValidationData, LastRelayChainBlockNumber, HostConfiguration } = layouts ?? {}
  if (HostConfiguration && !chain.store.get(HostConfiguration.prefix)) {
    const zeros = decoderOf(HostConfiguration.value)(new Reader(`0x${"00".repeat(256)}`)) as object
    const limits = { ...zeros, max_code_size: MAX_CODE_SIZE }
    chain.store.set(HostConfiguration.prefix, HostConfiguration.value.encode(limits as never))
  }
  if (!ValidationData || !LastRelayChainBlockNumber || chain.store.get(ValidationData.prefix)) return
  const last = chain.store.get(LastRelayChainBlockNumber.prefix)
  const known = last && (LastRelayChainBlockNumber.value.decode(last) as number)
  const number = known || FIRST_RELAY_BLOCK
  const data = {
    parent_head: "0x",
    relay_parent_number: number,
    relay_parent_storage_root: systemBlock.GENESIS_HEADER.state_root,
    max_pov_size: MAX_POV_SIZE,
  }
  chain.store.set(ValidationData.prefix, ValidationData.value.encode(data as never))
  chain.store.set(LastRelayChainBlockNumber.prefix, LastRelayChainBlockNumber.value.encode(number as never))
}

export interface StartOptions {
  /** The dev accounts, unless given. */
  readonly fund?: readonly Hex[]
  /** What each gets. By default, a million times the greater of 10^12 and the existential deposit. */
  readonly amount?: bigint
}

/**
 * Replaces the chain's state with the runtime's own genesis, at block 1, and gives the preset's name. A runtime that has
 * none keeps the chain's state. Either way the accounts are funded, and the block is ready for extrinsics.
 */
export function startFromPreset(
  runtime: WasmRuntime,
  chain: RealChain,
  { fund = Object.values(accounts), amount }: StartOptions = {},
): string | undefined {
  const preset = buildPreset(runtime.host)
  if (preset) chain.importState(preset.state)
  finishMigrations(chain)
  readyBlock(chain)
  const least = BigInt(chain.constants.Balances.ExistentialDeposit)
  const new_free = amount ?? 10n ** 6n * (least > 10n ** 12n ? least : 10n ** 12n)
  const wasm = new WasmChain(runtime, chain)
  for (const who of fund) {
    const call = chain.tx.Balances.force_set_balance({ who, new_free })
    const { error } = (wasm.canDispatch ? wasm : chain).dispatch(origins.root, call)
    if (error) throw new Error(`Cannot fund ${who}: ${error}`)
  }
  systemBlock.resetEvents(runtimeInstanceOf(chain).system)
  chain.store.commit()
  return preset?.name
}
