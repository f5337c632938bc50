import { byteAt, type Hex } from "../hex.js"
import type { Tally } from "../limits.js"

/** Bytes that are not an encoding of the type asked for. */
export class DecodeError extends Error {
  override readonly name = "DecodeError"
}

/** A cursor over checked, lower-case hex. */
export class Reader {
  #hex: string
  #at = 2
  readonly #pull: (() => string) | undefined
  /** Levels of nesting entered. */
  depth = 0
  /** Present within a call. */
  tally: Tally | undefined = undefined

  /** `pull` supplies more bare hex, for a source of unknown length. */
  constructor(hex: Hex, pull?: () => string) {
    this.#hex = hex
    this.#pull = pull
  }

  /** Bytes read so far. */
  get offset(): number {
    return (this.#at - 2) >> 1
  }

  get remaining(): number {
    return (this.#hex.length - this.#at) >> 1
  }

  refuse(problem: string): never {
    throw new DecodeError(`Cannot decode at byte ${this.offset}: ${problem}`)
  }

  count(calls: number, items: number): void {
    const passed = this.tally?.add(calls, items, 0)
    if (passed) this.refuse(`this goes over the limit of ${passed}`)
  }

  /** Refuses unless `count` more bytes follow. */
  expect(count: number): void {
    while (this.#pull && this.remaining < count) this.#hex += this.#pull()
    if (this.remaining < count)
      this.refuse(`${count} more bytes are needed, but the input has ${this.remaining}`)
  }

  /** The next `count` bytes, as bare hex. */
  take(count: number): string {
    this.expect(count)
    this.#at += 2 * count
    return this.#hex.slice(this.#at - 2 * count, this.#at)
  }

  byte(): number {
    this.expect(1)
    this.#at += 2
    return byteAt(this.#hex, this.#at - 2)
  }
}
