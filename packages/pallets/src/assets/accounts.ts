/**
 * Asset accounts. Each exists for a reason: a sufficient asset pays for its own accounts; any other needs a
 * consumer reference on a native account, or a deposit.
 */
import type { AccountId } from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { saturateU32, saturatingSub, U32_MAX } from "../frame/arithmetic.js"
import { ArithmeticError, ensure, fail } from "../frame/failure.js"
import { System } from "../system/index.js"
import { assetLabel, liveAsset, liveOrFrozenAsset } from "./asset.js"
import type { AssetsContext } from "./definition.js"
import { frozenBalance, heldBalance, reportDeath } from "./hooks.js"
import {
  type AssetAccount,
  type AssetDetails,
  type AssetId,
  CONSUMER,
  type ExistenceReason,
  LIQUID,
  SUFFICIENT,
} from "./types.js"

export const accountOf = ({ storage, errors }: AssetsContext, id: AssetId, who: AccountId): AssetAccount =>
  storage.Account.get(id, who) ?? fail(errors.NoAccount, () => `${who} has no account of ${assetLabel(id)}`)

export function ensureLiquid(
  { errors }: AssetsContext,
  id: AssetId,
  who: AccountId,
  { status }: AssetAccount,
): void {
  ensure(
    status.type === "Liquid",
    errors.Frozen,
    () => `${who} is ${status.type.toLowerCase()} in ${assetLabel(id)}`,
  )
}

export const withBalance = ({ status, reason, extra }: AssetAccount, balance: bigint): AssetAccount => ({
  balance,
  status,
  reason,
  extra,
})

function oneMoreAccount({ accounts }: AssetDetails): number {
  ensure(accounts < U32_MAX, ArithmeticError.Overflow, () => `the asset has ${accounts} accounts already`)
  return accounts + 1
}

function insertAccount(
  pallet: AssetsContext,
  id: AssetId,
  who: AccountId,
  balance: bigint,
  reason: ExistenceReason,
) {
  pallet.storage.Account.insert(id, who, {
    balance,
    status: LIQUID,
    reason,
    extra: pallet.constants.DefaultExtra,
  })
}

/** Creates an account that `canIncrease` has allowed, and gives the asset with its new counts, for the caller to store. */
export function openAccount(
  pallet: AssetsContext,
  id: AssetId,
  asset: AssetDetails,
  who: AccountId,
  balance: bigint,
): AssetDetails {
  const accounts = oneMoreAccount(asset)
  if (!asset.is_sufficient) {
    pallet.use(System).incConsumers(who)
    insertAccount(pallet, id, who, balance, CONSUMER)
    return { ...asset, accounts }
  }
  pallet.use(System).incSufficients(who)
  insertAccount(pallet, id, who, balance, SUFFICIENT)
  return { ...asset, accounts, sufficients: saturateU32(asset.sufficients + 1) }
}

/** Who paid a deposit for the account, and how much. */
export function depositOf(
  who: AccountId,
  { reason }: AssetAccount,
): readonly [AccountId, bigint] | undefined {
  if (reason.type === "DepositFrom") return reason.value
  return reason.type === "DepositHeld" ? [who, reason.value] : undefined
}

/** Removes an account and releases what kept it. Gives the asset with its new counts, for the caller to store. */
export function closeAccount(
  pallet: AssetsContext,
  id: AssetId,
  asset: AssetDetails,
  who: AccountId,
  account: AssetAccount,
): AssetDetails {
  const deposit = depositOf(who, account)
  const wasSufficient = account.reason.type === "Sufficient"
  if (deposit) pallet.use(Balances).unreserve(...deposit)
  else if (wasSufficient) pallet.use(System).decSufficients(who)
  else if (account.reason.type === "Consumer") pallet.use(System).decConsumers(who)
  pallet.storage.Account.remove(id, who)
  return {
    ...asset,
    accounts: saturateU32(asset.accounts - 1),
    sufficients: saturateU32(asset.sufficients - (wasSufficient ? 1 : 0)),
  }
}

export function ensureCanDie(pallet: AssetsContext, id: AssetId, who: AccountId): void {
  const held = heldBalance(pallet, id, who)
  ensure(
    held === undefined,
    pallet.errors.ContainsHolds,
    () => `${who} has ${held} of ${assetLabel(id)} on hold`,
  )
  const frozen = frozenBalance(pallet, id, who)
  ensure(
    frozen === undefined,
    pallet.errors.ContainsFreezes,
    () => `${who} has ${frozen} of ${assetLabel(id)} frozen`,
  )
}

