/** A checked call carries a cache, so that it is checked, encoded, hashed and weighed only once however deep it is nested. */
import type { Hex } from "../hex.js"
import type { Tally } from "../limits.js"
import type { AnyType } from "./type.js"

/** What is known of a checked, frozen call. */
export interface CallCache {
  /** The `RuntimeCall` that checked it. Any other runtime checks it afresh. */
  readonly type: AnyType
  /** Levels of nesting within. */
  readonly depth: number
  /** The calls, list items and bytes within, if there are any. */
  readonly holds: Tally | undefined
  bareHex: string | undefined
  hash: Hex | undefined
  /** The runtime's `PreparedCall`. */
  prepared: unknown
}

/** Its constructor returns `target`, so a subclass puts its private fields on that object. */
class ExistingObject {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: see above
    return target
  }
}

/** A private field is unseen by equality, JSON and spreads, like an entry in a WeakMap, and is much cheaper. */
class CachedCall extends ExistingObject {
  readonly #cache: CallCache

  constructor(call: object, cache: CallCache) {
    super(call)
    this.#cache = cache
  }

  static cacheOf(value: object): CallCache | undefined {
    return #cache in value ? value.#cache : undefined
  }
}

/** Marks a call as checked, before it is frozen. */
export function attachCallCache(call: object, type: AnyType, depth: number, holds: Tally | undefined): void {
  new CachedCall(call, { type, depth, holds, bareHex: undefined, hash: undefined, prepared: undefined })
}

/** The cache of `value`, if it is a call that `type` has checked. */
export function callCacheOf(value: unknown, type: AnyType): CallCache | undefined {
  const cache = typeof value === "object" && value !== null ? CachedCall.cacheOf(value) : undefined
  return cache?.type === type ? cache : undefined
}
