/** What the names in a scenario stand for. */
import type { Call } from "@palletsim/pallets"
import {
  account,
  accounts,
  ethereumAccounts,
  multisigAccount,
  type RuntimeDefinition,
  type Token,
  type ValueOptions,
} from "@palletsim/runtime"
import { AccountId, isRecord, isSameName, quote, suggest, u16, variantsOf } from "@palletsim/storage"
import { DataNode } from "./data-node.js"
import { lowerHexPrefix, readValue } from "./read-value.js"

const NAME = /^[a-z][\w-]{0,23}$/i
const RESERVED = ["root", "none", "authorized", ...Object.keys(accounts)]
/** Names that refer to names are resolved by recursion, so this keeps a long chain from overflowing the stack. */
const MAX_NAME_DEPTH = 128
const NO_DEFINITIONS = new DataNode(undefined, "nothing")

export interface Definitions {
  /** Without one, amounts are bare counts of the smallest unit. */
  readonly token?: Token | undefined
  readonly accounts?: DataNode
  readonly calls?: DataNode
  /** The pure accounts that steps have made so far. */
  readonly pureAccounts?: ReadonlyMap<string, AccountId>
}

function checkName(name: string, node: DataNode): void {
  if (!NAME.test(name))
    node.fail(`${quote(name)} cannot be a name: use a letter, then at most 23 letters, digits, - or _`)
  if (RESERVED.includes(name.toLowerCase())) node.fail(`The name ${quote(name)} is built in; pick another`)
}

/** Definitions are resolved when first used, since one may mention a pure account that a later step makes. */
export class Scope {
  readonly token: Token | undefined
  readonly #accountNodes: ReadonlyMap<string, DataNode>
  readonly #callNodes: ReadonlyMap<string, DataNode>
  readonly #accounts: Map<string, AccountId>
  readonly #calls = new Map<string, Call>()
  readonly #resolving = new Set<DataNode>()

