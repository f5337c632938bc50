/** What could be added to an account or taken from it. Nothing here writes. */
import type { AccountId } from "@palletsim/storage"
import { max, min, saturatingSub, U32_MAX } from "../frame/arithmetic.js"
import { fail } from "../frame/failure.js"
import {
  consequence,
  DEPOSIT_ERRORS,
  type DepositConsequence,
  type Fortitude,
  type Preservation,
  type Provenance,
  type WithdrawConsequence,
} from "../frame/tokens.js"
import { System } from "../system/index.js"
import { assetLabel, describeStatus } from "./asset.js"
import type { AssetsContext } from "./definition.js"
import { frozenBalance, heldBalance } from "./hooks.js"
import type { AssetAccount, AssetDetails, AssetId } from "./types.js"

export const balance = ({ storage }: AssetsContext, id: AssetId, who: AccountId): bigint =>
  storage.Account.get(id, who)?.balance ?? 0n

export const totalBalance = (pallet: AssetsContext, id: AssetId, who: AccountId): bigint =>
  pallet.assetAmounts.saturatingAdd(balance(pallet, id, who), heldBalance(pallet, id, who) ?? 0n)

export const totalSupply = ({ storage }: AssetsContext, id: AssetId): bigint =>
  storage.Asset.get(id)?.supply ?? 0n

/** What the Holder and the Freezer make an account keep, or `undefined` if neither has a claim on it. */
function tiesOf(pallet: AssetsContext, id: AssetId, asset: AssetDetails, who: AccountId) {
  const held = heldBalance(pallet, id, who)
  const frozen = frozenBalance(pallet, id, who)
  if (held === undefined && frozen === undefined) return undefined
  return {
    floor: max(saturatingSub(frozen ?? 0n, held ?? 0n), asset.min_balance),
    isFrozen: (frozen ?? 0n) > 0n,
  }
}

/** The least that must stay in an account. */
export const floorOf = (
  pallet: AssetsContext,
  id: AssetId,
  asset: AssetDetails,
  who: AccountId,
  keepAlive: boolean,
): bigint => tiesOf(pallet, id, asset, who)?.floor ?? (keepAlive ? asset.min_balance : 0n)

export const spendable = (asset: AssetDetails, account: AssetAccount, floor: bigint): bigint =>
  min(saturatingSub(account.balance, floor), asset.supply)

/** Unlike Balances, this gives `Force` no power over frozen funds, and takes `Protect` as `Preserve`. */
export function reducibleBalance(
  pallet: AssetsContext,
  id: AssetId,
  who: AccountId,
  preservation: Preservation,
  _force: Fortitude,
): bigint {
  const asset = pallet.storage.Asset.get(id)
  const account = pallet.storage.Account.get(id, who)
  if (asset?.status.type !== "Live" || account?.status.type !== "Liquid") return 0n
  return spendable(asset, account, floorOf(pallet, id, asset, who, preservation !== "Expendable"))
}

const countsAsUnknown = (pallet: AssetsContext, { status }: AssetDetails) =>
  status.type === "Destroying" && pallet.config.destroyingIsUnknown

function canIncrease(
  pallet: AssetsContext,
  asset: AssetDetails | undefined,
  who: AccountId,
  account: AssetAccount | undefined,
  amount: bigint,
  provenance: Provenance,
): DepositConsequence {
  if (!asset || countsAsUnknown(pallet, asset)) return "UnknownAsset"
  if (provenance === "Minted" && asset.supply + amount > pallet.assetAmounts.max) return "Overflow"
  if (account) {
    if (account.status.type === "Blocked") return "Blocked"
    return account.balance + amount > pallet.assetAmounts.max ? "Overflow" : "Success"
  }
  if (amount < asset.min_balance) return "BelowMinimum"
  if (asset.is_sufficient) return asset.sufficients === U32_MAX ? "Overflow" : "Success"
  // The account takes one consumer, and must leave room for another.
  return pallet.use(System).canAccrueConsumers(who, 2) ? "Success" : "CannotCreate"
}

export function canDeposit(
  pallet: AssetsContext,
  id: AssetId,
  who: AccountId,
  amount: bigint,
  provenance: Provenance,
): DepositConsequence {
  const { Asset, Account } = pallet.storage
  return canIncrease(pallet, Asset.get(id), who, Account.get(id, who), amount, provenance)
}

/** Fails unless `who` can receive the amount. Gives its account, if it has one yet. */
export function ensureCanReceive(
  pallet: AssetsContext,
  id: AssetId,
  asset: AssetDetails | undefined,
  who: AccountId,
  amount: bigint,
  provenance: Provenance,
): AssetAccount | undefined {
  const account = pallet.storage.Account.get(id, who)
  const verdict = canIncrease(pallet, asset, who, account, amount, provenance)
  if (verdict === "Success") return account
  return fail(DEPOSIT_ERRORS[verdict], () => {
    if (!asset) return `there is no ${assetLabel(id)}`
    return {
      UnknownAsset: describeStatus(id, asset),
      Overflow: `${amount} more of ${assetLabel(id)}, whose supply is ${asset.supply}, would overflow`,
      Blocked: `${who} is blocked in ${assetLabel(id)}`,
      BelowMinimum: `${who} would start with ${amount}, but the minimum balance of ${assetLabel(id)} is ${asset.min_balance}`,
      CannotCreate: `${assetLabel(id)} is not sufficient, so ${who} needs a native balance and room for two more consumers, or a touch`,
    }[verdict]
  })
}

export function canWithdraw(
  pallet: AssetsContext,
  id: AssetId,
  who: AccountId,
  amount: bigint,
): WithdrawConsequence {
  const asset = pallet.storage.Asset.get(id)
  if (!asset) return consequence("UnknownAsset")
  if (amount > asset.supply) return consequence("Underflow")
  if (asset.status.type === "Frozen") return consequence("Frozen")
  if (countsAsUnknown(pallet, asset)) return consequence("UnknownAsset")
  if (amount === 0n) return consequence("Success")
  const account = pallet.storage.Account.get(id, who)
  if (!account) return consequence("BalanceLow")
  if (account.status.type !== "Liquid") return consequence("Frozen")
  if (amount > account.balance) return consequence("BalanceLow")
  const rest = account.balance - amount
  const ties = tiesOf(pallet, id, asset, who)
  if (!ties) return rest < asset.min_balance ? { type: "ReducedToZero", value: rest } : consequence("Success")
  if (rest >= ties.floor) return consequence("Success")
  return consequence(ties.isFrozen ? "Frozen" : "WouldDie")
}
