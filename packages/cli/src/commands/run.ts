import { statSync } from "node:fs"
import { row, type Text, toned } from "@palletsim/runtime"
import { parseScenario, runScenario, type Scenario, type StepReport } from "@palletsim/scenario"
import { type Arguments, EXIT, type Help, type Run, type Terminal, UsageError } from "../command.js"
import { type GivenChain, readChain } from "../input/chain.js"
import { readInput } from "../input/file.js"
import { findLesson } from "../lessons.js"
import { json, RUNNING, TREE } from "../options.js"
import { assumedHint } from "../output/advice.js"
import { counted, printJson, printLines, wrapped } from "../output/print.js"
import { stepJson } from "../output/step-json.js"
import { stepLines, treeOptionsOf } from "../output/step-lines.js"
import { warnOfUnpulled } from "../output/unpulled.js"

export const help: Help = {
  usage: ["run SCENARIO..."],
  details:
    "A scenario is a YAML or JSON file, - for standard input, or a lesson's number or name.\n" +
    "Each stops at its first step with a failed expectation, and the exit code is then 1.",
  options: { ...TREE, quiet: { help: "Show only failed steps and the verdicts" }, json, ...RUNNING },
  examples: ["run mine.yaml --writes", "run scenarios/*.yaml --quiet"],
}

export interface ScenarioFile {
  readonly file: string
  readonly text: string
}

/** A file comes before a lesson of the same name. */
export function findScenario(word: string): ScenarioFile {
  const lesson = findLesson(word)
  if (lesson && !statSync(word, { throwIfNoEntry: false })?.isFile()) return lesson
  if (/^\w[\w-]*$/.test(word) && !statSync(word, { throwIfNoEntry: false }))
    throw new Error(`${word}: there is no such file or lesson; "palletsim learn" lists the lessons`)
  const { name, text } = readInput(word)
  return { file: name, text }
}

function verdict(file: string, { steps }: Scenario, reports: readonly StepReport[]): Text {
  if (reports.every(({ ok }) => ok))
    return row(toned("good", "PASS "), `${file}: ${counted(steps.length, "step")}, all as expected`)
  return row(toned("bad", "FAIL "), `${file}: stopped at step ${reports.length} of ${steps.length}`)
}

function narrate(
  file: string,
  scenario: Scenario,
  given: GivenChain,
  args: Arguments,
  terminal: Terminal,
): boolean {
  const { width } = terminal
  const isQuiet = args.flag("quiet")
  // The first step is taken before anything is printed, since it is what finds a scenario's faults.
  const steps = runScenario(scenario, given.source)
  let next = steps.next()
  const { title, about } = scenario
  if (title && !isQuiet) printLines(terminal, [...wrapped(title, width, "name"), []])
  if (about && !isQuiet) printLines(terminal, [...wrapped(about, width), []])
  const reports: StepReport[] = []
  for (; !next.done; next = steps.next()) {
    reports.push(next.value)
    if (!isQuiet || !next.value.ok)
      printLines(terminal, stepLines(next.value, reports.length, width, treeOptionsOf(args)))
  }
  warnOfUnpulled(reports, given, terminal)
  printLines(terminal, [...(isQuiet ? [] : assumedHint(reports, args)), verdict(file, scenario, reports)])
  return reports.every(({ ok }) => ok)
}

export async function runFiles(
  files: readonly ScenarioFile[],
  args: Arguments,
  terminal: Terminal,
): Promise<number> {
  const scenarios = files.map(({ file, text }) => ({ file, scenario: parseScenario(text, file) }))
  const given = await readChain(args, terminal)
  if (!args.flag("json")) {
    const results = scenarios.map(({ file, scenario }) => narrate(file, scenario, given, args, terminal))
    return results.every(Boolean) ? EXIT.ok : EXIT.failed
  }
  const results = scenarios.map(({ file, scenario }) => {
    const reports = [...runScenario(scenario, given.source)]
    warnOfUnpulled(reports, given, terminal)
    return { file, title: scenario.title, ok: reports.every(({ ok }) => ok), steps: reports.map(stepJson) }
  })
  const ok = results.every((result) => result.ok)
  printJson(terminal, { ok, scenarios: results })
  return ok ? EXIT.ok : EXIT.failed
}

export const run: Run = (args, terminal) => {
  if (args.words.length === 0) throw new UsageError("run needs a scenario file, or a lesson's number or name")
  return runFiles(args.words.map(findScenario), args, terminal)
}
