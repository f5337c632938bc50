/** Reads scenario data as a value of a given type. */
import { signedCaller } from "@palletsim/pallets"
import { origins, type Token } from "@palletsim/runtime"
import {
  type AnyType,
  checkValue,
  type Field,
  isRecord,
  isUnit,
  quote,
  suggest,
  type Traits,
  type Variant,
  valueShape,
} from "@palletsim/storage"
import { type CallProperty, isProposal, PROPOSAL_PROPERTIES, propertyOfCall } from "./call-properties.js"
import type { DataNode } from "./data-node.js"
import { fieldsFor } from "./native-amount.js"
import type { Scope } from "./scope.js"

type Variants = readonly Omit<Variant, "index">[]
type Choice = { readonly type: string; readonly value?: unknown }

const NUMBER = /^(-?)(\d+(?:_\d+)*)(?:\.(\d+))?(?:\s*(\p{L}\S*))?$/u

export const lowerHexPrefix = (text: string): string => text.replace(/^0X(?=[\dA-Fa-f]*$)/, "0x")

export const isOrigin = ({ traits }: AnyType): boolean => traits.path?.endsWith("::OriginCaller") === true

/** `1_000`, or `1.5 UNIT` where there is a token. */
function readInteger(node: DataNode, token: Token | undefined, isAmount: boolean): bigint {
  const bare = isAmount ? "a whole number of the smallest unit" : "a whole number"
  const wanted = token ? `${bare}, or an amount such as 1.5 ${token.symbol}` : bare
  const text = node.text(wanted)
  const [, sign = "", whole, fraction = "", symbol] = (text.length <= 120 && NUMBER.exec(text)) || []
  if (whole === undefined || (symbol === undefined ? fraction !== "" : symbol !== token?.symbol))
    return node.mustBe(wanted)
  const decimals = symbol && token ? token.decimals : 0
  const digits = fraction.replace(/0+$/, "")
  if (digits.length > decimals) node.fail(`${quote(text)} is too fine: ${symbol} has ${decimals} decimals`)
  return BigInt(sign + whole.replaceAll("_", "") + digits.padEnd(decimals, "0"))
}

class ValueReader {
  /** A pattern may leave out fields and payloads. */
  constructor(
    private readonly scope: Scope,
    private readonly isPattern: boolean,
  ) {}

  read(type: AnyType, node: DataNode): unknown {
    const { scope } = this
    const { role } = type.traits
    const isText = typeof node.data === "string"
    if (role === "account" || (role === "address" && !isRecord(node.data))) return scope.account(node)
    if (role === "call") return this.#call(type, node)
    if (isOrigin(type) && isText && !node.text().includes(".")) {
      if (node.data === "root" || node.data === "none") return origins[node.data]
      return signedCaller(scope.account(node))
    }
    if (isProposal(type)) return this.#proposal(type, node)
    return this.#structure(type, node)
  }

