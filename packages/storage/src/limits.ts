/** The sizes past which input is refused. docs/limits.md gives the reasons. */

const MiB = 1024 * 1024

/** Of any one string of bytes. A runtime's allocator hands out no more at once. */
export const MAX_VALUE_BYTES = 32 * MiB
/** Of an imported state's keys and values together. */
export const MAX_STATE_BYTES = 2048 * MiB
/** A real block holds 5 MiB. */
export const MAX_CALL_BYTES = 8 * MiB
/** A call of three bytes takes hundreds as objects, so bytes alone would not bound the heap. */
const MAX_INNER_CALLS = 100_000
const MAX_CALL_ITEMS = 500_000

/** What a call holds, counted as it is checked or decoded, so that one too large is dropped before it is built. */
export class Tally {
  calls = 0
  /** In lists of any kind. */
  items = 0
  /** Of byte strings and text: the encoding has at least so many. */
  bytes = 0

  /** Counts more, and names the limit that is then passed, if one is. */
  add(calls: number, items: number, bytes: number): string | undefined {
    this.calls += calls
    this.items += items
    this.bytes += bytes
    if (this.calls > MAX_INNER_CALLS) return `${MAX_INNER_CALLS} calls within a call`
    if (this.items > MAX_CALL_ITEMS) return `${MAX_CALL_ITEMS} list items in all`
    return this.bytes > MAX_CALL_BYTES ? `${MAX_CALL_BYTES} bytes for a call` : undefined
  }
}
