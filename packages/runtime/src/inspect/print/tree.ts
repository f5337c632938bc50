/** A call and what it did, as a tree of lines. */
import { type Difference, describeAssumed } from "../../core/compose/difference.js"
import type { RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import { sourceOf } from "../../core/dispatch/outcome-source.js"
import type { CallRecord, PrintOptions, Step } from "../trace/types.js"
import { printInteger } from "./leaves.js"
import { Printer } from "./printer.js"
import { render, row, type Text, toned } from "./text.js"
import type { ValueOptions } from "./values.js"

const ROLLED_BACK = toned("bad", " (rolled back)")

/** One step as one line, without the steps within it. */
export function stepLine(printer: Printer, step: Step<CallRecord>): Text {
  const mark = step.kind !== "read" && step.rolledBack ? ROLLED_BACK : []
  switch (step.kind) {
    case "read":
      return row(
        toned("faint", "read "),
        printer.key(step.key),
        " = ",
        printer.stored(step.key, step.value, step.bytes),
      )
    case "write":
      return row(toned("faint", "write "), printer.change(step), mark)
    case "event":
      return row(toned("faint", "event "), printer.event(step.event), mark)
    case "call": {
      const call = printer.call(step.call, { hidesInner: step.steps.some(({ kind }) => kind === "call") })
      const sign = step.ok ? toned("good", "✓ ") : toned("bad", "✗ ")
      const where = sourceOf(step.outcome)?.isInWasm ? toned("faint", " (in the Wasm)") : []
      return row(sign, call, " from ", printer.origin(step.origin), where, step.ok ? mark : [])
    }
  }
}

/** How a call ended, and what it cost. */
export function endingLine(printer: Printer, { error, weight, paysFee, outcome }: CallRecord): Text {
  const fee = "fee" in outcome && typeof outcome.fee === "bigint" ? outcome.fee : undefined
  const price =
    fee === undefined ? (paysFee ? "" : ", no fee") : `, fee ${render(printer.values.amount(fee))}`
  const cost = ` (weight ${printInteger(weight.ref_time)}, proof ${printInteger(weight.proof_size)}${price})`
  return row(error ? printer.failure(error) : toned("good", "ok"), toned("faint", cost))
}

/** A branch for each step. Those of a call hang from it, down to its ending. */
export function branches(
  printer: Printer,
  steps: readonly Step<CallRecord>[],
  ending: Text | undefined,
  options: PrintOptions,
  indent = "",
): Text[] {
  const { reads = true, writes = true } = options
  const shown = steps.filter(({ kind }) => (kind !== "read" || reads) && (kind !== "write" || writes))
  const lines = shown.flatMap((step, i) => {
    const isLast = ending === undefined && i === shown.length - 1
    const line = row(toned("faint", `${indent}${isLast ? "└─" : "├─"} `), stepLine(printer, step))
    if (step.kind !== "call") return [line]
    const deeper = `${indent}${isLast ? " " : "│"}  `
    return [line, ...branches(printer, step.steps, endingLine(printer, step), options, deeper)]
  })
  return ending ? [...lines, row(toned("faint", `${indent}└─ `), ending)] : lines
}

/** A line for each guess that a result rested on, under the path of the option that settles it. */
export const assumedLines = (assumed: Iterable<Difference>): Text[] =>
  Array.from(assumed, (entry) =>
    row(
      "assumed ",
      toned("name", entry.option?.join(".") ?? entry.pallet),
      toned("faint", `: ${describeAssumed(entry)}`),
    ),
  )

export function treeLines(
  runtime: RuntimeDefinition,
  root: CallRecord,
  options: PrintOptions & ValueOptions = {},
): Text[] {
  const printer = new Printer(runtime, options)
  return [
    stepLine(printer, root),
    ...branches(printer, root.steps, endingLine(printer, root), options),
    ...assumedLines(root.outcome.assumed),
  ]
}

export const printTree = (
  runtime: RuntimeDefinition,
  root: CallRecord,
  options: PrintOptions & ValueOptions = {},
): string =>
  treeLines(runtime, root, options)
    .map((line) => render(line, options.colour))
    .join("\n")
