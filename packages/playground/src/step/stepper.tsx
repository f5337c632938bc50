import { useLayoutEffect } from "preact/hooks"

const MOVES: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 }

interface Props {
  readonly position: number
  readonly length: number
  go(position: number): void
  onAdd(): void
}

/** The ends are `aria-disabled`, since a `disabled` button would drop the keyboard's focus. */
export function Stepper({ position, length, go, onAdd }: Props) {
  useLayoutEffect(() => {
    function onKeyDown({ key, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): void {
      const move = MOVES[key]
      const isTaken = altKey || ctrlKey || metaKey || shiftKey || document.querySelector("dialog[open]")
      if (move && !isTaken) go(position + move)
    }
    addEventListener("keydown", onKeyDown)
    return () => removeEventListener("keydown", onKeyDown)
  })

  const isAtEnd = position === length
  return (
    <div class="stepper">
      <button
        type="button"
        aria-disabled={position === 0}
        aria-keyshortcuts="ArrowLeft"
        onClick={() => go(position - 1)}
      >
        Back
      </button>
      <button
        type="button"
        class={isAtEnd ? undefined : "primary"}
        aria-disabled={isAtEnd}
        aria-keyshortcuts="ArrowRight"
        onClick={() => go(position + 1)}
      >
        Next
      </button>
      <p role="status">{position === 0 ? "Start" : `Step ${position} of ${length}`}</p>
      <button type="button" class={isAtEnd ? "primary" : undefined} onClick={onAdd}>
        Add a step
      </button>
    </div>
  )
}
