/** What a chain's metadata has, for checking the names in a document against. */
import { forkedCrate } from "@palletsim/pallets"
import type { Metadata } from "../metadata/format.js"

export interface ChainNames {
  readonly pallets: readonly string[]
  /** `*`, `Pallet.*` and `Pallet.call`. */
  readonly callPatterns: readonly string[]
  /** As `Pallet.Variant`, unless the metadata has no `OriginCaller`. */
  readonly origins: readonly string[] | undefined
  /** As `Pallet.Item`: those without keys. */
  readonly plainItems: readonly string[]
  readonly maps: readonly string[]
  readonly proxyPallet: string | undefined
  readonly proxyTypes: readonly string[]
}

export function namesIn({ pallets, types }: Metadata): ChainNames {
  const variantsAt = (id: number | undefined) => {
    const def = id === undefined ? undefined : types[id]?.def
    return def?.type === "variant" ? def.value : []
  }
  const itemsOf = (kind: "plain" | "map") =>
    pallets.flatMap(({ name, storage }) =>
      (storage?.items ?? []).filter(({ type }) => type.type === kind).map((item) => `${name}.${item.name}`),
    )
  const callers = types.find(({ path }) => path.at(-1) === "OriginCaller")
  const proxy = pallets.find(({ calls }) => {
    const crate = (calls !== undefined && types[calls]?.path[0]) || ""
    const hasCall = (call: string) => variantsAt(calls).some(({ name }) => name === call)
    return (forkedCrate(crate, hasCall) ?? crate) === "pallet_proxy"
  })
  const proxyType = variantsAt(proxy?.calls)
    .flatMap(({ fields }) => fields)
    .find(({ name }) => name === "proxy_type")
  return {
    pallets: pallets.map(({ name }) => name),
    callPatterns: [
      "*",
      ...pallets.flatMap(({ name, calls }) => [
        `${name}.*`,
        ...variantsAt(calls).map((call) => `${name}.${call.name}`),
      ]),
    ],
    origins:
      callers &&
      variantsAt(callers.id).flatMap(({ name, fields }) =>
        variantsAt(fields[0]?.type).map((origin) => `${name}.${origin.name}`),
      ),
    plainItems: itemsOf("plain"),
    maps: itemsOf("map"),
    proxyPallet: proxy?.name,
    proxyTypes: variantsAt(proxyType?.type).map(({ name }) => name),
  }
}
