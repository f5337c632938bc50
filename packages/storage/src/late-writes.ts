/** Calls and hooks run in transactions, so a pallet that writes outside one is late: it has gone on after an `await`. */
import type { Overlay } from "./overlay/overlay.js"

let exemptions = 0

/** Whether a pallet's write would be late now. */
export const isLate = (overlay: Overlay): boolean => overlay.depth === 0 && exemptions === 0

/** Runs a pallet's code that a test may rightly call at any time, as when it drops a credit that it was handed. */
export function atAnyTime(action: () => void): void {
  exemptions++
  try {
    action()
  } finally {
    exemptions--
  }
}
