import {
  AccountId,
  Blake2_128Concat,
  BoundedVec,
  bool,
  Option,
  StorageDoubleMap,
  StorageMap,
  StorageNMap,
  StorageValue,
  TextBytes,
  Tuple,
  type Type,
  u8,
  u32,
  Vec,
} from "@palletsim/storage"
import type { Context } from "../frame/context.js"
import { EnsureRoot, EnsureSigned } from "../frame/origin.js"
import { constant, genesisField } from "../frame/setting.js"
import { AssetBalance, Balance } from "../frame/types.js"
import type { AssetsConfig } from "./config.js"
import { switches } from "./switches.js"
import { Approval, AssetAccount, AssetDetails, type AssetId, AssetMetadata, MAX_RESERVES } from "./types.js"
import { weights } from "./weights.js"

const UNIT = 1_000_000_000_000n

const errors = {
  BalanceLow: "the account has too little of the asset that it can spend",
  NoAccount: "the account does not hold the asset",
  NoPermission: "the sender lacks the role that this takes",
  Unknown: "there is no such asset",
  Frozen: "the account is frozen",
  InUse: "the asset's id is taken",
  BadWitness: "the witness data is wrong",
  MinBalanceZero: "an asset's minimum balance cannot be zero",
  UnavailableConsumer: "the account cannot take another consumer",
  BadMetadata: "the name or the symbol is longer than StringLimit",
  Unapproved: "no approval covers this transfer",
  WouldDie: "the account would be removed",
  AlreadyExists: "the asset account exists already",
  NoDeposit: "the asset account has no deposit to return",
  WouldBurn: "the account still holds some of the asset",
  LiveAsset: "the asset is live",
  AssetNotLive: "the asset is frozen or being destroyed",
  IncorrectStatus: "the asset's status does not allow this",
  NotFrozen: "the asset is not frozen",
  CallbackFailed: "the CallbackHandle refused",
  BadAssetId: "the id is not the one that the AssetIdAllocator gives next",
  AssetIdAllocationFailed: "the AssetIdAllocator cannot advance",
  ContainsFreezes: "the Freezer has funds frozen",
  ContainsHolds: "the Holder has funds on hold",
  TooManyReserves: "an asset has at most five reserve locations",
  IncompleteDepositTransfer: "the deposit cannot move to the new owner in full",
}

