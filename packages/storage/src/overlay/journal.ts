import type { Hex } from "../hex.js"
import type { Cell } from "./cell.js"
import type { Entry } from "./entry.js"

/**
 * One write inside a transaction, linked to the one before. Links never change, so two of them mark
 * out a stretch of history that stays readable after a rollback, at no cost until it is read.
 */
export interface Write {
  readonly cell: Cell
  readonly before: Entry
  readonly after: Entry
  /** The item, if this write appended one. */
  readonly appended: unknown
  readonly previous: Mark
}

/** A point in the journal. */
export type Mark = Write | undefined

/** The writes after `from` up to `to`, oldest first. */
export function writesBetween(from: Mark, to: Mark): Write[] {
  const writes = []
  for (let write = to; write !== from && write !== undefined; write = write.previous) writes.push(write)
  return writes.reverse()
}

export interface RawChange {
  readonly key: Hex
  readonly before: Entry
  readonly after: Entry
}

/** The net effect of the writes between two points. */
export function changesBetween(from: Mark, to: Mark, except?: Hex): RawChange[] {
  const writes = writesBetween(from, to).map(({ cell, before, after }) => ({ key: cell.key, before, after }))
  return netChanges(writes, except)
}

/** The net effect of writes that are given oldest first: each key but `except` whose bytes differ, in key order. */
export function netChanges(writes: readonly RawChange[], except?: Hex): RawChange[] {
  const changes = new Map<Hex, RawChange>()
  for (const { key, before, after } of writes)
    changes.set(key, { key, before: changes.get(key)?.before ?? before, after })
  if (except !== undefined) changes.delete(except)
  return [...changes.values()]
    .filter(({ before, after }) => before.bytes() !== after.bytes())
    .sort((a, b) => (a.key < b.key ? -1 : 1))
}
