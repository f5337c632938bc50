import {
  AccountId,
  BoundedVec,
  bool,
  type Mutation,
  Option,
  synchronous,
  TextBytes,
  type Type,
  u8,
  u32,
} from "@palletsim/storage"
import { FrameError, fail } from "../frame/failure.js"
import { guarded, type MethodBuilder } from "../frame/method.js"
import { Fortitude, imbalanceParameter, Precision, Preservation, Provenance } from "../frame/tokens.js"
import { AssetBalance } from "../frame/types.js"
import * as accounts from "./accounts.js"
import * as approvals from "./approvals.js"
import { assetOf } from "./asset.js"
import type { AssetsContext, Sections } from "./definition.js"
import * as fungibles from "./fungibles.js"
import * as imbalances from "./imbalances.js"
import * as inspect from "./inspect.js"
import * as lifecycle from "./lifecycle.js"
import * as metadata from "./metadata.js"
import { type AssetId, MAX_RESERVES } from "./types.js"

function adjustExtra(
  pallet: AssetsContext,
  id: AssetId,
  who: AccountId,
  change: (extra: never) => unknown,
): boolean {
  if (!pallet.storage.Account.get(id, who)) return false
  // `change` is a user's code, so what it leaves is checked.
  pallet.checked().storage.Account.mutate(id, who, (account) => {
    const extra = synchronous(change(account?.extra as never), "adjustExtra's change")
    if (account && extra !== undefined) account.extra = extra
  })
  return true
}

const doNothing = (_pallet: AssetsContext, _id: AssetId, _amount: bigint): void => {}

