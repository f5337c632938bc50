/** Checking a state: each pallet's `tryState`, and then the books. */
import { type Book, withNames } from "@palletsim/pallets"
import { bool, checkNames, describeInput, quote, type Snapshot, suggest } from "@palletsim/storage"
import { runHook } from "../blocks/hooks.js"
import { RuntimeInstance } from "../runtime-instance.js"
import {
  BOOKS,
  type Discrepancies,
  type Discrepancy,
  describeDiscrepancy,
  discrepanciesOf,
  NO_DISCREPANCIES,
  shortfall,
  worsened,
} from "./books.js"
import { claimsOf, type PalletClaims } from "./claims.js"
import { isPartial } from "./partial.js"

/** What `checkInvariants` takes. */
export interface InvariantOptions {
  /** Ignores violations that already existed in this snapshot, unless they have grown. A real chain's state may have some. */
  readonly since?: Snapshot
  /**
   * Also checks two rules that ordinary use can break: each account's reserve equals its deposits (a pure proxy
   * breaks this), and no asset's supply exceeds its balances (lost dust does).
   */
  readonly exact?: boolean
  /** Invariants to leave out: a pallet's name for its `tryState`, or a book such as `"issuance"`. */
  readonly skip?: readonly string[]
}

/** What was wrong with an earlier state. */
export interface Baseline {
  readonly discrepancies: Discrepancies
  /** The messages that built-in pallets' `tryState` threw. */
  readonly faults: readonly string[]
}

const EMPTY_BASELINE: Baseline = { discrepancies: NO_DISCREPANCIES, faults: [] }

function errorOf(action: () => unknown): Error | undefined {
  try {
    action()
    return undefined
  } catch (error) {
    return error as Error
  }
}

export function baselineOf(instance: RuntimeInstance): Baseline {
  const palletClaims: PalletClaims[] = []
  const faults: string[] = []
  for (const pallet of instance.runtime.pallets) {
    // Before its migration, a pallet may be unable to read its own storage.
    errorOf(() => palletClaims.push(claimsOf(instance, pallet)))
    const fault = pallet.definition.trusted && errorOf(() => runHook(instance, pallet, "tryState"))
    if (fault) faults.push(fault.message)
  }
  return { discrepancies: discrepanciesOf(palletClaims), faults }
}

export function checkSkipped({ runtime }: RuntimeInstance, skip: unknown, what: string): readonly string[] {
  if (!Array.isArray(skip)) throw new TypeError(`${what}: skip must be a list, got ${describeInput(skip)}`)
  const names: string[] = [...runtime.pallets.map(({ name }) => name), ...BOOKS]
  for (const name of skip.map(String))
    if (!names.includes(name))
      throw new TypeError(`${what} cannot skip ${quote(name)}; ${suggest(name, names)}`)
  return skip
}

export function verify(
  instance: RuntimeInstance,
  baseline: Baseline,
  exact = false,
  skip: readonly string[] = [],
): void {
  const { pallets } = instance.runtime
  for (const pallet of pallets.filter(({ name }) => !skip.includes(name))) {
    const fault = errorOf(() => runHook(instance, pallet, "tryState"))
    if (fault && !baseline.faults.includes(fault.message)) throw fault
  }
  const palletClaims = pallets.map((pallet) => claimsOf(instance, pallet))
  const discrepancies = discrepanciesOf(palletClaims)
  // A real chain's other pallets have deposits and references too, and cannot claim them.
  const hasForeign = pallets.some(({ shape }) => shape?.isForeign)
  const isWhole = !isPartial(instance.store)
  const mayExceed = (book: Book) => !isWhole || book === "supply" || (hasForeign && book !== "holds")
  const isViolation = ({ book, excess }: Discrepancy) =>
    exact || (book !== "reserves" && (excess < 0n || !mayExceed(book)))
  const fault = [
    ...worsened(discrepancies, baseline.discrepancies).filter(isViolation),
    ...(isWhole ? shortfall(discrepancies, baseline.discrepancies) : []),
  ].find(({ book }) => !skip.includes(book))
  if (fault) throw new Error(`${fault.book}: ${withNames(describeDiscrepancy(palletClaims, fault))}`)
}

export function checkInvariants(instance: RuntimeInstance, options: InvariantOptions = {}): void {
  checkNames(options as unknown, ["since", "exact", "skip"], "What checkInvariants takes")
  const { since, exact = false, skip = [] } = options
  let baseline = EMPTY_BASELINE
  if (since !== undefined) {
    const earlier = new RuntimeInstance(instance.runtime, instance.store.fork())
    earlier.store.restore(since)
    baseline = baselineOf(earlier)
  }
  verify(
    instance,
    baseline,
    bool.check(exact, "checkInvariants: exact"),
    checkSkipped(instance, skip, "checkInvariants"),
  )
}
