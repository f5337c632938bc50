import {
  AccountId,
  BoundedBytes,
  BoundedVec,
  Bytes,
  bool,
  Compact,
  Enum,
  FixedArray,
  FixedBytes,
  Lazy,
  Option,
  PlainEnum,
  Result,
  Struct,
  str,
  TextBytes,
  Tuple,
  toCodec,
  u8,
  u16,
  u32,
  u64,
  u128,
  unit,
  Vec,
} from "palletsim/storage"
import * as scale from "scale-ts"
import { describe, expect, test } from "vitest"

const ALICE = "0xd43593c715fdd31c61141abd04a99fd6822c8558854ccde39a5684e7a56da27d"
const ALICE_SS58 = "5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY"
const Kind = PlainEnum("Any", "NonTransfer")
const Payment = Struct({ to: AccountId, min_balance: u128, memo: Option(u8) })
const Tree = Enum({ Leaf: unit, Node: Lazy(() => Tree) })

describe("where scale-ts is lenient", () => {
  test.each([
    ["u8", scale.u8, u8, 300, "must be a u8, got 300"],
    ["u128", scale.u128, u128, -1n, "must be a u128, got -1"],
    ["u32", scale.u32, u32, 1.5, "must be a u32, got 1.5"],
  ])("a %s refuses to encode what does not fit", (_, lenient, type, value, message) => {
    expect(lenient.enc(value)).toBeInstanceOf(Uint8Array)
    expect(() => type.encode(value)).toThrow(message)
  })

  test.each([
    ["trailing bytes", scale.u8, u8, "0x0102", "at byte 1: 1 bytes are left over"],
    ["a two-byte compact zero", scale.compact, Compact(u32), "0x0100", "0 is not in its shortest form"],
    ["a four-byte compact 64", scale.compact, Compact(u32), "0x02010000", "64 is not in its shortest form"],
    [
      "a compact with a zero on top",
      scale.compact,
      Compact(u64),
      "0x07ffffffff00",
      "not in its shortest form",
    ],
    ["a compact too great for its type", scale.compact, Compact(u8), "0x0104", "256 does not fit a u8"],
    ["a bool of 2", scale.bool, bool, "0x02", "a bool must be 0 or 1, got 2"],
    ["an Option's tag of 2", scale.Option(scale.u8), Option(u8), "0x0205", "tag must be 0 or 1, got 2"],
    ["truncated bytes", scale.Bytes(), Bytes, "0x0c0102", "3 more bytes are needed, but the input has 2"],
    ["text that is not UTF-8", scale.str, str, "0x04ff", "the text is not UTF-8"],
  ])("decoding refuses %s", (_, lenient, type, bytes, message) => {
    expect(() => lenient.dec(bytes)).not.toThrow()
    expect(() => type.decode(bytes)).toThrow(message)
    expect(() => toCodec(type).dec(bytes)).toThrow(message)
  })

  test("a subarray or a Buffer decodes from its own offset", () => {
    const whole = Uint8Array.of(9, 9, 1, 0)
    for (const part of [whole.subarray(2), Buffer.from(whole.buffer, 2)]) {
      expect(u16.decode(part)).toBe(1)
      expect(toCodec(u16).dec(part)).toBe(1)
    }
  })
})

describe("decoding", () => {
  test.each([
    ["a length that claims gigabytes", Vec(u128), "0x03ffffffff", "4294967295 more bytes are needed"],
    ["a list over its bound", BoundedVec(u8, 1), "0x080102", "a list of 2 is over its bound of 1"],
    ["an unknown variant", Kind.named("proxy::Kind"), "0x02", "Kind has no variant 2"],
    ["a Result's tag of 2", Result(u8, u8), "0x0200", "a Result's tag must be 0 or 1, got 2"],
    ["257 levels of nesting", Tree, `0x${"01".repeat(257)}00`, "nested more than 256 levels deep"],
  ])("refuses %s", (_, type, bytes, message) => {
    expect(() => type.decode(bytes)).toThrow(message)
  })

  test("takes 256 levels of nesting", () => {
    const bytes = `0x${"01".repeat(256)}00`
    expect(Tree.encode(Tree.decode(bytes))).toBe(bytes)
  })

  test("keeps a byte order mark, as Rust does", () => {
    expect(str.decode("0x0cefbbbf")).toBe("\ufeff")
  })
})

