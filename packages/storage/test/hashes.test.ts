import { blake2b } from "@noble/hashes/blake2.js"
import { bareHexToBytes, blake2BareHex, bytesToBareHex } from "@palletsim/storage"
import { expect, test } from "vitest"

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

test("BLAKE2b agrees with noble's, at any length and each size", () => {
  for (const bytes of LENGTHS.map(bytesOf)) {
    for (const dkLen of [16, 32, 64])
      expect(blake2BareHex(digitsOf(bytes), dkLen)).toBe(digitsOf(blake2b(bytes, { dkLen })))
  }
})
