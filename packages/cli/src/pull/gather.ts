/** Follows a plan: whole pallets first, then whatever they name, and what that names, until nothing is new. */
import { PARTIAL_STATE_KEY, type RuntimeDefinition } from "@palletsim/runtime"
import { AccountId, type Hex, type Layout, maxEncodedLength } from "@palletsim/storage"
import type { Progress } from "../output/progress.js"
import type { RemoteBlock } from "./block.js"
import { NodeFault } from "./faults.js"
import { Mentions } from "./mentions.js"
import { type Plan, prefixOf } from "./plan.js"

/** As hex in JSON, more would not fit in a string, which is how the file is read. */
const MAX_CHARACTERS = 480 * 1024 * 1024

const keysFor = (items: readonly Layout[], firstKeys: readonly Hex[]) =>
  firstKeys.flatMap((key) => items.map((item) => item.rawKey([key])))

export class Gatherer {
  readonly #state = new Map<Hex, Hex>([[PARTIAL_STATE_KEY, "0x"]])
  readonly #asked = new Set<Hex>()
  readonly #mentions: Mentions
  #characters = 0

  constructor(
    private readonly block: RemoteBlock,
    private readonly runtime: RuntimeDefinition,
    private readonly plan: Plan,
    private readonly progress: Progress,
  ) {
    this.#mentions = new Mentions(runtime)
  }

  async gather(chosen: readonly Hex[]): Promise<ReadonlyMap<Hex, Hex>> {
    const { plan } = this
    const { accounts, hashes } = this.#mentions
    // An account's length in hex. XCM may name one of another length.
    const length = 2 + 2 * maxEncodedLength(this.runtime.system.layouts.Account?.keys[0]?.[1] ?? AccountId)
    for (const who of [...chosen, ...plan.palletAccounts]) accounts.add(who.padEnd(length, "0") as Hex)

    await this.#fetch("the chain's single values", plan.values, { follows: false })
    for (const pallet of plan.whole) await this.#fetchUnder(pallet.name, [prefixOf(pallet)])
    const [maps, deeper] = [true, false].map((isOne) =>
      plan.byChosenAccount.filter(({ keys }) => (keys.length === 1) === isOne),
    ) as [Layout[], Layout[]]
    await this.#fetch("the given accounts", keysFor(maps, chosen))
    await this.#fetchUnder("the given accounts", keysFor(deeper, chosen))

    for (let known = -1; known < accounts.size + hashes.size; ) {
      known = accounts.size + hashes.size
      const named = [...accounts].filter((who) => who.length === length)
      await this.#fetch("accounts", keysFor(plan.byAccount, named))
      await this.#fetchVotes(named, chosen)
      await this.#fetchPreimages([...hashes])
    }
    return this.#state
  }

  /** Asking in every class for everyone would take several times as long as all the rest. */
  async #fetchVotes(named: readonly Hex[], chosen: readonly Hex[]): Promise<void> {
    for (const { item, locks, classes } of this.plan.votes) {
      const voters = named.filter((who) => chosen.includes(who) || this.#state.has(locks.rawKey([who])))
      const keys = voters.flatMap((who) => classes.map((id) => item.rawKey([who, id])))
      await this.#fetch("votes", keys)
      const delegates = new Mentions(this.runtime)
      for (const key of keys) if (this.#state.has(key)) delegates.inEntry(key, this.#state.get(key) as Hex)
      await this.#fetch(
        "votes",
        [...delegates.accounts].flatMap((who) => classes.map((id) => item.rawKey([who, id]))),
      )
    }
  }

  /** A preimage's key ends in its length, so it is found by the hash as a prefix. */
  async #fetchPreimages(hashes: readonly Hex[]): Promise<void> {
    const { byHash, preimages } = this.plan
    await this.#fetch("preimages", keysFor(byHash, hashes))
    const noted = hashes.filter((hash) => keysFor(byHash, [hash]).some((key) => this.#state.has(key)))
    const prefixes = noted.flatMap((hash) => preimages.map(({ prefix }): Hex => `${prefix}${hash.slice(2)}`))
    await this.#fetchUnder("preimages", prefixes)
  }

  #notAskedYet(keys: readonly Hex[]): Hex[] {
    return keys.filter((key) => !this.#asked.has(key) && this.#asked.add(key))
  }

  async #fetchUnder(label: string, prefixes: readonly Hex[]): Promise<void> {
    const keys: Hex[] = []
    for (const prefix of this.#notAskedYet(prefixes)) {
      for await (const page of this.block.keys(prefix)) {
        keys.push(...page)
        this.#count(page)
        this.progress.show(`Listing ${label}`, keys.length)
      }
    }
    await this.#fetch(label, keys)
    const lost = keys.find((key) => !this.#state.has(key))
    if (lost) throw new NodeFault("lasting", `it lists the key ${lost}, but has no value for it`)
  }

  async #fetch(label: string, wanted: readonly Hex[], { follows = true } = {}): Promise<void> {
    const keys = this.#notAskedYet(wanted)
    let done = 0
    for await (const page of this.block.values(keys)) {
      for (const [key, value] of page) {
        if (value === null) continue
        this.#count([value])
        this.#state.set(key, value)
        if (follows) this.#mentions.inEntry(key, value)
      }
      done += page.size
      this.progress.show(`Reading ${label}`, done, keys.length)
    }
  }

  #count(texts: readonly string[]): void {
    for (const text of texts) this.#characters += text.length
    if (this.#characters > MAX_CHARACTERS)
      throw new Error("This state is too large for a file that palletsim can read; choose fewer pallets")
  }
}
