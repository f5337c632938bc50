/** Which of our pallets runs one of a chain's, and with what genesis. */
import {
  type AnyPallet,
  Balances,
  Collective,
  CollectiveWithDeposit,
  defineAssets,
  Multisig,
  max,
  min,
  Sudo,
  System,
  TransactionPayment,
  U128_MAX,
  Utility,
  Vesting,
} from "@palletsim/pallets"
import type { Type } from "@palletsim/storage"
import { accounts, UNIT } from "../dev/accounts.js"
import { devPallets } from "../dev/pallets.js"
import { partsOf } from "../metadata/validate.js"
import type { Note } from "./compatibility.js"
import { Mismatch } from "./fit.js"
import { chainConstant, itemTypes, type Source } from "./foreign.js"
import type { ProxyRulesInput } from "./options.js"
import { proxyFor } from "./proxy.js"

/** A pallet is known by the crate that its types come from, whatever the chain calls it. */
export function crateOf({ reader, entry: { calls, events, errors } }: Source): string | undefined {
  const id = calls ?? events ?? errors
  return id === undefined ? undefined : reader.entry(id).path[0]
}

/** The crates whose pallets do nothing with funds, and so run without Balances. */
export const WITHOUT_BALANCES = ["frame_system", "pallet_balances", "pallet_utility", "pallet_sudo"]

export function builtInFor(source: Source, proxy: ProxyRulesInput, note: Note): AnyPallet | undefined {
  switch (crateOf(source)) {
    case "frame_system":
      return System
    case "pallet_balances":
      return balancesFor(source)
    case "pallet_transaction_payment":
      return TransactionPayment
    case "pallet_vesting":
      return Vesting
    case "pallet_collective":
      return collectiveFor(source)
    case "pallet_utility":
      return Utility
    case "pallet_multisig":
      return Multisig
    case "pallet_proxy":
      return proxyFor(source, proxy, note)
    case "pallet_assets":
      return assetsFor(source)
    case "pallet_sudo":
      return Sudo.with({ genesis: { key: accounts.alice } })
    default:
      return undefined
  }
}

function itemOf(source: Source, name: string) {
  const item = source.entry.storage?.items.find((item) => item.name === name)
  return item && itemTypes(source, item)
}

/** Deposits go by the existential deposit, so a million of those is rich on any chain. */
function balancesFor(source: Source): AnyPallet {
  const constant = source.entry.constants.find(({ name }) => name === "ExistentialDeposit")
  const least = constant && chainConstant(source, constant).fallback
  if (typeof least !== "bigint" || least === 0n)
    throw new Mismatch("it has no existential deposit above zero")
  // However large the deposit, the six endowments must add up to a u128.
  const free = min(1_000_000n * max(UNIT, least), U128_MAX / 6n)
  return Balances.with({ genesis: { balances: Object.values(accounts).map((who) => [who, free]) } })
}

/** A collective with the name of one of the dev chain's has its members. */
function collectiveFor(source: Source): AnyPallet {
  const { reader, entry } = source
  const cost = itemOf(source, "CostOf")
  const ticket = cost && partsOf(reader.entry(cost.value).def)[1]
  const dev: AnyPallet | undefined = devPallets.find(({ name }) => name === entry.name)
  const genesis = { members: (dev?.definition.genesis.members?.fallback ?? []) as readonly string[] }
  return ticket === undefined || reader.isVoid(ticket)
    ? Collective.with({ genesis })
    : CollectiveWithDeposit.with({ genesis })
}

/** Calls may encode ids otherwise than storage does; fitting them to the chain's sees to that. */
function assetsFor(source: Source): AnyPallet {
  const { reader } = source
  const id = itemOf(source, "Asset")?.keys[0]?.[1]
  if (id === undefined) throw new Mismatch("it has no map called Asset")
  const reserves = itemOf(source, "Reserves")
  const reserve = reserves && partsOf(reader.unwrapped(reserves.value).def)[0]
  return defineAssets({
    AssetId: reader.typeOf(id) as Type<object>,
    ...(reserve !== undefined && { ReserveData: reader.typeOf(reserve) }),
  })
}
