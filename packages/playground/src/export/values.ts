/** Values as the source code that makes them. */
import type { Call, Caller, Tagged, Weight } from "@palletsim/pallets"
import { accounts, DEV_TOKEN, payloadOf, printInteger, toSs58, UNIT } from "@palletsim/runtime"
import {
  type CallProperty,
  type DataNode,
  isOrigin,
  type Notation,
  type Scenario,
  type Scope,
  type WrittenVariant,
  walkValue,
} from "@palletsim/scenario"
import { type AccountId, type AnyType, type Hex, isRecord, isUnit } from "@palletsim/storage"
import { LENGTH_FIELDS, namedCalls } from "../form/draft.js"
import { around, type Code, invoke, list, object } from "./code.js"
import type { Names } from "./names.js"

/** A value that a step computes from a call, with the method of a chain that computes it too. */
interface Computed {
  readonly method: "hashOf" | "lengthOf" | "weightOf" | "encodeCall"
  readonly call: Call
}

const METHODS: Readonly<Record<CallProperty, readonly Computed["method"][]>> = {
  hashOf: ["hashOf"],
  lengthOf: ["lengthOf"],
  weightOf: ["weightOf"],
  bytesOf: ["encodeCall"],
  inlineOf: ["encodeCall"],
  lookupOf: ["hashOf", "lengthOf"],
}

/** Every `hashOf` and its like that is written within a node. */
function computedIn(scope: Scope, node: DataNode): Computed[] {
  if (Array.isArray(node.data)) return node.items().flatMap((item) => computedIn(scope, item))
  if (!isRecord(node.data)) return []
  return node.entries().flatMap(([key, inner]) => {
    const methods = Object.hasOwn(METHODS, key) ? METHODS[key as CallProperty] : []
    return [...methods.map((method) => ({ method, call: scope.call(inner) })), ...computedIn(scope, inner)]
  })
}

const payloadField = ({ isBare, payload }: WrittenVariant<Code>) =>
  isBare ? [] : [["value", payload] as const]

export class ValueWriter {
  readonly #computed: readonly Computed[]
  readonly #calls: ReadonlyMap<Hex, string>

  /** Where `node` computes a value from a call, as with `hashOf`, the test computes it too. */
  constructor(
    private readonly names: Names,
    private readonly scenario: Scenario,
    readonly scope: Scope,
    node?: DataNode,
  ) {
    const { calls } = scope.runtime
    this.#computed = node ? computedIn(scope, node) : []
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
    const isSystem = caller.type === "system"
    if (isSystem && kind === "Signed") return this.account(value as AccountId)
    const origins = this.names.use("origins")
    if (isSystem && (kind === "Root" || kind === "None")) return `${origins}.${kind.toLowerCase()}`
    const pallet = JSON.stringify(caller.type)
    if (value === undefined) return invoke(`${origins}.of`, pallet, JSON.stringify(kind))
    if (kind === "Members") return invoke(`${origins}.members`, pallet, ...(value as number[]).map(String))
    if (kind === "Member") return invoke(`${origins}.member`, pallet, this.account(value as AccountId))
    const type = payloadOf(payloadOf(this.scope.runtime.types.OriginCaller, caller.type), kind)
    return invoke(`${origins}.of`, pallet, JSON.stringify(kind), this.input(type, value))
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

  /** The code that computes `value`, if the step computes it from a call. */
  #compute(method: Computed["method"], value: unknown): Code | undefined {
    const { calls } = this.scope.runtime
    function gives(call: Call): boolean {
      if (method !== "weightOf") return calls[method === "encodeCall" ? "encode" : method](call) === value
      const { ref_time, proof_size } = calls.prepare(call).weight
      return ref_time === (value as Weight).ref_time && proof_size === (value as Weight).proof_size
    }
    const found = this.#computed.find((each) => each.method === method && gives(each.call))
    return found && invoke(`chain.${method}`, this.call(found.call))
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
        if (role === "hash") return this.#compute("hashOf", value)
        if (role === "weight") return this.#compute("weightOf", value)
        return LENGTH_FIELDS.includes(field ?? "") ? this.#compute("lengthOf", value) : undefined
      },
      integer: (value, isNativeAmount) => {
        if (typeof value !== "bigint") return printInteger(value)
        return isNativeAmount ? this.#amount(value) : `${printInteger(value)}n`
      },
      bytes: (hex, text) => this.#compute("encodeCall", hex) ?? JSON.stringify(isInput ? (text ?? hex) : hex),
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