describe("going in", () => {
  test.each([
    ["an account as SS58", AccountId, ALICE_SS58, ALICE],
    ["an account as upper-case hex", AccountId, `0x${ALICE.slice(2).toUpperCase()}`, ALICE],
    ["an account as bytes", AccountId, Buffer.from(ALICE.slice(2), "hex"), ALICE],
    ["a safe integer for a bigint", u128, Number.MAX_SAFE_INTEGER, 2n ** 53n - 1n],
    ["digits for a bigint", u64, "18446744073709551615", 2n ** 64n - 1n],
    ["a bigint for a number", u8, 255n, 255],
    ["minus zero", u32, -0, 0],
    ["a variant by its name", Kind, "Any", { type: "Any", value: undefined }],
    ["a variant without its value", Kind, { type: "Any" }, { type: "Any", value: undefined }],
    ["null for None", Option(u8), null, undefined],
    ["text for bytes that take it", TextBytes, "é", "0xc3a9"],
    ["hex for bytes that take text", BoundedBytes(2), "0xAB", "0xab"],
    [
      "a struct without its Option",
      Payment,
      { min_balance: 1, to: ALICE },
      { to: ALICE, min_balance: 1n, memo: undefined },
    ],
  ])("%s comes out in the canonical form", (_, type, input, value) => {
    expect(type.check(input)).toStrictEqual(value)
    expect(type.decode(type.encode(input))).toStrictEqual(value)
  })

  test.each([
    [
      u128,
      2 ** 53,
      "must be a u128, got 9007199254740992; a number this large has lost digits, so use a bigint",
    ],
    [u128, 2n ** 128n, "must be a u128, got 340282366920938463463374607431768211456"],
    [u64, "1e3", 'must be a u64, got "1e3"'],
    [u64, "", 'must be a u64, got ""'],
    [u32, Number.NaN, "must be a u32, got NaN"],
    [u8, true, "must be a u8, got true"],
    [bool, 1, "must be true or false, got 1"],
    [str, "\ud800", "must be well-formed text"],
    [unit, 0, "must be empty, got 0"],
    [Bytes, "text", 'must be whole bytes, as 0x hex or a Uint8Array, got "text"'],
    [TextBytes, "0x123", 'must be whole bytes, as text, 0x hex or a Uint8Array, got "0x123"'],
    [FixedBytes(2), "0x01", 'must be 2 bytes, as 0x hex or a Uint8Array, got "0x01"; its length is 1'],
    [BoundedBytes(1), "é", 'must be at most 1 bytes, got "é"; its length is 2'],
    [AccountId, `${ALICE_SS58.slice(0, -1)}Z`, "its SS58 checksum is wrong"],
    [AccountId, "alice", 'got "alice"; it is neither hex nor SS58'],
    [AccountId, ALICE.slice(0, -2), "must be an account"],
    [Vec(u8), "0x01", 'must be a list, got "0x01"'],
    [BoundedVec(u8, 1), [1, 2], "must be a list of at most 1, got a list of 2"],
    [FixedArray(u8, 2), [1], "must be a list of 2, got a list of 1"],
    [Tuple(u8, bool), [1], "must be a list of 2, got a list of 1"],
    [Kind, "NonTransfr", 'has no "NonTransfr"; did you mean "NonTransfer"?'],
    [Kind, "Staking", 'has no "Staking"; expected one of Any, NonTransfer'],
    [Kind, { type: "Any", values: 1 }, 'takes only type and value, got "values"'],
    [Result(u8, u8), { ok: 1 }, "must be { success, value }, got an object"],
    [Payment, { to: ALICE, minBalance: 1 }, 'has no field "minBalance"; did you mean "min_balance"?'],
    [Payment, [ALICE, 1], "must be an object with to, min_balance, memo, got a list of 2"],
    [Vec(Payment), [{ to: ALICE }], "Pay: [0].min_balance must be a u128, got undefined"],
  ])("anything else is refused, with what was wanted and what arrived: %#", (type, input, message) => {
    expect(() => type.check(input, "Pay")).toThrow(TypeError)
    expect(() => type.check(input, "Pay")).toThrow(message)
  })

  test("a value that contains itself is refused", () => {
    const loop = { type: "Node" }
    loop.value = loop
    expect(() => Tree.check(loop)).toThrow("is nested more than 256 levels deep, or contains itself")
  })

  test("a message quotes at most the start of a text, and nothing that could steer a terminal", () => {
    expect(() => u8.check("\u001b[2J\u202e")).toThrow(String.raw`got "\u001b[2J\u{202e}"`)
    expect(() => u8.check("x".repeat(1000))).toThrow(/"x{80}"… \(1000 characters\)$/)
  })

  test("__proto__ and toString are names like any other", () => {
    const Odd = Struct({ ["__proto__"]: u8, toString: Option(u8) })
    const value = Odd.decode(Odd.encode(JSON.parse('{ "__proto__": 7 }')))
    expect(Object.entries(value)).toEqual([
      ["__proto__", 7],
      ["toString", undefined],
    ])
    expect(() => Kind.check("__proto__")).toThrow('has no "__proto__"')
  })
})

