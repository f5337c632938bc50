/** A scenario's spelling of a value to the library's, led by the value's type. */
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
  type Variant,
  valueShape,
} from "@palletsim/storage"
import type { Part } from "./part.js"
import type { Scope } from "./scope.js"
import { weigh } from "./weigh.js"

type Variants = readonly Omit<Variant, "index">[]
type Choice = { readonly type: string; readonly value?: unknown }

const NUMBER = /^(-?)(\d+(?:_\d+)*)(?:\.(\d+))?(?:\s*(\p{L}\S*))?$/u

export const lowerHexPrefix = (text: string): string => text.replace(/^0X(?=[\dA-Fa-f]*$)/, "0x")

export const isOrigin = ({ traits }: AnyType): boolean => traits.path?.endsWith("::OriginCaller") === true

/** `1_000`, or `1.5 UNIT` where there is a token. */
function readInteger(part: Part, token: Token | undefined, isAmount: boolean): bigint {
  const bare = isAmount ? "a whole number of the smallest unit" : "a whole number"
  const wanted = token ? `${bare}, or an amount such as 1.5 ${token.symbol}` : bare
  const text = part.text(wanted)
  const [, sign = "", whole, fraction = "", symbol] = (text.length <= 120 && NUMBER.exec(text)) || []
  if (whole === undefined || (symbol === undefined ? fraction !== "" : symbol !== token?.symbol))
    return part.mustBe(wanted)
  const decimals = symbol && token ? token.decimals : 0
  const digits = fraction.replace(/0+$/, "")
  if (digits.length > decimals) part.fail(`${quote(text)} is too fine: ${symbol} has ${decimals} decimals`)
  return BigInt(sign + whole.replaceAll("_", "") + digits.padEnd(decimals, "0"))
}

class ValueReader {
  /** A pattern may leave out fields and payloads. */
  constructor(
    private readonly scope: Scope,
    private readonly isPattern: boolean,
  ) {}

  read(type: AnyType, part: Part): unknown {
    const { scope } = this
    const { role } = type.traits
    const isText = typeof part.data === "string"
    if (role === "account" || (role === "address" && !isRecord(part.data))) return scope.account(part)
    if (role === "call") return this.#call(type, part)
    if (isOrigin(type) && isText && !part.text().includes(".")) {
      if (part.data === "root" || part.data === "none") return origins[part.data]
      return signedCaller(scope.account(part))
    }
    return this.#structure(type, part)
  }

