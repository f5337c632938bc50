/** `--import-storage`: the storage of a Chopsticks config, or a file of only that. Nothing else in a config is used. */
import { existsSync } from "node:fs"
import { dirname, resolve } from "node:path"
import { applyWrites, type Chain, runtimeInstanceOf, storageWrites } from "@palletsim/runtime"
import { type DataNode, parseData, WITH_HEX_NUMBERS } from "@palletsim/scenario"
import { isRecord, messageOf, quote } from "@palletsim/storage"
import type { Terminal } from "../command.js"
import { asSentence } from "../output/advice.js"
import { printError } from "../output/print.js"
import { type InputFile, readInput } from "./file.js"

const KEY = "import-storage"
const VARIABLE = /\$\{\s*env\.(\w+)\s*\}/g

/** The settings that a user would miss, each with what takes its place. */
const IGNORED: Readonly<Record<string, string>> = {
  endpoint: 'nothing is fetched; "palletsim pull" saves a node\'s state for --state',
  "wasm-override": "give the Wasm with --runtime",
  genesis: "give a raw chain spec with --state",
  "chain-spec": "give a raw chain spec with --state",
}

/** Chopsticks fills in `${env.NAME}`. One that is not set stays as it is, since it mostly names the block. */
const parse = ({ text, name }: InputFile) =>
  parseData(
    text.replace(VARIABLE, (whole, variable) => process.env[variable] ?? whole),
    "The file",
    name,
    WITH_HEX_NUMBERS,
  )

function storageIn(file: InputFile, terminal: Terminal): DataNode {
  const root = parse(file)
  if (![KEY, ...Object.keys(IGNORED)].some((key) => root.at(key).isGiven)) return root
  for (const [key, instead] of Object.entries(IGNORED))
    if (!root.at(key).isEmpty) printError(terminal, `${file.name}: ignoring its ${key}: ${instead}`)
  const storage = root.at(KEY)
  if (storage.isEmpty) file.fail(`this config has no ${KEY}, which is all that palletsim takes from one`)
  if (typeof storage.data !== "string") return storage
  // Chopsticks looks in the working folder. A config that was moved most likely has the file beside it.
  const path = [storage.data, resolve(dirname(file.name), storage.data)].find((each) => existsSync(each))
  return parse(
    readInput(path ?? storage.fail(`${KEY} names ${quote(storage.data)}, but there is no such file`)),
  )
}

/** The storage cut into single writes, each with its node, so that an error can name its line. */
function partsOf(storage: DataNode, isMap: (pallet: string, item: string) => boolean): [DataNode, unknown][] {
  if (Array.isArray(storage.data)) return [[storage, storage.data]]
  if (!isRecord(storage.data)) storage.mustBe("a Chopsticks config, or storage by pallet and item")
  return storage.entries().flatMap(([pallet, items]) =>
    items.entries("a mapping of storage items to values").flatMap(([item, node]): [DataNode, unknown][] => {
      const only = (value: unknown) => ({ [pallet]: { [item]: value } })
      const entries = Array.isArray(node.data) && isMap(pallet, item) ? node.items() : []
      return entries.length > 1
        ? entries.map((entry) => [entry, only([entry.data])])
        : [[node, only(node.data)]]
    }),
  )
}

/** What writes the file's storage into a chain, as `dev_setStorage` would. */
export function readImportStorage(file: InputFile, terminal: Terminal): (chain: Chain) => void {
  const storage = storageIn(file, terminal)
  return (chain) => {
    const instance = runtimeInstanceOf(chain)
    const isMap = (pallet: string, item: string) =>
      Boolean(instance.runtime.pallets.find(({ name }) => name === pallet)?.layouts[item]?.keys?.length)
    for (const [node, values] of partsOf(storage, isMap)) {
      const [unset] = JSON.stringify(values).matchAll(VARIABLE)
      if (unset) node.fail(`The environment variable ${unset[1]} is not set`)
      try {
        applyWrites(instance.store, storageWrites(instance, values))
      } catch (error) {
        const problem = messageOf(error)
        const isOfAnotherChain = !instance.runtime.shape && problem.startsWith("The runtime has no ")
        node.fail(
          isOfAnotherChain ? `${asSentence(problem)} Give the config's chain with --metadata FILE` : problem,
        )
      }
    }
  }
}
