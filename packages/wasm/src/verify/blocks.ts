/**
 * Time, on each side. A runtime cannot seal a block without a relay chain's proofs or an author's seal, and could not
 * open the million blocks that a referendum may wait. So the emulator seals, stands in for the inherents, and passes over the idle blocks, for both.
 */
import {
  applyInherents,
  hashHeader,
  initializeBlock,
  nextToOpen,
  type RealChain,
  type RuntimeDefinition,
  runtimeInstanceOf,
  sealBlock,
} from "@palletsim/runtime"
import type { Hex } from "@palletsim/storage"
import { readyBlock } from "../genesis.js"
import type { WasmChain } from "../wasm-chain.js"
import { type Effects, effectsOf, runOn } from "./effects.js"
import { noteAuthor } from "./start.js"

/** System's items that count all pallets' hooks, or hold consensus pallets' logs. */
const BOOKKEEPING = ["BlockWeight", "BlockSize", "Digest", "EventCount"]

/** The start of each key that a block's comparison leaves out. */
export function prefixesLeftOut({ pallets, system }: RuntimeDefinition): Hex[] {
  const foreign = pallets
    .filter(({ shape }) => shape?.isForeign)
    .flatMap(({ layouts }) => Object.values(layouts))
  return [...foreign, ...BOOKKEEPING.flatMap((item) => system.layouts[item] ?? [])].map(
    ({ prefix }) => prefix,
  )
}

function ofEmulatedPallets(
  { pallets }: RuntimeDefinition,
  leftOut: readonly Hex[],
  { events, writes }: Effects,
): Effects {
  const isEmulated = (name: string) =>
    pallets.some((pallet) => pallet.name === name && !pallet.shape?.isForeign)
  return {
    events: events.filter(({ event }) => isEmulated(event.type)),
    writes: new Map([...writes].filter(([key]) => !leftOut.some((prefix) => key.startsWith(prefix)))),
  }
}

/** Opens the next block on both sides. Of what is compared, the state keeps the runtime's. */
export function openOnBoth(chain: RealChain, wasm: WasmChain, leftOut: readonly Hex[]) {
  const instance = runtimeInstanceOf(chain)
  const { store, system, runtime } = instance
  const number = chain.blockNumber + 1
  const parentHash = runOn("palletsim", () => hashHeader(sealBlock(instance)))
  system.storage.ParentHash.put(parentHash)
  noteAuthor(chain, false)
  const opening = (open: () => void) => ofEmulatedPallets(runtime, leftOut, effectsOf(instance, 0, open))
  const real = runOn("the runtime", () => store.dryRun(() => opening(() => wasm.runHooks("initialize"))))
  const ours = runOn("palletsim", () => opening(() => initializeBlock(instance, number, parentHash)))

  const put = (key: Hex, bytes: Hex | undefined) =>
    bytes === undefined ? store.remove(key) : store.set(key, bytes)
  for (const [key, { before }] of ours.writes) if (!real.writes.has(key)) put(key, before.bytes())
  for (const [key, { after }] of real.writes) put(key, after.bytes())
  runOn("palletsim", () => applyInherents(instance, number))
  readyBlock(chain)
  noteAuthor(chain, true)
  return { real, ours }
}

/** Advances until the next block is `last`, or one that the emulator would not skip on the way there. */
export function passIdleBlocks(chain: RealChain, last: number): void {
  const instance = runtimeInstanceOf(chain)
  const [now, before] = [chain.blockNumber, chain.snapshot()]
  sealBlock(instance)
  const next = nextToOpen(instance, now, last)
  chain.restore(before)
  if (next > now + 1) chain.advance(next - 1 - now)
}
