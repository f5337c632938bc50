import { Printer, type Text } from "@palletsim/runtime"
import type { ScenarioState } from "@palletsim/scenario"

export const printerOf = ({ scope }: ScenarioState): Printer => new Printer(scope.runtime, scope.printOptions)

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

export type Status = "good" | "warn" | "bad"

const SIGNS = { good: "✓", warn: "!", bad: "✕" }

/** A sign that differs in shape as well as in colour. */
export const Mark = ({ status, label }: { status: Status; label?: string }) => (
  <>
    <span class={`mark ${status}`} aria-hidden="true">
      {SIGNS[status]}
    </span>
    {label && <span class="unseen">{label}</span>}
  </>
)
