import type { Hash } from "@palletsim/storage"
import type { Session } from "../protocol/session.js"
import type { Subscription } from "../protocol/subscription.js"
import { after } from "../time.js"

/** How long a client may go without reading the next part of the block. */
const PATIENCE_MS = 1000
const GAP_MS = 3

/**
 * polkadot.js and dedot never report a transaction as included if they hear of finality while they are still
 * fetching its block's body and events. So this waits for both reads, and then for two timers, between which a
 * socket gets its turn. It also resolves if the client reads nothing, or the subscription ends.
 */
export function blockRead(session: Session, subscription: Subscription, block: Hash): Promise<void> {
  return new Promise((resolve) => {
    const unread = new Set(["body", "events"])
    let cancel = after(PATIENCE_MS, finish)
    const wait = (milliseconds: number, action: () => void) => {
      cancel()
      cancel = after(milliseconds, action)
    }
    const stopListening = session.reads.add((hash, part) => {
      if (hash !== block || !unread.delete(part)) return
      if (unread.size > 0) wait(PATIENCE_MS, finish)
      else wait(GAP_MS, () => wait(GAP_MS, finish))
    })
    const stopWatching = subscription.ending.add(finish)

    function finish(): void {
      cancel()
      stopListening()
      stopWatching()
      resolve()
    }
  })
}
