/** Accounts where there is no chain to say whether they have 32 bytes or 20. */
import { AccountId, type BytesInput, FixedBytes, type Hash } from "@palletsim/storage"

const TwentyBytes = FixedBytes(20)

export const isShortAccount = (input: unknown): boolean =>
  typeof input === "string"
    ? input.length === 42 && input.startsWith("0x")
    : ArrayBuffer.isView(input) && input.byteLength === 20

/** An account of either width, in canonical form. */
export const checkAnyAccount = (input: BytesInput, label: string): AccountId =>
  (isShortAccount(input) ? TwentyBytes : AccountId).check(input, label)

/** How FRAME makes an account of a hash: it takes as many bytes as an account has, such as `other`. */
export const accountFromHash = (hash: Hash, other: AccountId): AccountId =>
  hash.slice(0, other.length) as AccountId
