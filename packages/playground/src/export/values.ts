/** Values as the source code that makes them. */
import type { Call, Caller, Tagged, Weight } from "@palletsim/pallets"
import { accounts, DEV_TOKEN, payloadOf, printInteger, toSs58, UNIT } from "@palletsim/runtime"
import {
  type DataNode,
  isOrigin,
  type Notation,
  type Scenario,
  type Scope,
  type WrittenVariant,
  walkValue,
} from "@palletsim/scenario"
import { type AccountId, type AnyType, type Hex, isRecord, isUnit } from "@palletsim/storage"
import { namedCalls } from "../form/draft.js"
import { around, type Code, invoke, list, object } from "./code.js"
import type { Names } from "./names.js"

const MEASURES = ["hashOf", "lengthOf", "weightOf"] as const
type Measured = { readonly measure: (typeof MEASURES)[number]; readonly call: Call }

/** Every `hashOf`, `lengthOf` and `weightOf` that is written within a node. */
function measuredIn(scope: Scope, node: DataNode): Measured[] {
  if (Array.isArray(node.data)) return node.items().flatMap((item) => measuredIn(scope, item))
  if (!isRecord(node.data)) return []
  return node.entries().flatMap(([key, inner]) => {
    const measure = MEASURES.find((each) => each === key)
    return [...(measure ? [{ measure, call: scope.call(inner) }] : []), ...measuredIn(scope, inner)]
  })
}

const payloadField = ({ isBare, payload }: WrittenVariant<Code>) =>
  isBare ? [] : [["value", payload] as const]

export class ValueWriter {
  readonly #measured: readonly Measured[]
  readonly #calls: ReadonlyMap<Hex, string>

  /** Where `node` computes a value from a call, as with `hashOf`, the test computes it too. */
  constructor(
    private readonly names: Names,
    private readonly scenario: Scenario,
    readonly scope: Scope,
    node?: DataNode,
  ) {
    const { calls } = scope.runtime
    this.#measured = node ? measuredIn(scope, node) : []
    this.#calls = new Map(
      Array.from(node ? namedCalls(scope) : [], ([name, call]) => [calls.hashOf(call), name]),
    )
  }

  /** A value as the library takes it. */
  input = (type: AnyType, value: unknown): Code => walkValue(this.#notation(true), type, value)

  /** A value, or a part of one, as the library gives it. */
  output = (type: AnyType, value: unknown): Code => walkValue(this.#notation(false), type, value)

  account(who: AccountId): string {
    const { names, scope } = this
    const name = scope.names.get(who)
    if (name === undefined) return JSON.stringify(who)
    if (Object.hasOwn(accounts, name)) return names.use(name)
    return names.constant(`account ${name}`, name, (id) => around(`const ${id} = `, this.#define(name, who)))
  }

  origin(caller: Caller): Code {
    const { type: kind, value } = caller.value
    if (kind === "Signed") return this.account(value as AccountId)
    const origins = this.names.use("origins")
    const pallet = JSON.stringify(caller.type)
    if (kind === "Root" || kind === "None") return `${origins}.${kind.toLowerCase()}`
    if (kind === "Members") return invoke(`${origins}.members`, pallet, ...(value as number[]).map(String))
    if (kind === "Member") return invoke(`${origins}.member`, pallet, this.account(value as AccountId))
    return this.output(this.scope.runtime.types.OriginCaller, caller)
  }

  call(call: Call): Code {
    const name = this.#calls.get(this.scope.runtime.calls.hashOf(call))
    if (name === undefined) return this.#build(call)
    return this.names.constant(`call ${name}`, name, (id) => around(`const ${id} = `, this.#build(call)))
  }

  #build({ type: pallet, value: { type: name, value } }: Call): Code {
    const args = payloadOf(payloadOf(this.scope.runtime.types.RuntimeCall, pallet), name)
    return invoke(
      `${this.names.use("tx")}.${pallet}.${name}`,
      ...(isUnit(args) ? [] : [this.input(args, value)]),
    )
  }

  #define(name: string, who: AccountId): Code {
    const node = this.scenario.sections.accounts.at(name)
    if (node.isEmpty) return invoke(this.names.use("account"), JSON.stringify(name))
    if (!isRecord(node.data)) return `${JSON.stringify(who)} /* ${toSs58(who)} */`
    const signatories = node
      .at("multisig")
      .items()
      .map((each) => this.account(this.scope.account(each)))
    const threshold = String(Number(String(node.at("threshold").data).replaceAll("_", "")))
    return invoke(this.names.use("multisigAccount"), list(signatories), threshold)
  }

  #measure(measure: Measured["measure"], value: unknown): Code | undefined {
    const { calls } = this.scope.runtime
    const textOfWeight = ({ ref_time, proof_size }: Weight) => `${ref_time} ${proof_size}`
    const found = this.#measured.find(
      (each) =>
        each.measure === measure &&
        (measure === "weightOf"
          ? textOfWeight(calls.prepare(each.call).weight) === textOfWeight(value as Weight)
          : calls[measure](each.call) === value),
    )
    return found && invoke(`chain.${measure}`, this.call(found.call))
  }

  /** The library takes shorthands as input, such as a bare variant name, but gives only canonical forms. */
  #notation(isInput: boolean): Notation<Code> {
    const notation: Notation<Code> = {
      allowsPatterns: true,
      special: (type, value, field) => {
        const { role } = type.traits
        if (value === undefined) return "undefined"
        if (role === "account") return this.account(value as AccountId)
        if (role === "address") {
          // A pattern holds the bare account.
          if (typeof value === "string") return walkValue(notation, type, { type: "Id", value })
          const address = value as Tagged
          return isInput && address.type === "Id" ? this.account(address.value as AccountId) : undefined
        }
        if (isInput && role === "call") return this.call(value as Call)
        if (isInput && isOrigin(type) && (value as Caller).value.type !== "Signed")
          return this.origin(value as Caller)
        if (role === "hash") return this.#measure("hashOf", value)
        if (role === "weight") return this.#measure("weightOf", value)
        return field === "length_bound" ? this.#measure("lengthOf", value) : undefined
      },
      integer: (value, isNativeAmount) => {
        if (typeof value !== "bigint") return printInteger(value)
        return isNativeAmount ? this.#amount(value) : `${printInteger(value)}n`
      },
      bytes: (hex, text) => JSON.stringify(isInput ? (text ?? hex) : hex),
      scalar: (value) => JSON.stringify(value),
      none: "undefined",
      list,
      struct: object,
      variant(variant) {
        const tag = JSON.stringify(variant.name)
        return isInput && variant.isBare ? tag : object([["type", tag], ...payloadField(variant)])
      },
      result: (variant) => object([["success", String(variant.name === "Ok")], ...payloadField(variant)]),
    }
    return notation
  }

  #amount(amount: bigint): string {
    const isWhole = amount > 0n && amount % UNIT === 0n && this.scope.token === DEV_TOKEN
    return isWhole
      ? `${printInteger(amount / UNIT)}n * ${this.names.use("UNIT")}`
      : `${printInteger(amount)}n`
  }
}
