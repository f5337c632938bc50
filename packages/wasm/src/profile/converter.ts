/** Which kinds of asset a treasury takes to be worth their amount, without a rate. */
import type { Json } from "@palletsim/runtime"
import { type AnyType, isUnit, variantsOf } from "@palletsim/storage"
import { isLocatable, locatableAsset, locationOf } from "@palletsim/testing"
import { unsettled } from "./findings.js"
import type { Lab } from "./lab.js"

/** System parachains, which rules single out, have the ids below 2000. Each id up to this is tried. */
const LAST_PARACHAIN = 2047
const LIKELY_PARACHAINS = [1000, 1001, 2000]
const PARENTS = [0, 1, 2]
const RATES = ".ConversionRateToNative"

function rangesOf(ids: readonly number[]): [number, number][] {
  const ranges: [number, number][] = []
  for (const id of ids) {
    const last = ranges.at(-1)
    if (last?.[1] === id - 1) last[1] = id
    else ranges.push([id, id])
  }
  return ranges
}

/** A chain's own token, or its relay chain's, on itself or on a chain near it. */
function locatableKinds(version: string, accepts: (kind: unknown) => boolean): Json[] {
  return PARENTS.flatMap((assetParents) =>
    PARENTS.flatMap((parents): Json[] => {
      const isOn = (parachain?: number) =>
        accepts(locatableAsset(version, locationOf(parents, parachain), locationOf(assetParents)))
      const ids = LIKELY_PARACHAINS.some(isOn)
        ? Array.from({ length: LAST_PARACHAIN + 1 }, (_, id) => id).filter(isOn)
        : []
      const locations: Json[] = [
        ...(isOn() ? [{ parents }] : []),
        ...(ids.length > 0 ? [{ parents, parachains: rangesOf(ids) }] : []),
      ]
      return locations.map((location) => ({ location, asset_id: { parents: assetParents } }))
    }),
  )
}

export function learnConverter(lab: Lab): Json {
  const AssetKind = lab.pallet.definition.calls.spend?.args.asset_kind as AnyType | undefined
  const origin = lab.originFor("SpendOrigin")
  const spend = (asset_kind: unknown) => lab.tx("spend", { asset_kind, amount: 0n })
  function accepts(kind: unknown): boolean {
    const error = lab.errorOf(origin, spend(kind))
    if (error && error !== `${lab.name}.FailedToConvertBalance`)
      unsettled(`the probe's spend ended in ${error}`)
    return !error
  }
  const variants = variantsOf(AssetKind)
  const latest = variants.at(-1)?.name ?? unsettled("its kinds of asset are no enum")
  const other = isLocatable(AssetKind)
    ? locatableAsset(latest, locationOf(9), locationOf(9))
    : { type: latest, value: 1 }
  const reads = lab.readsOf(() => accepts(other)).filter((item) => !lab.isOwnItem(item, []))
  if (accepts(other))
    return reads.length === 0 ? "OneForOne" : unsettled(`the runtime also reads ${reads.join(", ")}`)
  const oneForOne = isLocatable(AssetKind)
    ? locatableKinds(latest, accepts)
    : variants.filter(({ name, type }) => isUnit(type) && accepts(name)).map(({ name }) => name)
  const rates = reads.find((item) => item.endsWith(RATES))?.slice(0, -RATES.length)
  return { oneForOne, ...(rates && { rates }) }
}
