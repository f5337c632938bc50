import type { Help } from "./command.js"
import { COMMANDS } from "./commands/index.js"

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length))
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n")
}

const invocations = (lines: readonly string[]) => lines.map((line) => `  palletsim ${line}`).join("\n")

export const overview = (): string => `palletsim emulates Substrate's FRAME pallets in memory.

Usage:
  palletsim COMMAND [OPTIONS]

Commands:
${table(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]))}

Options:
${table([
  ["-h, --help", "Show this, or after a command, its own help"],
  ["-v, --version", "Show the version"],
])}

It exits with 0 on success, 1 for a failed expectation and 2 for bad input.
Start with "palletsim learn".
`

export const helpOf = (summary: string, { usage, details, options, examples }: Help): string => `${summary}.

Usage:
${invocations(usage)}

${details}

Options:
${table(Object.entries(options).map(([name, { value, help }]) => [`--${name}${value ? ` ${value}` : ""}`, help]))}

Examples:
${invocations(examples)}
`
