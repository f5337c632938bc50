/** Running a long search without holding up the thread. A search is a generator that yields wherever it may pause. */

/** Captured on import, before a test can install fake timers. */
const [realSetTimeout, now] = [setTimeout, performance.now.bind(performance)]

const PAUSE_EVERY_MS = 100
const LOG_EVERY_MS = 5000

export type Search<Result> = Generator<void, Result, undefined>

/** Runs a search to its end, and calls `onPause` about ten times a second. */
export async function paced<Result>(search: Search<Result>, onPause: () => void): Promise<Result> {
  for (let pausedAt = now(); ; ) {
    const next = search.next()
    if (next.done) return next.value
    if (now() - pausedAt < PAUSE_EVERY_MS) continue
    onPause()
    await new Promise((resolve) => realSetTimeout(resolve))
    pausedAt = now()
  }
}

/** A function that logs a line if it has not for five seconds. */
export function occasionalLog(line: () => string): () => void {
  let loggedAt = now()
  return () => {
    if (now() - loggedAt < LOG_EVERY_MS) return
    loggedAt = now()
    console.log(line())
  }
}
