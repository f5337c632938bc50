import { readArguments, unknown } from "./arguments.js"
import { EXIT, type Terminal, UsageError } from "./command.js"
import { COMMANDS } from "./commands/index.js"
import { helpOf, overview } from "./help.js"
import { ownPackage } from "./package-root.js"

const isHelp = (word: string) => word === "--help" || word === "-h"

async function commandCalled(name: string) {
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined
  if (command) return { summary: command.summary, ...(await command.load()) }
  throw await unknown("command", name, Object.keys(COMMANDS))
}

async function dispatch([name, ...rest]: readonly string[], terminal: Terminal): Promise<number> {
  function show(text: string): number {
    terminal.out(text)
    return EXIT.ok
  }
  if (name === undefined || isHelp(name) || name === "help") {
    const topic = rest.find((word) => !isHelp(word))
    return topic === undefined ? show(overview()) : dispatch([topic, "--help"], terminal)
  }
  if (name === "--version" || name === "-v") return show(`${ownPackage().version}\n`)
  const { summary, help, run } = await commandCalled(name)
  if (rest.some(isHelp)) return show(helpOf(summary, help))
  return run(await readArguments(help, rest), terminal)
}

/** Runs the command and gives its exit code. It never throws: whatever goes wrong becomes a message. */
export async function main(argv: readonly string[], terminal: Terminal): Promise<number> {
  try {
    return await dispatch(argv, terminal)
  } catch (error) {
    const { printError } = await import("./output/print.js")
    printError(terminal, error)
    const topic = Object.hasOwn(COMMANDS, argv[0] ?? "") ? ` ${argv[0]}` : ""
    if (error instanceof UsageError) terminal.err(`See "palletsim${topic} --help".\n`)
    return EXIT.badInput
  }
}
