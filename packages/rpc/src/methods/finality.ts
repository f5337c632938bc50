import type { Hash } from "@palletsim/storage"
import type { BlockPart, Session } from "../protocol/session.js"
import type { Subscription } from "../protocol/subscription.js"
import { after, PATIENCE_MS, pause } from "../time.js"

const GAP_MS = 3

/**
 * Resolves once the client has dealt with all that it was sent, however busy it is. One round trip shows only that
 * the messages have reached it; by the second, it has acted on them.
 */
export async function caughtUp(session: Session): Promise<void> {
  await session.roundTrip()
  await pause(GAP_MS)
  await session.roundTrip()
}

/**
 * polkadot.js and dedot never report a transaction as included if they hear of finality while they are still
 * fetching its block's body and events. So this waits for the client to read those parts, and to catch up. It also
 * resolves, to `false`, if the client does not read them or the subscription ends.
 */
export function blockRead(
  session: Session,
  subscription: Subscription,
  block: Hash,
  parts: readonly BlockPart[] = ["body", "events"],
): Promise<boolean> {
  return new Promise((resolve) => {
    const unread = new Set(parts)
    let cancel = () => {}
    const stopListening = session.reads.add((hash, part) => {
      if (hash === block && unread.delete(part)) wait(unread.size > 0 ? PATIENCE_MS : GAP_MS)
    })
    const stopWatching = subscription.ending.add(finish)
    if (subscription.isOver) finish()
    else wait(PATIENCE_MS)

    function wait(milliseconds: number): void {
      const left = unread.size
      cancel()
      cancel = after(milliseconds, async () => {
        await caughtUp(session)
        if (unread.size === left) finish()
      })
    }

    function finish(): void {
      cancel()
      stopListening()
      stopWatching()
      resolve(unread.size === 0)
    }
  })
}
