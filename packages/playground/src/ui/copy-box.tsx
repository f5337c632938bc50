import type { ComponentChildren } from "preact"
import { useId, useRef, useState } from "preact/hooks"

interface Props {
  readonly label: string
  readonly text: string
  readonly rows: number
  /** More buttons. */
  readonly children?: ComponentChildren
}

export function CopyBox({ label, text, rows, children }: Props) {
  const id = useId()
  const box = useRef<HTMLTextAreaElement>(null)
  const [status, setStatus] = useState("")

  async function copy() {
    try {
      await navigator.clipboard.writeText(text)
      setStatus("Copied.")
    } catch {
      box.current?.select()
      setStatus("The browser would not copy it. It is selected, for you to copy.")
    }
  }

  return (
    <div class="field copy-box">
      <label for={id}>{label}</label>
      <textarea
        id={id}
        ref={box}
        readOnly
        rows={rows}
        wrap={text.includes("\n") ? "off" : "soft"}
        value={text}
      />
      <div class="actions">
        <button type="button" class="primary" aria-label={`Copy: ${label}`} onClick={copy}>
          Copy
        </button>
        {children}
        <span class="faint" role="status">
          {status}
        </span>
      </div>
    </div>
  )
}
