/** Which of the older releases' rules a runtime follows, where its metadata does not show that. */
import { type RealChain, runtimeInstanceOf } from "@palletsim/runtime"
import type { WasmChain } from "../wasm-chain.js"
import { assets } from "./assets.js"
import { balances } from "./balances.js"
import { Bench, type Probes } from "./bench.js"
import { convictionVoting, referenda, scheduler } from "./governance.js"
import { system } from "./system.js"
import { multisig, proxy, utility } from "./wrappers.js"

const PROBES: Readonly<Record<string, Probes>> = {
  frame_system: system,
  pallet_assets: assets,
  pallet_balances: balances,
  pallet_conviction_voting: convictionVoting,
  pallet_multisig: multisig,
  pallet_proxy: proxy,
  pallet_referenda: referenda,
  pallet_scheduler: scheduler,
  pallet_utility: utility,
}

/** The switches that the runtime's answers settle, by pallet. `chain` has funded dev accounts, and is left as it is. */
export function probeSwitches(wasm: WasmChain, chain: RealChain): Record<string, Record<string, boolean>> {
  const found: Record<string, Record<string, boolean>> = {}
  for (const pallet of runtimeInstanceOf(chain).runtime.pallets) {
    for (const [name, probe] of Object.entries(PROBES[pallet.definition.crate] ?? {})) {
      const isAssumed = chain.compatibility.some(
        (entry) => entry.kind === "assumed" && entry.pallet === pallet.name && entry.name === name,
      )
      const answer = isAssumed ? tryProbe(chain, () => probe(new Bench(wasm, chain, pallet))) : undefined
      if (answer !== undefined) found[pallet.name] = { ...found[pallet.name], [name]: answer }
    }
  }
  return found
}

/** A chain that lacks a call or an item which the probe needs, or whose runtime traps, settles nothing. */
function tryProbe(chain: RealChain, probe: () => boolean | undefined): boolean | undefined {
  try {
    return chain.store.dryRun(probe)
  } catch {
    return undefined
  }
}
