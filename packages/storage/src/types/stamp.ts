import type { Hex } from "../hex.js"
import type { Tally } from "../limits.js"
import type { AnyType } from "./type.js"

/** What is known of a checked, frozen call, so that it is checked, encoded and hashed only once. */
export interface Stamp {
  readonly type: AnyType
  /** Levels of nesting within. */
  readonly depth: number
  /** The calls, list items and bytes within, if there are any. */
  readonly holds: Tally | undefined
  /** Whether other calls have this stamp too, so that nothing may be noted on it. */
  readonly isShared: boolean
  digits: string | undefined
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
class Stamped extends Adopt {
  #stamp: Stamp

  constructor(target: object, stamp: Stamp) {
    super(target)
    this.#stamp = stamp
  }

  static replace(value: object, stamp: Stamp): void {
    if (#stamp in value) value.#stamp = stamp
  }

  static read(value: unknown, type: AnyType): Stamp | undefined {
    const stamp = typeof value === "object" && value !== null && #stamp in value ? value.#stamp : undefined
    return stamp?.type === type ? stamp : undefined
  }
}

export const addStamp = (target: object, stamp: Stamp): void => void new Stamped(target, stamp)

/** The stamp that `type` gave to `value`, if it did. */
export const stampOf = Stamped.read

/** Gives a stamped call another stamp. */
export const restamp = Stamped.replace

let lastNoted: unknown
let lastNotes: Stamp | undefined

/**
 * `stampOf`, for noting something on it. Of the calls that share a stamp, only the last one keeps its notes. They are
 * small, so working them out again costs less than keeping them all costs the collector.
 */
export function ownStampOf(value: unknown, type: AnyType): Stamp | undefined {
  const stamp = stampOf(value, type)
  if (!stamp?.isShared) return stamp
  if (value !== lastNoted) {
    lastNoted = value
    lastNotes = newStamp(type, stamp.depth, stamp.holds, stamp.entry)
  }
  return lastNotes
}

export const newStamp = (
  type: AnyType,
  depth: number,
  holds: Tally | undefined,
  entry?: unknown,
  isShared = false,
): Stamp => ({ type, depth, holds, isShared, digits: undefined, hash: undefined, entry, info: undefined })
