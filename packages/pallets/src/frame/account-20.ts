/** The accounts of chains with Ethereum's keys. */
import {
  type AccountId,
  accountCure,
  FixedBytes,
  type Hex,
  memoize,
  mustBe,
  Newtype,
  textToBareHex,
  tryHex,
} from "@palletsim/storage"
import { nameOf, shortAccount } from "./names.js"

const PALLET_ACCOUNT = new RegExp(`^0x${textToBareHex("modl")}[0-9a-f]{32}0{24}$`)

/** The 20-byte account that stands for one of 32, if that is one with a name, or a pallet's. */
export function shortened(who: AccountId): AccountId | undefined {
  if (PALLET_ACCOUNT.test(who)) return who.slice(0, 42) as Hex
  const name = nameOf(who)
  return name === undefined ? undefined : shortAccount(name)
}

function parseAccount(input: unknown): Hex {
  const hex = tryHex(input)
  const who = hex?.length === 66 ? shortened(hex) : hex
  if (who?.length === 42) return who
  throw mustBe("an account of this chain (20 bytes, as 0x hex or a Uint8Array)", input, accountCure(input))
}

const recallAccount = memoize<string, Hex>(4096, parseAccount)

/** What `AccountId` becomes on such a chain. */
export const AccountId20: typeof AccountId = Newtype(FixedBytes(20))
  .named("account::AccountId20")
  .withTraits({
    role: "account",
    coerce: (input) => (typeof input === "string" ? recallAccount(input) : parseAccount(input)),
  })
