import type { AnyType } from "../types/type.js"

/** The most items in a run, and so the most that an older list keeps alive without holding them. */
const RUN = 256

/**
 * A list as its earlier items plus the start of a run, so that appending never copies. A run only grows, so the
 * lists that end in it share it. A link for each item would burden the collector in a block with many events.
 */
export class Appended {
  private constructor(
    readonly type: AnyType,
    private readonly earlier: Appended | readonly unknown[],
    private readonly run: unknown[],
    /** How many of the run's items are in this list. */
    private readonly used: number,
    readonly length: number,
  ) {}

  static of(type: AnyType, list: Appended | readonly unknown[], item: unknown): Appended {
    // After a rollback or a restore, the run may go on with another list's items.
    if (!(list instanceof Appended) || list.used !== list.run.length || list.used === RUN)
      return new Appended(type, list, [item], 1, list.length + 1)
    return new Appended(type, list.earlier, list.run, list.run.push(item), list.length + 1)
  }

  toArray(): unknown[] {
    const runs = []
    let list: Appended | readonly unknown[] = this
    for (; list instanceof Appended; list = list.earlier) runs.push(list.run.slice(0, list.used))
    const items = [...list]
    for (const run of runs.reverse()) items.push(...run)
    return items
  }
}
