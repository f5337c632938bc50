/** Writes a value as scenario data: the inverse of `readValue`. */
import type { Caller, Tagged } from "@palletsim/pallets"
import { payloadOf, printAmount, printInteger } from "@palletsim/runtime"
import { type AccountId, type AnyType, addressOf, isRecord, isUnit } from "@palletsim/storage"
import type { Data } from "./data-node.js"
import { isOrigin } from "./read-value.js"
import type { Scope } from "./scope.js"
import { type Notation, type WrittenVariant, walkValue } from "./walk-value.js"

/** `Name` or `{ Name: payload }`, with a dot before the variant of an enum within the enum. */
function variant({ name, type, payload }: WrittenVariant<Data>): Data {
  if (isUnit(type)) return name
  if (type.shape.kind !== "enum" || type.traits.role || isOrigin(type)) return { [name]: payload }
  if (!isRecord(payload)) return `${name}.${payload}`
  return Object.fromEntries(Object.entries(payload).map(([inner, data]) => [`${name}.${inner}`, data]))
}

/** `value` must be in its canonical form. With `plain`, the result has no names, symbols or separators. */
export function writeValue(scope: Scope, type: AnyType, value: unknown, { plain = false } = {}): Data {
  const names = plain ? undefined : scope.names
  const account = (who: unknown) => names?.get(who as AccountId) ?? addressOf(who as AccountId)

  function address(type: AnyType, { type: form, value }: Tagged): Data {
    // `{ Index: null }` rather than a bare `Index`, which would be read as an account's name.
    const data = value === undefined ? null : walkValue(notation, payloadOf(type, form), value)
    return form === "Id" ? data : { [form]: data }
  }

  function systemOrigin({ type: kind, value }: Tagged): Data | undefined {
    if (kind === "Signed") return account(value)
    return kind === "Root" || kind === "None" ? kind.toLowerCase() : undefined
  }

  const notation: Notation<Data> = {
    allowsPatterns: false,
    special(type, value) {
      if (type.traits.role === "account") return account(value)
      if (type.traits.role === "address") return address(type, value as Tagged)
      const isSystemOrigin = isOrigin(type) && (value as Caller).type === "system"
      return isSystemOrigin ? systemOrigin((value as Caller).value) : undefined
    },
    integer(value, isNativeAmount) {
      if (plain) return String(value)
      return isNativeAmount && scope.token ? printAmount(BigInt(value), scope.token) : printInteger(value)
    },
    bytes: (hex, text) => (plain ? hex : (text ?? hex)),
    scalar: (value) => value as Data,
    none: null,
    list: (items) => items,
    struct: (fields) => Object.fromEntries(fields),
    variant,
    result: variant,
  }
  return walkValue(notation, type, value)
}
