/** The kinds of asset of a treasury that pays through XCM: each names a chain, and an asset as that chain sees it. */
import { type AnyType, variantsOf } from "@palletsim/storage"
import type { Random } from "./random.js"

/** The first and the last ids of system parachains, which rules single out, and the ids beside them. */
const PARACHAINS = [1000, 1000, 1000, 1001, 999, 1999, 2000]

export const isLocatable = (type: AnyType | undefined): boolean =>
  type?.traits.path?.endsWith("::VersionedLocatableAsset") ?? false

/** So many steps up from here, and then down to a parachain if one is given. */
export const locationOf = (parents: number, parachain?: number) => ({
  parents,
  interior: parachain === undefined ? "Here" : { type: "X1", value: { type: "Parachain", value: parachain } },
})

type Location = ReturnType<typeof locationOf>

export const locatableAsset = (version: string, location: Location, asset: Location) => ({
  type: version,
  value: { location, asset_id: version === "V3" ? { type: "Concrete", value: asset } : asset },
})

/** Mostly the relay chain's token, on this chain or one near it. A value drawn from the type is almost never one. */
export function nearbyAsset(type: AnyType | undefined, random: Random) {
  const parachain = random.chance(0.8) ? random.pick(PARACHAINS) : undefined
  return locatableAsset(
    random.pick(variantsOf(type))?.name ?? "",
    locationOf(random.oneOf(0, 1), parachain),
    locationOf(random.oneOf(1, 1, 1, 1, 0, 2)),
  )
}
