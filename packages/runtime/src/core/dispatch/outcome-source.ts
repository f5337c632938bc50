/** Where an outcome came from, for the code that reads more out of it than its fields hold. */
import type { Difference } from "@palletsim/pallets"
import type { Hex, Mark, Write } from "@palletsim/storage"
import type { RuntimeDefinition } from "../compose/runtime-definition.js"

/** The key under which an outcome tells where it came from. */
export const SOURCE = Symbol("source")

/** An outcome's runtime, the stretch of the journal that it kept, and on a real chain what it rested on. */
export interface Source {
  readonly runtime: RuntimeDefinition
  readonly from: Mark
  readonly to: Mark
  readonly assumed: readonly Difference[] | undefined
  /** Whether the call itself ran in the fallback. */
  readonly isInWasm: boolean
}

/** `undefined` for anything but an outcome. */
export const sourceOf = (outcome: unknown): Source | undefined =>
  (outcome as { [SOURCE]?: Source } | undefined)?.[SOURCE]

/** Whether the write deposited an event. */
export const isEvent = (write: Write, eventsKey: Hex): boolean =>
  write.appended !== undefined && write.cell.rawKey === eventsKey