  constructor(
    readonly runtime: RuntimeDefinition,
    private readonly definitions: Definitions = {},
  ) {
    this.token = definitions.token
    this.#accountNodes = new Map(
      (definitions.accounts ?? NO_DEFINITIONS).entries("a mapping of names to accounts"),
    )
    this.#callNodes = new Map((definitions.calls ?? NO_DEFINITIONS).entries("a mapping of names to calls"))
    const hasShortAccounts = runtime.system.resolve(AccountId) !== AccountId
    const builtIn = Object.keys({ ...accounts, ...(hasShortAccounts && ethereumAccounts) })
    this.#accounts = new Map([
      ...builtIn.map((name) => [name, this.#named(name)] as const),
      ...(definitions.pureAccounts ?? []),
    ])
    for (const [name, node] of [...this.#accountNodes, ...this.#callNodes]) checkName(name, node)
  }

  /** This scope, with the name in `node` for a pure account. */
  withPure(node: DataNode, who: AccountId): Scope {
    const name = node.text("a name for the pure account")
    checkName(name, node)
    if (this.#accounts.has(name) || this.#accountNodes.has(name))
      node.fail(`There is an account called ${quote(name)} already`)
    const pureAccounts = new Map(this.definitions.pureAccounts).set(name, who)
    return new Scope(this.runtime, { ...this.definitions, pureAccounts })
  }

  /** An account from a name, SS58 or hex. */
  account(node: DataNode): AccountId {
    const text = node.text("an account: a name, SS58 or hex")
    const definition = this.#accountNodes.get(text)
    if (definition)
      return this.#resolveOnce(this.#accounts, text, definition, () => this.#define(text, definition))
    const known = this.#accounts.get(text)
    if (known) return known
    if (!NAME.test(text))
      return node.locateErrors(() => this.runtime.checkAccount(lowerHexPrefix(text), node.name))
    const origin = this.#originLike(text)
    if (origin) node.fail(`There is no account called ${quote(text)}; the origin is written ${origin}`)
    const names = new Set([...this.#accounts.keys(), ...this.#accountNodes.keys()])
    const advice = this.definitions.accounts ? " (a new one must be listed under accounts)" : ""
    return node.fail(`There is no account called ${quote(text)}${advice}; ${suggest(text, names)}`)
  }

  /** The origin that a track's name stands for, such as "Origins.SmallSpender" for "small_spender". */
  #originLike(text: string): string | undefined {
    for (const pallet of variantsOf(this.runtime.types.OriginCaller)) {
      const origin = variantsOf(pallet.type).find(({ name }) => isSameName(name, text))
      if (origin && pallet.name !== "system") return `${pallet.name}.${origin.name}`
    }
    return undefined
  }

  /** The call that `node` names, or `undefined` if it does not hold a name. */
  namedCall(node: DataNode): Call | undefined {
    const name = node.data
    if (typeof name !== "string" || !NAME.test(name) || this.runtime.calls.pallets.has(name)) return undefined
    const definition = this.#callNodes.get(name)
    if (definition) return this.#resolveOnce(this.#calls, name, definition, () => this.call(definition))
    const names = [...this.#callNodes.keys()]
    const advice = names.length > 0 ? suggest(name, names) : "a call is written as Pallet.call"
    return node.fail(`There is no call called ${quote(name)}; ${advice}`)
  }

  call(node: DataNode): Call {
    return readValue(this, this.runtime.types.RuntimeCall, node) as Call
  }

  /** Resolves every definition, so that an unused one cannot hide a mistake. */
  checkAll(): void {
    for (const [name, node] of this.#accountNodes) this.account(node.withData(name))
    for (const [name, node] of this.#callNodes) {
      if (!this.namedCall(node.withData(name))) node.fail(`${name} is a pallet, so it cannot name a call`)
    }
  }

  /** The definition of each multisig that is known so far. */
  get multisigNodes(): DataNode[] {
    return [...this.#resolveAccounts().keys()]
      .flatMap((name) => this.#accountNodes.get(name) ?? [])
      .filter(({ data }) => isRecord(data))
  }

  get callNames(): string[] {
    return [...this.#callNodes.keys()]
  }

  /** The name of each account that has one so far. */
  get names(): ReadonlyMap<AccountId, string> {
    return new Map(Array.from(this.#resolveAccounts(), ([name, who]) => [who, name]))
  }

  /** How to print values: with this scope's token, and its names for accounts. */
  get printOptions(): ValueOptions {
    return { names: this.names, ...(this.token && { token: this.token }) }
  }

  #resolveAccounts(): ReadonlyMap<string, AccountId> {
    for (const [name, node] of this.#accountNodes) {
      try {
        this.account(node.withData(name))
      } catch {
        // It waits for a pure account; `checkAll` reports any other fault.
      }
    }
    return this.#accounts
  }

  #named(name: string): AccountId {
    return this.runtime.checkAccount(account(name), name)
  }

  #define(name: string, node: DataNode): AccountId {
    if (node.isEmpty) return this.#named(name)
    if (!isRecord(node.data)) return this.account(node)
    const { multisig, threshold } = node.fields(["multisig", "threshold"])
    const signatories = multisig.items("a list of accounts").map((each) => this.account(each))
    return node.locateErrors(() => multisigAccount(signatories, readValue(this, u16, threshold) as number))
  }

  #resolveOnce<T>(known: Map<string, T>, name: string, node: DataNode, resolve: () => T): T {
    if (this.#resolving.has(node)) node.fail(`${name} is defined in terms of itself`)
    if (this.#resolving.size >= MAX_NAME_DEPTH)
      node.fail(`${name} ends a chain of over ${MAX_NAME_DEPTH} names`)
    this.#resolving.add(node)
    try {
      const value = known.get(name) ?? resolve()
      known.set(name, value)
      return value
    } finally {
      this.#resolving.delete(node)
    }
  }
}
