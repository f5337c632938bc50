import { Printer } from "@palletsim/runtime"
import {
  answerLines,
  type Data,
  DataNode,
  describeProgress,
  optionsFor,
  parseScenario,
  readQuestion,
  runStep,
  type ScenarioState,
  startScenario,
  whoCan,
} from "@palletsim/scenario"
import { quote } from "@palletsim/storage"
import {
  type Arguments,
  EXIT,
  type Help,
  noMoreWords,
  type Run,
  type Terminal,
  UsageError,
} from "../command.js"
import { readChain } from "../input/chain.js"
import { readWord } from "../input/word.js"
import { json, RUNNING } from "../options.js"
import { answerJson, rewordCuts } from "../output/answer.js"
import { printJson, printLines } from "../output/print.js"
import { progressOn } from "../output/progress.js"
import { findScenario } from "./run.js"

export const help: Help = {
  usage: ["who-can SCENARIO", "who-can --state FILE --signer ACCOUNT... --call CALL... --loses ACCOUNT"],
  details:
    "Finds every least set of signers that can reach a goal, after a scenario's steps or from a state. The question is\n" +
    "the scenario's last whoCan step, and options replace its parts. Values are written as in a scenario.\n" +
    "The exit code is 1 if the search was cut short.",
  options: {
    signer: {
      value: "ACCOUNT",
      repeats: true,
      help: "A key that exists, or several with commas; by default the dev accounts",
    },
    multisig: {
      value: "N:A,B,…",
      repeats: true,
      help: "A multisig's threshold and signatories, besides the scenario's",
    },
    call: { value: "CALL", repeats: true, help: "A call that they might want run: a name, hex or YAML" },
    loses: { value: "ACCOUNT", help: "The goal: this account's total balance is lower" },
    gains: { value: "ACCOUNT", help: "The goal: this account's total balance is higher" },
    changes: { value: "ITEM", help: 'The goal: this entry differs, as Sudo.Key or "{ item: …, key: […] }"' },
    emits: { value: "EVENT", help: "The goal: this event is emitted" },
    repeats: { value: "N", help: "How often a plan may repeat calls (5), or false for single runs" },
    derivatives: { value: "N", help: "How many derivative indices to look at (256)" },
    "max-states": { value: "N", help: "The most states to keep (50000)" },
    "max-blocks": { value: "N", help: "The most blocks with work that one wait may open (20000)" },
    steps: { help: "List each set's steps" },
    full: { help: "Leave hashes, bytes and lists uncut" },
    json,
    ...RUNNING,
  },
  examples: [
    "who-can second-hop --steps",
    "who-can setup.yaml --call pay --loses vault --json",
    'who-can --state state.json --signer alice,bob --call "{ Sudo.set_key: { new: eve } }" --changes Sudo.Key',
  ],
}

const split = (list: string) => list.split(",").map((word) => word.trim())

function multisigOf(word: string): Data {
  const [, threshold, signatories] = /^(\d+):(.+)$/s.exec(word) ?? []
  if (!threshold || !signatories)
    throw new UsageError(
      `--multisig takes a threshold and signatories, such as 2:alice,bob,charlie; got ${quote(word)}`,
    )
  return { multisig: split(signatories), threshold }
}

/** The parts of a question that the options give, as a scenario would write them. */
function partsIn(args: Arguments): Record<string, unknown> {
  const one = (name: string) => args.values(name).map((word) => readWord(word, `--${name}`).data)[0]
  const many = (name: string, read: (word: string) => unknown) =>
    args.flag(name) ? args.values(name).flatMap(read) : undefined
  const given = (parts: object) => Object.entries(parts).filter(([, part]) => part !== undefined)
  const item = one("changes")
  const changes = typeof item === "string" ? { item } : item
  const goal = given({ loses: one("loses"), gains: one("gains"), changes, emits: one("emits") })
  const parts = given({
    signers: many("signer", split),
    multisigs: many("multisig", multisigOf),
    calls: many("call", (word) => readWord(word, "--call").data),
    goal: goal.length > 0 ? Object.fromEntries(goal) : undefined,
    repeats: one("repeats"),
    derivatives: one("derivatives"),
    maxStates: one("max-states"),
    maxBlocks: one("max-blocks"),
  })
  return Object.fromEntries(parts)
}

/** The state to ask about, and the scenario's own question if it has one. */
async function readStart(
  args: Arguments,
  terminal: Terminal,
): Promise<ScenarioState & { question?: DataNode | undefined }> {
  const [word] = args.words
  const file = word === undefined ? undefined : findScenario(word)
  const scenario = file && parseScenario(file.text, file.file)
  const { source, chain, scope } = await readChain(args, terminal)
  if (!scenario) return { chain, scope }
  let state = startScenario(scenario, source)
  for (const step of scenario.steps.filter(({ action }) => action !== "whoCan")) {
    const report = runStep(state, step)
    if (!report.ok)
      step.node.fail('This step does not go as expected, so nothing was asked; "palletsim run" shows why')
    state = report.state
  }
  return {
    ...state,
    question: scenario.steps.findLast(({ action }) => action === "whoCan")?.node.at("whoCan"),
  }
}

export const run: Run = async (args, terminal) => {
  noMoreWords(args, 1)
  const given = partsIn(args)
  const { chain, scope, question } = await readStart(args, terminal)
  const data = { ...(question?.data as object | undefined), ...given }
  if (!("goal" in data))
    throw new UsageError(
      "who-can needs a goal: --loses, --gains, --changes or --emits, or a scenario with a whoCan step",
    )
  if (!("calls" in data))
    throw new UsageError("who-can needs at least one --call that the signers might want run")

  const progress = progressOn(terminal)
  const options = optionsFor(chain, readQuestion(scope, new DataNode(data, "The question")))
  const answer = await whoCan(chain, {
    ...options,
    // A log would get ten lines a second, so it gets one for each set found.
    onProgress: (now) =>
      progress.show(terminal.redraws ? describeProgress(now) : `Searching: ${now.found} least sets so far`),
  }).finally(progress.clear)
  const printer = new Printer(scope.runtime, { ...scope.printOptions, full: args.flag("full") })
  if (args.flag("json")) printJson(terminal, answerJson(scope, answer))
  else printLines(terminal, answerLines(printer, rewordCuts(answer), { steps: args.flag("steps") }))
  return answer.complete ? EXIT.ok : EXIT.failed
}
