/**
 * The invariants that span pallets. A book is a count in storage, such as each account's reserve, and it must equal
 * the sum of what the pallets claim of it.
 */
import type { Book } from "@palletsim/pallets"
import type { PalletClaims } from "./claims.js"

/** By how much each count exceeds its claims. Those that match are left out. */
export type Discrepancies = ReadonlyMap<Book, ReadonlyMap<string, bigint>>

export interface Discrepancy {
  readonly book: Book
  /** An account or an asset; `undefined` for the sum over all. */
  readonly subject: string | undefined
  readonly excess: bigint
}

interface BookMessages {
  describe(subject: string, recorded: bigint, claimed: bigint): string
  /** The call with which a `claims` hook adds to this book. */
  readonly claim?: string
}

const references = (kind: string): BookMessages => ({
  describe: (who, recorded, claimed) =>
    `${who} counts ${recorded} ${kind}s, but the pallets claim ${claimed}`,
  claim: `claim.${kind}(who)`,
})

const MESSAGES: Readonly<Record<Book, BookMessages>> = {
  issuance: {
    describe: (_, recorded, claimed) => `TotalIssuance is ${recorded}, but the funds sum to ${claimed}`,
    claim: "claim.credit(amount)",
  },
  reserves: {
    describe: (who, recorded, claimed) => `${who} has ${recorded} reserved, but the pallets claim ${claimed}`,
    claim: "claim.reserve(who, amount)",
  },
  holds: {
    describe: (hold, recorded, claimed) => `${hold} is ${recorded}, but its pallet claims ${claimed}`,
  },
  frozen: {
    describe: (who, recorded, claimed) =>
      `${who} has ${recorded} frozen, but its greatest lock or freeze is ${claimed}`,
  },
  providers: references("provider"),
  sufficients: references("sufficient"),
  consumers: references("consumer"),
  supply: {
    describe: (asset, recorded, claimed) =>
      `${asset} has a supply of ${recorded}, but its balances sum to ${claimed}`,
  },
  holders: {
    describe: (asset, recorded, claimed) => `${asset} counts ${recorded} accounts, but has ${claimed}`,
  },
}

export const BOOKS = Object.keys(MESSAGES) as readonly Book[]
export const NO_DISCREPANCIES: Discrepancies = new Map()

/** In every book, or only in `books`. */
export function discrepanciesOf(
  palletClaims: readonly PalletClaims[],
  books?: ReadonlySet<Book>,
): Discrepancies {
  const discrepancies = new Map<Book, Map<string, bigint>>()
  for (const { claims } of palletClaims) {
    for (const { book, subject, count, isRecord } of claims) {
      if (books?.has(book) === false) continue
      let bySubject = discrepancies.get(book)
      if (bySubject === undefined) {
        bySubject = new Map()
        discrepancies.set(book, bySubject)
      }
      const before = bySubject.get(subject) ?? 0n
      const excess = isRecord ? before + count : before - count
      if (excess === 0n) bySubject.delete(subject)
      else bySubject.set(subject, excess)
    }
  }
  return discrepancies
}

/** A discrepancy that already existed may stay or close, but not grow or change sign. */
const isWorse = (excess: bigint, before: bigint) =>
  excess > 0n ? excess > before : excess < 0n && excess < before

/** The discrepancies that are new or have grown. */
export function worsened(discrepancies: Discrepancies, before: Discrepancies): Discrepancy[] {
  const found: Discrepancy[] = []
  for (const [book, bySubject] of discrepancies) {
    const old = before.get(book)
    for (const [subject, excess] of bySubject)
      if (isWorse(excess, old?.get(subject) ?? 0n)) found.push({ book, subject, excess })
  }
  return found
}

/** Checks that all reserves together cover all claims. Ordinary calls keep that true, though not for each account. */
export function shortfall(discrepancies: Discrepancies, before: Discrepancies): Discrepancy[] {
  const sum = (of: Discrepancies) => [...(of.get("reserves")?.values() ?? [])].reduce((a, b) => a + b, 0n)
  const excess = sum(discrepancies)
  return excess < 0n && isWorse(excess, sum(before)) ? [{ book: "reserves", subject: undefined, excess }] : []
}

export function describeDiscrepancy(
  palletClaims: readonly PalletClaims[],
  { book, subject, excess }: Discrepancy,
): string {
  const byPallet = palletClaims.flatMap(({ pallet, claims }) => {
    const count = claims
      .filter(
        (entry) => entry.book === book && !entry.isRecord && (subject ?? entry.subject) === entry.subject,
      )
      .reduce((sum, entry) => sum + entry.count, 0n)
    return count === 0n ? [] : [{ pallet, count }]
  })
  const claimed = byPallet.reduce((sum, { count }) => sum + count, 0n)
  const { describe, claim } = MESSAGES[book]
  const fact = describe(subject ?? "the chain as a whole", claimed + excess, claimed)
  if (claim === undefined) return fact
  const by = byPallet.map(({ pallet, count }) => `${pallet} ${count}`).join(", ")
  const advice = `. If a pallet of yours keeps the other ${excess}, declare it: hooks: { claims(pallet, claim) { ${claim} } }`
  return `${fact}${byPallet.length > (book === "issuance" ? 1 : 0) ? ` (${by})` : ""}${excess > 0n ? advice : ""}`
}
