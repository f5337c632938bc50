import { atAnyTime } from "@palletsim/storage"
import { min, U128_MAX } from "./arithmetic.js"
import { Balance } from "./types.js"

/** What an imbalance belongs to, and what dropping one does there. */
export interface Ledger<Asset> {
  /** The pallet instance; imbalances of different ones never mix. */
  readonly owner: object
  /** The asset's id, or `undefined` where there is only one. */
  readonly asset: Asset
  /** What tells assets apart, since an id may be a struct. */
  readonly assetKey?: string
  /** The greatest amount, at which a merge stops: the greatest u128 unless given. */
  readonly max?: bigint
  /** Settles an amount against the issuance. */
  onDrop(amount: bigint): void
}

/**
 * Funds that the issuance counts and no account holds (a credit), or the reverse (a debt). Rust settles one
 * when it goes out of scope; here it must be passed on or `drop`ped. Each can be spent once.
 *
 * @example new Imbalance("credit", { owner: pallet, asset: undefined, onDrop: (left) => burn(pallet, left) }, 5n)
 */
export class Imbalance<Kind extends "credit" | "debt", Asset = undefined> {
  readonly kind: Kind
  readonly amount: bigint
  readonly asset: Asset
  readonly #ledger: Ledger<Asset>
  #isSpent = false

  /** For a pallet that keeps an issuance of its own. Those of Balances and Assets come from their methods. */
  constructor(kind: Kind, ledger: Ledger<Asset>, amount: bigint) {
    this.kind = kind
    this.amount = amount
    this.asset = ledger.asset
    this.#ledger = ledger
  }

  /** Settles it against the issuance: a credit is burnt, and a debt is minted. */
  drop(): void {
    this.spend(this.#ledger.owner)
    if (this.amount > 0n) atAnyTime(() => this.#ledger.onDrop(this.amount))
  }

  /** Up to `amount` of it, and the rest. */
  split(amount: bigint): readonly [Imbalance<Kind, Asset>, Imbalance<Kind, Asset>] {
    const first = min(Balance.check(amount, "split: the amount"), this.amount)
    this.spend(this.#ledger.owner)
    return [this.#part(first), this.#part(this.amount - first)]
  }

  /** This and another of the same kind and asset, as one. */
  merge(other: Imbalance<Kind, Asset>): Imbalance<Kind, Asset> {
    const isAlike =
      other instanceof Imbalance &&
      other !== this &&
      other.kind === this.kind &&
      other.#ledger.assetKey === this.#ledger.assetKey
    if (!isAlike) throw new TypeError(`merge takes another ${this.kind} of the same asset`)
    other.require(this.#ledger.owner)
    this.spend(this.#ledger.owner)
    other.spend(this.#ledger.owner)
    return this.#part(min(this.amount + other.amount, this.#ledger.max ?? U128_MAX))
  }

  /** Throws unless `owner` could spend it now. */
  require(owner: object): void {
    if (owner !== this.#ledger.owner)
      throw new TypeError(`This ${this.kind} belongs to another pallet or chain`)
    if (this.#isSpent) throw new TypeError(`This ${this.kind} of ${this.amount} has been spent already`)
  }

  /** Uses it up without touching the issuance, as only the `owner` of its ledger can. */
  spend(owner: object): void {
    this.require(owner)
    this.#isSpent = true
  }

  #part(amount: bigint): Imbalance<Kind, Asset> {
    return new Imbalance(this.kind, this.#ledger, amount)
  }
}

/**
 * Funds that the issuance counts and no account holds.
 *
 * @example
 * const credit: Credit = chain.pallets.Balances.withdraw(alice, UNIT, "Exact", "Preserve", "Polite")
 * chain.pallets.Balances.resolve(bob, credit)
 */
export type Credit<Asset = undefined> = Imbalance<"credit", Asset>

/**
 * Funds that an account holds and the issuance does not count.
 *
 * @example
 * const debt: Debt = chain.pallets.Balances.deposit(bob, UNIT, "Exact")
 * debt.drop() // the issuance rises to match
 */
export type Debt<Asset = undefined> = Imbalance<"debt", Asset>
