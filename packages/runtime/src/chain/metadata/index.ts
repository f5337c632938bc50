import { describeInput, encoderOf, type Hex } from "@palletsim/storage"
import type { RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import type { ChainShape } from "../../core/compose/shape.js"
import { type RuntimeApi, withApis } from "./apis.js"
import type { Metadata, PalletEntry, Versioned } from "./format.js"
import { generateMetadata } from "./generate.js"
import type { ReadMetadata } from "./read.js"
import { encodeMetadata, toV14 } from "./versions.js"

/** The shape of a runtime that was made from metadata, with that metadata. */
export interface AdoptedShape extends ChainShape {
  readonly source: ReadMetadata
}

/** The metadata that a runtime was made from, if it was. */
export const adoptedMetadata = ({ shape }: RuntimeDefinition): ReadMetadata | undefined =>
  (shape as AdoptedShape | undefined)?.source

/** The versions that `metadataOf` takes, oldest first. */
export const metadataVersions = (runtime: RuntimeDefinition): readonly number[] =>
  adoptedMetadata(runtime)?.versioned.type === "V16" ? [14, 15, 16] : [14, 15]

/**
 * A runtime's metadata, bare. `apis` are listed in version 15 and, in either version, in the `Version`
 * constant; a real chain's metadata keeps its own instead, if it has any. Each call does the work again.
 */
export function metadataOf(
  runtime: RuntimeDefinition,
  version?: number,
  apis: readonly RuntimeApi[] = [],
): Hex {
  const versions = metadataVersions(runtime)
  if (version !== undefined && !versions.includes(version))
    throw new RangeError(`metadata takes the version ${versions.join(" or ")}, got ${describeInput(version)}`)
  const inVersion = (value: Metadata): Versioned =>
    version === 14 ? { type: "V14", value: toV14(value) } : { type: "V15", value }
  const adopted = adoptedMetadata(runtime)
  if (!adopted) return encodeMetadata(inVersion(generateMetadata(runtime, apis)))
  const { versioned, metadata } = adopted
  const isOwn = version === undefined || versioned.type === `V${version}`
  const converted = () => inVersion(versioned.type === "V14" ? withApis(runtime, metadata, apis) : metadata)
  return encodeMetadata(withConstants(runtime, isOwn ? versioned : converted()))
}

/** A real chain's metadata, with the constants' values as they are here, since some may be overridden. */
function withConstants(runtime: RuntimeDefinition, { type, value }: Versioned): Versioned {
  const pallets = runtime.pallets.map(({ position, definition, constants, resolve }) => {
    const pallet = value.pallets[position] as PalletEntry
    const current = pallet.constants.map((constant) => {
      const setting = definition.constants[constant.name]
      return setting
        ? { ...constant, value: `0x${encoderOf(resolve(setting.type))(constants[constant.name])}` }
        : constant
    })
    return { ...pallet, constants: current }
  })
  return { type, value: { ...value, pallets } } as Versioned
}
