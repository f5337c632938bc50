/** The state that each episode starts from: the runtime's own genesis, with people who can take part. */
import { account, max, RankedCollective } from "@palletsim/pallets"
import { accounts, type RealChain, runtimeInstanceOf } from "@palletsim/runtime"
import type { AccountId } from "@palletsim/storage"
import { startFromPreset } from "../genesis.js"
import type { WasmRuntime } from "../runtime.js"
import { WasmChain } from "../wasm-chain.js"
import { OPERATOR } from "./calls.js"

const AUTHOR = account("author")
/** The ranks of the first four dev accounts, in a ranked collective that starts empty. */
const RANKS = [9, 6, 3, 1]

/** Enough for a hundred million of the cheapest extrinsics, which covers the deposits of any chain that people can use. */
function endowmentFor(runtime: WasmRuntime, chain: RealChain): bigint {
  const wasm = new WasmChain(runtime, chain)
  const remark = wasm.extrinsic(accounts.alice, chain.tx.System.remark({ remark: "0x" }))
  const { partial_fee } = chain.store.dryRun(() => wasm.queryInfo(remark))
  return max(chain.pallets.Balances.totalBalance(accounts.alice), 10n ** 8n * partial_fee)
}

/** A block's author gets tips and shares of fees. The runtime forgets who it was as the block ends. */
export function noteAuthor(chain: RealChain, isKnown: boolean): void {
  for (const { name, layouts } of runtimeInstanceOf(chain).runtime.pallets) {
    if (!layouts.Author || !["Authorship", "AuthorInherent"].includes(name)) continue
    if (isKnown) chain.query[name]?.Author?.put(AUTHOR)
    else chain.store.remove(layouts.Author.prefix)
  }
}

/** Many fellowships take members only through a pallet that is not emulated. */
function seatFellows(chain: RealChain, cast: readonly AccountId[]): void {
  for (const { name, definition, shape } of runtimeInstanceOf(chain).runtime.pallets) {
    if (definition.crate !== RankedCollective.definition.crate || shape?.isForeign) continue
    const { induct, promote, storage } = runtimeInstanceOf(chain).system.use(RankedCollective, name)
    if (storage.MemberCount.get(0) > 0) continue
    for (const [i, who] of cast.slice(0, RANKS.length).entries()) {
      induct(who)
      for (let rank = 0; rank < (RANKS[i] ?? 0); rank++) promote(who)
    }
  }
}

/** Gives the name of the runtime's preset, if it has one, and the accounts that do most of the signing. */
export function prepareStart(runtime: WasmRuntime, chain: RealChain) {
  const definition = runtimeInstanceOf(chain).runtime
  const cast = Object.values(accounts).map((who) => definition.checkAccount(who, "A dev account"))
  const amount = endowmentFor(runtime, chain)
  const preset = startFromPreset(runtime, chain, { fund: [...cast, OPERATOR, AUTHOR], amount })
  chain.store.transaction(() => seatFellows(chain, cast))
  noteAuthor(chain, true)
  return { preset, cast }
}
