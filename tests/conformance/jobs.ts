/** Spreads a live run over processes, which take the seeds in turn. */
import { fork } from "node:child_process"
import { EventEmitter, on } from "node:events"
import type { Difference } from "./episodes.js"
import { requireReference } from "./reference.js"

export interface Task {
  readonly suites: readonly string[]
  readonly seed: number
  readonly steps: number
  /** How far each of a suite's seeds is from the one before. */
  readonly stride: number
}

/** What came of one episode. */
export interface Report {
  readonly suite: string
  readonly seed: number
  readonly steps: number
  /** The reference refused its genesis. */
  readonly isRejected: boolean
  /** How often each goal of coverage occurred. */
  readonly counts: readonly (readonly [string, number])[]
  /** Shrunk. */
  readonly difference: Difference | undefined
}

/** Nearly all that a step allocates dies young, so a large nursery saves most of the collecting. */
const OPTIONS = {
  serialization: "advanced" as const,
  execArgv: [...process.execArgv, "--max-semi-space-size=64"],
}

export async function* runJobs(
  suites: readonly string[],
  seed: number,
  steps: number,
  jobs: number,
): AsyncGenerator<Report> {
  requireReference()
  const reports = new EventEmitter()
  let running = Math.min(jobs, steps)
  const children = Array.from({ length: running }, (_, i) => {
    const task: Task = { suites, seed: seed + i, steps: Math.ceil(steps / jobs), stride: jobs }
    return fork(new URL("job.ts", import.meta.url), [JSON.stringify(task)], OPTIONS)
      .on("message", (report) => reports.emit("report", report))
      .on("close", (code, signal) => {
        if (code === 0) reports.emit("report", undefined)
        else if (reports.listenerCount("error") > 0)
          reports.emit("error", new Error(`A job ended with ${signal ?? `the code ${code}`}`))
      })
  })
  try {
    for await (const [report] of on(reports, "report")) {
      if (report) yield report
      else if (--running === 0) return
    }
  } finally {
    for (const child of children) child.kill()
  }
}
