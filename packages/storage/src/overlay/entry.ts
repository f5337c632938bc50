import type { Hex } from "../hex.js"
import { ABSENT, decodeOrAbsent, decoderOf } from "../types/decode.js"
import { encoderOf } from "../types/encode.js"
import type { AnyType } from "../types/type.js"
import { AppendChunk } from "./append-chunk.js"

/**
 * What one write left under a key. Its bytes never change, so snapshots and journals share it; only
 * the form in which it holds them does, as they are asked for.
 */
export class Entry {
  /** Twice the block of its writing, plus one if `wasCommitted`. One field makes each write smaller. */
  private written = 0

  constructor(
    /** The type of `value`, when there is a decoded one. */
    public type: AnyType | undefined,
    /** With a run as the source, the length of the list. */
    public value: unknown,
    private source: Hex | AppendChunk | undefined,
  ) {}

  static decoded = (type: AnyType, value: unknown) => new Entry(type, value, undefined)
  static raw = (bytes: Hex) => new Entry(undefined, undefined, bytes)
  static removed = () => new Entry(undefined, undefined, undefined)

  /** Whether it was written in the open block, whose number this is. */
  isFrom(block: number): boolean {
    return this.written >= 2 * block
  }

  /** Whether its key had a value when the block of its writing opened. */
  get wasCommitted(): boolean {
    return this.written % 2 === 1
  }

  /** Notes that this entry replaces `before` in the open block. */
  follow(before: Entry, block: number): void {
    this.written = before.isFrom(block) ? before.written : 2 * block + (before.exists ? 1 : 0)
  }

  get exists(): boolean {
    return this.type !== undefined || this.source !== undefined
  }

  /** The value as `type`, or `ABSENT` if there is none or it does not decode. */
  read(type: AnyType): unknown {
    return this.type === type ? this.value : this.exists ? this.convert(type) : ABSENT
  }

  bytes(): Hex | undefined {
    if (typeof this.source === "string") return this.source
    this.gather()
    return this.type && `0x${encoderOf(this.type)(this.value)}`
  }

  /** The length of the list held, if its bytes are exactly that list's encoding as `type`. */
  lengthAs(type: AnyType): number | undefined {
    const { source, value } = this
    if (typeof source === "object") return source.type === type ? (value as number) : undefined
    return this.type === type && source === undefined && Array.isArray(value) ? value.length : undefined
  }

  /** That list, or a missing one, with `item` after its `length` items. */
  withItem(type: AnyType, length: number, item: unknown): Entry {
    const { source } = this
    const run =
      typeof source === "object"
        ? source.with(length, item)
        : new AppendChunk(type, (this.value ?? []) as unknown[], length, item)
    return new Entry(undefined, length + 1, run)
  }

  /** `withItem`, in the usual case: the list was appended to before, and has room. */
  extended(type: AnyType, bound: number, item: unknown): Entry | undefined {
    const { source } = this
    const length = this.value as number
    if (!(source instanceof AppendChunk) || source.type !== type || length >= bound) return undefined
    return new Entry(undefined, length + 1, source.with(length, item))
  }

  private gather(): void {
    if (typeof this.source !== "object") return
    this.type = this.source.type
    this.value = this.source.toArray(this.value as number)
    this.source = undefined
  }

  private convert(type: AnyType): unknown {
    this.gather()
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