describe("a description", () => {
  test("numbers each variant one past the one before", () => {
    const Step = Enum({ A: unit, B: unit, C: unit }, { B: 7 })
    expect(["A", "B", "C"].map((name) => Step.encode(name))).toEqual(["0x00", "0x07", "0x08"])
  })

  test.each([
    [() => Enum({ A: unit, B: unit }, { B: 0 }), "A and B both have the index 0"],
    [() => Enum({ Paid: unit }, { Payd: 1 }), 'has no "Payd"; did you mean "Paid"?'],
    [() => Option(Option(u8)), "could not tell its values apart"],
    [() => Compact(bool), "Compact takes an unsigned integer type"],
    [() => Struct({ a: Vec }), "The field a must be a type"],
    [() => Vec(undefined), "A list's item must be a type"],
    [() => Tuple(u8, "u8"), "Item 2 of a Tuple must be a type"],
    [() => BoundedVec(u8), "A list's bound must be a u32, got undefined"],
    [() => FixedBytes(-1), "The length of FixedBytes must be a u32, got -1"],
  ])("that makes no sense is refused where it is written: %#", (describe, message) => {
    expect(describe).toThrow(message)
  })
})

describe("toCodec", () => {
  const Mixed = scale.Tuple(scale.u8, scale.Vector(toCodec(Tuple(Bytes, Vec(u16)))), scale.u8)

  test("nests in scale-ts's combinators, taking only its own bytes", () => {
    const value = [
      1,
      [
        ["0xabcd", [2]],
        ["0x", []],
      ],
      9,
    ]
    const bytes = Uint8Array.of(1, 8, 8, 0xab, 0xcd, 4, 2, 0, 0, 0, 9)
    expect(Mixed.enc(value)).toEqual(bytes)
    expect(Mixed.dec(bytes)).toEqual(value)
  })

  test("keeps its checks there", () => {
    expect(() => Mixed.enc([1, [["0x", [70_000]]], 9])).toThrow("[1][0] must be a u16, got 70000")
    expect(() => scale.Vector(toCodec(bool)).dec("0x0402")).toThrow("a bool must be 0 or 1")
    expect(() => scale.Vector(toCodec(Bytes)).dec("0x0403ffffffff")).toThrow()
  })
})
