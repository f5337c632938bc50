/** Clocks, heap readings and tables. */
import { setTimeout } from "node:timers/promises"
import "palletsim"

// The Wasm hashers take over only after the program has yielded, and every section imports this before it times.
await setTimeout(100)

function collector(): NonNullable<typeof globalThis.gc> {
  if (!globalThis.gc) throw new Error("The benchmark needs node --expose-gc")
  return globalThis.gc
}

function promote(): void {
  for (let i = 0; i < 2; i++) collector()({ type: "minor" })
}

/**
 * Microseconds of wall time, with every collection that falls within it. Two minor ones first move set-up's
 * objects out of the young generation; a forced major one would also throw compiled code away.
 */
export function time(action: () => unknown): number {
  promote()
  const start = performance.now()
  action()
  return (performance.now() - start) * 1000
}

/** `time`, with the move of what `action` keeps to the old generation, which a small state would otherwise get free. */
export const timeKeeping = (action: () => unknown): number =>
  time(() => {
    action()
    promote()
  })

/** Microseconds for each of `count` runs of `action`. */
export const timeEach = (count: number, action: (i: number) => unknown): number =>
  time(() => {
    for (let i = 0; i < count; i++) action(i)
  }) / count

/** The bytes that are still reachable. */
export function liveBytes(): number {
  collector()()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

export const median = (samples: readonly number[]): number =>
  samples.toSorted((a, b) => a - b)[samples.length >> 1] ?? Number.NaN

export interface Rounds {
  /** Rounds that are thrown away, while the JIT compiler settles. */
  readonly warmUps: number
  readonly rounds: number
}

/** Each trial's median. The trials take turns, so that a slow spell of the machine falls on them all. */
export function medians<Name extends string>(
  { warmUps, rounds }: Rounds,
  trials: Record<Name, () => number>,
): Record<Name, number> {
  const entries = Object.entries<() => number>(trials)
  const samples = Array.from({ length: warmUps + rounds }, () => entries.map(([, trial]) => trial()))
  const kept = (i: number) => samples.slice(warmUps).map((round) => round[i] as number)
  return Object.fromEntries(entries.map(([name], i) => [name, median(kept(i))])) as Record<Name, number>
}

/** Two costs, measured in turns. The ratio is the median of each round's, since the machine's speed drifts. */
export function paired({ warmUps, rounds }: Rounds, first: () => number, second: () => number) {
  const pairs = Array.from({ length: warmUps + rounds }, () => [first(), second()] as const).slice(warmUps)
  return {
    first: median(pairs.map(([cost]) => cost)),
    second: median(pairs.map(([, cost]) => cost)),
    ratio: median(pairs.map(([a, b]) => b / a)),
  }
}

/** Three significant digits, or all of a whole part that has more. */
export const figure = (value: number): string =>
  value.toLocaleString("en-US", value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 })

export const verdict = (isMet: boolean): string => (isMet ? "met" : "**missed**")

export function printTable(
  title: string,
  head: readonly string[],
  rows: readonly (readonly string[])[],
): void {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`)
  console.log(`### ${title}\n\n${lines.join("\n")}\n`)
}
