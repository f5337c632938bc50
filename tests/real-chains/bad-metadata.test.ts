import v13 from "@polkadot/types-support/metadata/v13/substrate-hex"
import { compactAddLength, hexToU8a, u8aConcat, u8aToHex } from "@polkadot/util"
import fc from "fast-check"
import { createRuntime } from "palletsim"
import { expect, test } from "vitest"
import { altered } from "./altered.js"

const hex = createRuntime().metadata()
const bytes = hexToU8a(hex)
const opaque = compactAddLength(bytes)

test.each([
  ["upper-case hex", `0x${hex.slice(2).toUpperCase()}`],
  ["a file's text", `${hex}\n`],
  ["a view into a larger buffer", u8aConcat([9], bytes, [9]).subarray(1, -1)],
  ["Bytes", opaque],
  ["Option<Bytes>", u8aToHex(u8aConcat([1], opaque))],
])("metadata may come as %s", (_, metadata) => {
  expect(createRuntime({ metadata }).metadata()).toBe(hex)
})

test.each([
  ["nothing", undefined, "The metadata must be whole bytes"],
  ["JSON", '{"result":"0x6d657461"}', "The metadata must be whole bytes"],
  ["None", "0x00", "the node does not have the version asked of it"],
  ["Wasm", "0x0061736d01000000", "not metadata, but a runtime's Wasm"],
  ["other bytes", "0x0102030405060708", 'it does not start with "meta"'],
  ["the magic number alone", "0x6d657461", "it ends before its version"],
  ["version 13", v13, "is version 13, which does not describe its types"],
  ["version 17", "0x6d65746111", "is version 17; versions 14 to 16 are supported"],
  ["half of it", bytes.slice(0, bytes.length >> 1), "cut short or malformed"],
  ["half of it, wrapped", opaque.slice(0, bytes.length >> 1), "cut short or has bytes to spare"],
  ["bytes to spare", `${hex}0000`, "2 bytes are left over"],
  ["a table that claims gigabytes", "0x6d6574610f03ffffffff00", "4294967295 more bytes are needed"],
  ["over 4 MiB", new Uint8Array(4 * 1024 * 1024 + 1), "has 4194305 bytes, over the limit of 4194304"],
])("%s is refused", (_, metadata, message) => {
  expect(() => createRuntime({ metadata })).toThrow(message)
})

const chainOfTypes = (length: number, first: number, next: (inner: number) => number) =>
  Array.from({ length }).reduce(next, first)

test.each([
  ["a type that is not there", ({ add }) => add("sequence", 9999), "refers to type 9999"],
  ["types out of order", ({ lookup }) => lookup.reverse(), "type 0 has the number"],
  [
    "a struct that contains itself",
    ({ add, field, lookup }) => add("composite", [field(lookup.length)]),
    "contains itself",
  ],
  [
    "an array of gigabytes",
    ({ add, primitive }) => add("array", { len: 2 ** 32 - 1, type: primitive("u8") }),
    "would take 4294967295 bytes",
  ],
  [
    "tuples that double",
    ({ add }) => chainOfTypes(60, add("tuple", []), (inner) => add("tuple", [inner, inner])),
    "parts in 0 bytes",
  ],
  [
    "5,000 nested tuples",
    ({ add }) => chainOfTypes(5000, 0, (inner) => add("tuple", [inner])),
    "types nest over 100 deep",
  ],
  [
    "5,000 nested lists",
    ({ add, probe }) => probe(chainOfTypes(5000, 0, (inner) => add("sequence", inner))),
    "types nest over 200 deep",
  ],
  [
    "a compact string",
    ({ add, probe, primitive }) => probe(add("compact", primitive("str"))),
    "is not of unsigned integers",
  ],
  [
    "two pallets at one index",
    ({ pallet }) => Object.assign(pallet("Sudo"), { index: 0 }),
    "has the index 0 twice",
  ],
  [
    "a pallet that the call enum has elsewhere",
    ({ pallet }) => Object.assign(pallet("Sudo"), { index: 9 }),
    "disagree about Sudo",
  ],
  [
    "an escape code for a name",
    ({ pallet }) => Object.assign(pallet("Sudo"), { name: "\u001b[2J" }),
    '"\\u001b[2J", which is no identifier',
  ],
  [
    "a constant of the wrong size",
    ({ pallet }) => Object.assign(pallet("Proxy").constants[0], { value: "0x01" }),
    "the constant Proxy.ProxyDepositBase is not of its type",
  ],
  [
    "errors that are not an enum",
    ({ pallet }) => Object.assign(pallet("Sudo"), { errors: 0 }),
    "Sudo's errors are not an enum",
  ],
])("metadata with %s is malformed", (_, change, message) => {
  expect(() => createRuntime({ metadata: altered(change) })).toThrow(message)
})

test("__proto__ is a name like any other", () => {
  const metadata = altered(({ variants, field, primitive }) =>
    variants("System", "calls").push({
      name: "__proto__",
      index: 200,
      fields: [field(primitive("u8"), "__proto__")],
      docs: [],
    }),
  )
  const chain = createRuntime({ metadata })
  expect(chain.encodeCall(chain.decodeCall("0x00c807"))).toBe("0x00c807")
  expect(Object.keys(chain.tx.System)).toContain("__proto__")
})

test("metadata with one byte changed is adopted as it is, or refused with a reason", () => {
  const change = fc.tuple(fc.nat(bytes.length - 1), fc.nat(255))
  const property = fc.property(fc.noBias(change), ([at, byte]) => {
    const metadata = u8aToHex(bytes.with(at, byte))
    let given: string
    try {
      given = createRuntime({ metadata }).metadata()
    } catch (error) {
      expect(error.message).toMatch(
        /^(The metadata |This is not metadata|This chain's System cannot|\w+ rejects its )/,
      )
      return
    }
    expect(given).toBe(metadata)
  })
  fc.assert(property, {
    seed: 1,
    numRuns: Number(process.env.PALLETSIM_ROUNDS ?? 1) * 50,
    endOnFailure: true,
  })
})
