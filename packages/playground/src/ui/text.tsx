import { Printer, type Text } from "@palletsim/runtime"
import type { Stage } from "@palletsim/scenario"

export const printerOf = ({ scope }: Stage): Printer => new Printer(scope.runtime, scope.printOptions)

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`

export const Line = ({ text }: { text: Text }) => (
  <span class="line">
    {text.map(({ text, tone }, i) =>
      tone === "plain" ? (
        text
      ) : (
        <span key={i} class={`tone-${tone}`}>
          {text}
        </span>
      ),
    )}
  </span>
)

/** Narration, whose only markup is `code`. */
export const Prose = ({ text }: { text: string }) => (
  <>{text.split(/`([^`]+)`/).map((piece, i) => (i % 2 ? <code key={i}>{piece}</code> : piece))}</>
)

export type Mood = "good" | "warn" | "bad"

const SIGNS = { good: "✓", warn: "!", bad: "✕" }

/** A sign that differs in shape as well as in colour. */
export const Mark = ({ mood, label }: { mood: Mood; label?: string }) => (
  <>
    <span class={`mark ${mood}`} aria-hidden="true">
      {SIGNS[mood]}
    </span>
    {label && <span class="unseen">{label}</span>}
  </>
)
