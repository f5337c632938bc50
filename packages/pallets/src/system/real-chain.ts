/** What a real chain's metadata shows of its blocks: their inherents, their pace, and who takes new code. */
import { partOf } from "@palletsim/storage"
import type { ChainPallet } from "../frame/built-in.js"
import type { AnyPallet } from "../frame/pallet.js"
import { PARACHAIN_ITEMS, PARACHAIN_SYSTEM } from "../frame/parachain.js"
import { likely, switchesFor } from "../frame/switches.real-chain.js"
import { baseFilterFor } from "./filter.real-chain.js"
import { System } from "./index.js"

/** Metadata does not mark inherents. These calls are in every block of a chain that has them. */
export const INHERENT_CALLS = [
  "cumulus_pallet_parachain_system.set_validation_data",
  "pallet_timestamp.set",
  "polkadot_runtime_parachains.enter",
  "pallet_author_inherent.kick_off_authorship_validation",
  "pallet_randomness.set_babe_randomness_results",
]

/** These are in some blocks only, or on some chains. */
const OCCASIONAL_CALLS = ["ismp_parachain.update_parachain_consensus", "pallet_shield.announce_next_key"]

const callsAmong = (chain: ChainPallet, known: readonly string[]) =>
  known.flatMap((path) => {
    const [crate = "", call = ""] = path.split(".")
    return chain
      .palletsOf(crate)
      .flatMap((pallet) => (pallet.has("call", call) ? `${pallet.name}.${call}` : []))
  })

/** `MinimumPeriod` is half a slot. A chain that makes several blocks in a slot sets it to zero. */
function blockTimeOf(chain: ChainPallet): number {
  const least = chain.palletsOf("pallet_timestamp")[0]?.constant("MinimumPeriod")
  const expected = chain.palletsOf("pallet_babe")[0]?.constant("ExpectedBlockTime")
  return Number(expected ?? 0) || 2 * Number(least ?? 0) || 6_000
}

/** When they took the place of signed extensions, the events that end an extrinsic got a type of their own. */
function hasTransactionExtensions(chain: ChainPallet): boolean {
  const info = partOf(chain.event("ExtrinsicSuccess"), "dispatch_info")
  return !info?.traits.path?.endsWith("::DispatchInfo")
}

export function systemFor(chain: ChainPallet): AnyPallet {
  const isParachain = chain
    .palletsOf("cumulus_pallet_parachain_system")
    .some(
      ({ name, has }) => name === PARACHAIN_SYSTEM && PARACHAIN_ITEMS.every((item) => has("storage", item)),
    )
  const [Inherents, BlockTime] = [callsAmong(chain, INHERENT_CALLS).length, blockTimeOf(chain)]
  const occasional = callsAmong(chain, OCCASIONAL_CALLS)
  if (occasional.length === 0) chain.settles("Inherents")
  else
    chain.remark("assumed", `no block is taken to have the inherent ${occasional.join(" or ")}`, "Inherents")
  if (isParachain) {
    chain.remark(
      "assumed",
      `a block is taken to come every ${BlockTime} ms, and a relay chain's every 6000`,
      "BlockTime",
    )
    chain.remark("assumed", "the relay chain is taken to agree to new code by the next block", "OnSetCode")
  } else chain.settles("BlockTime", "OnSetCode")
  const indexOf = (crate: string) => chain.palletsOf(crate)[0]?.index ?? Number.NaN
  chain.settles("SchedulesFirst")
  // Balances got `burn` at about the same time.
  const countsLengthAsProof =
    chain.has("storage", "ExtrinsicWeightReclaimed") ||
    (chain.has("storage", "AuthorizedUpgrade") &&
      likely(chain.palletsOf("pallet_balances").every(({ has }) => has("call", "burn"))))
  return System.with({
    config: {
      BaseCallFilter: baseFilterFor(chain),
      Inherents,
      BlockTime,
      SchedulesFirst: indexOf("pallet_scheduler") < indexOf("cumulus_pallet_parachain_system"),
      ...switchesFor(chain, {
        limitCountsLength:
          chain.has("storage", "BlockSize") ||
          (chain.has("storage", "ExtrinsicWeightReclaimed") && likely(false)),
        checksFeeFirst: hasTransactionExtensions(chain),
        countsLengthAsProof,
        limitsKillPrefix: chain.has("storage", "AuthorizedUpgrade") || likely(false),
        anyOriginRemarks: chain.has("storage", "AuthorizedUpgrade") || likely(true),
      }),
      OnSetCode: isParachain ? "ParachainSystem" : "System",
    },
  })
}
