/** Values as polkadot.js spells them in JSON, respelt for our types. What fits neither is left for the type's check. */
import {
  type AnyType,
  decoderOf,
  type Field,
  isRecord,
  looksLikeHex,
  quote,
  Reader,
  suggest,
  textToBareHex,
  type Variant,
  valueShape,
} from "@palletsim/storage"

const plain = (name: string) => name.replaceAll("_", "").toLowerCase()

const lookUp = <T extends { readonly name: string }>(list: readonly T[], wanted: string) =>
  list.find(({ name }) => name === wanted) ?? list.find(({ name }) => plain(name) === plain(wanted))

/** The one with this name, in snake, camel or Pascal case. */
export function named<T extends { readonly name: string }>(
  list: readonly T[],
  wanted: string,
  what: string,
): T {
  const found = lookUp(list, wanted)
  if (found) return found
  const names = list.map(({ name }) => name)
  throw new TypeError(`${what} has no ${quote(wanted)}; ${suggest(wanted, names)}`)
}

/** What polkadot.js puts for a field that is left out. */
const zeroOf = (type: AnyType) => decoderOf(type)(new Reader("0x", () => "00"))

const isByte = (item: unknown) => typeof item === "number" && item === (item & 255)

function onlyEntry(json: unknown): [string, unknown] | undefined {
  const entries = isRecord(json) ? Object.entries(json) : []
  return entries.length === 1 ? entries[0] : undefined
}

export function fromJson(type: AnyType, json: unknown, what: string): unknown {
  const { shape, traits } = type
  if (json == null) return zeroOf(type)
  if (typeof json === "string" && ["account", "address", "call", "hash"].includes(traits.role ?? ""))
    return json
  switch (shape.kind) {
    case "int":
      return typeof json === "string" && /^0x[\da-f]+$/i.test(json) ? BigInt(json) : json
    case "bytes":
      if (Array.isArray(json) && json.every(isByte)) return Uint8Array.from(json)
      return typeof json === "string" && !looksLikeHex(json) ? `0x${textToBareHex(json)}` : json
    case "compact":
    case "option":
      return fromJson(shape.inner, json, what)
    case "newtype":
      return fromJson(shape.inner, unwrapped(shape.inner, json), what)
    case "lazy":
      return fromJson(shape.get(), json, what)
    case "list": {
      const items = isRecord(json) && valueShape(shape.item).kind === "tuple" ? Object.entries(json) : json
      return Array.isArray(items) ? items.map((item, i) => fromJson(shape.item, item, `${what}[${i}]`)) : json
    }
    case "tuple":
      if (!Array.isArray(json) || json.length !== shape.items.length) return json
      return shape.items.map((item, i) => fromJson(item, json[i], `${what}[${i}]`))
    case "struct":
      return structFrom(shape.fields, json, what)
    case "enum":
      return variantFrom(shape.variants, json, what)
    case "result": {
      const [name = "", value] = onlyEntry(json) ?? []
      const success = plain(name) === "ok"
      if (!success && plain(name) !== "err") return json
      return { success, value: fromJson(success ? shape.ok : shape.err, value, what) }
    }
    default:
      return json
  }
}

/** A real chain's struct of one field is that field to us, but an object to polkadot.js. */
function unwrapped(inner: AnyType, json: unknown): unknown {
  const [name, value] = onlyEntry(json) ?? []
  const shape = valueShape(inner)
  if (name === undefined || shape.kind === "result" || shape.kind === "option") return json
  if (shape.kind === "list" && !Array.isArray(value)) return json
  const parts: readonly Field[] =
    shape.kind === "struct" ? shape.fields : shape.kind === "enum" ? shape.variants : []
  const isWrapper = parts.length === 0 || (typeof value === "object" && !lookUp(parts, name))
  return isWrapper ? value : json
}

function structFrom(fields: readonly Field[], json: unknown, what: string): unknown {
  const isInOrder = Array.isArray(json) && json.length === fields.length
  if (!isInOrder && !isRecord(json)) return json
  const given = new Map(
    Object.entries(json).map(([name, value], i) => [
      isInOrder ? fields[i] : named(fields, name, what),
      value,
    ]),
  )
  return Object.fromEntries(
    fields.map((field) => [field.name, fromJson(field.type, given.get(field), `${what}.${field.name}`)]),
  )
}

/** `"Name"`, an index, `{ name: value }` or `{ type, value }`. */
function variantFrom(variants: readonly Variant[], json: unknown, what: string): unknown {
  const isTagged = isRecord(json) && typeof json.type === "string" && !lookUp(variants, "type")
  const tag = typeof json === "number" ? variants.find(({ index }) => index === json)?.name : json
  const [name, value] = isTagged ? [json.type, json.value] : (onlyEntry(json) ?? [tag])
  if (typeof name !== "string") return json
  const variant = named(variants, name, what)
  return { type: variant.name, value: fromJson(variant.type, value, `${what}.${variant.name}`) }
}
