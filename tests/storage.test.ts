/** Hashers, keys, codecs and addresses against polkadot.js, which shares no code with ours. */
import { TypeRegistry } from "@polkadot/types"
import { u8aConcat, u8aToHex } from "@polkadot/util"
import { blake2AsU8a, encodeAddress, xxhashAsU8a } from "@polkadot/util-crypto"
import fc from "fast-check"
import * as storage from "palletsim/storage"
import { describe, expect, test } from "vitest"

const ours = { ...storage }
const registry = new TypeRegistry()
const theirs = (name, value) => registry.createType(name, value).toU8a()
const check = (property, numRuns = 100) => fc.assert(property, { seed: 3, numRuns })

const HASHERS = {
  Blake2_128: (key) => blake2AsU8a(key, 128),
  Blake2_256: (key) => blake2AsU8a(key, 256),
  Blake2_128Concat: (key) => u8aConcat(blake2AsU8a(key, 128), key),
  Twox128: (key) => xxhashAsU8a(key, 128),
  Twox256: (key) => xxhashAsU8a(key, 256),
  Twox64Concat: (key) => u8aConcat(xxhashAsU8a(key, 64), key),
  Identity: (key) => key,
}

test.each(Object.keys(HASHERS))("%s hashes as polkadot.js does", (name) => {
  check(
    fc.property(fc.uint8Array({ maxLength: 400, size: "max" }), (key) => {
      expect(ours[name].hash(key)).toBe(u8aToHex(HASHERS[name](key)))
    }),
  )
})

/** A type on both sides, and values of it as each side spells them. */
const both = (type, name, values) => ({ type, name, values })
const same = (values) => values.map((value) => [value, value])
const hex = (options) => fc.uint8Array(options).map((bytes) => u8aToHex(bytes))
const unzip = (pairs) => [0, 1].map((side) => pairs.map((pair) => pair[side]))

/** Every power of two and the number before it, where a compact changes form, among other values. */
const integers = (bits) =>
  fc
    .oneof(
      fc.bigInt(0n, 2n ** BigInt(bits) - 1n),
      fc.tuple(fc.nat(bits - 1), fc.bigInt(0n, 1n)).map(([power, less]) => 2n ** BigInt(power) - less),
    )
    .map((value) => (bits > 32 ? value : Number(value)))

const LEAVES = [
  ...[8, 16, 32, 64, 128].flatMap((bits) => [
    both(ours[`u${bits}`], `u${bits}`, same(integers(bits))),
    both(ours.Compact(ours[`u${bits}`]), `Compact<u${bits}>`, same(integers(bits))),
  ]),
  both(ours.bool, "bool", same(fc.boolean())),
  // polkadot.js would read text that looks like hex as bytes.
  both(ours.str, "Text", same(fc.string({ unit: "grapheme" }).map((text) => `>${text}`))),
  both(ours.Bytes, "Bytes", same(hex({ maxLength: 70, size: "max" }))),
  both(ours.FixedBytes(3), "[u8;3]", same(hex({ minLength: 3, maxLength: 3 }))),
  both(ours.AccountId, "AccountId32", same(hex({ minLength: 32, maxLength: 32 }))),
  both(ours.Hash, "H256", same(hex({ minLength: 32, maxLength: 32 }))),
]

let defined = 0
function define(definition) {
  const name = `Defined${defined++}`
  registry.register({ [name]: definition })
  return name
}

const COMBINATORS = [
  (a) =>
    both(
      ours.Vec(a.type),
      define(`Vec<${define({ a: a.name })}>`),
      fc
        .array(a.values, { maxLength: 3 })
        .map(unzip)
        .map(([mine, list]) => [mine, list.map((a) => ({ a }))]),
    ),
  (a, b) =>
    both(
      ours.Tuple(a.type, b.type),
      define(`(${a.name},${b.name})`),
      fc.tuple(a.values, b.values).map(unzip),
    ),
  (a, b) =>
    both(
      ours.Struct({ z: a.type, a: b.type }),
      define({ z: a.name, a: b.name }),
      fc.tuple(a.values, b.values).map((pairs) => unzip(pairs).map(([z, a]) => ({ z, a }))),
    ),
  (a) =>
    both(
      ours.Struct({ maybe: ours.Option(a.type) }),
      define({ maybe: `Option<${define({ a: a.name })}>` }),
      fc.option(a.values).map((pair) => [{ maybe: pair?.[0] }, { maybe: pair && { a: pair[1] } }]),
    ),
  (a, b) =>
    both(
      ours.Enum({ Empty: ours.unit, Left: a.type, Right: b.type }),
      define({ _enum: { Empty: "Null", Left: a.name, Right: b.name } }),
      fc.oneof(
        fc.constant([{ type: "Empty", value: undefined }, "Empty"]),
        a.values.map(([value, Left]) => [{ type: "Left", value }, { Left }]),
        b.values.map(([value, Right]) => [{ type: "Right", value }, { Right }]),
      ),
    ),
  (a, b) =>
    both(
      ours.Result(a.type, b.type),
      define(`Result<${a.name},${b.name}>`),
      fc.oneof(
        a.values.map(([value, Ok]) => [{ success: true, value }, { Ok }]),
        b.values.map(([value, Err]) => [{ success: false, value }, { Err }]),
      ),
    ),
]

