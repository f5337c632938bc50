/** Reads part of a node's state at one block, and saves it with the metadata and the code. */
import { existsSync } from "node:fs"
import { join } from "node:path"
import { type Chain, type RuntimeDefinition, runtimeInstanceOf } from "@palletsim/runtime"
import { DataNode, openChain, Scope } from "@palletsim/scenario"
import {
  byteLength,
  type Hash,
  type Hex,
  isRecord,
  messageOf,
  quote,
  suggest,
  textToBareHex,
} from "@palletsim/storage"
import { PULLED_VERSION } from "../input/state.js"
import type { Progress } from "../output/progress.js"
import { checkWritable, saveFiles } from "../output/save.js"
import { blockAt } from "./block.js"
import type { Client } from "./client.js"
import { NodeFault } from "./faults.js"
import { Gatherer } from "./gather.js"
import { planOf } from "./plan.js"

/** What the user asked for. Names are as they were typed. */
export interface Wanted {
  readonly block: Hash | number | undefined
  readonly pallets: readonly string[]
  readonly accounts: readonly string[]
  readonly folder: string | undefined
  readonly isForced: boolean
}

function palletCalled({ pallets }: RuntimeDefinition, wanted: string) {
  const pallet = pallets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase())
  if (pallet) return pallet
  const names = pallets.map(({ name }) => name)
  throw new Error(`--pallets: this chain has no ${quote(wanted)}; ${suggest(wanted, names)}`)
}

/** The files to write. It fails now rather than after the work. */
function filesIn(folder: string, isForced: boolean) {
  const files = {
    metadata: join(folder, "metadata.scale"),
    runtime: join(folder, "runtime.wasm"),
    state: join(folder, "state.json"),
  }
  checkWritable(folder)
  const taken = Object.values(files).find((path) => existsSync(path))
  if (taken && !isForced)
    throw new Error(`${taken} is there already; replace it with --force, or give another --out`)
  return files
}

function openMetadata(metadata: Hex): Chain {
  try {
    return openChain({ metadata })
  } catch (error) {
    throw new NodeFault("lasting", `its metadata cannot be used: ${messageOf(error)}`)
  }
}

/** A chain's own state may break an invariant, which would otherwise first show in a test. */
function faultIn(chain: Chain, state: Record<Hex, Hex>): string | undefined {
  try {
    chain.store.importState(state)
    chain.checkInvariants()
    return undefined
  } catch (error) {
    return messageOf(error)
  }
}

/** The node chooses the chain's name, so only its letters and digits may reach a path. */
const fileNameOf = (name: string) =>
  name
    .replace(/[^a-z\d]+/gi, "-")
    .replace(/^-/, "")
    .slice(0, 40) || "chain"

const bytesOf = (hex: Hex) => Buffer.from(hex.slice(2), "hex")

export async function pull(client: Client, wanted: Wanted, progress: Progress) {
  progress.show("Reading the metadata")
  const block = await blockAt(client, wanted.block)
  const chain = openMetadata(await block.metadata())
  const { runtime, system } = runtimeInstanceOf(chain)
  const { spec_name } = system.constants.Version
  const pallets = wanted.pallets.map((name) => palletCalled(runtime, name))
  const scope = new Scope(runtime)
  const accounts = wanted.accounts.map((text) => scope.account(new DataNode(text, "--accounts")))
  const id = `${fileNameOf(spec_name)}-${block.number}`
  const files = filesIn(wanted.folder ?? id, wanted.isForced)

  const plan = planOf(runtime, pallets)
  progress.show("Reading the runtime")
  const properties = await client.askIfAble("system_properties", [])
  const code = await block.value(`0x${textToBareHex(":code")}`)
  const state = await new Gatherer(block, runtime, plan, progress).gather(accounts)
  const top = Object.fromEntries([...state].sort(([a], [b]) => (a < b ? -1 : 1)))
  const { ss58Format, tokenDecimals, tokenSymbol } = isRecord(properties)
    ? properties
    : ({} as Record<string, unknown>)
  const pulled = { block: block.number, hash: block.hash, pallets: plan.whole.map(({ name }) => name) }
  const spec = {
    name: spec_name,
    id,
    properties: { ss58Format, tokenDecimals, tokenSymbol },
    pulled: { version: PULLED_VERSION, ...pulled },
    genesis: { raw: { top, childrenDefault: {} } },
  }
  const fault = faultIn(chain, top)
  // A palletsim node has a hash where the code would be.
  const hasCode = code !== null && byteLength(code) > 32
  saveFiles([
    [files.metadata, bytesOf(chain.metadata())],
    [files.runtime, hasCode ? bytesOf(code) : undefined],
    [files.state, `${JSON.stringify(spec, undefined, 1)}\n`],
  ])
  const accountsPrefix = system.storage.Account.finalPrefix()
  return {
    ...pulled,
    chain: spec_name,
    keys: state.size,
    accounts: Object.keys(top).filter((key) => key.startsWith(accountsPrefix)).length,
    missingAccounts: wanted.accounts.filter(
      (_, i) => !system.storage.Account.containsKey(accounts[i] as Hex),
    ),
    fault,
    files: { ...files, runtime: hasCode ? files.runtime : undefined },
  }
}
