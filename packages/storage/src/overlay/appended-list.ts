import type { AnyType } from "../types/type.js"

/** A list, as an earlier list and one more item. Appending copies nothing, and leaves the earlier list as it was. */
export class AppendedList {
  readonly length: number

  constructor(
    readonly type: AnyType,
    private readonly earlier: AppendedList | readonly unknown[],
    private readonly item: unknown,
  ) {
    this.length = earlier.length + 1
  }

  toArray(): unknown[] {
    const newestFirst = []
    let list: AppendedList | readonly unknown[] = this
    for (; list instanceof AppendedList; list = list.earlier) newestFirst.push(list.item)
    return [...list, ...newestFirst.reverse()]
  }
}
