/** The library's spelling of a value to a scenario's: the inverse of `readValue`. */
import type { Caller, Tagged } from "@palletsim/pallets"
import { payloadOf, printAmount, printInteger, textOf } from "@palletsim/runtime"
import {
  type AccountId,
  type AnyType,
  type Hex,
  isRecord,
  isUnit,
  looksLikeHex,
  type Result,
  toSs58,
} from "@palletsim/storage"
import type { Data } from "./part.js"
import { isOrigin } from "./read-value.js"
import type { Scope } from "./scope.js"

/** `value` must be in its canonical form. With `plain`, there are no names, symbols or separators in it. */
export function writeValue(scope: Scope, type: AnyType, value: unknown, { plain = false } = {}): Data {
  const names = plain ? undefined : scope.names

  function write(type: AnyType, value: unknown): Data {
    const { shape, traits } = type
    if (traits.role === "account") return names?.get(value as AccountId) ?? toSs58(value as AccountId)
    if (traits.role === "address") {
      const { type: form, value: inner } = value as Tagged
      const payload = payloadOf(type, form)
      // A bare name here would be read as an account's.
      const data = inner === undefined ? null : write(payload, inner)
      return form === "Id" ? data : { [form]: data }
    }
    if (isOrigin(type) && (value as Caller).type === "system") {
      const { type: kind, value: who } = (value as Caller).value
      if (kind === "Signed") return write(payloadOf(payloadOf(type, "system"), kind), who)
      if (kind === "Root" || kind === "None") return kind.toLowerCase()
    }
    switch (shape.kind) {
      case "int":
        if (plain) return String(value)
        return traits.role === "balance" && !traits.isAsset && scope.token
          ? printAmount(BigInt(value as bigint), scope.token)
          : printInteger(value as bigint)
      case "bytes": {
        const text = traits.role === "text" && !plain ? textOf(value as Hex) : undefined
        return text === undefined || looksLikeHex(text) ? (value as Hex) : text
      }
      case "compact":
      case "newtype":
        return write(shape.inner, value)
      case "lazy":
        return write(shape.get(), value)
      case "view":
        return write(shape.shown, value)
      case "option":
        return value === undefined ? null : write(shape.inner, value)
      case "list":
        return (value as unknown[]).map((item) => write(shape.item, item))
      case "tuple":
        return shape.items.map((item, i) => write(item, (value as unknown[])[i]))
      case "struct":
        return Object.fromEntries(
          shape.fields.map(({ name, type }) => [name, write(type, (value as Record<string, unknown>)[name])]),
        )
      case "enum":
        return variant(
          (value as Tagged).type,
          payloadOf(type, (value as Tagged).type),
          (value as Tagged).value,
        )
      case "result": {
        const { success, value: inner } = value as Result<unknown, unknown>
        return success ? variant("Ok", shape.ok, inner) : variant("Err", shape.err, inner)
      }
      default:
        return value as Data
    }
  }

  function variant(name: string, type: AnyType, value: unknown): Data {
    if (isUnit(type)) return name
    const payload = write(type, value)
    if (type.shape.kind !== "enum" || type.traits.role || isOrigin(type)) return { [name]: payload }
    if (!isRecord(payload)) return `${name}.${payload}`
    return Object.fromEntries(Object.entries(payload).map(([inner, data]) => [`${name}.${inner}`, data]))
  }

  return write(type, value)
}