/** Creates an empty account against a deposit. `check` may refuse once the asset is known to be live. */
export function touch(
  pallet: AssetsContext,
  id: AssetId,
  who: AccountId,
  depositor: AccountId,
  check?: (asset: AssetDetails) => void,
): void {
  const { storage, constants, errors, emit } = pallet
  ensure(
    !storage.Account.containsKey(id, who),
    errors.AlreadyExists,
    () => `${who} has an account of ${assetLabel(id)} already`,
  )
  const asset = liveAsset(pallet, id)
  check?.(asset)
  const accounts = oneMoreAccount(asset)
  const deposit = constants.AssetAccountDeposit
  pallet.use(Balances).reserve(depositor, deposit)
  storage.Asset.insert(id, { ...asset, accounts })
  const reason: ExistenceReason =
    depositor === who
      ? { type: "DepositHeld", value: deposit }
      : { type: "DepositFrom", value: [depositor, deposit] }
  insertAccount(pallet, id, who, 0n, reason)
  emit.Touched({ asset_id: id, who, depositor })
}

/** Whether the account could receive the asset only after a `touch`. */
export function shouldTouch({ storage, use }: AssetsContext, id: AssetId, who: AccountId): boolean {
  const asset = storage.Asset.get(id)
  if (!asset) return true
  return (
    !asset.is_sufficient && !use(System).canAccrueConsumers(who, 2) && !storage.Account.containsKey(id, who)
  )
}

const noDeposit = ({ errors }: AssetsContext, id: AssetId, who: AccountId, account?: AssetAccount): never =>
  fail(errors.NoDeposit, () =>
    account
      ? `${who} holds ${assetLabel(id)} as ${account.reason.type}, which this call does not refund`
      : `${who} has no account of ${assetLabel(id)}`,
  )

function ensureEmpty(
  { errors }: AssetsContext,
  id: AssetId,
  who: AccountId,
  { balance }: AssetAccount,
): void {
  ensure(balance === 0n, errors.WouldBurn, () => `${who} still holds ${balance} of ${assetLabel(id)}`)
}

/** Closes one's own account. It may be frozen or blocked, and need not have a deposit. */
export function refund(pallet: AssetsContext, id: AssetId, who: AccountId, allowBurn: boolean): void {
  const account = pallet.storage.Account.get(id, who) ?? noDeposit(pallet, id, who)
  const { reason, balance } = account
  if (reason.type !== "Consumer" && reason.type !== "DepositHeld") noDeposit(pallet, id, who, account)
  const asset = liveOrFrozenAsset(pallet, id)
  if (!allowBurn) ensureEmpty(pallet, id, who, account)
  ensureCanDie(pallet, id, who)
  const counted = closeAccount(pallet, id, asset, who, account)
  const burnt = balance > 0n && pallet.config.refundLowersSupply ? balance : 0n
  if (burnt > 0n) pallet.emit.Burned({ asset_id: id, owner: who, balance })
  pallet.storage.Asset.insert(id, { ...counted, supply: saturatingSub(asset.supply, burnt) })
  reportDeath(pallet, id, who)
}

/** Closes an empty account that another paid for. A `caller` must be that depositor or the admin. */
export function refundOther(pallet: AssetsContext, id: AssetId, who: AccountId, caller?: AccountId): void {
  const account = pallet.storage.Account.get(id, who) ?? noDeposit(pallet, id, who)
  const [depositor] =
    account.reason.type === "DepositFrom" ? account.reason.value : noDeposit(pallet, id, who, account)
  const asset = liveAsset(pallet, id)
  ensureLiquid(pallet, id, who, account)
  ensure(
    caller === undefined || caller === depositor || caller === asset.admin,
    pallet.errors.NoPermission,
    () => `${caller} is neither the depositor, ${depositor}, nor the admin, ${asset.admin}`,
  )
  ensureEmpty(pallet, id, who, account)
  ensureCanDie(pallet, id, who)
  pallet.storage.Asset.insert(id, closeAccount(pallet, id, asset, who, account))
  reportDeath(pallet, id, who)
}

/** Closes an empty account and returns its deposit, whoever paid it. */
export function refundDeposit(pallet: AssetsContext, id: AssetId, who: AccountId): void {
  const account = pallet.storage.Account.get(id, who) ?? noDeposit(pallet, id, who)
  const [depositor] = depositOf(who, account) ?? noDeposit(pallet, id, who, account)
  if (depositor === who) refund(pallet, id, who, false)
  else refundOther(pallet, id, who)
}
