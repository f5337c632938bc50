/** Taking over a raw state, and leaving it with a block open, as every chain here has. */
import { systemBlock, U32_MAX } from "@palletsim/pallets"
import { nameHashBareHex } from "@palletsim/storage"
import type { RuntimeInstance } from "../runtime-instance.js"
import { hashHeader, openBlock } from "./blocks.js"

/** Whatever does not decode reads as absent, so another chain's state would pass for one without accounts. */
function checkSystem({ store, system }: RuntimeInstance): void {
  const { Number: BlockNumber, Account } = system.storage
  const prefix = `0x${nameHashBareHex(system.name)}`
  if (store.keys(prefix).next().done) {
    const what = store.keys().next().done ? "is empty" : `has no key of ${system.name}`
    throw new TypeError(
      `The state ${what}. importState replaces the whole state; to add keys to this one, use store.set`,
    )
  }
  const misfit = (item: string) =>
    new TypeError(`The state's ${system.name}.${item} does not decode, so it is not a state of this runtime`)
  if (BlockNumber.exists() && !BlockNumber.tryGet().success) throw misfit("Number")
  if (!store.keys(Account.finalPrefix()).next().done && Account.iterValues().next().done)
    throw misfit("Account")
}

function openNextBlock(instance: RuntimeInstance): void {
  const { storage } = instance.system
  const number = storage.Number.get()
  if (number > 0 && storage.ExecutionPhase.exists()) return
  if (number === U32_MAX) throw new RangeError(`The state is of block ${number}, after which none can open`)
  const sealed = { parent_hash: storage.ParentHash.get(), number, digest: storage.Digest.get() }
  const header = { ...systemBlock.GENESIS_HEADER, ...(number > 0 && sealed) }
  // Migrating here would leave `runMigrations` nothing to rehearse.
  openBlock(instance, number + 1, hashHeader(header), false)
}

/** A genesis state or a sealed block's gets its next block opened. If anything throws, the old state stays. */
export function importState(instance: RuntimeInstance, state: Readonly<Record<string, string>>): void {
  const { store } = instance
  store.overlay.requireIdle("import a state")
  const before = store.snapshot()
  store.importState(state)
  try {
    checkSystem(instance)
    openNextBlock(instance)
  } catch (error) {
    store.restore(before)
    throw error
  }
}
