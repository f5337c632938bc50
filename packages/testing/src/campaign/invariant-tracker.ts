/** The pallets' invariants over a changing state. A built-in check runs again only if something it read has changed. */
import type { Book } from "@palletsim/pallets"
import {
  claimsOf,
  type PalletClaims,
  type PalletInstance,
  type RuntimeInstance,
  runHook,
} from "@palletsim/runtime"
import { type Cell, type Hex, ITEM_PREFIX_LENGTH } from "@palletsim/storage"

interface Check {
  readonly pallet: PalletInstance
  isStale: boolean
}

/** A hook that threw. */
export interface HookFault {
  readonly invariant: string
  readonly error: Error
}

/** The checks that have iterated one item, and that have read each of its keys, since all were last stale. A needless one only costs time. */
interface Dependents {
  readonly scanners: Check[]
  readonly readers: Map<Hex, Check[]>
}

type Claim = PalletClaims["claims"][number]

const isSameClaim = (claim: Claim | undefined, other: Claim | undefined) =>
  claim?.count === other?.count &&
  claim?.subject === other?.subject &&
  claim?.book === other?.book &&
  claim?.isRecord === other?.isRecord

/** Adds the books of the claims that lie between what the two lists share at their starts and at their ends. */
function addChangedBooks(books: Set<Book>, before: readonly Claim[], after: readonly Claim[]): void {
  let [start, beforeEnd, afterEnd] = [0, before.length, after.length]
  while (start < Math.min(beforeEnd, afterEnd) && isSameClaim(before[start], after[start])) start++
  while (start < Math.min(beforeEnd, afterEnd) && isSameClaim(before[beforeEnd - 1], after[afterEnd - 1])) {
    beforeEnd--
    afterEnd--
  }
  for (let i = start; i < beforeEnd; i++) books.add((before[i] as Claim).book)
  for (let i = start; i < afterEnd; i++) books.add((after[i] as Claim).book)
}

export class InvariantTracker {
  /** Each pallet's claims, as of the last `refresh`. `invalidateAll` drops them. */
  readonly palletClaims: PalletClaims[] = []
  /** The books in which the last `refresh` may have changed a claim, or `undefined` if that may be any. */
  changedBooks: Set<Book> | undefined
  /** Every hold reason that a pallet has claimed in any state. */
  readonly claimedHolds = new Set<string>()
  readonly #states: Check[]
  readonly #claims: Check[]
  /** By the items' prefixes. */
  readonly #allDependents = new Map<string, Dependents>()
  /** The same by the shelf that an item's cells share, which is quicker to find than its prefix. */
  readonly #dependentsByItem = new WeakMap<object, Dependents>()
  #running: Check | undefined

  constructor(
    private readonly instance: RuntimeInstance,
    skip: readonly string[],
  ) {
    const having = (hook: "tryState" | "claims") =>
      instance.runtime.pallets
        .filter(({ definition }) => definition.hooks[hook])
        .map((pallet) => ({ pallet, isStale: true }))
    this.#states = having("tryState").filter(({ pallet }) => !skip.includes(pallet.name))
    this.#claims = having("claims")
    instance.store.overlay.onChange = (cell) => (cell ? this.#noteWrite(cell) : this.invalidateAll())
  }

  /** Marks every check as stale, which is needed after writes are rolled back. */
  invalidateAll(): void {
    this.palletClaims.length = 0
    for (const check of this.#states) check.isStale = true
    for (const check of this.#claims) check.isStale = true
    for (const { readers } of this.#allDependents.values()) if (readers.size > 0) readers.clear()
  }

  #dependentsAt(prefix: string): Dependents {
    let dependents = this.#allDependents.get(prefix)
    if (dependents === undefined) {
      dependents = { scanners: [], readers: new Map() }
      this.#allDependents.set(prefix, dependents)
    }
    return dependents
  }

  #dependentsOf({ itemCache }: Cell): Dependents {
    let dependents = this.#dependentsByItem.get(itemCache)
    if (dependents === undefined) {
      dependents = this.#dependentsAt(itemCache.prefix)
      this.#dependentsByItem.set(itemCache, dependents)
    }
    return dependents
  }

  #noteWrite(cell: Cell): void {
    const { scanners, readers } = this.#dependentsOf(cell)
    for (const check of scanners) check.isStale = true
    if (readers.size > 0) for (const check of readers.get(cell.key) ?? []) check.isStale = true
  }

  /** Runs the stale checks, and returns the first fault. */
  refresh(): HookFault | undefined {
    const { instance } = this
    const { overlay } = instance.store
    this.changedBooks = this.palletClaims.length > 0 ? new Set() : undefined
    overlay.watchReads(this.#onRead)
    overlay.onScan = this.#onScan
    try {
      for (const check of this.#states) if (this.#begin(check)) runHook(instance, check.pallet, "tryState")
      for (let i = 0; i < this.#claims.length; i++) {
        const check = this.#claims[i] as Check
        if (!this.#begin(check)) continue
        const [before, declared] = [this.palletClaims[i], claimsOf(instance, check.pallet)]
        if (this.changedBooks) addChangedBooks(this.changedBooks, before?.claims ?? [], declared.claims)
        this.palletClaims[i] = declared
        for (const reason of declared.holdReasons) this.claimedHolds.add(reason)
      }
      return undefined
    } catch (error) {
      this.invalidateAll()
      return { invariant: this.#running?.pallet.name ?? "", error: error as Error }
    } finally {
      overlay.watchReads(undefined)
      overlay.onScan = undefined
    }
  }

  #begin(check: Check): boolean {
    if (!check.isStale) return false
    // A user's hook may depend on more than storage, so it stays stale.
    check.isStale = !check.pallet.definition.trusted
    this.#running = check
    return true
  }

  #addRunningCheck(checks: Check[]): void {
    const check = this.#running as Check
    if (!checks.includes(check)) checks.push(check)
  }

  readonly #onRead = (key: Hex, _: unknown, cell: Cell | undefined) => {
    // A read during iteration has no cell. `onScan` has already made the check depend on the whole item.
    if (cell === undefined) return
    const { readers } = this.#dependentsOf(cell)
    const checks = readers.get(key)
    if (checks === undefined) readers.set(key, [this.#running as Check])
    else this.#addRunningCheck(checks)
  }

  readonly #onScan = (prefix: Hex) => {
    if (prefix.length < ITEM_PREFIX_LENGTH) (this.#running as Check).isStale = true
    else this.#addRunningCheck(this.#dependentsAt(prefix.slice(0, ITEM_PREFIX_LENGTH)).scanners)
  }
}
