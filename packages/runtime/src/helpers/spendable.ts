import {
  type AssetId,
  type AssetsContext,
  type BalancesContext,
  min,
  type Preservation,
  VESTING_LOCK,
} from "@palletsim/pallets"
import { AccountId, type BytesInput, bool, checkNames, deepFreeze, describeInput } from "@palletsim/storage"
import { machineOf } from "../chain.js"
import type { Chain, Pallets } from "../chain-types.js"
import type { Composed } from "../compose/blueprint.js"
import type { Machine } from "../machine.js"
import { printInteger } from "../print/leaves.js"
import { Printer } from "../print/printer.js"
import { render } from "../print/text.js"
import { findInstance, instancesOf } from "./instances.js"

/** One reason why an account cannot send more. */
export interface Restriction {
  /** `Minimum` is the existential deposit or an asset's `min_balance`; `Status` is a frozen asset or account. */
  readonly kind: "Reserved" | "Lock" | "Freeze" | "Minimum" | "Status"
  /** What it alone would keep back. Locks, freezes and the native minimum overlap, so only the greatest counts. */
  readonly amount: bigint
  readonly message: string
}

/** What an account can send now, and why not more. */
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

const ask = (machine: Machine, pallet: Composed, method: string, ...args: unknown[]) =>
  machine.apiOf(pallet, false)[method]?.(...args) as bigint

const shown = ({ blueprint }: Machine, amount: bigint) => render(new Printer(blueprint).values.amount(amount))

function vestingAdvice(machine: Machine, who: AccountId, lock: bigint): string {
  const [vesting] = instancesOf(machine.blueprint, "pallet_vesting")
  const vested = vesting ? lock - ask(machine, vesting, "lockedAt", who) : 0n
  return vested > 0n
    ? `; ${shown(machine, vested)} of it has vested, and ${vesting?.name}.vest would unlock that`
    : ""
}

function native(machine: Machine, who: AccountId, preservation: Preservation): Spendable {
  const pallet = findInstance(machine.blueprint, "pallet_balances", undefined, "Balances")
  const { storage, constants } = machine.contextOf(pallet) as BalancesContext
  const { data, providers, consumers } = machine.system.storage.Account.get(who)
  const { free, reserved } = data
  const restrictions: Restriction[] = []

  // Reserved funds count towards a lock or a freeze, so only the rest of it ties up free ones.
  function addTie(kind: "Lock" | "Freeze", name: string, size: bigint, advice = ""): void {
    const covered = reserved > 0n ? `, of which reserved funds cover ${shown(machine, reserved)}` : ""
    const message = `the ${kind.toLowerCase()} ${name} keeps ${shown(machine, size)} in the account${covered}${advice}`
    restrictions.push({ kind, amount: min(size - reserved, free), message })
  }

  for (const { id, amount } of storage.Locks.get(who)) {
    const advice = id === VESTING_LOCK ? vestingAdvice(machine, who, amount) : ""
    addTie("Lock", render(new Printer(machine.blueprint).values.bytes(id, true)), amount, advice)
  }
  for (const { id, amount } of storage.Freezes.get(who))
    addTie("Freeze", `${id.type}.${id.value.type}`, amount)

  const holds = storage.Holds.get(who).map(
    ({ id, amount }) => `${shown(machine, amount)} for ${id.type}.${id.value.type}`,
  )
  const held = holds.length > 0 ? `, with holds of ${holds.join(" and ")}` : ""
  restrictions.push({
    kind: "Reserved",
    amount: reserved,
    message: `${shown(machine, reserved)} is reserved${held}`,
  })

  const isNeeded = consumers > 0 && providers <= 1
  if (isNeeded || preservation === "Preserve") {
    const why = isNeeded
      ? "while a reserve, a lock or an asset depends on the account"
      : "to keep the account alive"
    const message = `the existential deposit of ${shown(machine, constants.ExistentialDeposit)} must stay ${why}`
    restrictions.push({ kind: "Minimum", amount: min(constants.ExistentialDeposit, free), message })
  }
  return { amount: ask(machine, pallet, "reducibleBalance", who, preservation, "Polite"), restrictions }
}

function ofAsset(
  machine: Machine,
  pallet: Composed,
  id: AssetId,
  who: AccountId,
  preservation: Preservation,
): Spendable {
  const storage = machine.itemsOf(pallet, false) as AssetsContext["storage"]
  const [asset, account] = [storage.Asset.get(id), storage.Account.get(id, who)]
  const amount = ask(machine, pallet, "reducibleBalance", id, who, preservation, "Polite")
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
 * @example const { amount, restrictions } = spendable(chain, bob)
 *
 * The most that a transfer could take from an account now, and what keeps the rest back. Fees are not counted.
 */
export function spendable<Ps extends Pallets>(
  chain: Chain<Ps>,
  who: BytesInput,
  options: SpendableOptions = {},
): Spendable {
  const machine = machineOf(chain)
  checkNames(options as unknown, ["keepAlive", "asset", "pallet"], "spendable's options")
  const { keepAlive = true, asset, pallet } = options
  const account = AccountId.check(who, "spendable: the account")
  const preservation = bool.check(keepAlive, "spendable: keepAlive") ? "Preserve" : "Expendable"
  if (asset === undefined && pallet !== undefined) throw new TypeError("spendable: pallet needs an asset")
  const { amount, restrictions } =
    asset === undefined
      ? native(machine, account, preservation)
      : ofAsset(
          machine,
          findInstance(machine.blueprint, "pallet_assets", pallet, "Assets"),
          asset,
          account,
          preservation,
        )
  return deepFreeze({
    amount,
    restrictions: restrictions.filter((each) => each.amount > 0n).sort((a, b) => Number(b.amount - a.amount)),
  })
}
