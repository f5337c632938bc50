/** The runtime's code. It is stored, and never run. */
import { blake2_256, type Hex, StorageValue, textToBareHex, Vec } from "@palletsim/storage"
import { saturateU32 } from "../frame/arithmetic.js"
import type { SystemContext } from "./definition.js"
import { countHeaderBytes } from "./size.js"
import { DigestItem } from "./types.js"

const wellKnown = (name: string): Hex => `0x${textToBareHex(name)}`
const CODE = wellKnown(":code")
const PENDING_CODE = wellKnown(":pending_code")
export const HEAP_PAGES = wellKnown(":heappages")

/** The digest's bytes are those of its list of logs, which can be appended to. */
const DigestLogs = StorageValue(Vec(DigestItem))

export function noteEnvironmentUpdated({ storage, open }: SystemContext): void {
  countHeaderBytes(storage, (size) => saturateU32(size + 1))
  open("Digest", DigestLogs).append("RuntimeEnvironmentUpdated")
}

export function updateCode(system: SystemContext, code: Hex): void {
  const isDeferred = system.constants.Version.system_version > 2
  if (isDeferred) system.storage.BlocksTillUpgrade.put(2)
  system.store.set(isDeferred ? PENDING_CODE : CODE, code)
  noteEnvironmentUpdated(system)
  system.emit.CodeUpdated({ hash: blake2_256(code) })
}

export function applyPendingCode({ storage, store }: SystemContext): void {
  const blocksLeft = storage.BlocksTillUpgrade.take()
  if (blocksLeft === undefined) return
  if (blocksLeft > 1) return storage.BlocksTillUpgrade.put(blocksLeft - 1)
  const code = store.get(PENDING_CODE)
  if (code === undefined) return
  store.set(CODE, code)
  store.remove(PENDING_CODE)
}
