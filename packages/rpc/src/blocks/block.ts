/** Sealing the open block so that its hash stands for its state. */
import type { Header } from "@palletsim/pallets"
import { hashHeader, openBlock, type RuntimeInstance, sealBlock } from "@palletsim/runtime"
import {
  Bytes,
  blake2_256,
  type Hash,
  type Hex,
  hashOfBareHex,
  type Snapshot,
  Vec,
  withLength,
} from "@palletsim/storage"
import { difference } from "@palletsim/storage/difference"
import { inherentExtrinsics, reportInherents } from "./inherents.js"

/** A block whose successor is not open yet. */
export interface Sealed {
  readonly hash: Hash
  readonly header: Header
  readonly body: readonly Hex[]
  readonly state: Snapshot
  readonly hasHookEvents: boolean
}

export interface Block extends Sealed {
  /** The state with the next block open and still empty, which is the library's when this block is the head. */
  readonly opened: Snapshot
  /** Without its own parent, so that a block does not keep all history alive. `undefined` after a gap. */
  readonly parent: Block | undefined
  /** The nearest earlier block of its branch that the node made: its parent, or the last before a gap. */
  readonly ancestor: Hash | undefined
  /** The hashes that it had before its state was rewritten, latest first. */
  readonly formerHashes?: readonly Hash[]
}

const Body = Vec(Bytes)
/** In characters. The changes may be a whole state, which is more than one value can hold. */
const HASHED_AT_ONCE = 1 << 20

/**
 * A Merkle root would cost a pass over the whole state for each block. An earlier block's hash and what has
 * changed since pin the state down just as well.
 */
export function fingerprint(base: Block, state: Snapshot): Hash {
  let pending = base.hash.slice(2)
  for (const [key, value] of difference(base.state, state)) {
    pending += withLength(key.slice(2)) + (value === undefined ? "00" : `01${withLength(value.slice(2))}`)
    if (pending.length > HASHED_AT_ONCE) pending = hashOfBareHex(pending).slice(2)
  }
  return hashOfBareHex(pending)
}

function bodyOf(instance: RuntimeInstance) {
  const { ExtrinsicData, ExtrinsicIndex } = instance.system.storage
  // An imported block may have been opened with no places for inherents.
  const body = inherentExtrinsics(instance).filter(
    (_, index) => !ExtrinsicData.containsKey(0) && index < (ExtrinsicIndex.get() ?? 0),
  )
  const inherents = body.length
  // A client may have written any count, so the extrinsics themselves end the list.
  while (body.length < (ExtrinsicIndex.get() ?? 0) && ExtrinsicData.containsKey(body.length))
    body.push(ExtrinsicData.get(body.length))
  return { body, inherents }
}

export interface Sealing {
  /** Without it the header's roots stay zero, which will do for a block that follows from its parent alone. */
  readonly stateRoot?: (state: Snapshot) => Hash
  /** Makes writes that the block's hooks must neither see nor undo. */
  readonly afterHooks?: (() => void) | undefined
}

export function seal(instance: RuntimeInstance, { stateRoot, afterHooks }: Sealing = {}): Sealed {
  const { store, system } = instance
  const { body, inherents } = bodyOf(instance)
  const bare = sealBlock(instance)
  const events = system.storage.Events.get()
  const hasHookEvents = events.some(({ phase }) => phase.type !== "ApplyExtrinsic" || phase.value < inherents)
  reportInherents(instance, inherents)
  afterHooks?.()
  store.commit()
  const state = store.snapshot()
  const header = stateRoot
    ? { ...bare, state_root: stateRoot(state), extrinsics_root: blake2_256(Body.encode(body)) }
    : bare
  return { hash: hashHeader(header), header, body, state, hasHookEvents }
}

/** Opens the block after one that has just been sealed. `earlier` is the last of its branch that the node made. */
export function openAfter(instance: RuntimeInstance, sealed: Sealed, earlier: Block | undefined): Block {
  const { hash, header } = sealed
  openBlock(instance, header.number + 1, hash)
  const isChild = earlier?.hash === header.parent_hash && earlier.header.number + 1 === header.number
  const parent = isChild ? { ...earlier, parent: undefined } : undefined
  return { ...sealed, opened: instance.store.snapshot(), parent, ancestor: earlier?.hash }
}
