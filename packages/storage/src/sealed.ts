/** Private copies of settings and definitions, whose types are not known until a runtime is composed. */
import { setField } from "./values.js"

/** Past any depth that a check accepts, so what lies beyond is never used. */
const DEEPEST = 1200
const kept = new WeakSet<object>()

/** Marks a frozen object whose identity matters, so that `sealed` passes it on. */
export function keepAsIs<T extends object>(value: T): T {
  kept.add(value)
  return value
}

function isData(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null
}

/**
 * A frozen copy of the plain objects, lists and bytes in `given`, each getter read once. Functions and
 * instances of classes stay as they are.
 */
export function sealed<T>(given: T): T {
  const copies = new Map<object, object>()
  function copy(value: unknown, depth: number): unknown {
    if (typeof value !== "object" || value === null || kept.has(value) || depth > DEEPEST) return value
    const known = copies.get(value)
    if (known !== undefined) return known
    if (value instanceof Uint8Array) return copies.set(value, new Uint8Array(value)).get(value)
    if (!isData(value)) return value
    const source = value as Record<string, unknown>
    const target: Record<string, unknown> = Array.isArray(value) ? Object(new Array(value.length)) : {}
    copies.set(value, target)
    for (const name of Object.keys(source)) setField(target, name, copy(source[name], depth + 1))
    return Object.freeze(target)
  }
  return copy(given, 0) as T
}
