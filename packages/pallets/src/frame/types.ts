/** The types that pallets share. */
import {
  AccountId,
  type AnyType,
  Bytes,
  type BytesInput,
  Compact,
  Enum,
  FixedBytes,
  type InputOf,
  Placeholder,
  PlainEnum,
  Result,
  Struct,
  type Traits,
  Type,
  u8,
  u32,
  u128,
  unit,
  type ValueOf,
} from "@palletsim/storage"
import { ArithmeticError, FrameError, fail, type Tagged, TokenError, TransactionalError } from "./failure.js"

/**
 * An amount of the native token: a u128, or a real chain's own width. It prints in `UNIT`s.
 *
 * @example StorageValue(Balance, { default: 0n })
 */
export const Balance = u128.withTraits({ role: "balance" })

/**
 * An amount of an asset: a u128, which prints as a plain number.
 *
 * @example StorageMap(Blake2_128Concat, AccountId, AssetBalance)
 */
export const AssetBalance = Balance.withTraits({ isAsset: true })

/**
 * A block's number, or a count of blocks: a u32, or a real chain's own width. Either way it is a number.
 *
 * @example Struct({ due: BlockNumber })
 */
export const BlockNumber = u32.withTraits({ role: "block" })

/**
 * How many transactions an account has sent: a u32, or a real chain's own width.
 *
 * @example StorageMap(Blake2_128Concat, AccountId, Nonce)
 */
export const Nonce = u32.withTraits({ role: "nonce" })

const AddressForms = Enum({
  Id: AccountId,
  Index: Compact(unit),
  Raw: Bytes,
  Address32: FixedBytes(32),
  Address20: FixedBytes(20),
})

/** An account, or any form of a `MultiAddress`. The name keeps the compiler's errors short. */
export type AddressInput = BytesInput | InputOf<typeof AddressForms>

/** What makes an enum an address, on a chain whose accounts are of the type `Account`. */
export const addressTraits = (Account: AnyType): Traits => ({
  role: "address",
  coerce: (input) =>
    (typeof input === "object" && input !== null && "type" in input) || input === "Index"
      ? input
      : { type: "Id", value: Account.traits.coerce?.(input) },
})

/**
 * How calls name an account. A bare account goes in as the `Id` form.
 *
 * @example const args = { dest: MultiAddress, value: Compact(Balance) }
 */
export const MultiAddress = AddressForms.named("sp_runtime::multiaddress::MultiAddress", {
  AccountId,
  AccountIndex: unit,
}).withTraits<AddressInput>(addressTraits(AccountId))

/** A `MultiAddress` as it comes out. */
export type MultiAddress = ValueOf<typeof MultiAddress>

/**
 * The account that an address names. Fails with `CannotLookup` for any form but `Id`.
 *
 * @example lookup({ type: "Id", value: alice }) // alice
 */
export const lookup = (address: MultiAddress): AccountId =>
  address.type === "Id"
    ? address.value
    : fail(
        FrameError.CannotLookup,
        () => `only the Id form of a MultiAddress names an account, not ${address.type}`,
      )

/**
 * A call of any pallet, as data: `{ type: "Pallet", value: { type: "call", value: args } }`.
 *
 * @example const remark: Call = chain.tx.System.remark({ remark: "0x01" })
 */
export type Call = Tagged<Tagged>

/**
 * An event of any pallet, in the same shape as a call.
 *
 * @example const isTransfer = ({ type, value }: Event) => type === "Balances" && value.type === "Transfer"
 */
export type Event = Tagged<Tagged>

/**
 * Who a call is from, as data: `{ type: "system", value: { type: "Signed", value: account } }`.
 *
 * @example const council: Caller = origins.members("Council", 2, 3)
 */
export type Caller = Tagged<Tagged>

/**
 * The type of any call of the runtime, for a call that takes one or storage that keeps one.
 *
 * @example StorageMap(Identity, Hash, RuntimeCall)
 */
export const RuntimeCall = Placeholder<Call, Call | BytesInput>("RuntimeCall")

/**
 * The type of any event of the runtime.
 *
 * @example StorageValue(Vec(RuntimeEvent), { default: [] })
 */
export const RuntimeEvent = Placeholder<Event>("RuntimeEvent")

/**
 * The type of any origin of the runtime. A bare account goes in as signed.
 *
 * @example const args = { as_origin: OriginCaller, call: RuntimeCall }
 */
export const OriginCaller = Placeholder<Caller, Caller | BytesInput>("OriginCaller")

/**
 * Why funds are held or frozen: `{ type: "Pallet", value: { type: "Reason", value: undefined } }`.
 *
 * @example const reason: Reason = { type: "Preimage", value: { type: "Preimage", value: undefined } }
 */
export type Reason = Tagged<Tagged>
type ReasonInput = Tagged<string | { readonly type: string; readonly value?: unknown }>

/**
 * The type of every pallet's hold reasons.
 *
 * @example Struct({ id: RuntimeHoldReason, amount: Balance })
 */
export const RuntimeHoldReason = Placeholder<Reason, ReasonInput>("RuntimeHoldReason")

/**
 * The type of every pallet's freeze reasons.
 *
 * @example Struct({ id: RuntimeFreezeReason, amount: Balance })
 */
export const RuntimeFreezeReason = Placeholder<Reason, ReasonInput>("RuntimeFreezeReason")

/** The bytes of a pallet's error. Its values show as `{ type: "Pallet", value: { type: "Error" } }`. */
export const ModuleErrorBytes = Struct({ index: u8, error: FixedBytes(4) }).named("sp_runtime::ModuleError")

const familyType = (kinds: object, path: string): AnyType => PlainEnum(...Object.keys(kinds)).named(path)

const TrieError = PlainEnum(
  "InvalidStateRoot",
  "IncompleteDatabase",
  "ValueAtIncompleteKey",
  "DecoderError",
  "InvalidHash",
  "DuplicateKey",
  "ExtraneousNode",
  "ExtraneousValue",
  "ExtraneousHashReference",
  "InvalidChildReference",
  "ValueMismatch",
  "IncompleteProof",
  "RootMismatch",
  "DecodeError",
).named("sp_runtime::proving_trie::TrieError")

const ErrorVariants = Enum({
  Other: unit,
  CannotLookup: unit,
  BadOrigin: unit,
  Module: Placeholder("ModuleError"),
  ConsumerRemaining: unit,
  NoProviders: unit,
  TooManyConsumers: unit,
  Token: familyType(TokenError, "sp_runtime::TokenError"),
  Arithmetic: familyType(ArithmeticError, "sp_arithmetic::ArithmeticError"),
  Transactional: familyType(TransactionalError, "sp_runtime::TransactionalError"),
  Exhausted: unit,
  Corruption: unit,
  Unavailable: unit,
  RootNotAllowed: unit,
  Trie: TrieError,
})

/**
 * The type of a failure's `value`.
 *
 * @example definePallet({ name: "Relay", index: 60, events: { Failed: { error: DispatchError } } })
 */
export const DispatchError = new Type<Tagged>(ErrorVariants.shape, { path: "sp_runtime::DispatchError" })

/**
 * The type of an outcome's `result`, for an event that reports a call that was run.
 *
 * @example definePallet({ name: "Relay", index: 60, events: { Ran: { result: DispatchResult } } })
 */
export const DispatchResult = Result(unit, DispatchError)

/** An outcome as events carry it. */
export type DispatchResult = ValueOf<typeof DispatchResult>
