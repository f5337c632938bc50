import { printable } from "@palletsim/storage"
import type { Terminal } from "../command.js"

export interface Progress {
  /** With a `total`, there is a bar. */
  show(label: string, done?: number, total?: number): void
  /** Takes the line away, before other output. */
  clear(): void
}

const BAR_WIDTH = 20
const ERASE_LINE = "\r\x1b[K"

function barOf(done: number, total: number): string {
  const filled = Math.round((BAR_WIDTH * Math.min(done, total)) / Math.max(total, 1))
  return `[${"#".repeat(filled).padEnd(BAR_WIDTH, "-")}] ${done}/${total}`
}

/** On standard error. A terminal gets one line that is redrawn, and a log gets each new label once. */
export function progressOn(terminal: Terminal): Progress {
  let shown = ""
  return {
    show(label, done, total) {
      const count = done === undefined ? "" : total === undefined ? `${done} ` : `${barOf(done, total)} `
      const line = terminal.redraws
        ? `${count}${printable(label)}`.slice(0, terminal.width - 1)
        : printable(label)
      if (line !== shown) terminal.err(terminal.redraws ? `${ERASE_LINE}${line}` : `${line}\n`)
      shown = line
    },
    clear() {
      if (terminal.redraws && shown) terminal.err(ERASE_LINE)
      shown = ""
    },
  }
}
