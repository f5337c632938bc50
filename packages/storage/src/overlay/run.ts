import type { AnyType } from "../types/type.js"

/** The most items in a run, and so the most that an older list keeps alive without holding them. */
const LONGEST = 256

/**
 * Items appended to a list, so that appending never copies. A run only grows, so all the lists that end in it share
 * it, each with its own length. A link for each item would burden the collector in a block with many events.
 */
export class Run {
  private readonly items: unknown[]

  /** It follows the first `start` items of `earlier`. */
  constructor(
    readonly type: AnyType,
    private readonly earlier: Run | readonly unknown[],
    private readonly start: number,
    first: unknown,
  ) {
    this.items = [first]
  }

  /** The run in which the list of that `length` ends once it has `item` too. */
  with(length: number, item: unknown): Run {
    const used = length - this.start
    // After a rollback or a restore, this run may go on with another list's items.
    if (used !== this.items.length || used === LONGEST) return new Run(this.type, this, length, item)
    this.items.push(item)
    return this
  }

  toArray(length: number): unknown[] {
    const pieces = []
    let list: Run | readonly unknown[] = this
    for (let end = length; list instanceof Run; list = list.earlier) {
      pieces.push(list.items.slice(0, end - list.start))
      end = list.start
    }
    const items = [...list]
    for (const piece of pieces.reverse()) items.push(...piece)
    return items
  }
}
