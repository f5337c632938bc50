/** The sizes of the types that FRAME leaves to each chain, and what our types become under other sizes. */

import {
  type Amounts,
  addressTraits,
  type Blocks,
  MultiAddress,
  NotEmulated,
  U32_BLOCKS,
  U64_AMOUNTS,
  U64_MAX,
  U128_AMOUNTS,
} from "@palletsim/pallets"
import {
  AccountId,
  type AnyType,
  Compact,
  intChecker,
  mustBe,
  Type,
  u64,
  variantsOf,
} from "@palletsim/storage"

export interface Widths {
  readonly account: typeof AccountId
  readonly balance: 64 | 128
  /** Each pallet has its own. */
  readonly assetBalance: 64 | 128
  readonly block: 32 | 64
  readonly nonce: 32 | 64
}

/** Those of the dev chain, in which the pallets are written. */
export const USUAL_WIDTHS: Widths = Object.freeze({
  account: AccountId,
  balance: 128,
  assetBalance: 128,
  block: 32,
  nonce: 32,
})

export const amountsOf = (bits: 64 | 128): Amounts => (bits === 64 ? U64_AMOUNTS : U128_AMOUNTS)

/** The number nearest to the greatest u64, which stands for it. */
const LAST_COUNT = Number(U64_MAX)

/** Block numbers and nonces are numbers at any width, so of a u64 only the safe integers and the greatest are held. */
function asCount(value: bigint | number): number {
  if (value <= Number.MAX_SAFE_INTEGER) return Number(value)
  if (value >= U64_MAX) return LAST_COUNT
  throw new NotEmulated(
    "a block number or nonce past 2^53",
    `${value} is not emulated as a block number or a nonce, since it is past 2^53`,
  )
}

const U64_BLOCKS: Blocks = Object.freeze({
  max: LAST_COUNT,
  saturate: (value: number) => asCount(Math.max(value, 0)),
})

export const blocksOf = (bits: 32 | 64): Blocks => (bits === 64 ? U64_BLOCKS : U32_BLOCKS)

const checkU64 = intChecker({ bits: 64, signed: false })

function checkCount(input: unknown): number {
  if (input === LAST_COUNT) return LAST_COUNT
  const value = checkU64(input) as bigint
  if (value > Number.MAX_SAFE_INTEGER && value < U64_MAX)
    throw mustBe("below 2^53, or the greatest u64", input)
  return Number(value)
}

/** A block number or a nonce over the bytes of `wire`, which is a u64 or a compact one. */
const wideCount = (count: AnyType, wire: AnyType): AnyType =>
  new Type({
    kind: "view",
    shown: count.withTraits({ check: checkCount }),
    wire,
    toWire: (value: number) => (value >= LAST_COUNT ? U64_MAX : BigInt(value)),
    fromWire: asCount,
  })

/** Gives the type that stands for one of ours under these widths, if another does. There is none for the usual widths. */
export function substitution(widths: Widths): ((type: AnyType) => AnyType | undefined) | undefined {
  const { account, balance, assetBalance, block, nonce } = widths
  if (Object.entries(USUAL_WIDTHS).every(([name, usual]) => widths[name as keyof Widths] === usual))
    return undefined
  const isWideCount = ({ shape, traits: { role, check } }: AnyType) =>
    shape.kind === "int" && !check && (role === "block" ? block : role === "nonce" && nonce) === 64
  const Address = account === AccountId ? undefined : addressOf(account)
  return (type) => {
    const { shape, traits } = type
    if (type === AccountId) return account === AccountId ? undefined : account
    if (type === MultiAddress) return Address
    if (isWideCount(type)) return wideCount(type, u64)
    if (shape.kind === "compact" && isWideCount(shape.inner)) return wideCount(shape.inner, Compact(u64))
    if (shape.kind !== "int" || traits.role !== "balance") return undefined
    const bits = traits.isAsset ? assetBalance : balance
    return bits === shape.bits ? undefined : new Type({ ...shape, bits }, traits)
  }
}

function addressOf(account: AnyType): AnyType {
  const variants = variantsOf(MultiAddress).map((form) =>
    form.name === "Id" ? { ...form, type: account } : form,
  )
  return new Type({ kind: "enum", variants }, { ...MultiAddress.traits, ...addressTraits(account) })
}
