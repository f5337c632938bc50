/** The invariants that span pallets: each count in storage equals what the pallets claim of it. */
import type { Book } from "@palletsim/pallets"
import type { Sheet } from "./sheet.js"

/** By how much each count exceeds its claims. Those that match are left out. */
export type Gaps = ReadonlyMap<Book, ReadonlyMap<string, bigint>>

export interface Gap {
  readonly book: Book
  /** An account or an asset; `undefined` for the sum over all. */
  readonly subject: string | undefined
  readonly gap: bigint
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
export const NO_GAPS: Gaps = new Map()

export function gapsOf(sheets: readonly Sheet[]): Gaps {
  const gaps = new Map<Book, Map<string, bigint>>()
  for (const { lines } of sheets) {
    for (const { book, subject, count, isRecord } of lines) {
      let page = gaps.get(book)
      if (page === undefined) {
        page = new Map()
        gaps.set(book, page)
      }
      const before = page.get(subject) ?? 0n
      const gap = isRecord ? before + count : before - count
      if (gap === 0n) page.delete(subject)
      else page.set(subject, gap)
    }
  }
  return gaps
}

/** A gap that was there may stay or close, but not grow or change sides. */
const isWorse = (gap: bigint, before: bigint) => (gap > 0n ? gap > before : gap < 0n && gap < before)

/** The gaps that have opened or grown. */
export function worsened(gaps: Gaps, before: Gaps): Gap[] {
  const found: Gap[] = []
  for (const [book, page] of gaps) {
    const old = before.get(book)
    for (const [subject, gap] of page)
      if (isWorse(gap, old?.get(subject) ?? 0n)) found.push({ book, subject, gap })
  }
  return found
}

/** The one thing that ordinary calls keep true of reserves: taken together, they cover the claims. */
export function shortfall(gaps: Gaps, before: Gaps): Gap[] {
  const sum = (of: Gaps) => [...(of.get("reserves")?.values() ?? [])].reduce((a, b) => a + b, 0n)
  const gap = sum(gaps)
  return gap < 0n && isWorse(gap, sum(before)) ? [{ book: "reserves", subject: undefined, gap }] : []
}

export function describeGap(sheets: readonly Sheet[], { book, subject, gap }: Gap): string {
  const shares = sheets.flatMap(({ pallet, lines }) => {
    const count = lines
      .filter((line) => line.book === book && !line.isRecord && (subject ?? line.subject) === line.subject)
      .reduce((sum, line) => sum + line.count, 0n)
    return count === 0n ? [] : [{ pallet, count }]
  })
  const claimed = shares.reduce((sum, { count }) => sum + count, 0n)
  const { says, claim } = WORDING[book]
  const fact = says(subject ?? "the chain as a whole", claimed + gap, claimed)
  if (claim === undefined) return fact
  const by = shares.map(({ pallet, count }) => `${pallet} ${count}`).join(", ")
  const advice = `. If a pallet of yours keeps the other ${gap}, declare it: hooks: { claims(pallet, claim) { ${claim} } }`
  return `${fact}${shares.length > (book === "issuance" ? 1 : 0) ? ` (${by})` : ""}${gap > 0n ? advice : ""}`
}
