import { describeInput, type Hex } from "@palletsim/storage"
import type { Blueprint } from "../compose/blueprint.js"
import type { RuntimeApi } from "./apis.js"
import { generateMetadata } from "./generate.js"
import { encodeMetadata, toV14 } from "./versions.js"

/**
 * A runtime's metadata, bare. `apis` are listed in version 15 and, in either version, in the `Version`
 * constant. Each call does the work again.
 */
export function metadataOf(
  blueprint: Blueprint,
  version: number = 15,
  apis: readonly RuntimeApi[] = [],
): Hex {
  if (version !== 14 && version !== 15)
    throw new RangeError(`metadata takes the version 14 or 15, got ${describeInput(version)}`)
  const metadata = generateMetadata(blueprint, apis)
  return encodeMetadata(
    version === 14 ? { type: "V14", value: toV14(metadata) } : { type: "V15", value: metadata },
  )
}
