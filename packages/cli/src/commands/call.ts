import type { Call } from "@palletsim/pallets"
import { Printer, printInteger, row, toned } from "@palletsim/runtime"
import {
  type Data,
  DataNode,
  dispatchInfoOf,
  parseData,
  runStep,
  type Scope,
  type StepReport,
  toStep,
  writeValue,
} from "@palletsim/scenario"
import { messageOf, quote } from "@palletsim/storage"
import { type Arguments, EXIT, type Help, noMoreWords, type Run, UsageError } from "../command.js"
import { type GivenChain, readChain } from "../input/chain.js"
import { isMeantAsHex, readInput } from "../input/file.js"
import { readHexWord, readWord } from "../input/word.js"
import { json, RUNNING, TREE } from "../options.js"
import { asSentence, assumedHint } from "../output/advice.js"
import { labelled, printJson, printLines } from "../output/print.js"
import { stepJson, weightJson } from "../output/step-json.js"
import { effectLines, treeOptionsOf } from "../output/step-lines.js"
import { warnOfUnpulled } from "../output/unpulled.js"

export const help: Help = {
  usage: ["call Pallet.call [FIELD=VALUE...]", "call HEX", "call YAML", "call --file FILE"],
  details: "Values are written as in a scenario. A call within a call may be hex or YAML.",
  options: {
    file: { value: "FILE", help: "Read the call's hex, YAML or JSON from a file, or - for standard input" },
    from: { value: "ORIGIN", help: "Also try the call from this origin; exit with 1 if any part fails" },
    ...TREE,
    json,
    ...RUNNING,
  },
  examples: [
    'call Balances.transfer_keep_alive dest=bob value="1.5 UNIT"',
    "call 0x0000086869",
    'call Sudo.sudo call="{ System.remark: { remark: hi } }" --from alice',
    "call --file proposal.hex --metadata chain.scale --from Origins.Treasurer",
    "call Treasury.spend_local amount=1000 beneficiary=dave --chain governance --from Origins.Treasurer",
  ],
}

const NAME = "The call"

function fromFile(scope: Scope, path: string): Call {
  const file = readInput(path)
  if (!isMeantAsHex(file.text)) return scope.call(parseData(file.text, NAME, file.name))
  const hex = file.hex()
  return file.locateErrors(() => scope.runtime.calls.check(hex))
}

function fieldsIn(words: readonly string[]): object {
  const fields = new Map<string, unknown>()
  for (const word of words) {
    const [, name, value = ""] = /^(\w+)=(.*)$/s.exec(word) ?? []
    if (name === undefined)
      throw new UsageError(`Expected FIELD=VALUE, got ${quote(word)}; a value with spaces needs quotes`)
    if (fields.has(name)) throw new UsageError(`${name} is given twice`)
    fields.set(name, readWord(value, name).data)
  }
  return Object.fromEntries(fields)
}

function callIn(scope: Scope, args: Arguments): Call {
  const path = args.value("file")
  if (path !== undefined) {
    noMoreWords(args, 0)
    return fromFile(scope, path)
  }
  const [first, ...rest] = args.words
  if (first === undefined)
    throw new UsageError("call needs a call: Pallet.call with its fields, hex, YAML or --file")
  if (!isMeantAsHex(first) && /^[\w.]+$/.test(first))
    return scope.call(new DataNode({ [first]: fieldsIn(rest) }, NAME))
  noMoreWords(args, 1)
  return scope.call(
    isMeantAsHex(first) ? new DataNode(readHexWord(first, NAME), NAME) : parseData(first, NAME),
  )
}

function dispatchFrom({ chain, scope }: GivenChain, from: string, dispatch: string): StepReport {
  return runStep({ chain, scope }, toStep({ from: readWord(from, "--from").data as Data, dispatch }))
}

/** A call or an origin that does not fit is most often another chain's. */
function withChainAdvice<T>({ source }: GivenChain, read: () => T): T {
  try {
    return read()
  } catch (cause) {
    const problem = messageOf(cause)
    const isReal = source.metadata !== undefined
    if (problem.includes(" is not a call of this runtime")) {
      const advice = isReal
        ? "Check that the metadata is of the chain and the runtime version that this hex was made for"
        : "If it is a real chain's call, give that chain's metadata with --metadata FILE"
      throw new Error(`${asSentence(problem)} ${advice}`, { cause })
    }
    if (isReal || !/^(from|The call) has no "/.test(problem)) throw cause
    const builtIn = source.chain === "governance" ? "" : "--chain governance or "
    throw new Error(`${asSentence(problem)} For another chain's pallets, give ${builtIn}--metadata FILE`, {
      cause,
    })
  }
}

export const run: Run = async (args, terminal) => {
  const from = args.value("from")
  const unusable = from === undefined ? ["writes", "reads"].find(args.flag) : undefined
  if (unusable) throw new UsageError(`--${unusable} needs --from, since without it the call does not run`)
  const given = await readChain(args, terminal)
  const { scope } = given
  const { runtime } = scope
  const { calls } = runtime
  const call = withChainAdvice(given, () => callIn(scope, args))
  const [hex, hash, length] = [calls.encode(call), calls.hashOf(call), calls.lengthOf(call)]
  const info = dispatchInfoOf(runtime, call)
  const trial = from === undefined ? undefined : withChainAdvice(given, () => dispatchFrom(given, from, hex))

  if (args.flag("json")) {
    printJson(terminal, {
      call: writeValue(scope, runtime.types.RuntimeCall, call, { plain: true }),
      hex,
      hash,
      length_bound: String(length),
      weight: info ? weightJson(info.weight) : null,
      class: info?.class ?? null,
      trial: trial && stepJson(trial),
    })
  } else {
    const printer = new Printer(runtime, { ...scope.printOptions, full: true })
    const isGuessed = info && calls.prepare(call).assumed?.length
    const caveat = isGuessed ? " by the SDK's weights; the chain's own may differ" : ""
    const summary = labelled([
      ["call", printer.call(call)],
      ["hex", hex],
      ["hash", hash],
      ["length_bound", toned("number", printInteger(length))],
      [
        "weight",
        info
          ? row(printer.values.weight(info.weight), toned("faint", caveat))
          : "unknown, since it is not all emulated",
      ],
      ["class", info?.class ?? "unknown"],
    ])
    printLines(
      terminal,
      trial
        ? [...summary, [], ...effectLines(trial, treeOptionsOf(args)), ...assumedHint([trial], args)]
        : summary,
    )
  }
  if (trial) warnOfUnpulled([trial], given, terminal)
  return trial?.ok === false ? EXIT.failed : EXIT.ok
}
