import { expandMetadata, Metadata, TypeRegistry } from "@polkadot/types"
import kusama14 from "@polkadot/types-support/metadata/v14/kusama-hex"
import polkadot14 from "@polkadot/types-support/metadata/v14/polkadot-hex"
import contracts from "@polkadot/types-support/metadata/v14/substrate-contracts-node-hex"
import kitchensink14 from "@polkadot/types-support/metadata/v14/substrate-hex"
import kusamaHub from "@polkadot/types-support/metadata/v15/asset-hub-kusama-hex"
import polkadotHub from "@polkadot/types-support/metadata/v15/asset-hub-polkadot-hex"
import kusama from "@polkadot/types-support/metadata/v15/kusama-hex"
import polkadot from "@polkadot/types-support/metadata/v15/polkadot-hex"
import kitchensink15 from "@polkadot/types-support/metadata/v15/substrate-hex"
import kitchensink from "@polkadot/types-support/metadata/v16/substrate-hex"
import { createRuntime, type RealChain } from "palletsim"

/** The V15 and V16 blobs are wrapped as `Option<Bytes>`; the V14 ones are bare. */
export const blobs = {
  kitchensink,
  polkadot,
  kusama,
  polkadotHub,
  kusamaHub,
  kitchensink15,
  kitchensink14,
  polkadot14,
  kusama14,
  contracts,
}
export type Blob = keyof typeof blobs

export const bare = (blob: string) => `0x${blob.slice(blob.indexOf("6d657461"))}` as const

const chains = new Map<Blob, RealChain>()

/** A fresh chain with the default options. */
export function chainOf(name: Blob): RealChain {
  const chain = chains.get(name) ?? createRuntime({ metadata: blobs[name] })
  chains.set(name, chain)
  return chain.fork()
}

function readWithPolkadotJs(blob: string) {
  const registry = new TypeRegistry()
  const metadata = new Metadata(registry, bare(blob))
  registry.setMetadata(metadata, undefined, undefined, true)
  return { registry, ...expandMetadata(registry, metadata) }
}

const views = new Map<string, ReturnType<typeof readWithPolkadotJs>>()

/** polkadot.js's view of some metadata. */
export function polkadotJs(blob: string) {
  const view = views.get(blob) ?? readWithPolkadotJs(blob)
  views.set(blob, view)
  return view
}