  #proposal(type: AnyType, node: DataNode): unknown {
    const isGiven = (key: string) => node.at(key).isGiven
    if (PROPOSAL_PROPERTIES.some(isGiven)) return this.#computed(type, node, PROPOSAL_PROPERTIES)
    const isVariant = ["Legacy", "Inline", "Lookup"].some((name) => isGiven(name) || node.data === name)
    if (isVariant) return this.#structure(type, node)
    return node.mustBe("{ inlineOf: CALL }, { lookupOf: CALL }, or one of Inline, Lookup and Legacy")
  }

  #call(type: AnyType, node: DataNode): unknown {
    if (typeof node.data === "string" && /^0x/i.test(node.data))
      return check(type, node, lowerHexPrefix(node.data))
    const call = this.scope.namedCall(node) ?? this.#structure(type, node)
    return this.isPattern ? call : check(type, node, call)
  }

  #structure(type: AnyType, node: DataNode): unknown {
    const { shape, traits } = type
    switch (shape.kind) {
      case "int": {
        if (isRecord(node.data)) return this.#computed(type, node, ["lengthOf"])
        // Metadata does not mark the balances of a pallet that is not emulated, so any u128 may be one.
        const mayBeNative = traits.role === "balance" ? !traits.isAsset : shape.bits === 128
        const token = mayBeNative ? this.scope.token : undefined
        return check(type, node, readInteger(node, token, traits.role === "balance"))
      }
      case "bool":
        return typeof node.data === "boolean" ? node.data : node.mustBe("true or false")
      case "str":
        return check(type, node, node.text())
      case "bytes": {
        if (isRecord(node.data)) return this.#computed(type, node, ["hashOf", "bytesOf"])
        const text = node.text(traits.role === "text" ? "text or 0x hex" : "0x hex")
        return check(type, node, traits.role === "text" ? text : lowerHexPrefix(text))
      }
      case "compact":
      case "newtype":
        return this.read(shape.inner, node)
      case "lazy":
        return this.read(shape.get(), node)
      case "view":
        return this.read(shape.shown, node)
      case "option":
        return node.isEmpty ? undefined : this.read(shape.inner, node)
      case "list":
        return node.items().map((item) => this.read(shape.item, item))
      case "tuple": {
        if (isUnit(type)) return check(type, node, node.data)
        const wanted = `a list of ${shape.items.length}`
        if (node.items(wanted).length !== shape.items.length) node.mustBe(wanted)
        return shape.items.map((item, i) => this.read(item, node.at(i)))
      }
      case "struct":
        if (traits.role === "weight" && node.at("weightOf").isGiven)
          return this.#computed(type, node, ["weightOf"])
        return this.#struct(fieldsFor(shape.fields, node.at("asset_kind").data), node)
      case "enum":
        return this.#variant(shape.variants, node, traits.suggest)
      case "result": {
        const variants = [
          { name: "Ok", type: shape.ok },
          { name: "Err", type: shape.err },
        ]
        const { type: name, ...payload } = this.#variant(variants, node)
        return { success: name === "Ok", ...payload }
      }
      case "placeholder":
        return check(type, node, node.data)
    }
  }

  /** A mapping of one of `properties` to a call. */
  #computed(type: AnyType, node: DataNode, properties: readonly [CallProperty, ...CallProperty[]]): unknown {
    const fields = node.fields(properties)
    const [property = properties[0], second] = properties.filter((name) => fields[name].isGiven)
    if (second) fields[second].fail(`${node.name} takes ${property} or ${second}, but not both`)
    const call = this.scope.call(fields[property])
    return check(
      type,
      node,
      node.locateErrors(() => propertyOfCall(this.scope.runtime, property, call)),
    )
  }

  #struct(fields: readonly Field[], node: DataNode): object {
    node.fields(fields.map(({ name }) => name))
    const given = fields.filter(({ name }) => node.at(name).isGiven)
    const missing = fields.filter((each) => !given.includes(each) && valueShape(each.type).kind !== "option")
    if (missing.length > 0 && !this.isPattern)
      node.fail(`${node.name} needs ${missing.map(({ name }) => name).join(", ")}`)
    return Object.fromEntries(given.map(({ name, type }) => [name, this.read(type, node.at(name))]))
  }

  /** `Name` or `{ Name: payload }`. */
  #variant(variants: Variants, node: DataNode, advise?: Traits["suggest"]): Choice {
    const [first, second] = isRecord(node.data) ? node.entries() : []
    if (first && second)
      second[1].fail(`${node.name} takes one name, but has ${quote(second[0])} beside ${quote(first[0])}`)
    const path = first?.[0] ?? (typeof node.data === "string" ? node.data : undefined)
    if (path === undefined) return node.fail(`${node.name} needs a name; ${suggest("", namesOf(variants))}`)
    return this.#choose(variants, path.split("."), first?.[1] ?? node.withData(null, path), node.name, advise)
  }

  /** `Outer.Inner` is short for an enum within an enum. */
  #choose(
    variants: Variants,
    [name = "", ...rest]: string[],
    payload: DataNode,
    owner: string,
    advise: Traits["suggest"] = suggest,
  ): Choice {
    const names = namesOf(variants)
    const { type } =
      variants[names.indexOf(name)] ?? payload.fail(`${owner} has no ${quote(name)}; ${advise(name, names)}`)
    if (rest.length === 0)
      return payload.isEmpty && this.isPattern
        ? { type: name }
        : { type: name, value: this.read(type, payload) }
    const inner = valueShape(type.shape.kind === "view" ? type.shape.shown : type)
    if (inner.kind !== "enum") return payload.fail(`${name} has no ${quote(rest.join("."))} within it`)
    return { type: name, value: this.#choose(inner.variants, rest, payload, name, type.traits.suggest) }
  }
}

const namesOf = (variants: Variants) => variants.map(({ name }) => name)

const check = (type: AnyType, node: DataNode, value: unknown) =>
  node.locateErrors(() => checkValue(type, value, node.name))

/** A whole value, checked and in its canonical form. */
export const readValue = (scope: Scope, type: AnyType, node: DataNode): unknown =>
  check(type, node, new ValueReader(scope, false).read(type, node))

/** As much of a value as is written, for `compilePattern`. */
export const readPattern = (scope: Scope, type: AnyType, node: DataNode): unknown =>
  new ValueReader(scope, true).read(type, node)
