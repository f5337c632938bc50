import { render, row, type Text, type Tone, toned } from "@palletsim/runtime"
import { messageOf, printable } from "@palletsim/storage"
import type { Terminal } from "../command.js"
import { forCommandLine, STRICT_LIST } from "./advice.js"

export const printLines = (terminal: Terminal, lines: readonly Text[]): void =>
  terminal.out(lines.map((line) => `${render(line, terminal.colour)}\n`).join(""))

/** `JSON.stringify` leaves some characters that steer a terminal, so this escapes those too. */
export function printableJson(json: string): string {
  const spell = (character: string) =>
    character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
  return json.replace(/[\x7f-\x9f\p{Cf}\p{Zl}\p{Zp}]/gu, spell)
}

export const printJson = (terminal: Terminal, value: unknown): void =>
  terminal.out(`${printableJson(JSON.stringify(value, undefined, 2))}\n`)

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`

/** Only the list that `strict` gives keeps its line ends. */
const linesOf = (message: string) => (message.includes(STRICT_LIST) ? message.split(/\n(?=- )/) : [message])

export const printError = (terminal: Terminal, problem: unknown): void =>
  terminal.err(
    `palletsim: ${linesOf(forCommandLine(messageOf(problem)))
      .map(printable)
      .join("\n")}\n`,
  )

export const indented = (by: number, lines: readonly Text[]): Text[] =>
  lines.map((line) => (line.length === 0 ? line : row(" ".repeat(by), line)))

/** Labels and their values, in two columns. */
export function labelled(rows: readonly (readonly [string, string | Text])[]): Text[] {
  const width = Math.max(...rows.map(([label]) => label.length))
  return rows.map(([label, value]) => row(toned("faint", label.padEnd(width + 2)), value))
}

/** Prose, broken at spaces. Its own line ends are kept. */
export function wrapped(prose: string, width: number, tone: Tone = "plain"): Text[] {
  const lines: string[] = []
  for (const paragraph of prose.split("\n")) {
    let line = ""
    for (const word of paragraph.split(" ")) {
      if (line !== "" && line.length + word.length >= width) {
        lines.push(line)
        line = word
      } else line += (line && " ") + word
    }
    lines.push(line)
  }
  return lines.map((line) => (line === "" ? [] : toned(tone, line)))
}
