import { type BytesInput, type Hex, toHex } from "../hex.js"
import { deepFreeze } from "../values.js"
import { type Checker, checkValue } from "./check.js"
import { type Decoder, decodeAll } from "./decode.js"
import type { Shape, Traits } from "./description.js"
import { type Encoder, encoderOf } from "./encode.js"

/**
 * Any type description.
 *
 * @example const types: AnyType[] = [u32, Vec(AccountId)]
 */
export type AnyType = Type<unknown, never>

/**
 * What comes out of a type: decoded, normalised and frozen.
 *
 * @example const value: ValueOf<typeof u128> = 5n
 */
export type ValueOf<T> = T extends Type<infer Out, never> ? Out : never

/**
 * What a type accepts going in.
 *
 * @example const input: InputOf<typeof u128> = 5
 */
export type InputOf<T> = T extends { readonly accepts?: (input: infer In) => void } ? In : never

/**
 * A SCALE type, described once. Its values are `Out`; it accepts the wider `In`.
 *
 * @example
 * const Point = Struct({ x: u32, y: u32 }).named("geometry::Point")
 * Point.encode({ x: 1, y: 2 }) // "0x0100000002000000"
 */
export class Type<Out, In = Out> {
  /** For the compiler alone: it carries `In`. */
  declare readonly accepts?: (input: In) => void
  /** @internal Each is compiled from the shape on first use. */
  checker: Checker | undefined = undefined
  /** @internal */
  encoder: Encoder | undefined = undefined
  /** @internal */
  decoder: Decoder | undefined = undefined
  /** @internal */
  readonly shape: Shape
  /** @internal */
  readonly traits: Traits

  /** @internal */
  constructor(shape: Shape, traits: Traits = {}) {
    this.shape = shape
    this.traits = traits
  }

  /** A frozen copy of `input` in its canonical form. Throws a `TypeError` that starts with `label` if it does not fit. */
  check(input: In, label?: string): Out {
    return checkValue(this, input, label) as Out
  }

  /** Checks and encodes. */
  encode(input: In): Hex {
    return `0x${encoderOf(this)(this.check(input))}`
  }

  /** Decodes all of `bytes`, refusing what Rust would refuse. */
  decode(bytes: BytesInput): Out {
    return deepFreeze(decodeAll(this, toHex(bytes, "the input to decode"))) as Out
  }

  /** This type under a Rust path, with the generic parameters that metadata should list. */
  named(path: string, params?: Readonly<Record<string, AnyType | undefined>>): Type<Out, In> {
    return new Type(this.shape, { ...this.traits, path, params })
  }

  /** These bytes, printed and made up in tests as a hash or as text. The values and their encoding stay the same. */
  shownAs(this: Type<Hex, BytesInput>, form: "hash" | "text"): Type<Hex, BytesInput> {
    if (form !== "hash" && form !== "text") throw new TypeError('shownAs takes "hash" or "text"')
    if (this.shape.kind !== "bytes") throw new TypeError("shownAs is for Bytes and FixedBytes")
    return this.withTraits({ role: form })
  }

  /** @internal */
  withTraits<Wider = In>(traits: Traits): Type<Out, Wider> {
    return new Type(this.shape, { ...this.traits, ...traits })
  }
}
