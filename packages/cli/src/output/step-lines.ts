/** A step's report, for people. */
import {
  joined,
  Printer,
  type PrintOptions,
  passedLines,
  row,
  type Text,
  toned,
  treeLines,
} from "@palletsim/runtime"
import {
  answerLines,
  type Check,
  printPosition,
  type StepReport,
  splitKey,
  targetName,
} from "@palletsim/scenario"
import type { Arguments } from "../command.js"
import { rewordCuts } from "./answer.js"
import { indented, wrapped } from "./print.js"
import { entryLine, listingLines, segmentLines } from "./storage.js"

export const treeOptionsOf = (args: Arguments): PrintOptions => ({
  reads: args.flag("reads"),
  writes: args.flag("writes"),
  full: args.flag("full"),
})

export function effectLines({ effect, state: { scope } }: StepReport, tree: PrintOptions): Text[] {
  const options = { ...tree, ...scope.printOptions }
  const printer = new Printer(scope.runtime, options)
  const heading = (text: string) => row(toned("faint", `${effect.kind} `), toned("name", text))
  switch (effect.kind) {
    case "nothing":
      return []
    case "dispatch":
    case "submit":
      return treeLines(scope.runtime, effect.trace, options)
    case "advance": {
      const { from, to, until, passed, source } = effect
      const isQuiet = passed.events.length + passed.inner.length === 0
      return [
        heading(`from block ${from} to block ${to}${until ? `, until ${until.event}` : ""}`),
        ...(isQuiet ? [] : passedLines(source, options)),
      ]
    }
    case "whoCan":
      return answerLines(printer, rewordCuts(effect.answer))
    case "read": {
      const { target, entries } = effect
      return [
        heading(targetName(printer, target)),
        ...indented(2, segmentLines(printer, splitKey(scope.runtime, target.raw).segments)),
        ...(target.isWhole
          ? entries.map((entry) => entryLine(printer, entry))
          : listingLines(printer, target.raw, entries)),
      ]
    }
    case "write":
      return [row(toned("faint", "write "), entryLine(printer, effect.after))]
    case "clear": {
      const { target, limit, removed, entries } = effect
      const keys = (list: typeof entries) =>
        list.length > 0 ? joined(list.map(({ key }) => printer.key(key))) : "nothing"
      return [
        row(heading(targetName(printer, target)), limit === undefined ? "" : ` with a limit of ${limit}`),
        row(toned("faint", "├─ removed "), keys(removed)),
        row(toned("faint", "└─ left "), keys(entries)),
      ]
    }
  }
}

function checkLines(checks: readonly Check[]): Text[] {
  const held = checks.filter(({ problems, isImplied }) => problems.length === 0 && !isImplied)
  const failed = checks.flatMap(({ subject, problems, isImplied, position }) =>
    problems.map((problem) =>
      row(
        toned("bad", `FAILED ${position ? `${printPosition(position)}: ` : ""}${subject}: ${problem}`),
        isImplied && subject !== "complete" ? " (every call must succeed, unless expect says otherwise)" : "",
      ),
    ),
  )
  const subjects = held.map(({ subject }) => subject).join(", ")
  return held.length > 0 ? [toned("good", `As expected: ${subjects}`), ...failed] : failed
}

export function stepLines(report: StepReport, number: number, width: number, tree: PrintOptions): Text[] {
  const { say } = report.step
  const [first = [], ...rest] = [
    ...(say ? wrapped(say, width - 4) : []),
    ...effectLines(report, tree),
    ...checkLines(report.checks),
  ]
  return [row(toned("name", `${number}.`.padEnd(3)), " ", first), ...indented(4, rest), []]
}
