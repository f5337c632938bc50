/** Types that metadata can describe and our own pallets never need. Their values are polkadot-api's. */
import {
  type AnyType,
  Bytes,
  bareHexToBytes,
  bytesToBareHex,
  compactBareHex,
  DecodeError,
  Enum,
  isRecord,
  mustBe,
  readLength,
  str,
  Type,
  u8,
  u32,
  unit,
  Vec,
} from "@palletsim/storage"

const view = (
  shown: AnyType,
  wire: AnyType,
  toWire: (shown: never) => unknown,
  fromWire: (wire: never) => unknown,
) => new Type({ kind: "view", shown, wire, toWire, fromWire })

/** A list of 0s and 1s, packed into words of `wordBits`, from the least or the most significant bit on. */
export function bitSequence(wordBits: number, isLsbFirst: boolean): AnyType {
  const Bit = u8.withTraits({
    coerce(input) {
      if (input === 0 || input === 1) return input
      throw mustBe("0 or 1", input)
    },
  })
  const sizeOf = (count: number) => (Math.ceil(count / wordBits) * wordBits) / 8
  /** Words are little-endian, so this is a bit's place in the bytes. */
  const placeOf = (i: number) => (isLsbFirst ? i : i + wordBits - 1 - 2 * (i % wordBits))
  // The count is of bits, not bytes, which no shape can say.
  const Packed = Bytes.named("bitvec::vec::BitVec")
  Packed.encoder = (value) => {
    const bits = value as readonly number[]
    const bytes = new Uint8Array(sizeOf(bits.length))
    for (const [i, bit] of bits.entries()) {
      const place = placeOf(i)
      bytes[place >> 3] = (bytes[place >> 3] ?? 0) | (bit << (place & 7))
    }
    return compactBareHex(bits.length) + bytesToBareHex(bytes)
  }
  Packed.decoder = (reader) => {
    const length = readLength(reader)
    const bytes = bareHexToBytes(reader.take(sizeOf(length)))
    return Array.from({ length }, (_, i) => ((bytes[placeOf(i) >> 3] ?? 0) >> (placeOf(i) & 7)) & 1)
  }
  const same = (bits: unknown) => bits
  return view(Vec(Bit), Packed, same, same)
}

/** Rust's `char`, as a string of one code point. */
export function char(): AnyType {
  const Character = str.withTraits({
    coerce(input) {
      if (typeof input === "string" && /^.$/su.test(input)) return input
      throw mustBe("one character", input)
    },
  })
  return view(
    Character,
    u32,
    (text: string) => text.codePointAt(0),
    (code: number) => {
      if (code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return String.fromCodePoint(code)
      throw new DecodeError(`Cannot decode ${code} as a character`)
    },
  )
}

const isSome = (value: unknown): value is { value: unknown } => isRecord(value) && value.type === "Some"

/**
 * An `Option` of an `Option`. As in polkadot-api, `None` is `undefined` and `Some(Some(x))` is `x`. It has
 * no spelling for `Some(None)`, which here is `{ type: "Some", value: undefined }`.
 */
export function nestedOption(inner: AnyType): AnyType {
  const isEmpty = (value: unknown): boolean => value == null || (isSome(value) && isEmpty(value.value))
  const isWrapped = (value: unknown): value is { value: unknown } => isSome(value) && isEmpty(value)
  const shown = new Type(
    { kind: "option", inner },
    {
      check: (input, usual) =>
        isWrapped(input) ? Object.freeze({ type: "Some", value: usual(input.value) }) : usual(input),
    },
  )
  return view(
    shown,
    Enum({ None: unit, Some: inner }).named("Option"),
    (value: unknown) => ({
      type: value === undefined ? "None" : "Some",
      value: isWrapped(value) ? value.value : value,
    }),
    (wire: { type: string; value: unknown }) =>
      wire.type === "Some" && isEmpty(wire.value) ? wire : wire.value,
  )
}
