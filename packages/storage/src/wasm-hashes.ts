/** BLAKE2b and xxHash, from hex digits to hex digits. Making a buffer costs more than hashing a key does. */
/// <reference path="./blake2b-wasm.d.ts" />
import loadBlake2b from "blake2b-wasm/blake2b.js"
import loadXxhash from "xxhash-wasm"
import { bareHexToBytes, bytesToBareHex, bytesToHex, type Hex, writeBareHex } from "./hex.js"

const [{ h64Raw }, blake2b] = await Promise.all([loadXxhash(), loadBlake2b()])
const { blake2b_init, blake2b_update, blake2b_final } = blake2b
const memory = new Uint8Array(blake2b.memory.buffer)

/** Addresses. The parameter block comes first: the size, no key, and a fanout and a depth of one. */
const STATE = 64
const OUTPUT = STATE + 128
const INPUT = STATE + 216
memory.set([0, 0, 1, 1])

/** Digits that are hashed at a time. */
const RUN = 1 << 16

function blake2(digits: string, size: number): void {
  memory[0] = size
  blake2b_init(STATE)
  for (let from = 0; from < digits.length; from += RUN) {
    const run = digits.length > RUN ? digits.slice(from, from + RUN) : digits
    writeBareHex(run, memory, INPUT)
    blake2b_update(STATE, INPUT, INPUT + (run.length >> 1))
  }
  blake2b_final(STATE)
}

/** BLAKE2b, giving `size` bytes, at most 64. */
export function blake2BareHex(digits: string, size: number): string {
  blake2(digits, size)
  return bytesToBareHex(memory, OUTPUT, OUTPUT + size)
}

/** The 32-byte BLAKE2b of calls and headers. */
export function hashOfBareHex(digits: string): Hex {
  blake2(digits, 32)
  return bytesToHex(memory, OUTPUT, OUTPUT + 32)
}

const SHORT = 256
const shortInputs = new Array<Uint8Array | undefined>(SHORT + 1)
const twoxOutput = new Uint8Array(32)
const twoxWords = new DataView(twoxOutput.buffer)

/** The bytes, valid until the next call. */
function borrowBytes(digits: string): Uint8Array {
  const length = digits.length >> 1
  if (length > SHORT) return bareHexToBytes(digits)
  shortInputs[length] ??= new Uint8Array(length)
  writeBareHex(digits, shortInputs[length], 0)
  return shortInputs[length]
}

/** xxHash64 under the seeds 0, 1 and so on, giving `size` bytes, at most 32. */
export function twoxBareHex(digits: string, size: number): string {
  const input = borrowBytes(digits)
  for (let seed = 0; seed < size / 8; seed++)
    twoxWords.setBigUint64(8 * seed, h64Raw(input, BigInt(seed)), true)
  return bytesToBareHex(twoxOutput, 0, size)
}
