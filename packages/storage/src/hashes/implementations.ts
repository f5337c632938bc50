/** Two implementations of the same hashes: one that is ready at once, and a faster one that must be waited for. */
/// <reference path="./blake2b-wasm.d.ts" />
import { blake2b } from "@noble/hashes/blake2.js"
import wasmBlake2b from "blake2b-wasm"
import loadXxhash from "xxhash-wasm"
import { xxhash64 } from "./xxhash64.js"

export interface Hashes {
  /** The hash is the first `size` bytes of the result, which the next call may overwrite. */
  blake2b(input: Uint8Array, size: number): Uint8Array
  xxhash64(input: Uint8Array, seed: bigint): bigint
}

export const scriptHashes: Hashes = {
  blake2b: (input, size) => blake2b(input, { dkLen: size }),
  xxhash64,
}

/** Bytes that are hashed at a time, since Wasm memory grows to hold an input and never shrinks. */
const RUN = 1 << 15

/** It rejects where WebAssembly is missing or forbidden. */
export async function loadWasmHashes(): Promise<Hashes> {
  const [{ h64Raw }] = await Promise.all([
    loadXxhash(),
    new Promise<void>((resolve, reject) => wasmBlake2b.ready((error) => (error ? reject(error) : resolve()))),
  ])
  const output = new Uint8Array(64)
  return {
    blake2b(input, size) {
      if (size < wasmBlake2b.BYTES_MIN) return scriptHashes.blake2b(input, size)
      const state = wasmBlake2b(size)
      if (input.length <= RUN) state.update(input)
      else for (let at = 0; at < input.length; at += RUN) state.update(input.subarray(at, at + RUN))
      return state.digest(output)
    },
    xxhash64: h64Raw,
  }
}
