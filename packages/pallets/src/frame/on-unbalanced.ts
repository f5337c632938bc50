/** Where funds go that no account holds, such as a fee or a slashed deposit: FRAME's `OnUnbalanced`. */
import { type AccountId, describeInput, isRecord, synchronous } from "@palletsim/storage"
import type { Context } from "./context.js"
import { attempt } from "./failure.js"
import { invariant } from "./hooks.js"
import type { Credit } from "./imbalance.js"
import { palletNamed } from "./pallet-named.js"

/**
 * Where a credit goes: `BurnFunds`, the name of a pallet whose API has `onUnbalanced`, an account, a split, or a
 * function of your own. What that function does not pass on, it must `drop`.
 *
 * @example
 * Democracy.with({ config: { Slash: "Treasury" } })
 * Balances.with({ config: { DustRemoval: { Split: [[80, { ResolveTo: pot }], [20, "BurnFunds"]] } } })
 */
export type OnUnbalanced =
  | string
  /** An account, or `"Author"`. What it cannot take is burnt. */
  | { readonly ResolveTo: string }
  /** The same through the older `Currency` trait, which reports a deposit before the account that it creates. */
  | { readonly ResolveCreating: string }
  /** Shares, paid in order. Each is rounded down, and the last gets what is left. */
  | { readonly Split: readonly Share[] }
  | ((pallet: Context<unknown>, credit: Credit) => void)

type Share = readonly [parts: number, destination: OnUnbalanced]

/**
 * Takes the funds off the issuance, as FRAME's `()` does. In JSON it is `"BurnFunds"`.
 *
 * @example Democracy.with({ config: { Slash: BurnFunds } })
 */
export const BurnFunds: OnUnbalanced = (_pallet, credit) => credit.drop()

const AUTHOR = "Author"
/** The pallets that keep the open block's author, in an item of that name. */
const AUTHOR_KEEPERS = ["Authorship", "AuthorInherent"]

interface Receiver {
  onUnbalanced(credit: Credit): void
}

interface Currency {
  balance(who: string): bigint
  resolve(who: string, credit: Credit): void
  resolveCreating(who: string, credit: Credit): void
}

const burns = (destination: unknown) => destination === BurnFunds || destination === "BurnFunds"

const receiver = (pallet: Context<unknown>, field: string, name: string) =>
  palletNamed<Receiver>(pallet, field, name, ["onUnbalanced"])

/** Checked, since the account is in whatever form the user gave it. */
const currency = (pallet: Context<unknown>, field: string) =>
  palletNamed<Currency>(pallet.checked(), `${field}, to pay an account,`, "Balances", ["resolve"])

function blockAuthor(pallet: Context<unknown>): AccountId | undefined {
  for (const name of AUTHOR_KEEPERS) {
    const keeper: { storage?: { Author?: { get(): AccountId | undefined } } } = pallet.useNamed(name) ?? {}
    if (keeper.storage?.Author) return keeper.storage.Author.get()
  }
  return undefined
}

function pay(pallet: Context<unknown>, to: string, how: "resolve" | "resolveCreating", credit: Credit): void {
  const who = to === AUTHOR ? blockAuthor(pallet) : to
  const isSpent = who !== undefined && attempt(() => currency(pallet, "The config")[how](who, credit)).success
  if (!isSpent) credit.drop()
}

/** FRAME's `ration`. `extra` joins the last share. */
export function payShares(
  pallet: Context<unknown>,
  shares: readonly Share[],
  credit: Credit,
  extra?: Credit,
): void {
  let partsLeft = shares.reduce((sum, [parts]) => sum + BigInt(parts), 0n)
  let rest = credit
  for (const [index, [parts, destination]] of shares.entries()) {
    const [share, others] = rest.split((rest.amount * BigInt(parts)) / (partsLeft || 1n))
    const isLast = index === shares.length - 1
    onUnbalanced(pallet, destination, isLast && extra ? share.merge(extra) : share)
    partsLeft -= BigInt(parts)
    rest = others
  }
}

/** Hands `credit` to `destination`, which never hears of an empty one. */
export function onUnbalanced(pallet: Context<unknown>, destination: OnUnbalanced, credit: Credit): void {
  if (credit.amount === 0n || burns(destination)) credit.drop()
  else if (typeof destination === "string") receiver(pallet, "The config", destination).onUnbalanced(credit)
  else if (typeof destination === "function")
    synchronous(destination(pallet.checked(), credit), `${pallet.name}'s handler of funds`)
  else if ("Split" in destination) payShares(pallet, destination.Split, credit)
  else if ("ResolveTo" in destination) pay(pallet, destination.ResolveTo, "resolve", credit)
  else pay(pallet, destination.ResolveCreating, "resolveCreating", credit)
}

function checkAccount(pallet: Context<unknown>, field: string, who: unknown): void {
  const balances = currency(pallet, field)
  try {
    if (who !== AUTHOR) balances.balance(who as string)
  } catch (cause) {
    throw new TypeError(`${field} must be an account or "${AUTHOR}", got ${describeInput(who)}`, { cause })
  }
}

const isShare = (share: unknown): share is Share =>
  Array.isArray(share) && share.length === 2 && Number.isSafeInteger(share[0]) && share[0] >= 0

function checkShares(pallet: Context<unknown>, field: string, shares: unknown): void {
  invariant(
    Array.isArray(shares) && shares.every(isShare) && shares.some(([parts]) => parts > 0),
    () =>
      `${field} must be a list of [parts, destination], in whole parts that are not all zero, got ${describeInput(shares)}`,
  )
  for (const [index, [, destination]] of shares.entries())
    checkOnUnbalanced(pallet, `${field}[${index}]`, destination)
}

/** For `integrityTest`. `field` is the config's name for the destination. */
export function checkOnUnbalanced(pallet: Context<unknown>, field: string, destination: OnUnbalanced): void {
  if (burns(destination) || typeof destination === "function") return
  if (typeof destination === "string") return void receiver(pallet, field, destination)
  const [[kind, value] = [], ...others] = isRecord(destination) ? Object.entries(destination) : []
  invariant(
    others.length === 0 && (kind === "ResolveTo" || kind === "ResolveCreating" || kind === "Split"),
    () =>
      `${field} must be BurnFunds, a pallet's name or a function, or one of { ResolveTo }, { ResolveCreating } and { Split }, got ${describeInput(destination)}`,
  )
  if (kind === "Split") checkShares(pallet, `${field}.Split`, value)
  else checkAccount(pallet, `${field}.${kind}`, value)
}
