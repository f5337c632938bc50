/** A chain's table of types, read as type descriptions whose values have polkadot-api's shapes. */

import { addressTraits, MultiAddress, RuntimeCall, RuntimeEvent, Weight } from "@palletsim/pallets"
import {
  AccountId,
  type AnyType,
  type Bits,
  Bytes,
  bool,
  createResolver,
  DecodeError,
  decodeAll,
  Enum,
  FixedBytes,
  Hash,
  type Hex,
  int,
  Lazy,
  Newtype,
  Placeholder,
  Result,
  str,
  Tuple,
  Type,
  unit,
} from "@palletsim/storage"
import type { Widths } from "../../core/compose/widths.js"
import type { FieldEntry, Metadata, TypeEntry, VariantEntry } from "../metadata/format.js"
import { malformed, partsOf } from "../metadata/validate.js"
import { ordered } from "./ordered.js"
import { bitSequence, char, nestedOption } from "./rare-types.js"
import { systemTypes } from "./widths.js"

/** Through enums and lists too, which `validate` does not enter. */
const MAX_DEPTH = 200

/** A 32-byte account on a chain whose own have 20, such as one on its relay chain. */
const OTHER_CHAINS_ACCOUNT = new Type(AccountId.shape, {
  coerce: (input) => AccountId.traits.coerce?.(input),
})

export class TypeReader {
  readonly widths: Widths
  readonly #entries: readonly TypeEntry[]
  readonly #types = new Map<number, { type: AnyType; depth: number }>()
  readonly #open = new Set<number>()
  #deepest = 0
  /** Constants and defaults hold no calls or events, so they can be decoded before there is a runtime. */
  readonly #standalone = createResolver({ type: () => Enum({}), bound: () => Number.POSITIVE_INFINITY })

  constructor({
    types,
    outerEnums,
    pallets = [],
  }: Pick<Metadata, "types" | "outerEnums"> & Partial<Pick<Metadata, "pallets">>) {
    this.#entries = types
    const { widths, shortAccount } = systemTypes(this, pallets)
    this.widths = widths
    if (shortAccount !== undefined) this.#types.set(shortAccount, { type: widths.account, depth: 0 })
    this.#types.set(outerEnums.call, { type: RuntimeCall, depth: 0 })
    this.#types.set(outerEnums.event, { type: RuntimeEvent, depth: 0 })
  }

  entry(id: number): TypeEntry {
    return this.#entries[id] as TypeEntry
  }

  /** The first type whose path ends in `name`. */
  find(name: string): number | undefined {
    return this.#entries.find(({ path }) => path.at(-1) === name)?.id
  }

  /** The type under any wrappers that add no bytes. */
  unwrapped(id: number): TypeEntry {
    const { def } = this.entry(id)
    const isWrapper =
      def.type === "array" ? def.value.length === 1 : ["composite", "tuple"].includes(def.type)
    const [only, ...others] = isWrapper ? partsOf(def) : []
    return only === undefined || others.length > 0 ? this.entry(id) : this.unwrapped(only)
  }

  /** Whether the type has no bytes, and so `undefined` for its only value. */
  isVoid(id: number): boolean {
    const { def } = this.unwrapped(id)
    if (def.type === "array") return def.value.length === 0 || this.isVoid(def.value.type)
    if (def.type === "compact") return this.isVoid(def.value)
    return (def.type === "composite" || def.type === "tuple") && def.value.length === 0
  }

  isPrimitive(id: number, name: string): boolean {
    const { def } = this.unwrapped(id)
    return def.type === "primitive" && def.value.type === name
  }

  isBytes(id: number, length: number): boolean {
    const { def } = this.unwrapped(id)
    return def.type === "array" && def.value.length === length && this.isPrimitive(def.value.type, "u8")
  }

  variantsOf(id: number | undefined, what: string): readonly VariantEntry[] {
    if (id === undefined) return []
    const { def } = this.entry(id)
    return def.type === "variant" ? def.value : malformed(`${what} are not an enum`)
  }

  /** What the `Option` holds, if the type is one. */
  optionOf({ path, def }: TypeEntry): number | undefined {
    const [none, some] = twoVariants(path, "Option", def) ?? []
    return none?.fields.length === 0 && some?.fields.length === 1 ? some.fields[0]?.type : undefined
  }

  /** What the `Result` holds, if the type is one. */
  resultOf({ path, def }: TypeEntry): readonly [ok: number, err: number] | undefined {
    const parts = twoVariants(path, "Result", def)?.map(({ fields }) =>
      fields.length === 1 ? fields[0]?.type : undefined,
    )
    const [ok, err] = parts ?? []
    return ok === undefined || err === undefined ? undefined : [ok, err]
  }

