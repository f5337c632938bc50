/** An answer as lines of text. */
import { joined, type Printer, printInteger, row, type Text, toned } from "@palletsim/runtime"
import type { Answer, Coalition, CoalitionStep, Route } from "./answer.js"

const counted = (count: number, noun: string) => `${printInteger(count)} ${noun}${count === 1 ? "" : "s"}`

/** One sentence on how many sets there are, and whether that is all. */
export function headlineOf({ coalitions, complete, unknownCalls }: Answer): string {
  const [first] = coalitions
  const unless = unknownCalls.length > 0 ? ", unless by a call that is not known" : ""
  if (!first)
    return complete
      ? `No set of these signers can reach the goal${unless}.`
      : "No set of these signers was found to reach the goal, but the search was cut short."
  if (first.signers.length === 0)
    return first.steps.length === 0 ? "The goal holds already." : "The goal comes by waiting, with no signer."
  const sets = `${counted(coalitions.length, "least set")} of signers can reach the goal`
  return complete
    ? `${sets}, and no other can${unless}.`
    : `${sets}. There may be more: the search was cut short.`
}

export function coalitionLine(printer: Printer, { signers, steps }: Coalition): Text {
  const names = signers.map((who) => printer.values.account(who))
  const blocks = steps.reduce((sum, step) => sum + (step.op === "advance" ? step.blocks : 0), 0)
  const calls = counted(steps.filter(({ op }) => op === "dispatch").length, "call")
  const effort = blocks > 0 ? `${calls} over ${counted(blocks, "block")}` : calls
  return row(names.length > 0 ? joined(names, row(" + ")) : "nobody", toned("faint", ` (${effort})`))
}

export const coalitionStepLine = (printer: Printer, step: CoalitionStep): Text =>
  step.op === "advance"
    ? row(`wait ${counted(step.blocks, "block")}`)
    : row(printer.origin(step.origin), " sends ", printer.call(step.call))

interface Tree {
  readonly line: Text
  readonly branches: readonly Tree[]
}

function treeOf(printer: Printer, { origin, how, call, through }: Route): Tree {
  const line = row(printer.origin(origin), toned("faint", `, ${how}`))
  const tree = { line, branches: through.map((route) => treeOf(printer, route)) }
  return call ? { line: printer.call(call), branches: [tree] } : tree
}

const branchLines = (trees: readonly Tree[], indent = ""): Text[] =>
  trees.flatMap(({ line, branches }, i) => {
    const isLast = i === trees.length - 1
    return [
      row(toned("faint", `${indent}${isLast ? "└─" : "├─"} `), line),
      ...branchLines(branches, `${indent}${isLast ? " " : "│"}  `),
    ]
  })

/** What the answer leaves open, a line for each thing. */
export const caveatLines = (printer: Printer, { cuts, assumed, unknownCalls }: Answer): Text[] => [
  ...cuts.map(({ message }) => row(toned("bad", "cut short: "), printer.values.message(message))),
  ...assumed.map(({ message }) => row(toned("faint", "assumed: "), message)),
  ...unknownCalls.map(({ origin, hash }) =>
    row(
      toned("faint", "not counted: "),
      "an unknown call waits to run as ",
      printer.origin(origin),
      `, with the hash ${hash}`,
    ),
  ),
]

export function answerLines(printer: Printer, answer: Answer, { steps = false } = {}): Text[] {
  const plans = answer.coalitions
    .filter((coalition) => coalition.steps.length > 0)
    .flatMap((coalition) => [
      [],
      coalitionLine(printer, coalition),
      ...branchLines(coalition.routes.map((route) => treeOf(printer, route))),
      ...(steps ? coalition.steps : []).map((step, i) =>
        row(toned("faint", `  ${i + 1}. `), coalitionStepLine(printer, step)),
      ),
    ])
  const caveats = caveatLines(printer, answer)
  return [row(headlineOf(answer)), ...plans, ...(caveats.length > 0 ? [[], ...caveats] : [])]
}
