import { type Codec, createCodec, u8 } from "scale-ts"
import { bareHexToBytes, byteToBareHex } from "../hex.js"
import { deepFreeze } from "../values.js"
import { checkValue } from "./check.js"
import { decoderOf } from "./decode.js"
import { encoderOf } from "./encode.js"
import { Reader } from "./reader.js"
import type { Type } from "./type.js"

/**
 * A type as a scale-ts codec, which keeps its checks and nests in scale-ts's combinators.
 *
 * @example scale.Vector(toCodec(AccountId))
 */
export const toCodec = <Out>(type: Type<Out, never>): Codec<Out> =>
  createCodec(
    (value) => bareHexToBytes(encoderOf(type)(checkValue(type, value))),
    (source) => {
      // Inside a combinator, the source is scale-ts's cursor, which only its own decoders may move.
      const isCursor = typeof source === "object" && "i" in source
      if (!isCursor) return type.decode(source instanceof ArrayBuffer ? new Uint8Array(source) : source)
      const reader = new Reader("0x", () => byteToBareHex(u8.dec(source)))
      return deepFreeze(decoderOf(type)(reader)) as Out
    },
  )
