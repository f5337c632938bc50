import { printInteger } from "@palletsim/runtime"
import { type Hash, printable, quote } from "@palletsim/storage"
import { type Arguments, EXIT, type Help, numberOf, type Run, type Terminal, UsageError } from "../command.js"
import { looseHex } from "../input/file.js"
import { json } from "../options.js"
import { printError, printJson } from "../output/print.js"
import { progressOn } from "../output/progress.js"
import { Client } from "../pull/client.js"
import { NodeFault } from "../pull/faults.js"
import { pull, type Wanted } from "../pull/index.js"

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
  if (/^#?(\d{1,15}|\d{1,3}([_,]\d{3}){1,4})$/.test(text)) return Number(text.replace(/\D/g, ""))
  const hash = looseHex(text)
  if (hash?.length === 66) return hash
  throw new UsageError(`--block must be a number, or a hash of 32 bytes, got ${quote(text)}`)
}

const listIn = (args: Arguments, name: string) =>
  args.values(name).flatMap((text) => text.split(/[\s,]+/).filter(Boolean))

const wantedIn = (args: Arguments): Wanted => ({
  block: blockIn(args),
  pallets: listIn(args, "pallets"),
  accounts: listIn(args, "accounts"),
  folder: args.value("out"),
  isForced: args.flag("force"),
})

const asShellWord = (path: string) => (/\s/.test(path) ? `"${path}"` : path)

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
    `  --metadata ${asShellWord(files.metadata)} --state ${asShellWord(files.state)}`,
    ...(files.runtime
      ? [`  --runtime ${asShellWord(files.runtime)} as well, to run what is not emulated`]
      : []),
  ]
  terminal.out(lines.map((line) => `${printable(line)}\n`).join(""))
}

export const run: Run = async (args, terminal) => {
  const url = endpointIn(args)
  const progress = progressOn(terminal)
  const stop = new AbortController()
  const client = new Client(url, {
    retries: numberOf(args, "retries", { fallback: 8, least: 0, most: 1000 }),
    timeoutMs: 1000 * numberOf(args, "timeout", { fallback: 60, least: 1, most: 86_400 }),
    signal: stop.signal,
    onRetry(fault, waitMs) {
      progress.clear()
      printError(terminal, `${url.host}: ${fault.message}; trying again in ${waitMs / 1000} s`)
    },
  })
  void terminal.interrupted().then(() => stop.abort())
  try {
    const result = await pull(client, wantedIn(args), progress).finally(() => progress.clear())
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
