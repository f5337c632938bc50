import { describeInput, encoderOf, type Hex } from "@palletsim/storage"
import type { Blueprint } from "../compose/blueprint.js"
import { type RuntimeApi, withApis } from "./apis.js"
import type { Metadata, PalletEntry, Versioned } from "./format.js"
import { generateMetadata } from "./generate.js"
import { encodeMetadata, toV14 } from "./versions.js"

/** The versions that `metadataOf` takes, oldest first. */
export const metadataVersions = ({ shape }: Blueprint): readonly number[] =>
  shape?.source.versioned.type === "V16" ? [14, 15, 16] : [14, 15]

/**
 * A runtime's metadata, bare. `apis` are listed in version 15 and, in either version, in the `Version`
 * constant; a real chain's metadata keeps its own instead, if it has any. Each call does the work again.
 */
export function metadataOf(blueprint: Blueprint, version?: number, apis: readonly RuntimeApi[] = []): Hex {
  const versions = metadataVersions(blueprint)
  if (version !== undefined && !versions.includes(version))
    throw new RangeError(`metadata takes the version ${versions.join(" or ")}, got ${describeInput(version)}`)
  const inVersion = (value: Metadata): Versioned =>
    version === 14 ? { type: "V14", value: toV14(value) } : { type: "V15", value }
  if (!blueprint.shape) return encodeMetadata(inVersion(generateMetadata(blueprint, apis)))
  const { versioned, metadata } = blueprint.shape.source
  const isOwn = version === undefined || versioned.type === `V${version}`
  const converted = () => inVersion(versioned.type === "V14" ? withApis(blueprint, metadata, apis) : metadata)
  return encodeMetadata(withConstants(blueprint, isOwn ? versioned : converted()))
}

/** A real chain's metadata, with the constants' values as they are here, since some may be overridden. */
function withConstants(blueprint: Blueprint, { type, value }: Versioned): Versioned {
  const pallets = blueprint.pallets.map(({ position, definition, constants, resolve }) => {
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
