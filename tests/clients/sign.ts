/** Extrinsics of the dev chain, built and signed by polkadot.js with no connection. */
import { Metadata, TypeRegistry } from "@polkadot/types"
import { createRuntime } from "palletsim"

const registry = new TypeRegistry()
registry.setMetadata(new Metadata(registry, createRuntime().metadata()), undefined, undefined, true)

/** With `era`, it is mortal: `{ period, current }`, signed for the hash that the chain has for block `current`. */
export function sign(chain, { pair }, call, { nonce = 0, tip = 0, era = undefined, ...more } = {}) {
  const { BlockHash } = chain.query.System
  const extrinsic = registry.createType("Extrinsic", registry.createType("Call", chain.encodeCall(call)), {
    version: 4,
  })
  const options = {
    nonce,
    tip,
    era: registry.createType("ExtrinsicEra", era),
    genesisHash: BlockHash.get(0),
    blockHash: BlockHash.get(era?.current ?? 0),
    runtimeVersion: { specVersion: 1, transactionVersion: 1 },
    ...more,
  }
  return extrinsic.sign(pair, options).toHex()
}

export const decode = (type, hex) => registry.createType(type, hex)
