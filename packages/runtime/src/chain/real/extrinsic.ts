import type { ChainShape } from "../../core/compose/shape.js"
import type { Metadata } from "../metadata/format.js"
import type { TypeReader } from "./type-reader.js"

export const chainExtrinsic = (reader: TypeReader, { extrinsic }: Metadata): ChainShape["extrinsic"] => ({
  version: extrinsic.version,
  address: reader.typeOf(extrinsic.address),
  signature: reader.typeOf(extrinsic.signature),
  extensions: extrinsic.extensions.map(({ identifier, type, implicit }) => ({
    identifier,
    explicit: reader.typeOf(type),
    implicit: reader.typeOf(implicit),
  })),
})
