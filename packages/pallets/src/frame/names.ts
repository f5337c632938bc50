/** Accounts that have names, so that tests and printed text can use them. */
import { type AccountId, blake2BareHex, describeInput, quote, textToBareHex } from "@palletsim/storage"

type DevName = "alice" | "bob" | "charlie" | "dave" | "eve" | "ferdie"

/**
 * The well-known sr25519 dev keys, `//Alice` to `//Ferdie`. The dev chain funds all six.
 *
 * @example const { alice, bob } = accounts
 */
export const accounts: Readonly<Record<DevName, AccountId>> = Object.freeze({
  alice: "0xd43593c715fdd31c61141abd04a99fd6822c8558854ccde39a5684e7a56da27d",
  bob: "0x8eaf04151687736326c9fea17e25fc5287613693c912909cb226aa4794f26a48",
  charlie: "0x90b5ab205c6974c9ea841be688864633dc9ca8a357843eeacf2314649965fe22",
  dave: "0x306721211d5404bd9da88e0204360a1a9ab8b87c66c1bc2fcdd37f3c2222cc20",
  eve: "0xe659a7a1628cdd93febc04a4e0646ea20e9f5f0ce097d9a05290d4a9e054df4e",
  ferdie: "0x1cbd2d43530a44705ad088af313e18f80b53ef16b36177cd4b77b846f2a5f07c",
})

type EthereumName = "alith" | "baltathar" | "charleth" | "dorothy" | "ethan" | "faith"

/**
 * The well-known dev keys of chains with 20-byte accounts. On such a chain they are the funded ones, and `accounts`
 * go in as these, in order: alice as alith, bob as baltathar, and so on.
 *
 * @example chain.query.System.Account.get(ethereumAccounts.alith)
 */
export const ethereumAccounts: Readonly<Record<EthereumName, AccountId>> = Object.freeze({
  alith: "0xf24ff3a9cf04c71dbc94d0b566f7a27b94566cac",
  baltathar: "0x3cd0a705a2dc65e5b1e1205896baa2be8a07c6e0",
  charleth: "0x798d4ba9baf0064ec19eb4f0a1a45785ae9d6dfc",
  dorothy: "0x773539d4ac0e786233d90a233654ccee26a613d9",
  ethan: "0xff64d3f6efe2317ee2807d223a0bdc4c0c49dfdb",
  faith: "0xc0f0f4ab324c46e55d02d0033343b4be8a55532d",
})

const DEV_ACCOUNTS = new Map(Object.entries(accounts))
const ETHEREUM_ACCOUNTS = new Map(Object.entries(ethereumAccounts))
const NAME_BYTES = 24
const SHORT_NAME_BYTES = 16

/**
 * An account for a name, the same every time. It has no funds and no key, unless the name is one of `accounts`.
 * A short name is spelt out in the account's last bytes, so that printing can show it.
 *
 * @example const treasurer = account("treasurer")
 */
export function account(name: string): AccountId {
  if (typeof name !== "string" || name === "")
    throw new TypeError(`account takes a name, got ${describeInput(name)}`)
  const bareHex = textToBareHex(name)
  const hash = blake2BareHex(bareHex, 32)
  const isSpelt = bareHex.length <= 2 * NAME_BYTES && !name.includes("\0")
  return (
    DEV_ACCOUNTS.get(name.toLowerCase()) ??
    `0x${isSpelt ? hash.slice(0, 16) + bareHex.padEnd(2 * NAME_BYTES, "0") : hash}`
  )
}

/** The 20-byte account for a name, spelt out likewise if there is room. */
export function shortAccount(name: string): AccountId {
  const lower = name.toLowerCase()
  const known =
    ETHEREUM_ACCOUNTS.get(lower) ?? [...ETHEREUM_ACCOUNTS.values()][[...DEV_ACCOUNTS.keys()].indexOf(lower)]
  const bareHex = textToBareHex(name)
  const hash = blake2BareHex(bareHex, 32).slice(0, 40)
  const isSpelt = bareHex.length <= 2 * SHORT_NAME_BYTES && !name.includes("\0")
  return known ?? `0x${isSpelt ? hash.slice(0, 8) + bareHex.padEnd(2 * SHORT_NAME_BYTES, "0") : hash}`
}

/** The name that `account` or `shortAccount` would make this account from, if it can be read. */
export function nameOf(who: AccountId): string | undefined {
  const isShort = who.length === 42
  for (const [name, key] of isShort ? ETHEREUM_ACCOUNTS : DEV_ACCOUNTS) if (key === who) return name
  const escaped = who
    .slice(-2 * (isShort ? SHORT_NAME_BYTES : NAME_BYTES))
    .replace(/(00)+$/, "")
    .replace(/../g, "%$&")
  try {
    const name = decodeURIComponent(escaped)
    return name !== "" && (isShort ? shortAccount : account)(name) === who ? name : undefined
  } catch {
    // Most accounts' bytes are not text.
    return undefined
  }
}

/** An account's name for printing. One that could pass for anything else is quoted. */
export function accountLabel(who: AccountId): string | undefined {
  const name = nameOf(who)
  const isPlain =
    name === undefined || (/^[a-z][\w-]*$/i.test(name) && !/^(root|none|authorized)$/i.test(name))
  return isPlain ? name : quote(name)
}

/** `text`, with names in place of the hex of the accounts that have one. */
export const withNames = (text: string, otherwise = (hex: AccountId): string => hex): string =>
  text.replace(
    /\b0x(?:[0-9a-f]{64}|[0-9a-f]{40})\b/g,
    (hex) => accountLabel(hex as AccountId) ?? otherwise(hex as AccountId),
  )
