import { accountLabel, type Caller, type Tagged, type Weight, withNames } from "@palletsim/pallets"
import {
  type AccountId,
  type AnyType,
  addressOf,
  type Hex,
  isUnit,
  quote,
  type Result,
  type Shape,
  valueShape,
} from "@palletsim/storage"
import { payloadOf } from "../../core/compose/outer-types.js"
import { printAmount, printInteger, shortBytes, shortHash, type Token, textOf } from "./leaves.js"
import { joined, row, type Text, toned } from "./text.js"

export interface ValueOptions {
  /** Leaves hashes, bytes, text and lists uncut. */
  readonly full?: boolean
  /** The native token; `UNIT` with 12 decimals unless given. */
  readonly token?: Token
  readonly ss58Prefix?: number
  /** Names for accounts that do not spell their own, such as a multisig's. */
  readonly names?: ReadonlyMap<AccountId, string>
}

const LONGEST_LIST = 12

/** Prints values from their type descriptions. A value must be in its canonical form. */
export class ValuePrinter {
  /** A message does not say which of its hex is an account, so only those met in values become SS58. */
  readonly #accountsSeen = new Set<string>()
  /** How many more levels of calls show their arguments. */
  #callLevels = Number.POSITIVE_INFINITY

  constructor(private readonly options: ValueOptions = {}) {}

  value(type: AnyType, value: unknown): Text {
    const { role, path, isAsset } = type.traits
    if (role === "account") return this.account(value as AccountId)
    if (role === "balance" && !isAsset) return this.amount(BigInt(value as bigint))
    if (role === "weight") return this.weight(value as Weight)
    if (role === "hash") return this.#hash(value as Hex)
    if (path?.endsWith("::ExtraFlags"))
      return this.#hash(`0x${(value as bigint).toString(16).padStart(32, "0")}`)
    if (role === "call") return this.#call(type, value as Tagged<Tagged>)
    if (path?.endsWith("::OriginCaller")) return this.origin(type, value as Caller)
    if (role === "address" || path === "sp_runtime::DispatchError") {
      const { type: name, value: inner } = value as Tagged
      if (name === "Id" || name === "Module") return this.value(payloadOf(type, name), inner)
    }
    return this.#structure(type.shape, value, role === "text")
  }

  account(who: AccountId): Text {
    this.#accountsSeen.add(who)
    return toned(
      "account",
      this.options.names?.get(who) ?? accountLabel(who) ?? addressOf(who, this.options.ss58Prefix),
    )
  }

  /** An amount of the native token. */
  amount(amount: bigint): Text {
    return toned("number", printAmount(amount, this.options.token))
  }

  weight({ ref_time, proof_size }: Weight): Text {
    return row("{ ref_time: ", integer(ref_time), ", proof_size: ", integer(proof_size), " }")
  }

  /** `alice`, `root` or `Council.Members(2, 3)`. */
  origin(type: AnyType, caller: Caller): Text {
    if (caller.type !== "system") return this.#variant(type.shape, caller)
    const { type: kind, value: who } = caller.value
    return kind === "Signed" ? this.account(who as AccountId) : toned("account", kind.toLowerCase())
  }

  /** A call, with the calls among its arguments cut down to their names. */
  outerCall(type: AnyType, call: unknown): Text {
    this.#callLevels = 1
    const text = this.value(type, call)
    this.#callLevels = Number.POSITIVE_INFINITY
    return text
  }

  /** A failure's message, with its accounts as they are printed elsewhere. */
  message(text: string): Text {
    const { names, ss58Prefix } = this.options
    return row(
      withNames(
        text,
        (hex) => names?.get(hex) ?? (this.#accountsSeen.has(hex) ? addressOf(hex, ss58Prefix) : hex),
      ),
    )
  }

  /** Bytes of no known meaning are taken for text only if they are ASCII, since chance makes short UTF-8. */
  bytes(bytes: Hex, isMeantAsText = false): Text {
    const text = textOf(bytes)
    if (text !== undefined && (isMeantAsText || /^[ -~\t\r\n]{2,}$/.test(text))) return this.#text(text)
    return row(this.options.full ? bytes : shortBytes(bytes))
  }

  #hash(hash: Hex): Text {
    return row(this.options.full ? hash : shortHash(hash))
  }

  #text(text: string): Text {
    return toned("text", this.options.full ? JSON.stringify(text) : quote(text))
  }

  #call(type: AnyType, call: Tagged<Tagged>): Text {
    if (this.#callLevels === 0) return row(toned("name", `${call.type}.${call.value.type}`), "(…)")
    this.#callLevels--
    const text = this.#variant(type.shape, call)
    this.#callLevels++
    return call.value.value === undefined ? row(text, "()") : text
  }

  #structure(shape: Shape, value: unknown, isText: boolean): Text {
    switch (shape.kind) {
      case "int":
        return integer(value as bigint)
      case "bool":
        return toned("number", String(value))
      case "str":
        return this.#text(value as string)
      case "bytes":
        return this.bytes(value as Hex, isText)
      case "compact":
      case "newtype":
        return this.value(shape.inner, value)
      case "lazy":
        return this.value(shape.get(), value)
      case "view":
        // A type with a check of its own has values that its shape does not describe.
        return shape.shown.traits.check
          ? this.value(shape.wire, shape.toWire(value))
          : this.value(shape.shown, value)
      case "option":
        return value === undefined ? toned("faint", "None") : this.value(shape.inner, value)
      case "list":
        return this.#list(shape.item, value as readonly unknown[])
      case "tuple":
        return row("(", joined(shape.items.map((item, i) => this.value(item, (value as unknown[])[i]))), ")")
      case "struct": {
        const fields = shape.fields.map(({ name, type }) =>
          row(`${name}: `, this.value(type, (value as Record<string, unknown>)[name])),
        )
        return fields.length === 0 ? row("{}") : row("{ ", joined(fields), " }")
      }
      case "enum":
        return this.#variant(shape, value as Tagged)
      case "result": {
        const { success, value: inner } = value as Result<unknown, unknown>
        const payload = this.#payload(success ? shape.ok : shape.err, inner)
        return row(success ? toned("good", "Ok") : toned("bad", "Err"), payload)
      }
      case "placeholder":
        return row(`<${shape.name}>`)
    }
  }

  #list(type: AnyType, items: readonly unknown[]): Text {
    const shown = this.options.full ? items : items.slice(0, LONGEST_LIST)
    const rest = items.length > shown.length ? `, … ${items.length - shown.length} more` : ""
    return row("[", joined(shown.map((item) => this.value(type, item))), `${rest}]`)
  }

  /** An enum right within an enum reads as a path: `Balances.Transfer({ ... })`, `Token.Frozen`. */
  #variant(shape: Shape, { type: name, value }: Tagged): Text {
    const type = payloadOf({ shape }, name)
    const isPath = type.shape.kind === "enum" && type.traits.role === undefined
    return row(toned("name", name), isPath ? row(".", this.value(type, value)) : this.#payload(type, value))
  }

  #payload(type: AnyType, value: unknown): Text {
    if (isUnit(type)) return []
    const text = this.value(type, value)
    return valueShape(type).kind === "tuple" ? text : row("(", text, ")")
  }
}

const integer = (value: number | bigint): Text => toned("number", printInteger(value))
