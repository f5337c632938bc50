import type { Hex } from "../hex.js"
import { ABSENT, decodeOrAbsent, decoderOf } from "../types/decode.js"
import { encoderOf } from "../types/encode.js"
import type { AnyType } from "../types/type.js"
import type { AppendedList } from "./appended-list.js"

/**
 * What one write left under a key: a decoded value, raw bytes, a list that was appended to, or nothing. The bytes that
 * it stands for never change, so snapshots and journals share it. Only the form in which it holds them does.
 */
export class Entry {
  /** How many blocks had been committed when it was written. */
  private commitCount = 0
  /** Whether its key had a value when its block opened. */
  wasCommitted = false

  private constructor(
    /** The type of `value`, if there is a decoded one. */
    private type: AnyType | undefined,
    private value: unknown,
    /** What it was made from, unless that is `value`. */
    private source: Hex | AppendedList | undefined,
  ) {}

  static decoded = (type: AnyType, value: unknown) => new Entry(type, value, undefined)
  static raw = (bytes: Hex) => new Entry(undefined, undefined, bytes)
  static appended = (list: AppendedList) => new Entry(undefined, undefined, list)
  static removed = () => new Entry(undefined, undefined, undefined)

  get exists(): boolean {
    return this.type !== undefined || this.source !== undefined
  }

  /** Whether it was written in the open block, which follows so many commits. */
  isFrom(commitCount: number): boolean {
    return this.commitCount >= commitCount
  }

  /** Notes that this entry replaces `before` in the open block. */
  follow(before: Entry, commitCount: number): void {
    this.commitCount = commitCount
    this.wasCommitted = before.isFrom(commitCount) ? before.wasCommitted : before.exists
  }

  /** The value as `type`, or `ABSENT` if there is none or it does not decode. */
  read(type: AnyType): unknown {
    return this.type === type ? this.value : this.exists ? this.convert(type) : ABSENT
  }

  /** The stored bytes. This is where a pallet's value is encoded. */
  bytes(): Hex | undefined {
    if (typeof this.source === "string") return this.source
    this.flattenList()
    return this.type && `0x${encoderOf(this.type)(this.value)}`
  }

  /** The list held, if the bytes are exactly its encoding as `type`. */
  listAs(type: AnyType): AppendedList | readonly unknown[] | undefined {
    const { source, value } = this
    if (typeof source === "object") return source.type === type ? source : undefined
    return this.type === type && source === undefined && Array.isArray(value) ? value : undefined
  }

  private flattenList(): void {
    if (typeof this.source !== "object") return
    this.type = this.source.type
    this.value = this.source.toArray()
    this.source = undefined
  }

  private convert(type: AnyType): unknown {
    this.flattenList()
    if (this.type === type) return this.value
    const bytes = this.bytes()
    const value = bytes === undefined ? ABSENT : decodeOrAbsent(decoderOf(type), bytes)
    if (value === ABSENT) return ABSENT
    this.type = type
    this.value = value
    this.source = bytes
    return value
  }
}

/** What stands under a key that was never written. */
export const NO_ENTRY: Entry = Entry.removed()