  #call(type: AnyType, part: Part): unknown {
    if (typeof part.data === "string" && /^0x/i.test(part.data))
      return check(type, part, lowerHexPrefix(part.data))
    const call = this.scope.namedCall(part) ?? this.#structure(type, part)
    return this.isPattern ? call : check(type, part, call)
  }

  #structure(type: AnyType, part: Part): unknown {
    const { shape, traits } = type
    const { calls } = this.scope.runtime
    switch (shape.kind) {
      case "int": {
        if (isRecord(part.data)) return check(type, part, calls.lengthOf(this.#measured(part, "lengthOf")))
        // Metadata does not mark the balances of a pallet that is not emulated, so any u128 may be one.
        const mayBeNative = traits.role === "balance" ? !traits.isAsset : shape.bits === 128
        const token = mayBeNative ? this.scope.token : undefined
        return check(type, part, readInteger(part, token, traits.role === "balance"))
      }
      case "bool":
        return typeof part.data === "boolean" ? part.data : part.mustBe("true or false")
      case "str":
        return check(type, part, part.text())
      case "bytes": {
        if (isRecord(part.data)) return check(type, part, calls.hashOf(this.#measured(part, "hashOf")))
        const text = part.text(traits.role === "text" ? "text or 0x hex" : "0x hex")
        return check(type, part, traits.role === "text" ? text : lowerHexPrefix(text))
      }
      case "compact":
      case "newtype":
        return this.read(shape.inner, part)
      case "lazy":
        return this.read(shape.get(), part)
      case "view":
        return this.read(shape.shown, part)
      case "option":
        return part.isEmpty ? undefined : this.read(shape.inner, part)
      case "list":
        return part.items().map((item) => this.read(shape.item, item))
      case "tuple": {
        if (isUnit(type)) return check(type, part, part.data)
        const wanted = `a list of ${shape.items.length}`
        if (part.items(wanted).length !== shape.items.length) part.mustBe(wanted)
        return shape.items.map((item, i) => this.read(item, part.at(i)))
      }
      case "struct":
        if (traits.role === "weight" && part.at("weightOf").isGiven) {
          const info = weigh(this.scope.runtime, this.#measured(part, "weightOf"))
          return info?.weight ?? part.fail("This call's weight is unknown, since it is not all emulated")
        }
        return this.#struct(shape.fields, part)
      case "enum":
        return this.#variant(shape.variants, part)
      case "result": {
        const variants = [
          { name: "Ok", type: shape.ok },
          { name: "Err", type: shape.err },
        ]
        const { type: name, ...payload } = this.#variant(variants, part)
        return { success: name === "Ok", ...payload }
      }
      case "placeholder":
        return check(type, part, part.data)
    }
  }

  #measured(part: Part, measure: "hashOf" | "lengthOf" | "weightOf") {
    return this.scope.call(part.fields([measure])[measure])
  }

  #struct(fields: readonly Field[], part: Part): object {
    part.fields(fields.map(({ name }) => name))
    const given = fields.filter(({ name }) => part.at(name).isGiven)
    const missing = fields.filter((each) => !given.includes(each) && valueShape(each.type).kind !== "option")
    if (missing.length > 0 && !this.isPattern)
      part.fail(`${part.name} needs ${missing.map(({ name }) => name).join(", ")}`)
    return Object.fromEntries(given.map(({ name, type }) => [name, this.read(type, part.at(name))]))
  }

  /** `Name` or `{ Name: payload }`. */
  #variant(variants: Variants, part: Part): Choice {
    const [first, second] = isRecord(part.data) ? part.entries() : []
    if (first && second)
      second[1].fail(`${part.name} takes one name, but has ${quote(second[0])} beside ${quote(first[0])}`)
    const path = first?.[0] ?? (typeof part.data === "string" ? part.data : undefined)
    if (path === undefined) return part.fail(`${part.name} needs a name; ${suggest("", namesOf(variants))}`)
    return this.#choose(variants, path.split("."), first?.[1] ?? part.holding(null, path), part.name)
  }

  /** `Outer.Inner` is short for an enum within an enum. */
  #choose(variants: Variants, [name = "", ...rest]: string[], payload: Part, owner: string): Choice {
    const names = namesOf(variants)
    const { type } =
      variants[names.indexOf(name)] ?? payload.fail(`${owner} has no ${quote(name)}; ${suggest(name, names)}`)
    if (rest.length === 0)
      return payload.isEmpty && this.isPattern
        ? { type: name }
        : { type: name, value: this.read(type, payload) }
    const inner = valueShape(type.shape.kind === "view" ? type.shape.shown : type)
    if (inner.kind !== "enum") return payload.fail(`${name} has no ${quote(rest.join("."))} within it`)
    return { type: name, value: this.#choose(inner.variants, rest, payload, name) }
  }
}

const namesOf = (variants: Variants) => variants.map(({ name }) => name)

const check = (type: AnyType, part: Part, value: unknown) =>
  part.blame(() => checkValue(type, value, part.name))

/** A whole value, checked and in its canonical form. */
export const readValue = (scope: Scope, type: AnyType, part: Part): unknown =>
  check(type, part, new ValueReader(scope, false).read(type, part))

/** As much of a value as is written, for `compilePattern`. */
export const readPattern = (scope: Scope, type: AnyType, part: Part): unknown =>
  new ValueReader(scope, true).read(type, part)
