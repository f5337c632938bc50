/** Values as the source code that makes them. */
import type { Call, Caller, Tagged, Weight } from "@palletsim/pallets"
import { accounts, DEV_TOKEN, payloadOf, printInteger, textOf, toSs58, UNIT } from "@palletsim/runtime"
import { isOrigin, type Part, type Scenario, type Scope } from "@palletsim/scenario"
import {
  type AccountId,
  type AnyType,
  type Hex,
  isRecord,
  isUnit,
  looksLikeHex,
  type Result,
} from "@palletsim/storage"
import { namedCalls } from "../form/draft.js"
import { around, type Code, invoke, list, object } from "./code.js"
import type { Names } from "./names.js"

const MEASURES = ["hashOf", "lengthOf", "weightOf"] as const
type Measured = { readonly measure: (typeof MEASURES)[number]; readonly call: Call }

/** Every `hashOf`, `lengthOf` and `weightOf` that is written within a part. */
function measuredIn(scope: Scope, part: Part): Measured[] {
  if (Array.isArray(part.data)) return part.items().flatMap((item) => measuredIn(scope, item))
  if (!isRecord(part.data)) return []
  return part.entries().flatMap(([key, inner]) => {
    const measure = MEASURES.find((each) => each === key)
    return [...(measure ? [{ measure, call: scope.call(inner) }] : []), ...measuredIn(scope, inner)]
  })
}

export class ValueWriter {
  readonly #measured: readonly Measured[]
  readonly #calls: ReadonlyMap<Hex, string>

  /** A value that `part` works out from a call is worked out in the test too. */
  constructor(
    private readonly names: Names,
    private readonly scenario: Scenario,
    readonly scope: Scope,
    part?: Part,
  ) {
    const { calls } = scope.runtime
    this.#measured = part ? measuredIn(scope, part) : []
    this.#calls = new Map(
      Array.from(part ? namedCalls(scope) : [], ([name, call]) => [calls.hashOf(call), name]),
    )
  }

  /** A value as the library takes it. */
  input = (type: AnyType, value: unknown): Code => this.#write(type, value, false)

  /** A value, or a part of one, as the library gives it. */
  output = (type: AnyType, value: unknown): Code => this.#write(type, value, true)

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
    const part = this.scenario.sections.accounts.at(name)
    if (part.isEmpty) return invoke(this.names.use("account"), JSON.stringify(name))
    if (!isRecord(part.data)) return `${JSON.stringify(who)} /* ${toSs58(who)} */`
    const signatories = part
      .at("multisig")
      .items()
      .map((each) => this.account(this.scope.account(each)))
    const threshold = String(Number(String(part.at("threshold").data).replaceAll("_", "")))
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

  #write(type: AnyType, value: unknown, isExact: boolean): Code {
    const { shape, traits } = type
    const write = (inner: AnyType, part: unknown) => this.#write(inner, part, isExact)
    if (value === undefined) return "undefined"
    if (traits.role === "account") return this.account(value as AccountId)
    if (traits.role === "address") {
      const address = typeof value === "string" ? { type: "Id", value } : (value as Tagged)
      if (address.type === "Id" && !isExact) return this.account(address.value as AccountId)
      return this.#variant(type, address, isExact)
    }
    if (traits.role === "call" && !isExact) return this.call(value as Call)
    if (isOrigin(type) && !isExact && (value as Caller).value.type !== "Signed")
      return this.origin(value as Caller)
    const measured =
      traits.role === "hash"
        ? this.#measure("hashOf", value)
        : traits.role === "weight" && this.#measure("weightOf", value)
    if (measured) return measured

    switch (shape.kind) {
      case "int":
        if (typeof value !== "bigint") return printInteger(value as number)
        return traits.role === "balance" && !traits.isAsset ? this.#amount(value) : `${printInteger(value)}n`
      case "bytes": {
        const text = traits.role === "text" && !isExact ? textOf(value as Hex) : undefined
        return JSON.stringify(text === undefined || looksLikeHex(text) ? value : text)
      }
      case "compact":
      case "newtype":
      case "option":
        return write(shape.inner, value)
      case "lazy":
        return write(shape.get(), value)
      case "view":
        return write(shape.shown, value)
      case "list":
        return list((value as unknown[]).map((item) => write(shape.item, item)))
      case "tuple":
        return list(shape.items.map((item, i) => write(item, (value as unknown[])[i])))
      case "struct": {
        const fields = value as Record<string, unknown>
        return object(
          shape.fields
            .filter(({ name }) => name in fields)
            .map(({ name, type }) => [
              name,
              (name === "length_bound" && this.#measure("lengthOf", fields[name])) ||
                write(type, fields[name]),
            ]),
        )
      }
      case "enum":
        return this.#variant(type, value as Tagged, isExact)
      case "result": {
        const { success, value: inner } = value as Result<unknown, unknown>
        const payload =
          inner === undefined ? [] : [["value", write(success ? shape.ok : shape.err, inner)] as const]
        return object([["success", String(success)], ...payload])
      }
      default:
        return JSON.stringify(value)
    }
  }

  #variant(type: AnyType, { type: name, value }: Tagged, isExact: boolean): Code {
    const tag = JSON.stringify(name)
    if (value === undefined) return isExact ? object([["type", tag]]) : tag
    return object([
      ["type", tag],
      ["value", this.#write(payloadOf(type, name), value, isExact)],
    ])
  }

  #amount(amount: bigint): string {
    const isWhole = amount > 0n && amount % UNIT === 0n && this.scope.token === DEV_TOKEN
    return isWhole
      ? `${printInteger(amount / UNIT)}n * ${this.names.use("UNIT")}`
      : `${printInteger(amount)}n`
  }
}
