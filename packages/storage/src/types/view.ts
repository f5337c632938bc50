import { asType } from "./combinators.js"
import { InputError } from "./input-error.js"
import { DecodeError } from "./reader.js"
import { Type } from "./type.js"

/** Runs a conversion, whose refusal becomes an error of the given kind. */
function refusing<T>(Kind: new (message: string) => unknown, convert: () => T): T {
  try {
    return convert()
  } catch (error) {
    throw error instanceof RangeError ? new Kind(error.message) : error
  }
}

/**
 * A type whose values are `shown`'s, and whose bytes and metadata are `wire`'s: Rust's hand-written `Encode`.
 * Either conversion refuses by throwing a `RangeError`, such as "must be even". `coerce` takes other forms going in.
 *
 * @example View(bool, u8, { toWire: (isOn) => (isOn ? 255 : 0), fromWire: (byte) => byte > 0 })
 */
export function View<Out, ShownIn, Wire, In = ShownIn>(
  shown: Type<Out, ShownIn>,
  wire: Type<Wire, never>,
  conversions: { toWire(value: Out): Wire; fromWire(value: Wire): Out; coerce?(input: In): ShownIn },
): Type<Out, In> {
  const { toWire, fromWire, coerce } = conversions
  if (typeof toWire !== "function" || typeof fromWire !== "function")
    throw new TypeError("View takes the functions toWire and fromWire third")
  const { path } = asType(wire, "View's second argument").traits
  return new Type(
    {
      kind: "view",
      shown: asType(shown, "View's first argument"),
      wire,
      toWire,
      fromWire: (value: Wire) => refusing(DecodeError, () => fromWire(value)),
    },
    {
      ...(path !== undefined && { path }),
      check(input, usual) {
        const value = usual(coerce ? refusing(InputError, () => coerce(input as In)) : input) as Out
        refusing(InputError, () => toWire(value))
        return value
      },
    },
  )
}
