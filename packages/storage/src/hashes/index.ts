/** BLAKE2b and xxHash, from bare hex to bare hex. */
import { bareHexToBytes, bytesToBareHex, bytesToHex, type Hex, writeBareHex } from "../hex.js"
import { loadWasmHashes, scriptHashes } from "./implementations.js"

// Hashing is synchronous, and Wasm loads only once the program yields to the event loop. Until then, and
// wherever Wasm cannot run, the script's hashes serve.
let hashes = scriptHashes
loadWasmHashes().then(
  (loaded) => {
    hashes = loaded
  },
  () => {},
)

/** Making a buffer costs more than hashing a key or a call does, so each short length keeps one. */
const SHORT = 512
const shortInputs = new Array<Uint8Array | undefined>(SHORT + 1)

/** The bytes, valid until the next call. */
function borrowBytes(bareHex: string): Uint8Array {
  const length = bareHex.length >> 1
  if (length > SHORT) return bareHexToBytes(bareHex)
  shortInputs[length] ??= new Uint8Array(length)
  writeBareHex(bareHex, shortInputs[length], 0)
  return shortInputs[length]
}

/** BLAKE2b, giving `size` bytes, at most 64. */
export const blake2BareHex = (bareHex: string, size: number): string =>
  bytesToBareHex(hashes.blake2b(borrowBytes(bareHex), size), 0, size)

/** The 32-byte BLAKE2b of calls and headers. */
export const hashOfBareHex = (bareHex: string): Hex =>
  bytesToHex(hashes.blake2b(borrowBytes(bareHex), 32), 0, 32)

const twoxOutput = new Uint8Array(32)
const twoxWords = new DataView(twoxOutput.buffer)

/** xxHash64 under the seeds 0, 1 and so on, giving `size` bytes, at most 32. */
export function twoxBareHex(bareHex: string, size: number): string {
  const input = borrowBytes(bareHex)
  for (let seed = 0; seed < size / 8; seed++)
    twoxWords.setBigUint64(8 * seed, hashes.xxhash64(input, BigInt(seed)), true)
  return bytesToBareHex(twoxOutput, 0, size)
}
