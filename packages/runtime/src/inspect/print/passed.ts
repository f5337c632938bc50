/** What hooks did while blocks passed, as a tree for each block. */
import type { HookLog, HookRun } from "../../core/blocks/hook-log.js"
import { type Passed, PassedBlocks, type PassedSource } from "../../core/blocks/passed.js"
import type { RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import type { RuntimeInstance } from "../../core/runtime-instance.js"
import { outlineSteps } from "../trace/outline.js"
import type { CallRecord, PrintOptions, Step } from "../trace/types.js"
import { Printer } from "./printer.js"
import { render, row, type Text, toned } from "./text.js"
import { assumedLines, branches } from "./tree.js"
import type { ValueOptions } from "./values.js"

/** Of the blocks that have only events, so many are shown at each end. A block that ran a call always is. */
const SHOWN_AT_EACH_END = 6

export interface BlockRecord {
  readonly block: number
  readonly steps: readonly Step<CallRecord>[]
}

const stepsOf = (runtime: RuntimeDefinition, run: HookRun): Step<CallRecord>[] =>
  run.inner.length > 0
    ? outlineSteps(runtime, run, false)
    : run.events.map((event) => ({ kind: "event", event, rolledBack: false }))

/** The events and calls of each block that has any, in order. */
export function blockRecords({ runtime, log }: PassedSource): BlockRecord[] {
  const blocks = new Map<number, Step<CallRecord>[]>()
  for (const run of log.runs())
    blocks.set(run.block, [...(blocks.get(run.block) ?? []), ...stepsOf(runtime, run)])
  return Array.from(blocks, ([block, steps]) => ({ block, steps }))
}

export function passedLines(source: PassedSource, options: PrintOptions & ValueOptions = {}): Text[] {
  const records = blockRecords(source)
  if (records.length === 0)
    return [
      toned("faint", `no hook emitted an event or ran a call from block ${source.from} to ${source.to}`),
      ...assumedLines(source.log.assumed),
    ]
  const printer = new Printer(source.runtime, options)
  const lines: Text[] = []
  let hidden = 0
  for (const [i, { block, steps }] of records.entries()) {
    const isAtAnEnd = i < SHOWN_AT_EACH_END || i >= records.length - SHOWN_AT_EACH_END
    if (!(options.full || isAtAnEnd || steps.some(({ kind }) => kind === "call"))) {
      hidden++
      continue
    }
    if (hidden > 0) lines.push(toned("faint", `… and events in ${hidden} more block${hidden > 1 ? "s" : ""}`))
    hidden = 0
    lines.push(row(`block ${block}`), ...branches(printer, steps, undefined, options))
  }
  return [...lines, ...assumedLines(source.log.assumed)]
}

const printPassed = (source: PassedSource, options: PrintOptions): string =>
  passedLines(source, options)
    .map((line) => render(line, options.colour))
    .join("\n")

/** The result of blocks that have just passed, from the block `from` to the open one. */
export const passedSince = ({ runtime, system }: RuntimeInstance, from: number, log: HookLog): Passed =>
  new PassedBlocks({ runtime, log, from, to: system.storage.Number.get() }, printPassed)
