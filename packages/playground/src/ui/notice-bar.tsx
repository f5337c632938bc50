import type { Notice, View } from "../use-address.js"
import { Mark } from "./text.js"

interface Props {
  readonly notice: Notice
  onUndo(view: View): void
  onDismiss(): void
}

export function NoticeBar({ notice: { text, undo }, onUndo, onDismiss }: Props) {
  return (
    <div class={`notice ${undo ? "good" : "bad"}`}>
      <Mark status={undo ? "good" : "bad"} />
      <p role="alert">{/[.?]$/.test(text) ? text : `${text}.`}</p>
      {undo && (
        <button type="button" onClick={() => onUndo(undo)}>
          Undo
        </button>
      )}
      <button type="button" onClick={onDismiss}>
        Dismiss
      </button>
    </div>
  )
}
