/** The pallets' invariants over a changing state. A built-in check runs again only if something it read has changed. */
import { type Composed, type Machine, runHook, type Sheet, sheetOf } from "@palletsim/runtime"
import type { Hex, Mark } from "@palletsim/storage"

class Check {
  isStale = true
  readonly keys = new Set<Hex>()
  readonly prefixes: Hex[] = []
  readonly onRead = (key: Hex) => {
    const prefix = this.prefixes.at(-1)
    if (prefix === undefined || !isUnder(key, prefix)) this.keys.add(key)
  }
  readonly onScan = (prefix: Hex) => void this.prefixes.push(prefix)

  constructor(readonly pallet: Composed) {}

  dependsOn(key: Hex): boolean {
    return this.keys.has(key) || this.prefixes.some((prefix) => isUnder(key, prefix))
  }
}

const isUnder = (key: Hex, prefix: Hex) => key.startsWith(prefix)

/** A hook that threw. */
export interface HookFault {
  readonly invariant: string
  readonly error: Error
}

export class Watch {
  /** Each pallet's claims, as of the last `refresh`. */
  readonly sheets: Sheet[] = []
  /** Whether the last `refresh` replaced any of them. */
  haveSheetsChanged = false
  readonly #states: Check[]
  readonly #claims: Check[]
  readonly #all: Check[]

  constructor(
    private readonly machine: Machine,
    skip: readonly string[],
  ) {
    const having = (hook: "tryState" | "claims") =>
      machine.blueprint.pallets
        .filter(({ definition }) => definition.hooks[hook])
        .map((pallet) => new Check(pallet))
    this.#states = having("tryState").filter(({ pallet }) => !skip.includes(pallet.name))
    this.#claims = having("claims")
    this.#all = [...this.#states, ...this.#claims]
  }

  /** For a change that the journal did not see. */
  forget(): void {
    for (const check of this.#all) check.isStale = true
  }

  noteWrites(from: Mark, to: Mark): void {
    for (let write = to; write !== from && write !== undefined; write = write.previous) {
      const { key } = write.cell
      for (const check of this.#all) check.isStale ||= check.dependsOn(key)
    }
  }

  /** Runs the checks that could now end otherwise, and gives the first fault. */
  refresh(): HookFault | undefined {
    const { machine } = this
    const { overlay } = machine.store
    let running: Check | undefined
    this.haveSheetsChanged = false
    try {
      for (running of this.#states) if (this.#begin(running)) runHook(machine, running.pallet, "tryState")
      for (const [i, check] of this.#claims.entries()) {
        running = check
        if (!this.#begin(check)) continue
        this.sheets[i] = sheetOf(machine, check.pallet)
        this.haveSheetsChanged = true
      }
      return undefined
    } catch (error) {
      this.forget()
      return { invariant: running?.pallet.name ?? "", error: error as Error }
    } finally {
      overlay.onRead = overlay.onScan = undefined
    }
  }

  /** Says whether the check must run, and if so starts to note its reads. */
  #begin(check: Check): boolean {
    if (!check.isStale) return false
    const { overlay } = this.machine.store
    // A user's hook may depend on more than storage, so it stays stale.
    const { trusted } = check.pallet.definition
    check.isStale = !trusted
    if (check.keys.size > 0) check.keys.clear()
    check.prefixes.length = 0
    overlay.onRead = trusted ? check.onRead : undefined
    overlay.onScan = trusted ? check.onScan : undefined
    return true
  }
}
