import type { ComponentChildren } from "preact"
import { useLayoutEffect, useRef } from "preact/hooks"

interface Props {
  readonly title: string
  readonly children: ComponentChildren
  onClose(): void
}

/** Modal for as long as it is rendered. Closing it gives the focus back to whatever opened it. */
export function Dialog({ title, children, onClose }: Props) {
  const ref = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => {
    const dialog = ref.current
    dialog?.showModal()
    dialog
      ?.querySelector<HTMLElement>(".body :is(input:not([type=radio]), :checked, select, .primary)")
      ?.focus()
    return () => dialog?.close()
  }, [])
  return (
    <dialog ref={ref} aria-label={title} onCancel={onClose}>
      <header>
        <h2>{title}</h2>
        <button type="button" class="quiet" onClick={onClose}>
          Close
        </button>
      </header>
      <div class="body">{children}</div>
    </dialog>
  )
}
