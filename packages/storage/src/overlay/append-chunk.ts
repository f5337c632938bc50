import type { AnyType } from "../types/type.js"

/** Puts a long list's items into a form with fewer objects, and gives a function that makes equal items again. */
export type Packer = (items: readonly never[]) => () => unknown[]

/** The most items in a run, and so the most that an older list keeps alive without holding them. */
const LONGEST = 256

/** A list's first items are not packed, since most lists are dropped before the collector would move them. */
const FIRST_PACKED = 2 * LONGEST

/**
 * Items appended to a list, so that appending never copies. A run only grows, so all the lists that end in it share
 * it, each with its own length. A link for each item would burden the collector in a block with many events.
 */
export class AppendChunk {
  private items: unknown[]
  /** Gives the items again, once they are packed. */
  private unpack: (() => unknown[]) | undefined = undefined
  /** Items that were read once may well be read again, after each restore, so they are not packed. */
  private wasRead = false

  /** It follows the first `start` items of `earlier`. */
  constructor(
    readonly type: AnyType,
    private readonly earlier: AppendChunk | readonly unknown[],
    private readonly start: number,
    first: unknown,
  ) {
    this.items = [first]
  }

  /** The run in which the list of that `length` ends once it has `item` too. */
  with(length: number, item: unknown): AppendChunk {
    const used = length - this.start
    // After a rollback or a restore, this run may go on with another list's items.
    if (used !== this.items.length || used === LONGEST) return this.branch(length, item)
    this.items.push(item)
    return this
  }

  private branch(length: number, item: unknown): AppendChunk {
    const { packer } = this.type
    if (packer && !this.wasRead && this.items.length === LONGEST && this.start >= FIRST_PACKED) {
      this.unpack = packer(this.items as never[])
      this.items = []
    }
    return new AppendChunk(this.type, this, length, item)
  }

  private read(): readonly unknown[] {
    if (this.unpack) this.items = this.unpack()
    this.unpack = undefined
    this.wasRead = true
    return this.items
  }

  toArray(length: number): unknown[] {
    const pieces = []
    let list: AppendChunk | readonly unknown[] = this
    for (let end = length; list instanceof AppendChunk; list = list.earlier) {
      pieces.push(list.read().slice(0, end - list.start))
      end = list.start
    }
    const items = [...list]
    for (const piece of pieces.reverse()) items.push(...piece)
    return items
  }
}
