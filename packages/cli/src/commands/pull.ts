import { existsSync } from "node:fs"
import { join } from "node:path"
import { type Chain, printInteger, type RuntimeDefinition, runtimeInstanceOf } from "@palletsim/runtime"
import { DataNode, openChain, Scope } from "@palletsim/scenario"
import {
  byteLength,
  type Hash,
  type Hex,
  isRecord,
  messageOf,
  printable,
  quote,
  suggest,
  textToBareHex,
} from "@palletsim/storage"
import { type Arguments, countOf, EXIT, type Help, type Run, type Terminal, UsageError } from "../command.js"
import { looseHex } from "../input/file.js"
import { PULLED_VERSION } from "../input/state.js"
import { json } from "../options.js"
import { printError, printJson } from "../output/print.js"
import { type Progress, progressOn } from "../output/progress.js"
import { checkWritable, saveFiles } from "../output/save.js"
import { blockAt } from "../pull/block.js"
import { Client } from "../pull/client.js"
import { NodeFault } from "../pull/faults.js"
import { Gatherer } from "../pull/gather.js"
import { planOf } from "../pull/plan.js"

export const help: Help = {
  usage: ["pull ENDPOINT [--pallets NAMES] [--accounts ACCOUNTS]"],
  details:
    "It saves metadata.scale, runtime.wasm and state.json, for --metadata, --runtime and --state.\n" +
    "The accounts and preimages that the pallets name come too, as do the pallets that they need.\n" +
    "It connects to the endpoint and to nothing else: ws://, wss://, http:// or https://.",
  options: {
    pallets: { value: "NAMES", repeats: true, help: "Pallets to bring whole, with commas between" },
    accounts: { value: "ACCOUNTS", repeats: true, help: "More accounts to bring, with commas between" },
    block: { value: "BLOCK", help: "A hash or a number: the last finalized block unless given" },
    out: {
      value: "FOLDER",
      help: "Where to save: a new folder named for the chain and the block unless given",
    },
    force: { help: "Replace the files of an earlier pull" },
    retries: { value: "COUNT", help: "How often to try a failed request again: 8 unless given" },
    timeout: { value: "SECONDS", help: "How long to wait for each answer: 60 unless given" },
    json,
  },
  examples: ["pull ws://127.0.0.1:9944 --pallets Referenda,Proxy --accounts alice,bob --out fixtures/chain"],
}

function endpointIn({ words: [word, extra] }: Arguments): URL {
  if (word === undefined) throw new UsageError("pull needs a node's endpoint, such as ws://127.0.0.1:9944")
  if (extra !== undefined)
    throw new UsageError(`Unexpected argument ${quote(extra)}; a list takes commas and no spaces`)
  const url = URL.canParse(word) ? new URL(word) : undefined
  if (!url || !/^(ws|http)s?:$/.test(url.protocol))
    throw new UsageError(
      `The endpoint must be a ws://, wss://, http:// or https:// address, got ${quote(word)}`,
    )
  url.hash = ""
  return url
}

function blockIn(args: Arguments): Hash | number | undefined {
  const text = args.value("block")
  if (text === undefined) return undefined
  if (/^#?\d[\d_,]{0,18}$/.test(text)) return Number(text.replace(/\D/g, ""))
  const hash = looseHex(text)
  if (hash?.length === 66) return hash
  throw new UsageError(`--block must be a number, or a hash of 32 bytes, got ${quote(text)}`)
}

const listIn = (args: Arguments, name: string) =>
  args.values(name).flatMap((text) => text.split(/[\s,]+/).filter(Boolean))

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

const bytesOf = (hex: Hex) => Buffer.from(hex.slice(2), "hex")

async function pull(client: Client, args: Arguments, progress: Progress) {
  const wanted = blockIn(args)
  progress.show("Reading the metadata")
  const block = await blockAt(client, wanted)
  const chain = openMetadata(await block.metadata())
  const { runtime, system } = runtimeInstanceOf(chain)
  const { spec_name } = system.constants.Version
  const pallets = listIn(args, "pallets").map((name) => palletCalled(runtime, name))
  const scope = new Scope(runtime)
  const accounts = listIn(args, "accounts").map((text) => scope.account(new DataNode(text, "--accounts")))
  const id = `${
    spec_name
      .replace(/[^a-z\d]+/gi, "-")
      .replace(/^-/, "")
      .slice(0, 40) || "chain"
  }-${block.number}`
  const files = filesIn(args.value("out") ?? id, args.flag("force"))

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
    missingAccounts: listIn(args, "accounts").filter(
      (_, i) => !system.storage.Account.containsKey(accounts[i] as Hex),
    ),
    fault,
    files: { ...files, runtime: hasCode ? files.runtime : undefined },
  }
}

function report(result: Awaited<ReturnType<typeof pull>>, args: Arguments, terminal: Terminal): void {
  const { chain, block, hash, pallets, keys, accounts, missingAccounts, fault, files } = result
  for (const who of missingAccounts) printError(terminal, `${who} has no account at this block`)
  if (!files.runtime) printError(terminal, "The node has no runtime code, so there is no runtime.wasm")
  if (fault)
    printError(
      terminal,
      `The state is saved, but breaks an invariant: ${fault}. Unless a profile clears that, tests must skip it`,
    )
  if (args.flag("json")) return printJson(terminal, { ...result, block: String(block) })
  const lines = [
    `Pulled ${chain} at block ${printInteger(block)} (${hash}).`,
    `It has ${printInteger(keys)} keys: ${printInteger(accounts)} account${accounts === 1 ? "" : "s"}${pallets.length > 0 ? `, and all of ${pallets.join(", ")}` : ""}.`,
    "Give these to run, call or serve:",
    `  --metadata ${files.metadata} --state ${files.state}`,
    ...(files.runtime ? [`  --runtime ${files.runtime} as well, to run what is not emulated`] : []),
  ]
  terminal.out(lines.map((line) => `${printable(line)}\n`).join(""))
}

export const run: Run = async (args, terminal) => {
  const url = endpointIn(args)
  const progress = progressOn(terminal)
  const stop = new AbortController()
  const client = new Client(url, {
    retries: countOf(args, "retries", 8, 0),
    timeoutMs: 1000 * countOf(args, "timeout", 60, 1),
    signal: stop.signal,
    onRetry(fault, waitMs) {
      progress.clear()
      printError(terminal, `${url.host}: ${fault.message}; trying again in ${waitMs / 1000} s`)
    },
  })
  void terminal.interrupted().then(() => stop.abort())
  try {
    const result = await pull(client, args, progress).finally(() => progress.clear())
    report(result, args, terminal)
    return EXIT.ok
  } catch (error) {
    // An endpoint's path may hold a key, so messages name only its host.
    if (error instanceof NodeFault) throw new Error(`${url.host}: ${error.message}. Nothing was saved`)
    if (!stop.signal.aborted) throw error
    printError(terminal, "Stopped. Nothing was saved")
    return EXIT.interrupted
  } finally {
    client.close()
  }
}
