/** Printed text, kept in pieces so that a terminal and a page can each colour it in their own way. */
import { printable } from "@palletsim/storage"

export type Tone = "plain" | "faint" | "name" | "account" | "number" | "text" | "good" | "bad"

/** One piece. Its text has no control characters, but is not escaped for HTML. */
export interface Span {
  readonly text: string
  readonly tone: Tone
}

export type Text = readonly Span[]

export const toned = (tone: Tone, text: string): Text => [{ text: printable(text), tone }]

/** Pieces in a row. A bare string is plain. */
export const row = (...parts: readonly (string | Text)[]): Text => joined(parts, [])

const COMMA = toned("plain", ", ")

export function joined(parts: readonly (string | Text)[], separator = COMMA): Text {
  const spans: Span[] = []
  for (const [i, part] of parts.entries()) {
    if (i > 0) spans.push(...separator)
    for (const span of typeof part === "string" ? toned("plain", part) : part) spans.push(span)
  }
  return spans
}

const ANSI: Readonly<Record<Tone, number | undefined>> = {
  plain: undefined,
  faint: 2,
  name: 1,
  account: 36,
  number: 33,
  text: 35,
  good: 32,
  bad: 31,
}

/** One line as a string, with a terminal's colour codes if asked. */
export const render = (line: Text, colour = false): string =>
  line.map(({ text, tone }) => (colour && ANSI[tone] ? `\x1b[${ANSI[tone]}m${text}\x1b[0m` : text)).join("")