  decode(type: AnyType, bytes: Hex, what: string): unknown {
    try {
      return decodeAll(this.#standalone(type), bytes)
    } catch (error) {
      if (error instanceof DecodeError) malformed(`${what} is not of its type. ${error.message}`)
      throw error
    }
  }

  typeOf(id: number): AnyType {
    if (this.#open.has(id)) return Lazy(() => this.typeOf(id))
    const known = this.#types.get(id)
    const above = this.#open.size
    this.#deepest = Math.max(this.#deepest, above + (known?.depth ?? 1))
    if (this.#deepest > MAX_DEPTH) malformed(`types nest over ${MAX_DEPTH} deep`)
    if (known) return known.type
    const deepestOutside = this.#deepest
    this.#deepest = above + 1
    this.#open.add(id)
    const type = this.#read(this.entry(id))
    this.#open.delete(id)
    this.#types.set(id, { type, depth: this.#deepest - above })
    this.#deepest = Math.max(this.#deepest, deepestOutside)
    return type
  }

  /** What a variant with these fields carries. */
  payloadOf(fields: readonly FieldEntry[]): AnyType {
    if (fields[0]?.name !== undefined) {
      const named = fields.map(({ name = "", type }) => ({ name, type: this.typeOf(type) }))
      return new Type({ kind: "struct", fields: named })
    }
    const [first, ...others] = fields
      .filter(({ type }) => !this.isVoid(type))
      .map(({ type }) => this.typeOf(type))
    return first === undefined ? unit : fields.length > 1 ? Tuple(first, ...others) : first
  }

  #read(entry: TypeEntry): AnyType {
    const path = entry.path.join("::")
    const type = this.#structure(entry)
    const known = this.#wellKnown(path, entry, type)
    return known ?? (path ? type.named(path) : type)
  }

  /** Types that take more spellings going in, or that print better, than their structure says. */
  #wellKnown(path: string, { id, def }: TypeEntry, type: AnyType): AnyType | undefined {
    const { account } = this.widths
    if (path === AccountId.traits.path && this.isBytes(id, 32))
      return account === AccountId ? AccountId : OTHER_CHAINS_ACCOUNT
    if (path === Hash.traits.path && this.isBytes(id, 32)) return Hash
    if (path === "BTreeSet" || path === "BTreeMap") return ordered(type.named(path), path === "BTreeMap")
    const { shape } = type
    const like = ({ traits }: AnyType) => type.withTraits({ ...traits, params: undefined })
    if (path === Weight.traits.path && shape.kind === "struct") return like(Weight)
    if (path === MultiAddress.traits.path && shape.kind === "enum" && shape.variants[0]?.type === account)
      return like(MultiAddress).withTraits(addressTraits(account))
    const [index, error] = path === "sp_runtime::ModuleError" && def.type === "composite" ? def.value : []
    if (index && error && this.isPrimitive(index.type, "u8") && this.isBytes(error.type, 4))
      return Placeholder("ModuleError")
    return undefined
  }

  #structure(entry: TypeEntry): AnyType {
    const { id, def } = entry
    if (this.isVoid(id)) return unit
    switch (def.type) {
      case "composite": {
        const [only, ...others] = def.value
        if (only && others.length === 0) return Newtype(this.typeOf(only.type))
        const payload = this.payloadOf(def.value)
        return payload.shape.kind === "struct" || payload.shape.kind === "tuple" ? payload : Newtype(payload)
      }
      case "tuple": {
        const items = def.value.map((item) => this.typeOf(item))
        return items[0] && items.length === 1 ? Newtype(items[0]) : Tuple(...items)
      }
      case "variant":
        return this.#enum(entry, def.value)
      case "sequence":
        return this.isPrimitive(def.value, "u8")
          ? Bytes
          : new Type({ kind: "list", item: this.typeOf(def.value) })
      case "array": {
        const { length, type } = def.value
        if (length === 1) return Newtype(this.typeOf(type))
        return this.isPrimitive(type, "u8")
          ? FixedBytes(length)
          : new Type({ kind: "list", item: this.typeOf(type), length })
      }
      case "primitive":
        return primitive(def.value.type)
      case "compact":
        this.#unsignedBits(def.value, `the compact type ${id}`)
        return new Type({ kind: "compact", inner: this.typeOf(def.value) })
      case "bitSequence": {
        const order = this.entry(def.value.order).path.at(-1)
        if (order !== "Lsb0" && order !== "Msb0") malformed(`the bits of type ${id} have no known order`)
        return bitSequence(this.#unsignedBits(def.value.store, `the bit sequence ${id}`), order === "Lsb0")
      }
    }
  }

  #unsignedBits(id: number, owner: string): number {
    const { def } = this.unwrapped(id)
    const bits = def.type === "primitive" ? /^u(\d+)$/.exec(def.value.type)?.[1] : undefined
    return bits ? Number(bits) : malformed(`${owner} is not of unsigned integers`)
  }

  #enum(entry: TypeEntry, variants: readonly VariantEntry[]): AnyType {
    const some = this.optionOf(entry)
    if (some !== undefined) {
      if (this.isVoid(some)) return bool
      const inner = this.typeOf(some)
      const isNested = this.optionOf(this.unwrapped(some)) !== undefined
      return isNested ? nestedOption(inner) : new Type({ kind: "option", inner })
    }
    const result = this.resultOf(entry)
    if (result) return Result(this.typeOf(result[0]), this.typeOf(result[1]))
    return new Type({
      kind: "enum",
      variants: variants.map(({ name, index, fields }) => ({ name, index, type: this.payloadOf(fields) })),
    })
  }
}

function twoVariants(path: readonly string[], name: string, def: TypeEntry["def"]) {
  const isIt = path.length === 1 && path[0] === name && def.type === "variant" && def.value.length === 2
  return isIt && def.value.every(({ index }, i) => index === i) ? def.value : undefined
}

function primitive(name: string): AnyType {
  if (name === "bool") return bool
  if (name === "str") return str
  if (name === "char") return char()
  return int(Number(name.slice(1)) as Bits, name.startsWith("i"))
}
