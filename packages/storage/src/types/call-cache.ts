import type { Hex } from "../hex.js"
import type { Tally } from "../limits.js"
import type { AnyType } from "./type.js"

/** What is known of a checked, frozen call, so that it is checked, encoded and hashed only once. */
export interface CallCache {
  readonly type: AnyType
  /** Levels of nesting within. */
  readonly depth: number
  /** The calls, list items and bytes within, if there are any. */
  readonly holds: Tally | undefined
  /** Whether other calls have this stamp too, so that nothing may be noted on it. */
  readonly isShared: boolean
  bareHex: string | undefined
  hash: Hex | undefined
  /** For the runtime that owns `type`: the call's definition, and then its weight and class. */
  entry: unknown
  info: unknown
}

class Adopt {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this puts the subclass's private field on `target`
    return target
  }
}

/** A private field on a plain object: unseen by equality, JSON and spreads, and far cheaper than a WeakMap. */
class Cached extends Adopt {
  #cache: CallCache

  constructor(target: object, cache: CallCache) {
    super(target)
    this.#cache = cache
  }

  static replace(value: object, cache: CallCache): void {
    if (#cache in value) value.#cache = cache
  }

  static read(value: unknown, type: AnyType): CallCache | undefined {
    const cache = typeof value === "object" && value !== null && #cache in value ? value.#cache : undefined
    return cache?.type === type ? cache : undefined
  }
}

export const attachCallCache = (target: object, cache: CallCache): void => void new Cached(target, cache)

/** The stamp that `type` gave to `value`, if it did. */
export const callCacheOf = Cached.read

/** Gives a stamped call another stamp. */
export const replaceCallCache = Cached.replace

let lastNoted: unknown
let lastNotes: CallCache | undefined

/**
 * `stampOf`, for noting something on it. Of the calls that share a stamp, only the last one keeps its notes. They are
 * small, so working them out again costs less than keeping them all costs the collector.
 */
export function ownCallCacheOf(value: unknown, type: AnyType): CallCache | undefined {
  const cache = callCacheOf(value, type)
  if (!cache?.isShared) return cache
  if (value !== lastNoted) {
    lastNoted = value
    lastNotes = newCallCache(type, cache.depth, cache.holds, cache.entry)
  }
  return lastNotes
}

export const newCallCache = (
  type: AnyType,
  depth: number,
  holds: Tally | undefined,
  entry?: unknown,
  isShared = false,
): CallCache => ({
  type,
  depth,
  holds,
  isShared,
  bareHex: undefined,
  hash: undefined,
  entry,
  info: undefined,
})
