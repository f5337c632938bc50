/** An instance's memory, and the allocator that a node keeps in it: `sc-allocator`'s freeing bump allocator. */
import { bytesToHex, type Hex, MAX_VALUE_BYTES, writeBareHex } from "@palletsim/storage"
import type { WasmMemory } from "./engine.js"

const PAGE = 65_536
/** What a node adds to the memory that a runtime starts with, unless the state says otherwise. */
const DEFAULT_PAGES = 2048
/** Sizes are powers of two from 8 bytes up. A block's order says which. */
const SMALLEST = 8
const ORDERS = 23
/** Two words before each block: its order, or the next free block; and whether it is in use. */
const HEADER = 8
const NO_BLOCK = 0xffff_ffff

/** A pointer in the low half and a length in the high, as host functions pass bytes. */
export type Span = bigint

const spanBits = new DataView(new ArrayBuffer(8))

export class Heap {
  #bytes: Uint8Array
  #words: Uint32Array
  /** The memory's size as this allocator last left it. */
  #size: number
  readonly #start: number
  readonly #initialSize: number
  #top: number
  readonly #freeLists = new Uint32Array(ORDERS).fill(NO_BLOCK)

  constructor(
    private readonly memory: WasmMemory,
    heapBase: number,
    /** The heap pages that the state asks for. Only more than the default count, since a node may ignore the rest. */
    private readonly pagesInState: () => number,
  ) {
    this.#bytes = new Uint8Array(memory.buffer)
    this.#words = new Uint32Array(memory.buffer)
    this.#size = this.#bytes.length
    this.#initialSize = this.#size
    this.#start = Math.ceil(heapBase / SMALLEST) * SMALLEST
    this.#top = this.#start
  }

  /** The whole memory. Growing it, which the runtime may do too, empties every earlier view. */
  get bytes(): Uint8Array {
    if (this.#bytes.length === 0) this.#renewViews()
    return this.#bytes
  }

  /** Whether the runtime has grown the memory itself, and so keeps things where `reset` does not reach. */
  get hasForeignPages(): boolean {
    return this.bytes.length !== this.#size
  }

  get usedBytes(): number {
    return this.#top - this.#start
  }

  /** Frees and zeroes every block. */
  reset(): void {
    this.bytes.fill(0, this.#start, this.#top)
    this.#top = this.#start
    this.#freeLists.fill(NO_BLOCK)
  }

  allocate(size: number): number {
    if (size > MAX_VALUE_BYTES)
      throw new RangeError(`it asked for ${size} bytes at once, over the limit of ${MAX_VALUE_BYTES}`)
    if (this.#words.length === 0) this.#renewViews()
    const order = size <= SMALLEST ? 0 : 29 - Math.clz32(size - 1)
    let header = this.#freeLists[order] as number
    if (header === NO_BLOCK) header = this.#bump(HEADER + (SMALLEST << order))
    else this.#freeLists[order] = this.#words[header >>> 2] as number
    // The runtime reads the header's last two bytes as an alignment offset, so all of it is written.
    this.#words[header >>> 2] = order
    this.#words[(header >>> 2) + 1] = 1
    return header + HEADER
  }

  free(pointer: number): void {
    if (this.#words.length === 0) this.#renewViews()
    const header = pointer - HEADER
    const word = header >>> 2
    const order = this.#words[word] ?? ORDERS
    if (header % SMALLEST !== 0 || order >= ORDERS || ((this.#words[word + 1] ?? 0) & 1) === 0)
      throw new RangeError(`it freed the address ${pointer}, which is not allocated`)
    this.#words[word] = this.#freeLists[order] as number
    this.#words[word + 1] = 0
    this.#freeLists[order] = header
  }

  /** A view, which the next allocation may empty. */
  at(pointer: number, length: number): Uint8Array {
    const start = pointer >>> 0
    return this.#within(start + length).subarray(start, start + length)
  }

  view(span: Span): Uint8Array {
    spanBits.setBigUint64(0, span, true)
    return this.at(spanBits.getUint32(0, true), spanBits.getUint32(4, true))
  }

  hex(span: Span): Hex {
    spanBits.setBigUint64(0, span, true)
    const start = spanBits.getUint32(0, true)
    const end = start + spanBits.getUint32(4, true)
    return bytesToHex(this.#within(end), start, end)
  }

  text(span: Span): string {
    return new TextDecoder().decode(this.view(span))
  }

  /** Copies bytes into a new block, and gives its address. */
  pointerTo(bareHex: string): number {
    const pointer = this.allocate(bareHex.length >> 1)
    writeBareHex(bareHex, this.#bytes, pointer)
    return pointer
  }

  spanOf(bareHex: string): Span {
    spanBits.setUint32(0, this.pointerTo(bareHex), true)
    spanBits.setUint32(4, bareHex.length >> 1, true)
    return spanBits.getBigUint64(0, true)
  }

  #within(end: number): Uint8Array {
    const { bytes } = this
    if (end > bytes.length) throw new RangeError("it passed bytes that lie outside its memory")
    return bytes
  }

  #bump(size: number): number {
    const end = this.#top + size
    const pagesNeeded = (end - this.#initialSize) / PAGE
    if (pagesNeeded > DEFAULT_PAGES && pagesNeeded > this.pagesInState()) {
      const mebibytes = (Math.max(DEFAULT_PAGES, this.pagesInState()) * PAGE) / 2 ** 20
      throw new RangeError(`it used up its heap of ${mebibytes} MiB`)
    }
    const missing = end - this.#bytes.length
    if (missing > 0) {
      const pages = Math.ceil(missing / PAGE)
      this.memory.grow(pages)
      this.#size += pages * PAGE
      this.#renewViews()
    }
    this.#top = end
    return end - size
  }

  #renewViews(): void {
    this.#bytes = new Uint8Array(this.memory.buffer)
    this.#words = new Uint32Array(this.memory.buffer)
  }
}
