import { advice, describeInput, isPromise, quote, suggest } from "./describe.js"
import { looksLikeCall } from "./habits.js"

/** Rust's `Result`, in polkadot-api's shape. */
export type Result<T, E> =
  { readonly success: true; readonly value: T } | { readonly success: false; readonly value: E }

export const isRecord = (input: unknown): input is Readonly<Record<string, unknown>> =>
  typeof input === "object" && input !== null && !Array.isArray(input) && !ArrayBuffer.isView(input)

/**
 * Freezes a value and all within it. Whatever is frozen already is taken to be frozen throughout, which
 * holds for our own values: a user's object gets inside only as a copy.
 */
export function deepFreeze<T>(value: T): T {
  if (typeof value !== "object" || Object.isFrozen(value)) return value
  // A user's method may return bytes, which cannot be frozen, or a cycle, which freezing first ends.
  if (ArrayBuffer.isView(value)) return value
  Object.freeze(value)
  if (Array.isArray(value)) for (let i = 0; i < value.length; i++) deepFreeze(value[i])
  else for (const name in value) if (Object.hasOwn(value as object, name)) deepFreeze(value[name])
  return value
}

/** Sets an own property, even one called `__proto__`. */
export function setField(target: Record<string, unknown>, name: string, value: unknown): void {
  if (name !== "__proto__") target[name] = value
  else Object.defineProperty(target, name, { value, enumerable: true, writable: true, configurable: true })
}

export function mapValues<T, U>(
  record: Readonly<Record<string, T>>,
  change: (value: T, name: string) => U,
): Record<string, U> {
  // Overwriting a copy is far faster than `fromEntries`, and adding to `{}` may leave a slow dictionary.
  const changed: Record<string, unknown> = { ...record }
  for (const name of Object.keys(changed)) changed[name] = change(changed[name] as T, name)
  return changed as Record<string, U>
}

/** Refuses anything but an object whose keys are all among `names`. `cure` may know what another key is meant for. */
export function checkNames(
  given: unknown,
  names: readonly string[],
  what: string,
  cure?: (stray: string) => string | undefined,
): asserts given is Readonly<Record<string, unknown>> {
  // A promise has no keys, so it would pass for no options at all.
  if (!isRecord(given) || given instanceof Promise) {
    const known = names.length > 0 ? `it may have ${names.join(", ")}` : undefined
    throw new TypeError(
      `${what} must be an object, got ${describeInput(given)}${advice(given) || advice(given, known)}`,
    )
  }
  const stray = Object.keys(given).find((name) => !names.includes(name))
  if (stray === undefined) return
  if (looksLikeCall(given)) throw new TypeError(`${what} cannot be a call; check the order of the arguments`)
  throw new TypeError(`${what} has no ${quote(stray)}; ${cure?.(stray) ?? suggest(stray, names)}`)
}

const notSynchronous = (what: string) => new TypeError(`${what} returned a promise, but must be synchronous`)

/** Refuses an `async` function before it starts, since what follows its first `await` could not be undone. */
export function refuseAsync(action: unknown, what: string): void {
  if (typeof action !== "function") throw new TypeError(`${what} must be a function`)
  if (Symbol.toStringTag in action && action[Symbol.toStringTag] === "AsyncFunction")
    throw notSynchronous(what)
}

/** Passes on what a user's function returned, unless it is a promise: nothing here waits. */
export function synchronous<T>(returned: T, what: string): T {
  if (!isPromise(returned)) return returned
  // The error below is the one to report; a later rejection would only add a crash.
  returned.then(undefined, () => {})
  throw notSynchronous(what)
}

/** Remembers a pure function's answers for the most recently used `2 * size` inputs at most. */
export function memoize<K, V>(size: number, compute: (key: K) => V): (key: K) => V {
  let recent = new Map<K, V>()
  let older = new Map<K, V>()
  return (key) => {
    const known = recent.get(key)
    if (known !== undefined) return known
    const value = older.get(key) ?? compute(key)
    if (recent.size >= size) [older, recent] = [recent, new Map()]
    recent.set(key, value)
    return value
  }
}
