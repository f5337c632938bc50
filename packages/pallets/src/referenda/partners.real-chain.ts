/** Which of a real chain's voting pallets goes with which of its Referenda. Metadata shows only the kind of tally. */
import { isRecord, partOf } from "@palletsim/storage"
import type { ChainPallet, PalletFacts } from "../frame/built-in.js"

export const BY_TOKEN_CRATE = "pallet_conviction_voting"
export const BY_RANK_CRATE = "pallet_ranked_collective"

/** The crate whose tallies an instance of Referenda holds. */
export function votingCrateOf(referenda: PalletFacts): string {
  const tally = partOf(partOf(referenda.item("ReferendumInfoFor")?.value, "Ongoing"), "tally")
  return partOf(tally, "bare_ayes") ? BY_RANK_CRATE : BY_TOKEN_CRATE
}

/** `Fellowship`, of `FellowshipReferenda`. */
export const firstWord = (name: string): string => /^.[a-z]*/.exec(name)?.[0] ?? name

/** The only two of a kind belong together, and otherwise those whose names start with the same word. */
export function pairsOf(
  chain: ChainPallet,
  crate: string,
): { referenda: PalletFacts; voting: PalletFacts }[] {
  const polls = chain.palletsOf("pallet_referenda").filter((each) => votingCrateOf(each) === crate)
  const voters = chain.palletsOf(crate)
  const isOnlyPair = polls.length === 1 && voters.length === 1
  return voters.flatMap((voting) => {
    const referenda = polls.find(({ name }) => isOnlyPair || firstWord(name) === firstWord(voting.name))
    return referenda ? { referenda, voting } : []
  })
}

/**
 * The Referenda of the voting pallet that is being set up, if it has one. That one asks whether this is emulated,
 * so this cannot ask back, and looks at what Referenda needs instead.
 */
export function pollsFor(chain: ChainPallet, crate: string): PalletFacts | undefined {
  const polls = pairsOf(chain, crate).find(({ voting }) => voting.name === chain.name)?.referenda
  if (!polls) return undefined
  chain.needs("pallet_scheduler")
  const own = Array.isArray(chain.options.pallets) ? chain.options.pallets : []
  if (own.some(({ name, definition }) => name === polls.name && definition.crate !== "pallet_referenda"))
    chain.refuse(`it needs palletsim's own ${polls.name}`)
  return polls
}

/** Whether `Delegated` names the class. It is the latest change that shows in the metadata of any of the three pallets. */
export function announcesClass(voting: PalletFacts): boolean {
  const shape = voting.event("Delegated")?.shape
  return shape?.kind === "tuple" && shape.items.length === 3
}

/** The ids and names in a chain's constant `Tracks`, as far as it is such a list. */
export function trackNamesOf(referenda: PalletFacts): { id: number; name: string }[] {
  const tracks = referenda.constant("Tracks")
  return (Array.isArray(tracks) ? tracks : []).flatMap((entry: unknown) => {
    const [id, details]: unknown[] = Array.isArray(entry) ? entry : []
    return typeof id === "number" && isRecord(details) && typeof details.name === "string"
      ? { id, name: details.name }
      : []
  })
}

const NUMERALS = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"]

/** "promote to 3 Dan", of "promote to III Dan". */
export const withDigits = (name: string): string =>
  name.replace(/\b[IVX]+(?= Dan)/, (numeral) => `${NUMERALS.indexOf(numeral) + 1 || numeral}`)
