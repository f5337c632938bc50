/** Checking a state: each pallet's `tryState`, and then the books. */
import { withNames } from "@palletsim/pallets"
import { bool, checkNames, describeInput, quote, type Snapshot, suggest } from "@palletsim/storage"
import type { Composed } from "../compose/blueprint.js"
import { runHook } from "../hooks.js"
import { Machine } from "../machine.js"
import { BOOKS, describeGap, type Gap, type Gaps, gapsOf, NO_GAPS, shortfall, worsened } from "./books.js"
import { claimsInto, type Line, type Sheet } from "./sheet.js"

/** What `checkInvariants` takes. */
export interface InvariantOptions {
  /** Puts up with what was wrong in this snapshot already, as it may be in a real chain's state. */
  readonly since?: Snapshot
  /**
   * Also demands what ordinary use can break: that each account's reserve is its deposits, which a pure proxy
   * breaks, and that no supply exceeds its balances, which lost dust does.
   */
  readonly exact?: boolean
  /** Invariants to leave out: a pallet's name for its `tryState`, or a book such as `"issuance"`. */
  readonly skip?: readonly string[]
}

/** What was wrong with an earlier state. */
export interface Baseline {
  readonly gaps: Gaps
  /** What built-in pallets' `tryState` said. */
  readonly faults: readonly string[]
}

const FLAWLESS: Baseline = { gaps: NO_GAPS, faults: [] }

export function sheetOf(machine: Machine, pallet: Composed): Sheet {
  const lines: Line[] = []
  runHook(machine, pallet, "claims", claimsInto(lines, pallet.definition.trusted))
  return { pallet: pallet.name, lines }
}

function errorOf(action: () => unknown): Error | undefined {
  try {
    action()
    return undefined
  } catch (error) {
    return error as Error
  }
}

export function baselineOf(machine: Machine): Baseline {
  const sheets: Sheet[] = []
  const faults: string[] = []
  for (const pallet of machine.blueprint.pallets) {
    // Before its migration, a pallet may be unable to read its own storage.
    errorOf(() => sheets.push(sheetOf(machine, pallet)))
    const fault = pallet.definition.trusted && errorOf(() => runHook(machine, pallet, "tryState"))
    if (fault) faults.push(fault.message)
  }
  return { gaps: gapsOf(sheets), faults }
}

export function checkSkipped({ blueprint }: Machine, skip: unknown, what: string): readonly string[] {
  if (!Array.isArray(skip)) throw new TypeError(`${what}: skip must be a list, got ${describeInput(skip)}`)
  const names: string[] = [...blueprint.pallets.map(({ name }) => name), ...BOOKS]
  for (const name of skip.map(String))
    if (!names.includes(name))
      throw new TypeError(`${what} cannot skip ${quote(name)}; ${suggest(name, names)}`)
  return skip
}

export function verify(
  machine: Machine,
  baseline: Baseline,
  exact = false,
  skip: readonly string[] = [],
): void {
  const { pallets } = machine.blueprint
  for (const pallet of pallets.filter(({ name }) => !skip.includes(name))) {
    const fault = errorOf(() => runHook(machine, pallet, "tryState"))
    if (fault && !baseline.faults.includes(fault.message)) throw fault
  }
  const sheets = pallets.map((pallet) => sheetOf(machine, pallet))
  const gaps = gapsOf(sheets)
  // A real chain's other pallets have deposits and references too, and cannot claim them.
  const hasForeign = pallets.some(({ shape }) => shape?.isForeign)
  const counts = ({ book, gap }: Gap) =>
    exact || (book !== "reserves" && (gap < 0n || !(hasForeign || book === "supply")))
  const fault = [...worsened(gaps, baseline.gaps).filter(counts), ...shortfall(gaps, baseline.gaps)].find(
    ({ book }) => !skip.includes(book),
  )
  if (fault) throw new Error(`${fault.book}: ${withNames(describeGap(sheets, fault))}`)
}

export function checkInvariants(machine: Machine, options: InvariantOptions = {}): void {
  checkNames(options as unknown, ["since", "exact", "skip"], "What checkInvariants takes")
  const { since, exact = false, skip = [] } = options
  let baseline = FLAWLESS
  if (since !== undefined) {
    const earlier = new Machine(machine.blueprint, machine.store.fork())
    earlier.store.restore(since)
    baseline = baselineOf(earlier)
  }
  verify(
    machine,
    baseline,
    bool.check(exact, "checkInvariants: exact"),
    checkSkipped(machine, skip, "checkInvariants"),
  )
}
