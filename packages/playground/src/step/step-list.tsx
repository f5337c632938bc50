import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks"
import { isAsExpected, type Session } from "../session.js"
import { Mark } from "../ui/text.js"
import { summaryOf } from "./summary.js"

const MOVES: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 }

interface Props {
  readonly session: Session
  readonly position: number
  go(position: number): void
}

/** One tab stop, within which the up and down keys move. Results show only up to the current step. */
export function StepList({ session, position, go }: Props) {
  const [startsOpen] = useState(() => matchMedia("(min-width: 56rem)").matches)
  const list = useRef<HTMLOListElement>(null)
  const rows = useMemo(
    () => [
      { title: "Start", detail: undefined, verdict: undefined, isMet: true },
      ...session.played.map((played) => ({ ...summaryOf(played), isMet: isAsExpected(played) })),
    ],
    [session],
  )

  useLayoutEffect(() => {
    const box = list.current
    const current = box?.querySelector<HTMLElement>("[aria-current]")
    if (!box || !current) return
    box.scrollTop = current.offsetTop - box.clientHeight / 2
    if (box.contains(document.activeElement)) current.focus()
  }, [position])

  function onKeyDown(event: KeyboardEvent): void {
    const move = MOVES[event.key]
    if (!move) return
    event.preventDefault()
    go(position + move)
  }

  return (
    <nav class="steps" aria-label="Steps">
      <details open={startsOpen}>
        <summary>All steps</summary>
        <ol ref={list}>
          {rows.map(({ title, detail, verdict, isMet }, i) => (
            <li key={i} class={i > position ? "ahead" : undefined}>
              <button
                type="button"
                aria-current={i === position ? "step" : undefined}
                tabIndex={i === position ? 0 : -1}
                onClick={() => go(i)}
                onKeyDown={onKeyDown}
              >
                <span class="number">{i || ""}</span>
                <span class="what">
                  {title.split(/(?<=\.)/).map((piece) => (
                    <span key={piece}>
                      {piece}
                      <wbr />
                    </span>
                  ))}
                  <small>
                    {detail}
                    {!isMet && <b class="tone-bad"> not as expected</b>}
                  </small>
                </span>
                {verdict && i <= position && <Mark status={verdict.status} label={verdict.text} />}
              </button>
            </li>
          ))}
        </ol>
      </details>
    </nav>
  )
}
