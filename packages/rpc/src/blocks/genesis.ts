/** Block 0, by whose hash clients tell chains apart. */
import { type Header, systemBlock } from "@palletsim/pallets"
import {
  createRuntime,
  hashHeader,
  metadataOf,
  type RuntimeDefinition,
  type RuntimeInstance,
  runtimeInstanceOf,
} from "@palletsim/runtime"
import { blake2_256, type Hash, type Hex, once, str } from "@palletsim/storage"

export interface Genesis {
  readonly hash: Hash
  /** `undefined` if the hash came with an imported state. */
  readonly block: { readonly hash: Hash; readonly header: Header; readonly body: readonly Hex[] } | undefined
}

/** What `createRuntime` records for every chain. */
const COMMON_HASH = hashHeader(systemBlock.GENESIS_HEADER)

const identities = new WeakMap<RuntimeDefinition, Hash>()

/** A real chain stays the same chain through its upgrades. Any other has only its metadata to be known by. */
function identityOf({ runtime, system }: RuntimeInstance): Hash {
  const identity =
    identities.get(runtime) ??
    blake2_256(runtime.shape ? str.encode(system.constants.Version.spec_name) : metadataOf(runtime))
  identities.set(runtime, identity)
  return identity
}

const devIdentity = once(() => identityOf(runtimeInstanceOf(createRuntime())))

/** The dev chain keeps the common hash, and a state that has a hash of its own keeps that. */
export function genesisOf(instance: RuntimeInstance): Genesis {
  const { BlockHash } = instance.system.storage
  const identity = identityOf(instance)
  const isDevChain = !instance.runtime.shape && identity === devIdentity()
  const header = { ...systemBlock.GENESIS_HEADER, ...(!isDevChain && { state_root: identity }) }
  const own = hashHeader(header)
  const recorded = BlockHash.containsKey(0) ? BlockHash.get(0) : COMMON_HASH
  const hash = recorded === COMMON_HASH ? own : recorded
  return { hash, block: hash === own ? { hash, header, body: [] } : undefined }
}

/** Clients sign the genesis hash that they saw on connecting, whatever has been imported or written since. */
export function recordGenesis({ system }: RuntimeInstance, { hash }: Genesis): void {
  const { BlockHash, ParentHash } = system.storage
  if (BlockHash.get(0) !== hash) BlockHash.insert(0, hash)
  if (hash !== COMMON_HASH && ParentHash.get() === COMMON_HASH) ParentHash.put(hash)
}
