/**
 * Values as polkadot.js takes them in JSON, encoded. It goes by metadata's table of types, as polkadot.js does: our own
 * descriptions leave out the wrappers that its spelling shows.
 */
import {
  type AnyType,
  byteLength,
  byteToBareHex,
  compactBareHex,
  decodeAll,
  type Hex,
  isRecord,
  MAX_DEPTH,
  messageOf,
  Placeholder,
  toHex,
} from "@palletsim/storage"
import type { RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import type { FieldEntry, TypeDef, TypeEntry, VariantEntry } from "../metadata/format.js"
import { adoptedMetadata } from "../metadata/index.js"
import { TypeTable } from "../metadata/type-table.js"
import { TypeReader } from "../real/type-reader.js"
import {
  bytesOf,
  encodeBytes,
  encodeChecked,
  encodePrimitive,
  integerOf,
  isHex,
  onlyEntry,
  refuse,
} from "./leaves.js"
import { lookUp, named } from "./names.js"
import { respell } from "./special-forms.js"

/** A level of Rust's may take a few types. */
const MOST_NESTED = 4 * MAX_DEPTH
const NO_TYPE = -1

export class JsonEncoder {
  readonly #runtime: RuntimeDefinition
  readonly #table: TypeTable
  readonly reader: TypeReader
  #depth = 0

  constructor(runtime: RuntimeDefinition) {
    const metadata = adoptedMetadata(runtime)?.metadata
    this.#runtime = runtime
    this.#table = new TypeTable(metadata?.types)
    const outerEnums = metadata?.outerEnums ?? { call: NO_TYPE, event: NO_TYPE, error: NO_TYPE }
    this.reader = new TypeReader({ types: this.#table.entries, outerEnums })
  }

  /** The number of one of our own types. A real chain's have the numbers that its metadata gives them. */
  idOf(type: AnyType): number {
    return this.#table.idOf(type)
  }

  /** As bare hex. What is left out, or `null`, is zero. An error's message starts with `what`. */
  encode(id: number, json: unknown, what: string): string {
    if (this.#depth >= MOST_NESTED) throw new TypeError(`${what.slice(0, 80)}… is nested too deep`)
    const { reader } = this
    const entry = reader.entry(id)
    this.#depth++
    try {
      return this.#byStructure(entry, respell(json, { reader, entry, what }), what)
    } finally {
      this.#depth--
    }
  }

  #byStructure(entry: TypeEntry, json: unknown, what: string): string {
    const { id, def, path } = entry
    switch (def.type) {
      case "primitive":
        return encodePrimitive(def.value.type, json, what)
      case "compact":
        if (this.reader.isVoid(id)) return ""
        return encodeChecked(this.reader.typeOf(id), integerOf(json, false), what)
      case "bitSequence":
        return this.#bits(id, json, what)
      case "sequence":
      case "array":
        return this.#list(id, def, json, what)
      case "tuple": {
        const [only, ...others] = def.value
        if (only !== undefined && others.length === 0) return this.encode(only, json, what)
        return isHex(json)
          ? this.#scale(this.reader.typeOf(id), json, what)
          : this.#inOrder(def.value, json, what)
      }
      case "composite": {
        const isWrapper = def.value.length === 1 && def.value[0]?.name === undefined && path[0] !== "BTreeSet"
        if (isHex(json) && !isWrapper) return this.#scale(this.reader.typeOf(id), json, what)
        return this.#composite(entry, def.value, json, what)
      }
      case "variant": {
        const some = this.reader.optionOf(entry)
        if (some !== undefined) return this.#option(some, json, what)
        return isHex(json)
          ? this.#scale(this.reader.typeOf(id), json, what)
          : this.#variant(def.value, json, what)
      }
    }
  }

  /** Hex in the place of a value that has parts is that value's SCALE. */
  #scale(type: AnyType, json: Hex, what: string): string {
    const bytes = toHex(json, what)
    try {
      decodeAll(this.#runtime.system.resolve(type), bytes)
    } catch (cause) {
      throw new TypeError(`${what} is hex, but not the SCALE of its type. ${messageOf(cause)}`, { cause })
    }
    return bytes.slice(2)
  }

  /** A list of 0s and 1s is the bits themselves. Anything else is bytes, all of whose bits count. */
  #bits(id: number, json: unknown, what: string): string {
    if (Array.isArray(json) && json.every((bit) => bit === 0 || bit === 1))
      return encodeChecked(this.reader.typeOf(id), json, what)
    const bytes = bytesOf(json, what)
    return compactBareHex(8 * byteLength(bytes)) + bytes.slice(2)
  }

  #list(id: number, def: TypeDef & { type: "sequence" | "array" }, json: unknown, what: string): string {
    const { type: item, length } = def.type === "array" ? def.value : { type: def.value, length: undefined }
    const itemDef = this.reader.entry(item).def
    const isOfBytes = itemDef.type === "primitive" && itemDef.value.type === "u8"
    if (isOfBytes) return encodeBytes(length, length === 1 && typeof json === "number" ? [json] : json, what)
    if (isHex(json)) return this.#scale(this.reader.typeOf(id), json, what)
    if (length === 1 && !Array.isArray(json)) return this.encode(item, json, what)
    if (length !== undefined) return this.#inOrder(Array(length).fill(item), json, what)
    const items = isRecord(json) && itemDef.type === "tuple" ? entriesOf(json) : (json ?? [])
    if (!Array.isArray(items)) return refuse(what, "a list", json)
    const encoded = items.map((each, i) => this.encode(item, each, `${what}[${i}]`))
    return compactBareHex(items.length) + encoded.join("")
  }

  #inOrder(types: readonly number[], json: unknown, what: string): string {
    if (types.length === 0) return ""
    const items = json ?? []
    if (!Array.isArray(items) || items.length > types.length)
      return refuse(what, `a list of ${types.length}`, json)
    return types.map((type, i) => this.encode(type, items[i], `${what}[${i}]`)).join("")
  }

  #composite({ path }: TypeEntry, fields: readonly FieldEntry[], json: unknown, what: string): string {
    if (path.join("::") === "sp_runtime::ModuleError" && isRecord(json) && typeof json.type === "string")
      return encodeChecked(this.#runtime.system.resolve(Placeholder("ModuleError")), json, what)
    const [only, ...others] = fields
    if (only?.name === undefined || others.length > 0) return this.#fields(fields, json, what)
    // A struct of one field may also be given as that field, which is how the library shows it.
    const [name] = onlyEntry(json) ?? []
    if (name !== undefined && lookUp(fields, name)) return this.#fields(fields, json, what)
    if (isRecord(json) && Object.keys(json).length === 0) return this.#fields(fields, json, what)
    if (!Array.isArray(json) || json.length !== 1) return this.encode(only.type, json, what)
    try {
      return this.#fields(fields, json, what)
    } catch {
      return this.encode(only.type, json, what)
    }
  }

  /** Those of a struct or of a variant. */
  #fields(fields: readonly FieldEntry[], json: unknown, what: string): string {
    const types = fields.map(({ type }) => type)
    const [first] = fields
    if (first === undefined) return ""
    if (first.name === undefined && fields.length === 1) return this.encode(first.type, json, what)
    if (isHex(json)) return this.#scale(this.reader.payloadOf(fields), json, what)
    if (first.name === undefined || (Array.isArray(json) && json.length === fields.length))
      return this.#inOrder(types, json, what)
    const parts = json ?? {}
    if (!isRecord(parts))
      return refuse(what, `an object with ${fields.map(({ name }) => name).join(", ")}`, json)
    const given = new Map(Object.entries(parts).map(([name, part]) => [named(fields, name, what), part]))
    return fields.map((field) => this.encode(field.type, given.get(field), `${what}.${field.name}`)).join("")
  }

  #option(some: number, json: unknown, what: string): string {
    const { reader } = this
    if (json == null || json === "0x" || (json === false && reader.isVoid(some))) return "00"
    const isNested = reader.optionOf(reader.unwrapped(some)) !== undefined
    const inner = isNested && isRecord(json) && json.type === "Some" ? json.value : json
    return `01${this.encode(some, inner, what)}`
  }

  #variant(variants: readonly VariantEntry[], json: unknown, what: string): string {
    const [name, value] = json == null ? [variants[0]?.name] : chosenIn(variants, json)
    if (typeof name !== "string") return refuse(what, "a variant's name or index, or { name: value }", json)
    const variant = named(variants, name, what)
    if (variant.fields.length === 0 && !isNothing(value)) refuse(`${what}.${variant.name}`, "empty", value)
    return byteToBareHex(variant.index) + this.#fields(variant.fields, value, `${what}.${variant.name}`)
  }
}

/** YAML has no short way to write a variant without fields, so people give it `null`, `""`, `[]`, `{}` or `true`. */
const isNothing = (json: unknown) =>
  !json || json === true || json === "0x" || (typeof json === "object" && Object.keys(json).length === 0)

/** `"Name"`, an index or `{ name: value }`, or the library's `{ type, value }` or `{ success, value }`. */
function chosenIn(variants: readonly VariantEntry[], json: unknown): [name: unknown, value?: unknown] {
  if (typeof json === "number") return [variants.find(({ index }) => index === json)?.name]
  if (!isRecord(json)) return [json]
  if (typeof json.type === "string" && !lookUp(variants, "type")) return [json.type, json.value]
  if (typeof json.success === "boolean" && !lookUp(variants, "success"))
    return [json.success ? "Ok" : "Err", json.value]
  return onlyEntry(json) ?? [undefined]
}

/** A map's entries. A key that has parts is JSON within the name. */
const entriesOf = (json: object) => Object.entries(json).map(([key, value]) => [parsedKey(key), value])

function parsedKey(key: string): unknown {
  try {
    return /^([[{]|true$|false$)/.test(key) ? JSON.parse(key) : key
  } catch {
    return key
  }
}
