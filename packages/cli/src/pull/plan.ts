/** Which parts of a state to bring. Pallets are known by their crates, whatever a chain calls them. */
import { HEAP_PAGES } from "@palletsim/pallets"
import type { PalletInstance, RuntimeDefinition } from "@palletsim/runtime"
import { type Hex, type Layout, nameHashBareHex, textToBareHex } from "@palletsim/storage"

/** Too large to come unasked, and sound in part: these come for each account, or each hash. */
const BY_ACCOUNT = ["frame_system", "pallet_balances", "pallet_vesting", "pallet_conviction_voting"]
const BY_HASH = ["pallet_preimage"]
/** These come only for the accounts that the user names, as the pallets that are not emulated do. */
const BY_CHOSEN_ACCOUNT = ["pallet_proxy", "pallet_multisig"]
/** Fees and slashes go to a treasury, and its hook moves the inactive issuance in every block. */
const ALWAYS = ["pallet_treasury"]
/** The constants from which a pallet derives its account. */
const PALLET_IDS = ["PalletId", "PotId"]

const isForeign = ({ shape }: PalletInstance) => shape?.isForeign === true
const isOf = (crates: readonly string[]) => (pallet: PalletInstance) =>
  !isForeign(pallet) && crates.includes(pallet.definition.crate)
const isLarge = isOf([...BY_ACCOUNT, ...BY_HASH, "pallet_assets"])
const itemsOf = ({ layouts }: PalletInstance) => Object.values(layouts).filter((item) => !item.isWellKnown)
const isMap = ({ keys }: Layout) => keys.length > 0
const startsWith = (role: string) => (item: Layout) => item.keys[0]?.[1].traits.role === role

export const prefixOf = ({ name, shape }: PalletInstance): Hex =>
  `0x${nameHashBareHex(shape?.prefix ?? name)}`

export interface Plan {
  /** The chosen pallets, and those that they cannot work without. */
  readonly whole: readonly PalletInstance[]
  /** The single values of the others, such as the block number, the issuance and the relay chain's number. */
  readonly values: readonly Hex[]
  readonly byAccount: readonly Layout[]
  readonly byChosenAccount: readonly Layout[]
  readonly byHash: readonly Layout[]
  /** `VotingFor`, whose second key is a class, with the classes and the item that shows who has voted. */
  readonly votes: readonly {
    readonly item: Layout
    readonly locks: Layout
    readonly classes: readonly number[]
  }[]
  readonly preimages: readonly Layout[]
  /** How the accounts start that pallets derive from their ids, such as a treasury's pot. */
  readonly palletAccounts: readonly Hex[]
}

/** A pallet's config names those that it works through: a scheduler, the polls, a collective. */
function withPartners({ pallets }: RuntimeDefinition, chosen: readonly PalletInstance[]): PalletInstance[] {
  const whole = new Set([...chosen, ...pallets.filter(isOf(ALWAYS))])
  for (const { definition } of whole) {
    const named: unknown[] = Object.values(definition.config)
    // No config names the whitelist, through which referenda run their calls.
    const isWhitelist = isOf(definition.crate === "pallet_referenda" ? ["pallet_whitelist"] : [])
    for (const other of pallets)
      if ((named.includes(other.name) || isWhitelist(other)) && !isLarge(other)) whole.add(other)
  }
  return [...whole]
}

/** A count or a list without the map that it describes would break the pallet's invariants, so those stay behind. */
function valuesOf(pallet: PalletInstance): Hex[] {
  const items = itemsOf(pallet)
  const standAlone = isForeign(pallet) || isLarge(pallet) || !items.some(isMap)
  const values = standAlone ? items.filter((item) => !isMap(item)).map(({ prefix }) => prefix) : []
  return [...values, `${prefixOf(pallet)}${nameHashBareHex(":__STORAGE_VERSION__:")}`]
}

/** Votes come only with their polls. Without those, a test's first referendum would take the index of one that has votes. */
function votesOf(whole: readonly PalletInstance[], { layouts, definition }: PalletInstance): Plan["votes"] {
  const { VotingFor: item, ClassLocksFor: locks } = layouts
  const tracks = whole.find(({ name }) => name === (definition.config as { Polls?: string }).Polls)?.constants
    .Tracks
  const classes = (tracks as readonly (readonly [number, unknown])[] | undefined)?.map(([id]) => id)
  return item && locks && classes ? [{ item, locks, classes }] : []
}

export function planOf(runtime: RuntimeDefinition, chosen: readonly PalletInstance[]): Plan {
  const whole = withPartners(runtime, chosen)
  const rest = runtime.pallets.filter((pallet) => !whole.includes(pallet))
  const itemsAmong = (test: (pallet: PalletInstance) => boolean) => rest.filter(test).flatMap(itemsOf)
  const genesisHash = runtime.system.layouts.BlockHash?.rawKey([0])
  return {
    whole,
    values: [...rest.flatMap(valuesOf), ...(genesisHash ? [genesisHash] : []), HEAP_PAGES],
    byAccount: itemsAmong(isOf(BY_ACCOUNT)).filter(
      (item) => item.keys.length === 1 && startsWith("account")(item),
    ),
    byChosenAccount: itemsAmong((pallet) => isForeign(pallet) || isOf(BY_CHOSEN_ACCOUNT)(pallet)).filter(
      startsWith("account"),
    ),
    byHash: itemsAmong(isOf(BY_HASH)).filter(startsWith("hash")),
    votes: rest.filter(isOf(["pallet_conviction_voting"])).flatMap((pallet) => votesOf(whole, pallet)),
    preimages: itemsAmong(isOf(BY_HASH)).filter(({ name }) => name === "PreimageFor"),
    palletAccounts: runtime.pallets
      .flatMap(({ constants }) => PALLET_IDS.map((name) => constants[name]))
      .filter((id) => typeof id === "string")
      .map((id): Hex => `0x${textToBareHex("modl")}${id.slice(2)}`),
  }
}
