import {
  type AssetId,
  type AssetsContext,
  type BalancesContext,
  min,
  type Preservation,
  VESTING_LOCK,
} from "@palletsim/pallets"
import {
  type AccountId,
  type BytesInput,
  bool,
  checkNames,
  deepFreeze,
  describeInput,
} from "@palletsim/storage"
import type { PalletInstance } from "../../core/compose/runtime-definition.js"
import type { RuntimeInstance } from "../../core/runtime-instance.js"
import { printInteger } from "../../inspect/print/leaves.js"
import { Printer } from "../../inspect/print/printer.js"
import { render } from "../../inspect/print/text.js"
import { runtimeInstanceOf } from "../api/chain.js"
import type { Chain, Pallets } from "../api/chain-types.js"
import { findInstance, instancesOf } from "./instances.js"

/** One reason why an account cannot send more. */
export interface Restriction {
  /** `Minimum` is the existential deposit or an asset's `min_balance`; `Status` is a frozen asset or account. */
  readonly kind: "Reserved" | "Lock" | "Freeze" | "Minimum" | "Status"
  /** What it alone would keep back. Locks, freezes and the native minimum overlap, so only the greatest counts. */
  readonly amount: bigint
  readonly message: string
}

/**
 * What an account can send now, and why not more.
 *
 * @see {@link spendable}
 */
export interface Spendable {
  readonly amount: bigint
  /** The greatest first. */
  readonly restrictions: readonly Restriction[]
}

export interface SpendableOptions {
  /** `false` lets the transfer remove the account. */
  readonly keepAlive?: boolean
  /** An asset's id, in place of the native token. */
  readonly asset?: AssetId
  /** The instance of Assets, where it is not the usual one. */
  readonly pallet?: string
}

const ask = (instance: RuntimeInstance, pallet: PalletInstance, method: string, ...args: unknown[]) =>
  instance.apiOf(pallet, false)[method]?.(...args) as bigint

const shown = ({ runtime }: RuntimeInstance, amount: bigint) =>
  render(new Printer(runtime).values.amount(amount))

function vestingAdvice(instance: RuntimeInstance, who: AccountId, lock: bigint): string {
  const [vesting] = instancesOf(instance.runtime, "pallet_vesting")
  const vested = vesting ? lock - ask(instance, vesting, "lockedAt", who) : 0n
  return vested > 0n
    ? `; ${shown(instance, vested)} of it has vested, and ${vesting?.name}.vest would unlock that`
    : ""
}

function native(instance: RuntimeInstance, who: AccountId, preservation: Preservation): Spendable {
  const pallet = findInstance(instance.runtime, "pallet_balances", undefined, "Balances")
  const { storage, constants } = instance.contextOf(pallet) as BalancesContext
  const { data, providers, consumers } = instance.system.storage.Account.get(who)
  const { free, reserved } = data
  const restrictions: Restriction[] = []

  // Reserved funds count towards a lock or a freeze, so only the rest of it ties up free ones.
  function addTie(kind: "Lock" | "Freeze", name: string, size: bigint, advice = ""): void {
    const covered = reserved > 0n ? `, of which reserved funds cover ${shown(instance, reserved)}` : ""
    const message = `the ${kind.toLowerCase()} ${name} keeps ${shown(instance, size)} in the account${covered}${advice}`
    restrictions.push({ kind, amount: min(size - reserved, free), message })
  }

  for (const { id, amount } of storage.Locks.get(who)) {
    const advice = id === VESTING_LOCK ? vestingAdvice(instance, who, amount) : ""
    addTie("Lock", render(new Printer(instance.runtime).values.bytes(id, true)), amount, advice)
  }
  for (const { id, amount } of storage.Freezes.get(who))
    addTie("Freeze", `${id.type}.${id.value.type}`, amount)

  const holds = storage.Holds.get(who).map(
    ({ id, amount }) => `${shown(instance, amount)} for ${id.type}.${id.value.type}`,
  )
  const held = holds.length > 0 ? `, with holds of ${holds.join(" and ")}` : ""
  restrictions.push({
    kind: "Reserved",
    amount: reserved,
    message: `${shown(instance, reserved)} is reserved${held}`,
  })

  const isNeeded = consumers > 0 && providers <= 1
  if (isNeeded || preservation === "Preserve") {
    const why = isNeeded
      ? "while a reserve, a lock or an asset depends on the account"
      : "to keep the account alive"
    const message = `the existential deposit of ${shown(instance, constants.ExistentialDeposit)} must stay ${why}`
    restrictions.push({ kind: "Minimum", amount: min(constants.ExistentialDeposit, free), message })
  }
  return { amount: ask(instance, pallet, "reducibleBalance", who, preservation, "Polite"), restrictions }
}

function ofAsset(
  instance: RuntimeInstance,
  pallet: PalletInstance,
  id: AssetId,
  who: AccountId,
  preservation: Preservation,
): Spendable {
  const storage = instance.itemsOf(pallet, false) as AssetsContext["storage"]
  const [asset, account] = [storage.Asset.get(id), storage.Account.get(id, who)]
  const amount = ask(instance, pallet, "reducibleBalance", id, who, preservation, "Polite")
  if (!asset)
    throw new RangeError(
      `spendable: ${pallet.name} has no asset ${typeof id === "object" ? "with this id" : describeInput(id)}`,
    )
  if (!account) return { amount, restrictions: [] }
  const kept = account.balance - amount
  const restricted = (kind: Restriction["kind"], message: string) => ({
    amount,
    restrictions: [{ kind, amount: kept, message }],
  })

  if (asset.status.type !== "Live") return restricted("Status", `the asset's status is ${asset.status.type}`)
  if (account.status.type !== "Liquid")
    return restricted("Status", `the account's status is ${account.status.type}`)
  if (kept > asset.min_balance)
    return restricted("Freeze", `the Freezer keeps ${printInteger(kept)} in the account`)
  return restricted(
    "Minimum",
    `the min_balance of ${printInteger(asset.min_balance)} must stay to keep the account alive`,
  )
}

/**
 * The most that a transfer could take from an account now, and what keeps the rest back. Fees are not counted.
 *
 * @example const { amount, restrictions } = spendable(chain, bob)
 */
export function spendable<Ps extends Pallets>(
  chain: Chain<Ps>,
  who: BytesInput,
  options: SpendableOptions = {},
): Spendable {
  const instance = runtimeInstanceOf(chain)
  checkNames(options as unknown, ["keepAlive", "asset", "pallet"], "spendable's options")
  const { keepAlive = true, asset, pallet } = options
  const account = runtimeInstanceOf(chain).runtime.checkAccount(who, "spendable: the account")
  const preservation = bool.check(keepAlive, "spendable: keepAlive") ? "Preserve" : "Expendable"
  if (asset === undefined && pallet !== undefined) throw new TypeError("spendable: pallet needs an asset")
  const { amount, restrictions } =
    asset === undefined
      ? native(instance, account, preservation)
      : ofAsset(
          instance,
          findInstance(instance.runtime, "pallet_assets", pallet, "Assets"),
          asset,
          account,
          preservation,
        )
  return deepFreeze({
    amount,
    restrictions: restrictions.filter((each) => each.amount > 0n).sort((a, b) => Number(b.amount - a.amount)),
  })
}
