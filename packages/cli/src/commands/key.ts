import { Printer, row, runtimeInstanceOf, toned } from "@palletsim/runtime"
import { DataNode, entriesAt, type Scope, splitKey, toTarget } from "@palletsim/scenario"
import type { Hex } from "@palletsim/storage"
import { type Arguments, EXIT, type Help, noMoreWords, type Run, UsageError } from "../command.js"
import { readChain } from "../input/chain.js"
import { isMeantAsHex } from "../input/file.js"
import { readHexWord, readWord } from "../input/word.js"
import { CHAIN, json } from "../options.js"
import { indented, printJson, printLines } from "../output/print.js"
import {
  colouredKey,
  entryJson,
  entryLine,
  listingLines,
  segmentJson,
  segmentLines,
} from "../output/storage.js"

export const help: Help = {
  usage: ["key Pallet.Item [KEY...]", "key HEX"],
  details:
    "Keys are written as in a scenario. Fewer keys than the item has give a prefix.\n" +
    "With --state, it also shows what is stored there.",
  options: { json, ...CHAIN },
  examples: [
    "key System.Account alice",
    "key Assets.Account 7 --state state.json",
    "key 0x26aa394eea5630e07c48ae0c9558cef702a5c1b19ab7a04f536c519aca4983ac",
  ],
}

function rawKeyOf(scope: Scope, args: Arguments): Hex {
  const [first, ...keys] = args.words
  if (first === undefined)
    throw new UsageError("key needs a storage item, such as System.Account, or a key as hex")
  if (!isMeantAsHex(first)) {
    const nodes = keys.map((word, i) => readWord(word, `Key ${i + 1}`))
    return toTarget(scope, new DataNode(first, "The first argument"), nodes).raw
  }
  noMoreWords(args, 1)
  return readHexWord(first, "The key")
}

export const run: Run = async (args, terminal) => {
  const { chain, scope, source } = await readChain(args, terminal, { isReadOnly: true })
  const raw = rawKeyOf(scope, args)
  const { layout, segments } = splitKey(scope.runtime, raw)
  const isKnown = segments.every(({ kind }) => kind !== "unknown")
  const keyCount = new Set(segments.flatMap((segment) => ("index" in segment ? [segment.index] : []))).size
  // Outside any layout, an item is a pallet's storage version.
  const isNamed = segments.some(({ kind }) => kind === "well-known" || (kind === "item" && !layout))
  const isWhole =
    layout && isKnown ? keyCount === layout.keys.length : isNamed || chain.store.get(raw) !== undefined
  const entries = source.state && entriesAt(runtimeInstanceOf(chain), { isWhole, raw })

  if (args.flag("json")) {
    printJson(terminal, {
      key: raw,
      item: layout?.label,
      segments: segments.map((segment) => segmentJson(scope, segment)),
      entries: entries?.map((entry) => entryJson(scope, entry)),
    })
  } else {
    const printer = new Printer(scope.runtime, { ...scope.printOptions, full: true })
    const stored = isWhole
      ? entries?.map((entry) => entryLine(printer, entry))
      : entries && listingLines(printer, raw, entries)
    const note =
      isKnown && !isWhole ? [row(toned("faint", "This is a prefix, which many keys may share."))] : []
    printLines(terminal, [
      colouredKey(segments),
      ...indented(2, segmentLines(printer, segments)),
      ...note,
      ...(stored ?? []),
    ])
  }
  return isKnown ? EXIT.ok : EXIT.failed
}
