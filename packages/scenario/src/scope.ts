/** What the names in a scenario stand for. */
import type { Call } from "@palletsim/pallets"
import {
  account,
  accounts,
  multisigAccount,
  type RuntimeDefinition,
  type Token,
  type ValueOptions,
} from "@palletsim/runtime"
import { AccountId, isRecord, quote, suggest, u16 } from "@palletsim/storage"
import { Part } from "./part.js"
import { lowerHexPrefix, readValue } from "./read-value.js"

const NAME = /^[a-z][\w-]{0,23}$/i
const RESERVED = ["root", "none", "authorized", ...Object.keys(accounts)]
/** Each name that leads to another takes a good deal of the stack. */
const MOST_LINKS = 128
const NOTHING = new Part(undefined, "nothing")

export interface Definitions {
  /** Without one, amounts are bare counts of the smallest unit. */
  readonly token?: Token | undefined
  readonly accounts?: Part
  readonly calls?: Part
  /** The pure accounts that steps have made so far. */
  readonly made?: ReadonlyMap<string, AccountId>
}

function checkName(name: string, part: Part): void {
  if (!NAME.test(name))
    part.fail(`${quote(name)} cannot be a name: use a letter, then at most 23 letters, digits, - or _`)
  if (RESERVED.includes(name.toLowerCase())) part.fail(`The name ${quote(name)} is built in; pick another`)
}

/** Definitions are worked out when first used, since one may mention a pure account that a later step makes. */
export class Scope {
  readonly token: Token | undefined
  readonly #accountParts: ReadonlyMap<string, Part>
  readonly #callParts: ReadonlyMap<string, Part>
  readonly #accounts: Map<string, AccountId>
  readonly #calls = new Map<string, Call>()
  readonly #underWay = new Set<Part>()

  constructor(
    readonly runtime: RuntimeDefinition,
    private readonly definitions: Definitions = {},
  ) {
    this.token = definitions.token
    this.#accountParts = new Map((definitions.accounts ?? NOTHING).entries("a mapping of names to accounts"))
    this.#callParts = new Map((definitions.calls ?? NOTHING).entries("a mapping of names to calls"))
    this.#accounts = new Map([...Object.entries(accounts), ...(definitions.made ?? [])])
    for (const [name, part] of [...this.#accountParts, ...this.#callParts]) checkName(name, part)
  }

  /** This scope, with the name in `part` for a pure account. */
  withPure(part: Part, who: AccountId): Scope {
    const name = part.text("a name for the pure account")
    checkName(name, part)
    if (this.#accounts.has(name) || this.#accountParts.has(name))
      part.fail(`There is an account called ${quote(name)} already`)
    const made = new Map(this.definitions.made).set(name, who)
    return new Scope(this.runtime, { ...this.definitions, made })
  }

  /** An account from a name, SS58 or hex. */
  account(part: Part): AccountId {
    const text = part.text("an account: a name, SS58 or hex")
    const definition = this.#accountParts.get(text)
    if (definition) return this.#once(this.#accounts, text, definition, () => this.#define(text, definition))
    const known = this.#accounts.get(text)
    if (known) return known
    if (!NAME.test(text)) return part.blame(() => AccountId.check(lowerHexPrefix(text), part.name))
    const names = new Set([...this.#accounts.keys(), ...this.#accountParts.keys()])
    const advice = this.definitions.accounts ? " (a new one must be listed under accounts)" : ""
    return part.fail(`There is no account called ${quote(text)}${advice}; ${suggest(text, names)}`)
  }

  /** The call that `part` names, or `undefined` if it does not hold a name. */
  namedCall(part: Part): Call | undefined {
    const name = part.data
    if (typeof name !== "string" || !NAME.test(name) || this.runtime.calls.pallets.has(name)) return undefined
    const definition = this.#callParts.get(name)
    if (definition) return this.#once(this.#calls, name, definition, () => this.call(definition))
    const names = [...this.#callParts.keys()]
    const advice = names.length > 0 ? suggest(name, names) : "a call is written as Pallet.call"
    return part.fail(`There is no call called ${quote(name)}; ${advice}`)
  }

  call(part: Part): Call {
    return readValue(this, this.runtime.types.RuntimeCall, part) as Call
  }

  /** Works out every definition, so that an unused one cannot hide a mistake. */
  checkAll(): void {
    for (const [name, part] of this.#accountParts) this.account(part.holding(name))
    for (const [name, part] of this.#callParts) {
      if (!this.namedCall(part.holding(name))) part.fail(`${name} is a pallet, so it cannot name a call`)
    }
  }

  get callNames(): string[] {
    return [...this.#callParts.keys()]
  }

  /** The name of each account that has one so far. */
  get names(): ReadonlyMap<AccountId, string> {
    for (const [name, part] of this.#accountParts) {
      try {
        this.account(part.holding(name))
      } catch {
        // It waits for a pure account; `checkAll` reports any other fault.
      }
    }
    return new Map(Array.from(this.#accounts, ([name, who]) => [who, name]))
  }

  /** How to print values: with this scope's token, and its names for accounts. */
  get printOptions(): ValueOptions {
    return { names: this.names, ...(this.token && { token: this.token }) }
  }

  #define(name: string, part: Part): AccountId {
    if (part.isEmpty) return account(name)
    if (!isRecord(part.data)) return this.account(part)
    const { multisig, threshold } = part.fields(["multisig", "threshold"])
    const signatories = multisig.items("a list of accounts").map((each) => this.account(each))
    return part.blame(() => multisigAccount(signatories, readValue(this, u16, threshold) as number))
  }

  #once<T>(known: Map<string, T>, name: string, part: Part, workOut: () => T): T {
    if (this.#underWay.has(part)) part.fail(`${name} is defined in terms of itself`)
    if (this.#underWay.size >= MOST_LINKS) part.fail(`${name} ends a chain of over ${MOST_LINKS} names`)
    this.#underWay.add(part)
    try {
      const value = known.get(name) ?? workOut()
      known.set(name, value)
      return value
    } finally {
      this.#underWay.delete(part)
    }
  }
}
