// Taken at load, so that a test's fake timers do not stop the chain.
const { setTimeout, clearTimeout, queueMicrotask, performance } = globalThis

/** How long a client may go without taking the next step that is expected of it. */
export const PATIENCE_MS = 1000

/** In milliseconds. */
export const now = performance.now.bind(performance)

/** Runs `action` once the code that is running now has ended. */
export const soon = (action: () => void): void => queueMicrotask(action)

/** Runs `action` after so many milliseconds. Gives a function that calls it off. */
export function after(milliseconds: number, action: () => void): () => void {
  const timer = setTimeout(action, milliseconds)
  return () => clearTimeout(timer)
}

export const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => after(milliseconds, resolve))