/** FRAME's `fungibles` traits and the pallet's public functions. None of them checks a role unless it says so. */
export const api = <Id extends AssetId, IdIn, Reserve, ReserveIn, Extra, ExtraIn>(
  method: MethodBuilder<Sections>,
  Id: Type<Id, IdIn>,
  ReserveData: Type<Reserve, ReserveIn>,
) => ({
  /** The balance, frozen funds included and held ones not. */
  balance: method([Id, AccountId], inspect.balance),
  /** The balance, or `undefined` without an account. */
  maybeBalance: method([Id, AccountId], ({ storage }, id, who) => storage.Account.get(id, who)?.balance),
  /** The balance and what is on hold, together. */
  totalBalance: method([Id, AccountId], inspect.totalBalance),
  /** Each asset in which the account exists, with its balance. */
  accountBalances: method([AccountId], ({ storage }, who) =>
    [...storage.Asset.iterKeys()].flatMap((id) => {
      const account = storage.Account.get(id, who)
      return account ? [[id as Id, account.balance] as const] : []
    }),
  ),
  /** The supply, or zero for an unknown asset. */
  totalSupply: method([Id], inspect.totalSupply),
  /** The supply, or `undefined` for an unknown asset. */
  maybeTotalSupply: method([Id], ({ storage }, id) => storage.Asset.get(id)?.supply),
  /** The same as `totalSupply`. */
  totalIssuance: method([Id], inspect.totalSupply),
  /** The same as `totalSupply`: Assets counts nothing as inactive. */
  activeIssuance: method([Id], inspect.totalSupply),
  /** The least that an account without a deposit may hold. */
  minimumBalance: method([Id], ({ storage }, id) => storage.Asset.get(id)?.min_balance ?? 0n),
  /** How much could be taken now. */
  reducibleBalance: method([Id, AccountId, Preservation, Fortitude], inspect.reducibleBalance),
  /** What a deposit would lead to. */
  canDeposit: method([Id, AccountId, AssetBalance, Provenance], inspect.canDeposit),
  /** What a withdrawal would lead to. */
  canWithdraw: method([Id, AccountId, AssetBalance], inspect.canWithdraw),
  /** Whether the asset exists, in any status. */
  assetExists: method([Id], ({ storage }, id) => storage.Asset.containsKey(id)),
  /** Every asset's id, in the order of their storage keys. */
  assetIds: method([], ({ storage }) => Array.from(storage.Asset.iterKeys(), (id) => id as Id)),

  /** Who pays the asset's deposits and names its team. */
  owner: method([Id], ({ storage }, id) => storage.Asset.get(id)?.owner),
  /** Who may mint. */
  issuer: method([Id], ({ storage }, id) => storage.Asset.get(id)?.issuer),
  /** Who may burn, force transfers and thaw. */
  admin: method([Id], ({ storage }, id) => storage.Asset.get(id)?.admin),
  /** Who may freeze and block. */
  freezer: method([Id], ({ storage }, id) => storage.Asset.get(id)?.freezer),
  /** Sets all four roles, with no event. The deposits do not move. */
  resetTeam: method(
    [Id, AccountId, AccountId, AccountId, AccountId],
    (pallet, id, owner, admin, issuer, freezer) =>
      pallet.storage.Asset.insert(id, { ...assetOf(pallet, id), owner, admin, issuer, freezer }),
  ),

  /** Moves funds. The sender's dust is lost. */
  transfer: method([Id, AccountId, AccountId, AssetBalance, Preservation], fungibles.transfer),
  /** Creates funds in an account. */
  mintInto: method([Id, AccountId, AssetBalance], fungibles.mintInto),
  /** Destroys funds of an account, and gives how much, dust included. */
  burnFrom: method([Id, AccountId, AssetBalance, Preservation, Precision, Fortitude], fungibles.burnFrom),
  /** Destroys funds that `restore` is meant to bring back, with no event. */
  shelve: method([Id, AccountId, AssetBalance], fungibles.shelve),
  /** Brings back funds that were shelved, with no event. */
  restore: method([Id, AccountId, AssetBalance], fungibles.restore),
  /** Mints or burns towards a balance, and gives the one reached. It never fails. */
  setBalance: method([Id, AccountId, AssetBalance], fungibles.setBalance),

  /** Raises a balance and not the supply. */
  increaseBalance: method([Id, AccountId, AssetBalance, Precision], fungibles.increaseBalance),
  /** Lowers a balance and not the supply, and gives by how much, dust included. */
  decreaseBalance: method(
    [Id, AccountId, AssetBalance, Precision, Preservation, Fortitude],
    fungibles.decreaseBalance,
  ),
  /** Sets the supply and no balance. */
  setTotalIssuance: method([Id, AssetBalance], fungibles.setTotalIssuance),
  /** Always fails with `Unavailable`, as in FRAME. */
  writeBalance: method([Id, AccountId, AssetBalance], (_pallet, _id, _who, _amount): never =>
    fail(FrameError.Unavailable, () => "Assets has no writeBalance; use increaseBalance or decreaseBalance"),
  ),
  /** Does nothing, as in FRAME. */
  handleDust: method([Id, AssetBalance], doNothing),
  /** Does nothing, as in FRAME. */
  deactivate: method([Id, AssetBalance], doNothing),
  /** Does nothing, as in FRAME. */
  reactivate: method([Id, AssetBalance], doNothing),

  /** Raises the supply, and gives the new funds as a credit. */
  issue: method([Id, AssetBalance], imbalances.issue<Id>),
  /** Lowers the supply, against a debt. */
  rescind: method([Id, AssetBalance], imbalances.rescind<Id>),
  /** A debt and a credit of the same size. */
  pair: method([Id, AssetBalance], imbalances.pair<Id>),
  /** Gives funds to an account, against a debt. */
  deposit: method([Id, AccountId, AssetBalance, Precision], imbalances.deposit<Id>),
  /** Takes funds from an account, as a credit. */
  withdraw: method(
    [Id, AccountId, AssetBalance, Precision, Preservation, Fortitude],
    imbalances.withdraw<Id>,
  ),
  /** Pays a credit into an account. If that fails, the credit is unspent. */
  resolve: method([AccountId, imbalanceParameter<"credit", Id>("credit")], imbalances.resolve<Id>),
  /** Pays a debt from an account, and gives the dust as a credit. If that fails, the debt is unspent. */
  settle: method([AccountId, imbalanceParameter<"debt", Id>("debt"), Preservation], imbalances.settle<Id>),

  /** How much of an owner's funds a delegate may send. */
  allowance: method(
    [Id, AccountId, AccountId],
    ({ storage }, id, owner, delegate) => storage.Approvals.get([id, owner, delegate])?.amount ?? 0n,
  ),
  /** Adds to an allowance, against the owner's deposit. */
  approve: method([Id, AccountId, AccountId, AssetBalance], approvals.approve),
  /** Removes an allowance, and returns its deposit. */
  cancelApproval: method([Id, AccountId, AccountId], approvals.cancelApproval),
  /** Sends an owner's funds out of a delegate's allowance. */
  transferFrom: method([Id, AccountId, AccountId, AccountId, AssetBalance], approvals.transferApproved),

  /** Opens an empty account against a depositor's deposit. */
  touch: method([Id, AccountId, AccountId], accounts.touch),
  /** Whether the account could receive the asset only after a `touch`. */
  shouldTouch: method([Id, AccountId], accounts.shouldTouch),
  /** What `touch` reserves. */
  depositRequired: method([Id], ({ constants }, _id) => constants.AssetAccountDeposit),
  /** Who paid a deposit for the account, and how much. */
  depositHeld: method([Id, AccountId], ({ storage }, id, who) => {
    const account = storage.Account.get(id, who)
    return account && accounts.depositOf(who, account)
  }),
  /** Closes an empty account and returns its deposit, whoever paid it. */
  refund: method([Id, AccountId], accounts.refundDeposit),
  /** An account's extra data, or the default without an account. */
  extra: method([Id, AccountId], ({ storage, constants }, id, who) => {
    const account = storage.Account.get(id, who)
    return (account ? account.extra : constants.DefaultExtra) as Extra
  }),
  /** Changes an account's extra data as `mutate` would. Says whether there is such an account. */
  adjustExtra: method(
    [Id, AccountId, guarded<Mutation<Extra, ExtraIn>>("a function", (input) => typeof input === "function")],
    adjustExtra,
  ),

  /** Creates an asset without a deposit. Unlike `force_create`, it must use the allocator's id. */
  create: method([Id, AccountId, bool, AssetBalance], (pallet, id, owner, isSufficient, minBalance) =>
    lifecycle.forceCreate(pallet, id, owner, isSufficient, minBalance, "Allocated"),
  ),
  /** Starts destroying an asset. An account, if given, must be its owner. */
  startDestroy: method([Id, Option(AccountId)], lifecycle.startDestroy),
  /** Removes up to that many accounts, and gives how many. */
  destroyAccounts: method([Id, u32], lifecycle.destroyAccounts),
  /** Removes up to that many approvals, and gives how many. */
  destroyApprovals: method([Id, u32], lifecycle.destroyApprovals),
  /** Removes an asset that has no accounts or approvals left. */
  finishDestroy: method([Id], lifecycle.finishDestroy),

  /** The name, as hex. */
  name: method([Id], ({ storage }, id) => storage.Metadata.get(id).name),
  /** The symbol, as hex. */
  symbol: method([Id], ({ storage }, id) => storage.Metadata.get(id).symbol),
  /** How many of a balance's digits are shown after the point. */
  decimals: method([Id], ({ storage }, id) => storage.Metadata.get(id).decimals),
  /** Sets the metadata. The account must be the owner, and pays the deposit. */
  setMetadata: method([Id, AccountId, TextBytes, TextBytes, u8], metadata.setMetadata),
  /** The deposit for a name and a symbol. */
  calcMetadataDeposit: method([TextBytes, TextBytes], metadata.metadataDeposit),
  /** The asset's reserve locations. */
  reserves: method([Id], ({ storage }, id) => storage.Reserves.get(id) as readonly Reserve[]),
  /** Replaces the reserve locations, without checking that the asset exists. */
  uncheckedUpdateReserves: method([Id, BoundedVec(ReserveData, MAX_RESERVES)], metadata.updateReserves),
})
