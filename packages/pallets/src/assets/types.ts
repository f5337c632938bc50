/** What Assets stores. */
import {
  AccountId,
  BoundedBytes,
  bool,
  deepFreeze,
  Enum,
  PlainEnum,
  Struct,
  Tuple,
  type Type,
  u8,
  u32,
  unit,
  type ValueOf,
} from "@palletsim/storage"
import { AssetBalance, Balance } from "../frame/types.js"

/** An id of whatever type the instance has. It may be a struct, so two are never compared with `===`. */
export type AssetId = number | bigint | string | object

/** The most reserve locations that an asset may have. */
export const MAX_RESERVES = 5

const AssetStatus = PlainEnum("Live", "Frozen", "Destroying").named("pallet_assets::types::AssetStatus")

export const AssetDetails = Struct({
  owner: AccountId,
  issuer: AccountId,
  admin: AccountId,
  freezer: AccountId,
  supply: AssetBalance,
  deposit: Balance,
  min_balance: AssetBalance,
  is_sufficient: bool,
  accounts: u32,
  sufficients: u32,
  approvals: u32,
  status: AssetStatus,
}).named("pallet_assets::types::AssetDetails", { Balance, AccountId, DepositBalance: Balance })
export type AssetDetails = ValueOf<typeof AssetDetails>

const AccountStatus = PlainEnum("Liquid", "Frozen", "Blocked").named("pallet_assets::types::AccountStatus")

/** What pays for an asset account's place in storage. */
const ExistenceReason = Enum({
  Consumer: unit,
  Sufficient: unit,
  DepositHeld: Balance,
  DepositRefunded: unit,
  DepositFrom: Tuple(AccountId, Balance),
}).named("pallet_assets::types::ExistenceReason", { Balance, AccountId })
export type ExistenceReason = ValueOf<typeof ExistenceReason>

export const AssetAccount = <Extra, ExtraIn>(Extra: Type<Extra, ExtraIn>) =>
  Struct({ balance: AssetBalance, status: AccountStatus, reason: ExistenceReason, extra: Extra }).named(
    "pallet_assets::types::AssetAccount",
    { Balance, DepositBalance: Balance, Extra, AccountId },
  )
export type AssetAccount = ValueOf<ReturnType<typeof AssetAccount<unknown, unknown>>>

export const Approval = Struct({ amount: AssetBalance, deposit: Balance }).named(
  "pallet_assets::types::Approval",
  {
    Balance,
    DepositBalance: Balance,
  },
)

const BoundedString = BoundedBytes("StringLimit")

export const AssetMetadata = Struct({
  deposit: Balance,
  name: BoundedString,
  symbol: BoundedString,
  decimals: u8,
  is_frozen: bool,
}).named("pallet_assets::types::AssetMetadata", { DepositBalance: Balance, BoundedString })

const variant = <Name extends string>(type: Name) => deepFreeze({ type, value: undefined })

export const LIVE = variant("Live")
export const FROZEN = variant("Frozen")
export const DESTROYING = variant("Destroying")
export const LIQUID = variant("Liquid")
export const BLOCKED = variant("Blocked")
export const CONSUMER = variant("Consumer")
export const SUFFICIENT = variant("Sufficient")