export function describeParts<Id, IdIn, Reserve, ReserveIn, Extra, ExtraIn>(
  asset_id: Type<Id, IdIn>,
  ReserveData: Type<Reserve, ReserveIn>,
  Extra: Type<Extra, ExtraIn>,
  defaultExtra: ExtraIn,
) {
  const config: AssetsConfig<Id> & typeof switches = {
    CreateOrigin: EnsureSigned,
    ForceOrigin: EnsureRoot,
    Freezer: {},
    Holder: {},
    CallbackHandle: {},
    AssetIdAllocator: {},
    ...switches,
  }
  const byId = [Blake2_128Concat, asset_id] as const
  const byAccount = [Blake2_128Concat, AccountId] as const
  const ReserveList = BoundedVec(ReserveData, MAX_RESERVES)
  return {
    config,
    constants: {
      /** How many accounts or approvals one destroy call removes. */
      RemoveItemsLimit: constant(u32, 1_000),
      /** What `create` reserves. */
      AssetDeposit: constant(Balance, 10n * UNIT),
      /** What `touch` reserves. */
      AssetAccountDeposit: constant(Balance, UNIT / 10n),
      /** What `set_metadata` reserves, before `MetadataDepositPerByte`. */
      MetadataDepositBase: constant(Balance, UNIT),
      /** What it reserves for each byte of the name and the symbol. */
      MetadataDepositPerByte: constant(Balance, UNIT / 100n),
      /** What each approval reserves from the owner of the funds. */
      ApprovalDeposit: constant(Balance, UNIT / 100n),
      /** The most bytes in a name or a symbol. */
      StringLimit: constant(u32, 50),
      /** The extra data that a new account starts with. */
      DefaultExtra: constant(Extra, defaultExtra, { inMetadata: false }),
    },
    genesis: {
      /** Each asset's id, owner, whether it is sufficient, and minimum balance. */
      assets: genesisField(Vec(Tuple(asset_id, AccountId, bool, AssetBalance)), []),
      /** An id, with its name, symbol and decimals. */
      metadata: genesisField(Vec(Tuple(asset_id, TextBytes, TextBytes, u8)), []),
      /** An id, with an account and its balance. */
      accounts: genesisField(Vec(Tuple(asset_id, AccountId, AssetBalance)), []),
      /** The first id that `AutoIncAssetId` gives. */
      next_asset_id: genesisField(Option(asset_id), undefined),
      /** An id, with its reserve locations. */
      reserves: genesisField(Vec(Tuple(asset_id, ReserveList)), []),
    },
    storage: {
      /** Each asset's owner, team, supply, minimum balance, counts and status. */
      Asset: StorageMap(Blake2_128Concat, asset_id, AssetDetails),
      /** An account's balance and status in an asset, and what keeps it alive. */
      Account: StorageDoubleMap(byId, byAccount, AssetAccount(Extra)),
      /** By asset, owner and delegate. */
      Approvals: StorageNMap([byId, byAccount, byAccount], Approval),
      /** Each asset's name, symbol and decimals, with their deposit. */
      Metadata: StorageMap(Blake2_128Concat, asset_id, AssetMetadata, {
        default: { deposit: 0n, name: "0x", symbol: "0x", decimals: 0, is_frozen: false },
      }),
      /** The places that are trusted to back an asset. The pallet only stores them. */
      Reserves: StorageMap(Blake2_128Concat, asset_id, ReserveList, { default: [] }),
      /** The counter of `AutoIncAssetId`. Without that allocator it has no effect. */
      NextAssetId: StorageValue(asset_id),
    },
    events: {
      /** An asset was created. Its owner is `creator`, and the field `owner` names its admin. */
      Created: { asset_id, creator: AccountId, owner: AccountId },
      /** Funds were minted into the account `owner`. */
      Issued: { asset_id, owner: AccountId, amount: AssetBalance },
      /** Funds moved. `amount` includes any dust that went with them. */
      Transferred: { asset_id, from: AccountId, to: AccountId, amount: AssetBalance },
      /** Funds of the account `owner` were destroyed. */
      Burned: { asset_id, owner: AccountId, balance: AssetBalance },
      /** The owner named the issuer, the admin and the freezer. */
      TeamChanged: { asset_id, issuer: AccountId, admin: AccountId, freezer: AccountId },
      /** An asset has a new owner. */
      OwnerChanged: { asset_id, owner: AccountId },
      /** An account can no longer send. */
      Frozen: { asset_id, who: AccountId },
      /** An account can send and receive again. */
      Thawed: { asset_id, who: AccountId },
      /** An asset can no longer be minted, burnt or transferred. */
      AssetFrozen: { asset_id },
      /** A frozen asset is live again. */
      AssetThawed: { asset_id },
      /** `destroy_accounts` removed so many accounts, and left so many. */
      AccountsDestroyed: { asset_id, accounts_destroyed: u32, accounts_remaining: u32 },
      /** `destroy_approvals` removed so many approvals, and left so many. */
      ApprovalsDestroyed: { asset_id, approvals_destroyed: u32, approvals_remaining: u32 },
      /** An asset is out of use for good. */
      DestructionStarted: { asset_id },
      /** An asset is gone. */
      Destroyed: { asset_id },
      /** An asset was created without a deposit. */
      ForceCreated: { asset_id, owner: AccountId },
      /** An asset's name, symbol and decimals were set. */
      MetadataSet: { asset_id, name: TextBytes, symbol: TextBytes, decimals: u8, is_frozen: bool },
      /** An asset's metadata was removed. */
      MetadataCleared: { asset_id },
      /** A delegate may send `amount` more of `source`'s funds. */
      ApprovedTransfer: { asset_id, source: AccountId, delegate: AccountId, amount: AssetBalance },
      /** An approval was withdrawn. */
      ApprovalCancelled: { asset_id, owner: AccountId, delegate: AccountId },
      /** Never emitted: `transfer_approved` emits `Transferred`. */
      TransferredApproved: {
        asset_id,
        owner: AccountId,
        delegate: AccountId,
        destination: AccountId,
        amount: AssetBalance,
      },
      /** `force_asset_status` rewrote an asset's settings. */
      AssetStatusChanged: { asset_id },
      /** The owner changed the minimum balance. */
      AssetMinBalanceChanged: { asset_id, new_min_balance: AssetBalance },
      /** An empty account was opened against a deposit. */
      Touched: { asset_id, who: AccountId, depositor: AccountId },
      /** An account can no longer send or receive. */
      Blocked: { asset_id, who: AccountId },
      /** Another pallet gave funds to an account, through `deposit`. */
      Deposited: { asset_id, who: AccountId, amount: AssetBalance },
      /** Another pallet took funds from an account, through `withdraw`. */
      Withdrawn: { asset_id, who: AccountId, amount: AssetBalance },
      /** An asset's reserve locations were replaced. */
      ReservesUpdated: { asset_id, reserves: Vec(ReserveData) },
      /** An asset's reserve locations were cleared. */
      ReservesRemoved: { asset_id },
      /** `issue` raised the supply. */
      IssuedCredit: { asset_id, amount: AssetBalance },
      /** A credit was dropped, which lowers the supply. */
      BurnedCredit: { asset_id, amount: AssetBalance },
      /** `rescind` lowered the supply. */
      IssuedDebt: { asset_id, amount: AssetBalance },
      /** A debt was dropped, which raises the supply. */
      BurnedDebt: { asset_id, amount: AssetBalance },
    },
    errors,
    weights,
  }
}

/** The sections as the pallet's own code sees them: it never looks inside an id, a reserve or extra data. */
export type Sections = ReturnType<typeof describeParts<AssetId, AssetId, unknown, unknown, unknown, unknown>>
export type AssetsContext = Context<Sections>
