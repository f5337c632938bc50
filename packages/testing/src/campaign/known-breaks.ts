/** The ways in which real FRAME breaks an invariant. A campaign counts these instead of failing. */
import {
  type Amounts,
  type AssetsContext,
  assetSubject,
  Balances,
  type BalancesContext,
  type Outcome,
} from "@palletsim/pallets"
import type { Discrepancy, RuntimeInstance } from "@palletsim/runtime"
import type { Hex } from "@palletsim/storage"

/** A step's call and all that it ran. */
export const flatten = (outcome: Outcome): Outcome[] => [outcome, ...outcome.inner.flatMap(flatten)]

/** The sum of funds can pass the greatest amount only if some amount is at least this. */
const huge = ({ max }: Amounts) => (max + 1n) / 256n

/** What the hooks did while blocks passed. */
export type HookWork = Pick<Outcome, "events" | "inner">

type Fields = Readonly<Record<string, unknown>>

/** What one step ran and emitted. Pallets are looked up by crate, so that an instance under any name counts. */
export class StepFacts {
  constructor(
    readonly instance: RuntimeInstance,
    private readonly outcome: Outcome | undefined,
    private readonly passed?: HookWork,
  ) {}

  crateOf(pallet: string): string | undefined {
    return this.#find(pallet)?.definition.crate
  }

  /** The arguments of each such call that succeeded. */
  ran(crate: string, name: string): Fields[] {
    return this.#succeeded()
      .filter(({ call }) => call.value.type === name && this.crateOf(call.type) === crate)
      .map(({ call }) => call.value.value as Fields)
  }

  /** Whether a `refund` burnt a balance under an older release's rule, which leaves the supply alone. */
  refundedWithoutLowering(): boolean {
    return this.#succeeded().some(({ call: { type, value } }) => {
      const config = this.#find(type)?.definition.config as Fields | undefined
      return (
        value.type === "refund" &&
        config?.refundLowersSupply === false &&
        (value.value as Fields).allow_burn === true
      )
    })
  }

  /** Whether an account that does not exist got a lock. Older releases have no event that says so. */
  lockedAbsentAccount(): boolean {
    const { Account } = this.instance.system.storage
    return this.emitted("pallet_balances", "Locked").some(({ who }) => !Account.containsKey(who as Hex))
  }

  ranIn(crate: string): boolean {
    return this.#succeeded().some(({ call }) => this.crateOf(call.type) === crate)
  }

  emitted(crate: string, name: string): Fields[] {
    return ((this.outcome ?? this.passed)?.events ?? [])
      .filter(({ type, value }) => value.type === name && this.crateOf(type) === crate)
      .map(({ value }) => value.value as Fields)
  }

  /** Whether a user's pallet ran, in a call or in a block hook. */
  ranUserCode(): boolean {
    return !this.outcome || this.#succeeded().some(({ call }) => !this.#find(call.type)?.definition.trusted)
  }

  #succeeded(): Outcome[] {
    const outermost = this.outcome ? [this.outcome] : (this.passed?.inner ?? [])
    return outermost.flatMap(flatten).filter(({ ok }) => ok)
  }

  #find(pallet: string) {
    return this.instance.runtime.pallets.find(({ name }) => name === pallet)
  }
}

/** Why ordinary use causes this discrepancy, if it does. The step is then kept, and the excess may not grow later. */
export function reasonToKeep(
  step: StepFacts,
  { book, subject, excess }: Discrepancy,
  before: bigint,
): string | undefined {
  if (book === "reserves") {
    const pures = [
      ...step.emitted("pallet_proxy", "PureCreated"),
      ...step.emitted("pallet_proxy", "PureKilled"),
    ]
    if (pures.some(({ pure, who, spawner }) => [pure, who, spawner].includes(subject)))
      return "a pure account's deposit rests on its spawner"
  }
  if (
    book === "supply" &&
    excess > before &&
    step.ranUserCode() &&
    excess - before < minimumOf(step.instance, subject)
  )
    return "dust lost through the Assets interface stays in the supply"
  return undefined
}

/** Every asset, by its name in the books. */
const assetsOf = (instance: RuntimeInstance) =>
  new Map(
    instance.runtime.pallets
      .filter(({ definition }) => definition.crate === "pallet_assets")
      .flatMap((pallet) =>
        [...(instance.contextOf(pallet) as AssetsContext).storage.Asset.iter()].map(
          ([id, asset]) =>
            [
              assetSubject(pallet.name, id),
              { ...asset, isHuge: asset.supply >= huge(pallet.statics.assetAmounts) },
            ] as const,
        ),
      ),
  )

const minimumOf = (instance: RuntimeInstance, subject = "") =>
  assetsOf(instance).get(subject)?.min_balance ?? 0n

/** Why a forcing call breaks this invariant, if it does. The step is then undone, so that later ones are checked in full. */
export function reasonToUndo(step: StepFacts, invariant: string, message: string): string | undefined {
  const ran = (crate: string, name: string) => step.ran(crate, name).length > 0
  const crate = step.crateOf(invariant)
  if (invariant === "issuance" && ran("pallet_balances", "force_adjust_total_issuance"))
    return "force_adjust_total_issuance changes no account"
  if (invariant === "issuance" && saturates(step)) return "force_set_balance saturates the issuance"
  if (invariant === "reserves" && ran("pallet_balances", "force_unreserve"))
    return "force_unreserve does not tell the pallet that took the deposit"
  if (invariant === "reserves" && ran("pallet_assets", "force_asset_status"))
    return "force_asset_status changes the owner without moving the deposit"
  const hasHugeAsset = () => [...assetsOf(step.instance).values()].some(({ isHuge }) => isHuge)
  if (invariant === "supply" && ran("pallet_assets", "transfer_all") && hasHugeAsset())
    return "transfer_all loses an amount that would not fit the supply a second time"
  if (invariant === "supply" && step.refundedWithoutLowering())
    return "an older refund burns a balance and leaves the supply"
  if (crate === "pallet_collective" && message.includes("MaxMembers") && ran(crate, "set_members"))
    return "set_members accepts more than MaxMembers"
  if (crate === "pallet_collective" && message.includes("the prime") && step.ranIn("pallet_membership"))
    return "a membership pallet names a prime whom set_members has unseated"
  if (
    crate === "pallet_balances" &&
    (step.emitted(crate, "Unexpected").length > 0 || step.lockedAbsentAccount())
  )
    return "a lock is recorded even for an account that cannot take it"
  return undefined
}

function saturates(step: StepFacts): boolean {
  const { instance } = step
  const { TotalIssuance } = (instance.contextOf(instance.runtime.find(Balances)) as BalancesContext).storage
  const calls = step.ran("pallet_balances", "force_set_balance")
  const least = huge(instance.system.amounts)
  return calls.some(({ new_free }) => (new_free as bigint) >= least || TotalIssuance.get() >= least)
}
