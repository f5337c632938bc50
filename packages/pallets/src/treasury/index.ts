import { AccountId, checkNames, describeInput, type InputOf, unit, type ValueOf } from "@palletsim/storage"
import { definePallet, type Pallet } from "../frame/pallet.js"
import { api } from "./api.js"
import { callsFor } from "./calls.js"
import { integrityTest } from "./config.js"
import { NativeOrWithId, type Sections, sectionsFor, type TreasuryTypes } from "./definition.js"
import { blockHooksFor } from "./hooks.js"
import { claims, tryState } from "./invariants.js"
import { PayFromPot, type Paymaster } from "./paymaster.js"
import { createPot } from "./pot.js"

/**
 * The Treasury pallet of a runtime with these kinds of asset, beneficiaries and payment ids.
 *
 * @see {@link defineTreasury}
 */
export type TreasuryPallet<Kind, KindIn, Who, WhoIn, Id> = Pallet<
  "Treasury",
  Sections<Kind, KindIn, Who, WhoIn, Id> & {
    readonly calls: ReturnType<typeof callsFor<Kind, KindIn, Who, WhoIn>>
    readonly api: ReturnType<typeof api>
  }
>

/** What every release of the pallet has in common. */
export const common = { name: "Treasury", index: 19, crate: "pallet_treasury", trusted: true, api } as const

/**
 * A treasury with other kinds of asset, beneficiaries or payment ids, and the paymaster that deals in them.
 *
 * @example
 * const Grants = defineTreasury({
 *   AssetKind: u32,
 *   Beneficiary: Struct({ parachain: u32, account: AccountId }),
 *   PaymentId: u64,
 *   Paymaster: { pay: () => 1n, checkPayment: () => "InProgress" },
 * }).with({ name: "Grants", index: 60 })
 */
export function defineTreasury<Kind, KindIn, Who, WhoIn, Id>(
  options: TreasuryTypes<Kind, KindIn, Who, WhoIn, Id> & {
    readonly Paymaster: NoInfer<Paymaster<Kind, Who, Id>>
  },
): TreasuryPallet<Kind, KindIn, Who, WhoIn, Id>
export function defineTreasury(options: TreasuryTypes & { readonly Paymaster: Paymaster }): unknown {
  checkNames(
    options as unknown,
    ["AssetKind", "Beneficiary", "PaymentId", "Paymaster"],
    "defineTreasury's options",
  )
  const { Paymaster, ...types } = options
  for (const name of ["AssetKind", "Beneficiary", "PaymentId"] as const) {
    if (typeof types[name]?.encode !== "function")
      throw new TypeError(
        `defineTreasury: ${name} must be a type such as u32, got ${describeInput(types[name])}`,
      )
  }
  if (!Paymaster)
    throw new TypeError("defineTreasury needs a Paymaster, with the functions pay and checkPayment")
  return definePallet({
    ...common,
    ...sectionsFor(types, Paymaster),
    calls: (call) => callsFor(call, types),
    hooks: { ...blockHooksFor({ catchesUp: true }), onGenesis: createPot, integrityTest, tryState, claims },
  })
}

/**
 * A pot from which origins may spend, each up to a limit, in the native token or an asset. List it after Balances.
 *
 * @example Treasury.with({ config: { SpendOrigin: EnsureWithSuccess(EnsureMembers("Council", 2), 100n * UNIT) } })
 */
export const Treasury: TreasuryPallet<
  ValueOf<typeof NativeOrWithId>,
  InputOf<typeof NativeOrWithId>,
  AccountId,
  InputOf<typeof AccountId>,
  undefined
> = defineTreasury({
  AssetKind: NativeOrWithId,
  Beneficiary: AccountId,
  PaymentId: unit,
  Paymaster: PayFromPot,
})
