/** The invariants that span pallets: each count in storage equals what the pallets claim of it. */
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

interface Wording {
  says(subject: string, recorded: bigint, claimed: bigint): string
  /** How a pallet claims some of it. */
  readonly claim?: string
}

const references = (kind: string): Wording => ({
  says: (who, recorded, claimed) => `${who} counts ${recorded} ${kind}s, but the pallets claim ${claimed}`,
  claim: `claim.${kind}(who)`,
})

const WORDING: Readonly<Record<Book, Wording>> = {
  issuance: {
    says: (_, recorded, claimed) => `TotalIssuance is ${recorded}, but the funds sum to ${claimed}`,
    claim: "claim.credit(amount)",
  },
  reserves: {
    says: (who, recorded, claimed) => `${who} has ${recorded} reserved, but the pallets claim ${claimed}`,
    claim: "claim.reserve(who, amount)",
  },
  frozen: {
    says: (who, recorded, claimed) =>
      `${who} has ${recorded} frozen, but its greatest lock or freeze is ${claimed}`,
  },
  providers: references("provider"),
  sufficients: references("sufficient"),
  consumers: references("consumer"),
  supply: {
    says: (asset, recorded, claimed) =>
      `${asset} has a supply of ${recorded}, but its balances sum to ${claimed}`,
  },
  holders: { says: (asset, recorded, claimed) => `${asset} counts ${recorded} accounts, but has ${claimed}` },
}

export const BOOKS = Object.keys(WORDING) as readonly Book[]
export const NO_DISCREPANCIES: Discrepancies = new Map()

export function discrepanciesOf(palletClaims: readonly PalletClaims[]): Discrepancies {
  const discrepancies = new Map<Book, Map<string, bigint>>()
  for (const { claims } of palletClaims) {
    for (const { book, subject, count, isRecord } of claims) {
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

/** A gap that was there may stay or close, but not grow or change sides. */
const isWorse = (excess: bigint, before: bigint) =>
  excess > 0n ? excess > before : excess < 0n && excess < before

/** The gaps that have opened or grown. */
export function worsened(discrepancies: Discrepancies, before: Discrepancies): Discrepancy[] {
  const found: Discrepancy[] = []
  for (const [book, bySubject] of discrepancies) {
    const old = before.get(book)
    for (const [subject, excess] of bySubject)
      if (isWorse(excess, old?.get(subject) ?? 0n)) found.push({ book, subject, excess })
  }
  return found
}

/** The one thing that ordinary calls keep true of reserves: taken together, they cover the claims. */
export function shortfall(discrepancies: Discrepancies, before: Discrepancies): Discrepancy[] {
  const sum = (of: Discrepancies) => [...(of.get("reserves")?.values() ?? [])].reduce((a, b) => a + b, 0n)
  const excess = sum(discrepancies)
  return excess < 0n && isWorse(excess, sum(before)) ? [{ book: "reserves", subject: undefined, excess }] : []
}

export function describeDiscrepancy(
  palletClaims: readonly PalletClaims[],
  { book, subject, excess }: Discrepancy,
): string {
  const shares = palletClaims.flatMap(({ pallet, claims }) => {
    const count = claims
      .filter((line) => line.book === book && !line.isRecord && (subject ?? line.subject) === line.subject)
      .reduce((sum, line) => sum + line.count, 0n)
    return count === 0n ? [] : [{ pallet, count }]
  })
  const claimed = shares.reduce((sum, { count }) => sum + count, 0n)
  const { says, claim } = WORDING[book]
  const fact = says(subject ?? "the chain as a whole", claimed + excess, claimed)
  if (claim === undefined) return fact
  const by = shares.map(({ pallet, count }) => `${pallet} ${count}`).join(", ")
  const advice = `. If a pallet of yours keeps the other ${excess}, declare it: hooks: { claims(pallet, claim) { ${claim} } }`
  return `${fact}${shares.length > (book === "issuance" ? 1 : 0) ? ` (${by})` : ""}${excess > 0n ? advice : ""}`
}
