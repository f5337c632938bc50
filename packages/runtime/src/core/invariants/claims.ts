import { Balance, type Book, type Claims, min, oneOf, type Reason } from "@palletsim/pallets"
import { type AccountId, audit, checkNames, checkValue, describeInput, str } from "@palletsim/storage"
import { runHook } from "../blocks/hooks.js"
import type { PalletInstance } from "../compose/runtime-definition.js"
import type { RuntimeInstance } from "../runtime-instance.js"
import { BOOKS } from "./books.js"
import { heldFor, reasonName } from "./holds.js"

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
  /** The reasons that it gave to `claim.holds`, such as "Preimage.Preimage". */
  readonly holdReasons: readonly string[]
}

/** Runs a pallet's `claims` hook. What it declares is checked unless the pallet is trusted. */
export function claimsOf(instance: RuntimeInstance, pallet: PalletInstance): PalletClaims {
  const isTrusted = pallet.definition.trusted && !audit.isOn
  const claims: Claim[] = []
  const holdReasons: string[] = []
  const appender = (isRecord: boolean) => (book: Book, subject: string, count: bigint) => {
    if (count !== 0n) claims.push({ book, subject, count, isRecord })
  }
  const [record, add] = [appender(true), appender(false)]
  const account = (who: AccountId) =>
    isTrusted ? who : instance.runtime.checkAccount(who, "A claim's account")
  const funds = (amount: bigint) => (isTrusted ? amount : Balance.check(amount, "A claim's amount"))
  const checked = (append: typeof add): typeof add =>
    isTrusted
      ? append
      : (book, subject, count) =>
          append(Books.check(book, "A claim's book"), str.check(subject, "A claim's subject"), funds(count))

  const holds: Claims["holds"] = (given, pairs, options = {}) => {
    const { RuntimeHoldReason } = instance.runtime.types
    const reason = isTrusted
      ? given
      : (checkValue(RuntimeHoldReason, given, "claim.holds: the reason") as Reason)
    const name = reasonName(reason)
    checkNames(options as unknown, ["atLeast"], "claim.holds' options")
    if (holdReasons.includes(name)) throw new TypeError(`claim.holds takes all the holds for ${name} at once`)
    holdReasons.push(name)

    const due = new Map<AccountId, bigint>()
    for (const pair of listOfPairs(pairs)) {
      const who = account(pair[0])
      due.set(who, (due.get(who) ?? 0n) + funds(pair[1]))
    }
    if (options.atLeast && due.size === 0) return
    const subject = (who: AccountId) => `the ${name} hold of ${who}`
    for (const [who, amount] of due) add("holds", subject(who), amount)
    for (const [who, held] of heldFor(instance, reason, options.atLeast ? due.keys() : undefined)) {
      const counted = options.atLeast ? min(held, due.get(who) ?? 0n) : held
      record("holds", subject(who), counted)
    }
  }

  const claim: Claims = {
    reserve: (who, amount) => add("reserves", account(who), funds(amount)),
    holds,
    consumer: (who) => add("consumers", account(who), 1n),
    provider: (who) => add("providers", account(who), 1n),
    sufficient: (who) => add("sufficients", account(who), 1n),
    credit: (amount) => add("issuance", "", funds(amount)),
    record: checked(record),
    add: checked(add),
  }
  runHook(instance, pallet, "claims", claim)
  return { pallet: pallet.name, claims, holdReasons }
}

function listOfPairs<Pair>(pairs: Iterable<Pair>): Pair[] {
  const refuse = (given: unknown): never => {
    throw new TypeError(`claim.holds takes a list of [who, amount] second, got ${describeInput(given)}`)
  }
  if (typeof pairs?.[Symbol.iterator] !== "function") refuse(pairs)
  return [...pairs].map((pair) => (Array.isArray(pair) && pair.length === 2 ? pair : refuse(pair)))
}
