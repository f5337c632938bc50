import { Balance, type Book, type Claims, oneOf } from "@palletsim/pallets"
import { AccountId, str } from "@palletsim/storage"
import { BOOKS } from "./books.js"

const Books = oneOf(...BOOKS)

export interface Claim {
  readonly book: Book
  readonly subject: string
  readonly count: bigint
  /** Whether this is the count that storage records, rather than a claim on that count. */
  readonly isRecord: boolean
}

/** What one pallet's `claims` hook declared. */
export interface PalletClaims {
  readonly pallet: string
  readonly claims: readonly Claim[]
}

/** The `Claims` that append to `claims`. Their arguments are checked unless the pallet is trusted. */
export function claimsInto(claims: Claim[], isTrusted: boolean): Claims {
  const appender = (isRecord: boolean) => (book: Book, subject: string, count: bigint) => {
    if (count !== 0n) claims.push({ book, subject, count, isRecord })
  }
  const add = appender(false)
  const account = (who: AccountId) => (isTrusted ? who : AccountId.check(who, "A claim's account"))
  const funds = (amount: bigint) => (isTrusted ? amount : Balance.check(amount, "A claim's amount"))
  const checked = (append: typeof add): typeof add =>
    isTrusted
      ? append
      : (book, subject, count) =>
          append(Books.check(book, "A claim's book"), str.check(subject, "A claim's subject"), funds(count))
  return {
    reserve: (who, amount) => add("reserves", account(who), funds(amount)),
    consumer: (who) => add("consumers", account(who), 1n),
    provider: (who) => add("providers", account(who), 1n),
    sufficient: (who) => add("sufficients", account(who), 1n),
    credit: (amount) => add("issuance", "", funds(amount)),
    record: checked(appender(true)),
    add: checked(add),
  }
}
