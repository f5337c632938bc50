import { createHash } from "node:crypto"
import { bareHexToBytes, blake2BareHex, bytesToBareHex } from "@palletsim/storage"
import { describe, expect, test } from "vitest"
import { loadWasmHashes, scriptHashes } from "../src/hashes/implementations.js"

/** Around BLAKE2's block, and the runs in which hex is converted and hashed. */
const LENGTHS = [0, 6, 128, 256, 1024, 2048, 32_768, 65_536, 700_000].flatMap((n) => [
  n,
  n + 1,
  Math.max(n - 1, 0),
])
const bytesOf = (length) => Uint8Array.from({ length }, (_, i) => (i * 167 + (i >> 8)) & 255)
const digitsOf = (bytes) => Buffer.from(bytes).toString("hex")

test("hex converts both ways as Node's does, at any length", () => {
  for (const bytes of LENGTHS.map(bytesOf)) {
    expect(bytesToBareHex(bytes)).toBe(digitsOf(bytes))
    expect(digitsOf(bareHexToBytes(digitsOf(bytes)))).toBe(digitsOf(bytes))
  }
})

const wasmHashes = await loadWasmHashes()
const blake2Of = (hashes, bytes, size) => digitsOf(hashes.blake2b(bytes, size).subarray(0, size))
const text = (words) => new TextEncoder().encode(words)

describe.each([
  ["in script", scriptHashes],
  ["in Wasm", wasmHashes],
])("%s", (_, hashes) => {
  test("BLAKE2b-512 agrees with OpenSSL's at any length", () => {
    for (const bytes of LENGTHS.map(bytesOf))
      expect(blake2Of(hashes, bytes, 64)).toBe(createHash("blake2b512").update(bytes).digest("hex"))
  })

  // From Python's hashlib.
  test.each([
    ["Core", 8, "df6acb689907609b"],
    ["", 16, "cae66941d9efbd404e4d88758ea67670"],
    ["abc", 16, "cf4ab791c62b8d2b2109c90275287816"],
    ["", 32, "0e5751c026e543b2e8ab2eb06099daa1d1e5df47778f7787faab45cdf12fe3a8"],
    ["abc", 32, "bddd813c634239723171ef3fee98579b94964e3bb1cb3e427262c8c068d52319"],
  ])("BLAKE2b of %j in %i bytes is the known one", (words, size, hash) => {
    expect(blake2Of(hashes, text(words), size)).toBe(hash)
  })

  // The values that xxHash's bindings publish, and the halves of the key of System.Account on every chain.
  test.each([
    ["", 0n, 0xef46db3751d8e999n],
    ["a", 0n, 0xd24ec4f1a98c6e5bn],
    ["abc", 0n, 0x44bc2cf5ad770999n],
    ["xxhash", 20141025n, 0xb559b98d844e0635n],
    ["Nobody inspects the spammish repetition", 0n, 0xfbcea83c8a378bf1n],
    ["System", 0n, 0xe03056ea4e39aa26n],
    ["System", 1n, 0xf7ce58950cae487cn],
    ["Account", 0n, 0x9c7981c60e889db9n],
    ["Account", 1n, 0xa91d3786880ef30cn],
  ])("xxHash64 of %j under the seed %s is the known one", (words, seed, hash) => {
    expect(hashes.xxhash64(text(words), seed)).toBe(hash)
  })
})

test("the two implementations agree at every short length, and at long ones", () => {
  for (const length of [...Array(300).keys(), 32_769, 70_001]) {
    // A view into the middle of a buffer.
    const bytes = bytesOf(length + 3).subarray(3)
    for (const size of [8, 16, 32])
      expect(blake2Of(wasmHashes, bytes, size)).toBe(blake2Of(scriptHashes, bytes, size))
    for (const seed of [0n, 1n, 3n])
      expect(wasmHashes.xxhash64(bytes, seed)).toBe(scriptHashes.xxhash64(bytes, seed))
  }
})

test("hex is hashed as its bytes are, at any length", () => {
  for (const bytes of [...LENGTHS, 512, 513].map(bytesOf))
    expect(blake2BareHex(digitsOf(bytes), 64)).toBe(createHash("blake2b512").update(bytes).digest("hex"))
})
