/** Runtime code as a chain stores it: Wasm, or Wasm in one zstd frame behind a prefix. FRAME's `sp-maybe-compressed-blob`. */
import { Decompress } from "fzstd"

const COMPRESSED_PREFIX = [0x52, 0xbc, 0x53, 0x76, 0x46, 0xdb, 0x8e, 0x05]
const ZSTD_MAGIC = [0x28, 0xb5, 0x2f, 0xfd]
const MIB = 1024 * 1024

/** A node refuses code that unpacks to more than this. */
const MAX_UNPACKED_BYTES = 50 * MIB
/** Each block costs a move of the whole window. An encoder needs 400 for the largest code. */
const MAX_BLOCKS = 4096

/**
 * Release builds ask for a window of 128 MiB, which would take seconds. Any window that holds the whole output gives
 * the same bytes, so the smaller of these is tried first.
 */
const WINDOWS = [
  { descriptor: 0x70, mostBytes: 16 * MIB },
  { descriptor: 0x7d, mostBytes: MAX_UNPACKED_BYTES },
]

/** Bytes that are not a runtime's code. The message says why. */
export class InvalidCodeError extends Error {
  override readonly name = "InvalidCodeError"
}

export const startsWith = (bytes: Uint8Array, prefix: readonly number[]): boolean =>
  prefix.every((byte, index) => bytes[index] === byte)

/** A frame's blocks, without its header and checksum. */
function blocksOf(frame: Uint8Array): Uint8Array {
  if (!startsWith(frame, ZSTD_MAGIC))
    throw new InvalidCodeError("The code is marked as compressed, but is not zstd")
  const byte = (at: number) => frame[at] ?? 0
  const flags = byte(4)
  const isSingleSegment = (flags & 0x20) !== 0
  const dictionaryBytes = (1 << (flags & 3)) >> 1
  const sizeBytes = flags >> 6 === 0 ? Number(isSingleSegment) : 1 << (flags >> 6)
  const checksumBytes = flags & 4

  const start = 5 + Number(!isSingleSegment) + dictionaryBytes + sizeBytes
  let end = start
  for (let count = 0, isLast = false; !isLast; count++) {
    if (count === MAX_BLOCKS) throw new InvalidCodeError(`The compressed code has over ${MAX_BLOCKS} blocks`)
    const header = byte(end) | (byte(end + 1) << 8) | (byte(end + 2) << 16)
    const repeatsOneByte = ((header >> 1) & 3) === 1
    isLast = (header & 1) === 1
    end += 3 + (repeatsOneByte ? 1 : header >> 3)
    if (end + checksumBytes > frame.length) throw new InvalidCodeError("The compressed code is cut short")
  }
  if (end + checksumBytes < frame.length)
    throw new InvalidCodeError("The compressed code has bytes after its end")
  return frame.subarray(start, end)
}

/** The blocks' contents, or `undefined` as soon as they outgrow the window. */
function inflate(blocks: Uint8Array, window: (typeof WINDOWS)[number]): Uint8Array | undefined {
  const output = new Uint8Array(window.mostBytes)
  let length = 0
  const stream = new Decompress((chunk) => {
    length += chunk.length
    // Past the end this throws, which is the only way to stop the stream.
    output.set(chunk, length - chunk.length)
  })
  const frame = new Uint8Array(6 + blocks.length)
  frame.set([...ZSTD_MAGIC, 0, window.descriptor])
  frame.set(blocks, 6)
  try {
    stream.push(frame, true)
  } catch (cause) {
    if (length > output.length) return undefined
    throw new InvalidCodeError("The compressed code is damaged", { cause })
  }
  return output.slice(0, length)
}

/** The Wasm in a blob. One that is not marked as compressed is given back as it is. */
export function unpackCode(blob: Uint8Array): Uint8Array {
  if (!startsWith(blob, COMPRESSED_PREFIX)) return blob
  const blocks = blocksOf(blob.subarray(COMPRESSED_PREFIX.length))
  for (const window of WINDOWS) {
    const wasm = inflate(blocks, window)
    if (wasm) return wasm
  }
  throw new InvalidCodeError(`The code unpacks to over ${MAX_UNPACKED_BYTES / MIB} MiB`)
}
