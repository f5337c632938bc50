/** What the subcommands share. It imports nothing, so that `--help` loads no emulator. */

export const EXIT = { ok: 0, failed: 1, badInput: 2, interrupted: 130 } as const

/** All that a command touches besides files, so that tests can run it in their own process. */
export interface Terminal {
  out(text: string): void
  err(text: string): void
  readonly colour: boolean
  /** Whether standard error is a terminal, where a line of progress can be drawn again. */
  readonly redraws?: boolean
  /** Where narration wraps. */
  readonly width: number
  /** Starts listening for Ctrl-C, and resolves when it comes. */
  interrupted(): Promise<void>
}

export interface Arguments {
  readonly words: readonly string[]
  flag(name: string): boolean
  value(name: string): string | undefined
  values(name: string): readonly string[]
}

export type Run = (args: Arguments, terminal: Terminal) => number | Promise<number>

export interface Option {
  readonly help: string
  /** What help calls its value. Without one, it is a flag. */
  readonly value?: string
  readonly repeats?: boolean
}

export interface Help {
  readonly usage: readonly string[]
  readonly details: string
  readonly options: Readonly<Record<string, Option>>
  readonly examples: readonly string[]
}

export interface Command {
  readonly summary: string
  load(): Promise<{ readonly help: Help; readonly run: Run }>
}

/** A mistake in the arguments, which `--help` would clear up. */
export class UsageError extends Error {}

export function noMoreWords({ words }: Arguments, most: number): void {
  if (words.length > most) throw new UsageError(`Unexpected argument ${JSON.stringify(words[most])}`)
}

interface Range {
  readonly fallback: number
  readonly least: number
  readonly most: number
  readonly takesFractions?: boolean
}

export function numberOf(args: Arguments, name: string, range: Range): number {
  const { fallback, least, most, takesFractions } = range
  const text = args.value(name) ?? String(fallback)
  const [form, kind] = takesFractions ? [/^\d+(\.\d+)?$/, "a number"] : [/^\d+$/, "a whole number"]
  if (form.test(text) && Number(text) >= least && Number(text) <= most) return Number(text)
  throw new UsageError(`--${name} must be ${kind} from ${least} to ${most}, got ${JSON.stringify(text)}`)
}

export function portOf(args: Arguments, fallback: number): number {
  const text = args.value("port") ?? String(fallback)
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text)
  throw new UsageError(`--port must be from 0 to 65535, got ${JSON.stringify(text)}`)
}

/** Why a server could not listen, in words that say what to do. */
export function explainListening(error: unknown, host: string, port: number): unknown {
  const advice: Record<string, string> = {
    EADDRINUSE: `Port ${port} is in use; stop what listens there, or pick another with --port (0 takes any free one)`,
    EACCES: `Port ${port} needs more rights; pick one above 1023 with --port`,
    EADDRNOTAVAIL: `${host} is not an address of this machine`,
    ENOTFOUND: `The host ${host} is not known`,
  }
  const message = advice[(error as { code?: string } | undefined)?.code ?? ""]
  return message ? new Error(message, { cause: error }) : error
}
