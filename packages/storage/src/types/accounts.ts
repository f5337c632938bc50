/** Accounts and hashes. */
import { looksLikeCall, soleEntry } from "../habits.js"
import { type BytesInput, type Hex, tryHex } from "../hex.js"
import { formatSs58, parseSs58 } from "../ss58.js"
import { isRecord, memoize } from "../values.js"
import { FixedBytes, Newtype } from "./combinators.js"
import { mustBe } from "./input-error.js"

const PLAIN_ACCOUNT = /^0x[0-9a-f]{64}$/
const WANTED = "an account (SS58, or 32 bytes as 0x hex or a Uint8Array)"

/** Whether `input` is an account in canonical form. */
const isPlainAccount = (input: unknown): input is Hex =>
  typeof input === "string" && PLAIN_ACCOUNT.test(input)

/** What to give in place of something that only stands for an account. */
export function accountCure(input: unknown): string | undefined {
  if (typeof input === "string") {
    if (/^(root|none)$/i.test(input))
      return `that is no account: origins.${input.toLowerCase()} goes where any origin may`
    const isName = /^(\/\/)?[a-z][\w -]{0,23}$/i.test(input)
    return isName ? 'to go by a name, use accounts.alice or account("name")' : undefined
  }
  if (looksLikeCall(input)) return "check the order of the arguments"
  if (isRecord(input) && "caller" in input && "filters" in input)
    return "ensureSigned(origin) gives an origin's account"
  const [key = ""] = soleEntry(input) ?? []
  return /^(id|signed)$/i.test(key) ? `give the account itself, without { ${key}: … }` : undefined
}

function parseAccount(input: unknown): Hex {
  if (isPlainAccount(input)) return input
  if (typeof input === "string" && !input.startsWith("0x") && input.length <= 64) {
    const parsed = parseSs58(input)
    if ("account" in parsed) return parsed.account
    throw mustBe(WANTED, input, [parsed.problem, accountCure(input)].filter(Boolean).join("; "))
  }
  const hex = tryHex(input)
  if (hex?.length !== 66) throw mustBe(WANTED, input, accountCure(input))
  return hex
}

/** Engines keep one copy of each property name, and compare two by address alone. That saves a tenth of a transfer. */
const interned = (text: Hex) => Object.keys({ __proto__: null, [text]: 0 })[0] as Hex

// Even matching hex costs ten times what a lookup does, and tests use the same accounts over and over.
const recallAccount = memoize(4096, (text: string) => interned(parseAccount(text)))
const toAccount = (input: unknown): Hex =>
  typeof input === "string" ? recallAccount(input) : parseAccount(input)

/**
 * A 32-byte account. It comes out as hex, and goes in as SS58 of any prefix, hex or bytes.
 *
 * @example AccountId.encode("5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY") // alice's 32 bytes
 */
export const AccountId = Newtype(FixedBytes(32))
  .named("sp_core::crypto::AccountId32")
  // What `toAccount` gives needs no further check.
  .withTraits({ role: "account", coerce: toAccount, check: (account) => account })

/** An account as it comes out: 32 bytes of lower-case hex. */
export type AccountId = Hex

/**
 * A 32-byte hash, as hex.
 *
 * @example StorageMap(Identity, Hash, Bytes)
 */
export const Hash = Newtype(FixedBytes(32)).named("primitive_types::H256").withTraits({ role: "hash" })

/** A hash as it comes out: 32 bytes of lower-case hex. */
export type Hash = Hex

/**
 * An account's SS58 address.
 *
 * @example toSs58(accounts.alice) // "5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY"
 */
export const toSs58 = (account: BytesInput, prefix = 42): string =>
  formatSs58(AccountId.check(account, "toSs58: the account"), prefix)

/** How wallets show an account in canonical form: SS58 for 32 bytes, and hex for 20. */
export const addressOf = (who: AccountId, prefix?: number): string =>
  who.length === 42 ? who : toSs58(who, prefix)
