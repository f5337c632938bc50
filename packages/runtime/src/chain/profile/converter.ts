/** A treasury's `BalanceConverter` as JSON: the kinds of asset that count one for one, and where the others' rates are. */
import { type Context, min, type Tagged, U128_MAX } from "@palletsim/pallets"
import { isRecord } from "@palletsim/storage"
import type { JsonNode } from "./json.js"

/** A rate has 18 decimal places. */
const ONE = 10n ** 18n

interface Location {
  readonly parents: number
  readonly interior: Tagged
}

type Matcher = (kind: unknown) => boolean

/** `{ "parents": 1 }` has no junction. With `"parachains"`, a list of ranges, it has one, of such a parachain. */
function readLocation(node: JsonNode): (location: Location) => boolean {
  const given = node.fields("parents", "parachains")
  const wanted = given.parents.count(0xff)
  const ranges = given.parachains.isAbsent
    ? undefined
    : given.parachains.items().map((range) => {
        const [first, last, ...more] = range.items().map((id) => id.count())
        return first === undefined || last === undefined || more.length > 0
          ? range.refuse("[first, last]")
          : { first, last }
      })
  return ({ parents, interior }) => {
    if (parents !== wanted) return false
    if (!ranges) return interior.type === "Here"
    const junction = interior.type === "X1" ? (interior.value as Tagged) : undefined
    const id = Number(junction?.type === "Parachain" ? junction.value : Number.NaN)
    return ranges.some(({ first, last }) => first <= id && id <= last)
  }
}

const isLocation = (value: unknown): value is Location => isRecord(value) && isRecord(value.interior)

/** A variant's name, such as `"Native"`, or an asset on some chain, in any version of XCM. */
function readKind(node: JsonNode): Matcher {
  if (typeof node.value === "string") return (kind) => isRecord(kind) && kind.type === node.value
  const given = node.fields("location", "asset_id")
  const [isChain, isAsset] = [readLocation(given.location), readLocation(given.asset_id)]
  return (kind) => {
    if (!isRecord(kind) || !isRecord(kind.value)) return false
    const { location, asset_id } = kind.value
    const asset = isRecord(asset_id) && asset_id.type === "Concrete" ? asset_id.value : asset_id
    return isLocation(location) && isLocation(asset) && isChain(location) && isAsset(asset)
  }
}

interface AssetRate {
  readonly storage: { readonly ConversionRateToNative?: { get(asset: unknown): bigint | undefined } }
}

export function readConverter(node: JsonNode, pallet: string) {
  const given = node.fields("oneForOne", "rates")
  const kinds = given.oneForOne.items().map(readKind)
  const rates = given.rates.isAbsent ? undefined : given.rates.text()
  const rely = node.reading.assume?.({
    pallet,
    text: `BalanceConverter is taken to refuse an asset that the profile does not list${rates ? `, and that has no rate in ${rates}` : ""}`,
    option: ["config", pallet, "BalanceConverter"],
  })
  return (treasury: Context<unknown>, amount: bigint, kind: unknown): bigint | undefined => {
    if (kinds.some((matches) => matches(kind))) return amount
    const items =
      rates === undefined ? undefined : (treasury.useNamed(rates) as AssetRate | undefined)?.storage
    const rate = items?.ConversionRateToNative?.get(kind)
    if (rate === undefined) rely?.()
    return rate === undefined ? undefined : min((amount * rate) / ONE, U128_MAX)
  }
}
