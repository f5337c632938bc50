/** How far one check has come, held against the limits. */
import type { Tally } from "../limits.js"
import { MAX_DEPTH } from "./description.js"
import { InputError } from "./input-error.js"

export interface Walk {
  depth: number
  /** The deepest that it has been. */
  deepest: number
  /** Present within a call, and deep within any other value. */
  tally?: Tally | undefined
}

export function reach(walk: Walk, depth: number): void {
  if (depth > MAX_DEPTH)
    throw new InputError(`is nested more than ${MAX_DEPTH} levels deep, or contains itself`)
  if (depth > walk.deepest) walk.deepest = depth
}

export const overLimit = (limit: string): InputError => new InputError(`goes over the limit of ${limit}`)

export function count({ tally }: Walk, calls: number, items: number, bytes: number): void {
  const passed = tally?.add(calls, items, bytes)
  if (passed) throw overLimit(passed)
}