const types = (depth) =>
  depth === 0
    ? fc.constantFrom(...LEAVES)
    : fc.oneof(
        types(0),
        fc
          .tuple(fc.constantFrom(...COMBINATORS), types(depth - 1), types(depth - 1))
          .map(([make, a, b]) => make(a, b)),
      )

/** A type, a value of it, and that value's bytes according to polkadot.js. */
const samples = (types) =>
  types.chain(({ type, name, values }) =>
    values.map(([value, theirValue]) => ({ type, value, bytes: theirs(name, theirValue) })),
  )

function codes({ type, value, bytes }) {
  expect(type.encode(value)).toBe(u8aToHex(bytes))
  expect(type.decode(bytes)).toEqual(value)
  expect(() => type.decode(bytes.subarray(0, -1))).toThrow("Cannot decode")
}

describe("values encode and decode as in polkadot.js", () => {
  test.each(LEAVES)("$name", (leaf) => check(fc.property(samples(fc.constant(leaf)), codes)))
  test("in nested types", () => check(fc.property(samples(types(3)), codes), 500))
})

test("an item's key is the hashes of its two names, then each hashed key", () => {
  const keys = fc.array(fc.tuple(fc.constantFrom(...Object.keys(HASHERS)), samples(types(1))), {
    maxLength: 4,
  })
  const name = fc.stringMatching(/^[A-Z]\w{0,40}$/)
  check(
    fc.property(name, name, keys, (pallet, item, keys) => {
      const parts = keys.map(([hasher, { type }]) => [ours[hasher], type])
      const values = keys.map(([, { value }]) => value)
      const spec = [
        () => ours.StorageValue(ours.u8),
        () => ours.StorageMap(...parts[0], ours.u8),
        () => ours.StorageDoubleMap(...parts, ours.u8),
      ][keys.length]?.()
      const store = ours.createStore()
      if (spec) spec.open(store, pallet, item).insert(...values, 7)
      else ours.StorageNMap(parts, ours.u8).open(store, pallet, item).insert(values, 7)
      const hashed = keys.map(([hasher, { bytes }]) => HASHERS[hasher](bytes))
      const key = u8aToHex(u8aConcat(xxhashAsU8a(pallet, 128), xxhashAsU8a(item, 128), ...hashed))
      expect(store.exportState()).toEqual({ [key]: "0x07" })
    }),
    200,
  )
})

describe("SS58", () => {
  const account = fc.oneof(
    hex({ minLength: 32, maxLength: 32 }),
    fc.constantFrom("00", "ff").map((byte) => `0x${byte.repeat(32)}`),
  )
  // polkadot.js writes no address with one of the two reserved prefixes.
  const prefix = fc
    .oneof(fc.constantFrom(0, 42, 63, 64, 255, 256, 16_383), fc.nat(16_383))
    .filter((n) => n !== 46 && n !== 47)

  test("addresses of one- and two-byte prefixes are written and read as in polkadot.js", () => {
    check(
      fc.property(account, prefix, (account, prefix) => {
        const address = encodeAddress(account, prefix)
        expect(ours.toSs58(account, prefix)).toBe(address)
        expect(ours.AccountId.check(address)).toBe(account)
      }),
      300,
    )
  })

  test("an address of anything but 32 bytes is no account", () => {
    expect(() => ours.AccountId.check(encodeAddress(new Uint8Array(33).fill(1), 42))).toThrow(
      "it holds no 32-byte account",
    )
  })

  test("a prefix must fit in 14 bits", () => {
    expect(() => ours.toSs58(new Uint8Array(32), 16_384)).toThrow("must be from 0 to 16383, got 16384")
  })
})
