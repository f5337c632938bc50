/** The pallets' invariants over a changing state. A built-in check runs again only if something it read has changed. */
import { type Composed, type Machine, runHook, type Sheet, sheetOf } from "@palletsim/runtime"
import { type Cell, type Hex, ITEM_PREFIX_LENGTH } from "@palletsim/storage"

interface Check {
  readonly pallet: Composed
  isStale: boolean
}

/** A hook that threw. */
export interface HookFault {
  readonly invariant: string
  readonly error: Error
}

const MAX_REMEMBERED_KEYS = 10_000

function listIn<Key>(lists: Map<Key, Check[]>, key: Key): Check[] {
  let list = lists.get(key)
  if (list === undefined) {
    list = []
    lists.set(key, list)
  }
  return list
}

export class Watch {
  /** Each pallet's claims, as of the last `refresh`. */
  readonly sheets: Sheet[] = []
  /** Whether the last `refresh` replaced any of them. */
  haveSheetsChanged = false
  readonly #states: Check[]
  readonly #claims: Check[]
  /** The checks that have ever read a key, and that have ever iterated an item. Too many only costs time. */
  readonly #readers = new Map<Hex, Check[]>()
  readonly #scanners = new Map<string, Check[]>()
  /** The same lists by the shelf that an item's cells share, which is quicker to find than its prefix. */
  readonly #scannersByShelf = new WeakMap<object, Check[]>()
  #running: Check | undefined

  constructor(
    private readonly machine: Machine,
    skip: readonly string[],
  ) {
    const having = (hook: "tryState" | "claims") =>
      machine.blueprint.pallets
        .filter(({ definition }) => definition.hooks[hook])
        .map((pallet) => ({ pallet, isStale: true }))
    this.#states = having("tryState").filter(({ pallet }) => !skip.includes(pallet.name))
    this.#claims = having("claims")
    machine.store.overlay.onChange = (cell) => (cell ? this.#noteWrite(cell) : this.forget())
  }

  /** Makes every check run again, as it must once writes that it has seen are undone. */
  forget(): void {
    for (const check of this.#states) check.isStale = true
    for (const check of this.#claims) check.isStale = true
    if (this.#readers.size > MAX_REMEMBERED_KEYS) this.#readers.clear()
  }

  #noteWrite({ key, shelf }: Cell): void {
    let scanners = this.#scannersByShelf.get(shelf)
    if (scanners === undefined) {
      scanners = listIn(this.#scanners, key.slice(0, ITEM_PREFIX_LENGTH))
      this.#scannersByShelf.set(shelf, scanners)
    }
    for (const check of scanners) check.isStale = true
    const readers = this.#readers.get(key)
    if (readers) for (const check of readers) check.isStale = true
  }

  /** Runs the checks that could now end otherwise, and gives the first fault. */
  refresh(): HookFault | undefined {
    const { machine } = this
    const { overlay } = machine.store
    this.haveSheetsChanged = false
    overlay.watchReads(this.#onRead)
    overlay.onScan = this.#onScan
    try {
      for (const check of this.#states) if (this.#begin(check)) runHook(machine, check.pallet, "tryState")
      for (let i = 0; i < this.#claims.length; i++) {
        const check = this.#claims[i] as Check
        if (!this.#begin(check)) continue
        this.sheets[i] = sheetOf(machine, check.pallet)
        this.haveSheetsChanged = true
      }
      return undefined
    } catch (error) {
      this.forget()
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

  #enlist(checks: Check[]): void {
    const check = this.#running as Check
    if (!checks.includes(check)) checks.push(check)
  }

  readonly #onRead = (key: Hex, _: unknown, isScanned: boolean) => {
    if (!isScanned) this.#enlist(listIn(this.#readers, key))
  }

  readonly #onScan = (prefix: Hex) => {
    if (prefix.length < ITEM_PREFIX_LENGTH) (this.#running as Check).isStale = true
    else this.#enlist(listIn(this.#scanners, prefix.slice(0, ITEM_PREFIX_LENGTH)))
  }
}
