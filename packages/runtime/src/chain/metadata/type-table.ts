/** Type descriptions to metadata's numbered table of types. */
import { type AnyType, type Shape, u8, unresolved, type Variant } from "@palletsim/storage"
import type { FieldEntry, TypeDef, TypeEntry, VariantEntry } from "./format.js"
import { typeName } from "./type-name.js"

type Primitive = Extract<TypeDef, { type: "primitive" }>["value"]["type"]
type Unnumbered = Omit<TypeEntry, "id">

/** Far past any real type. It ends a `Lazy` that makes a new type each time it is asked. */
const MAX_NESTING = 500

const primitive = (type: Primitive) => ({ type: "primitive", value: { type, value: undefined } }) as TypeDef

export const unnamedField = (type: number): FieldEntry => ({
  name: undefined,
  type,
  typeName: undefined,
  docs: [],
})

/** Numbers types as they are met. Descriptions that come out the same share a number. */
export class TypeTable {
  readonly entries: TypeEntry[]
  /** Doc strings for the variants of an enum, by their names. */
  readonly variantDocs = new Map<AnyType, Readonly<Record<string, string>>>()
  readonly #ids = new Map<AnyType, number>()
  readonly #byContent = new Map<string, number>()
  readonly #open = new Set<AnyType>()

  /** `entries` are those of a table that is to be extended. */
  constructor(entries: readonly TypeEntry[] = []) {
    this.entries = [...entries]
  }

  idOf(type: AnyType): number {
    const known = this.#ids.get(type)
    if (known !== undefined) return known
    const { shape } = type
    if (shape.kind === "view") return this.idOf(shape.wire)
    if (shape.kind === "lazy") return this.#follow(type, shape.get)
    // A type that contains itself needs its number before its entry is complete.
    if (this.#open.has(type)) return this.#number(type, this.entries.length++)
    if (this.#open.size > MAX_NESTING)
      throw new TypeError(`A type is nested over ${MAX_NESTING} deep; a Lazy must refer to a type made once`)
    this.#open.add(type)
    const entry = this.#describe(type)
    this.#open.delete(type)
    return this.#number(type, this.add(entry, this.#ids.get(type)))
  }

  /** Says which of the table's entries a description stands for, so that it is not entered again. */
  alias(type: AnyType, id: number): void {
    this.#ids.set(type, id)
  }

  /** Adds an entry, unless there is one like it and it has no number yet. */
  add(entry: Unnumbered, reserved?: number): number {
    const content = JSON.stringify(entry)
    const id = reserved ?? this.#byContent.get(content) ?? this.entries.length
    this.entries[id] = { id, ...entry }
    this.#byContent.set(content, id)
    return id
  }

  readonly #targets = new Map<AnyType, AnyType>()

  #follow(reference: AnyType, get: () => AnyType): number {
    const target = this.#targets.get(reference) ?? get()
    this.#targets.set(reference, target)
    return this.idOf(target)
  }

  #number(type: AnyType, id: number): number {
    this.#ids.set(type, id)
    return id
  }

  #describe(type: AnyType): Unnumbered {
    const { path, params = {} } = type.traits
    return {
      path: path?.split("::") ?? [],
      params: Object.entries(params).map(([name, param]) => ({ name, type: param && this.idOf(param) })),
      def: this.#define(type),
      docs: [],
    }
  }

  #define(type: AnyType): TypeDef {
    const { shape, traits } = type
    switch (shape.kind) {
      case "struct":
        return { type: "composite", value: shape.fields.map(({ name, type }) => this.#field(type, name)) }
      case "newtype":
        return { type: "composite", value: [this.#field(shape.inner)] }
      case "enum":
        return { type: "variant", value: shape.variants.map((variant) => this.#variant(variant, type)) }
      case "option":
        return this.#either(["None"], ["Some", shape.inner])
      case "result":
        return this.#either(["Ok", shape.ok], ["Err", shape.err])
      case "tuple":
        return traits.path
          ? { type: "composite", value: shape.items.map((item) => this.#field(item)) }
          : { type: "tuple", value: shape.items.map((item) => this.idOf(item)) }
    }
    const def = this.#defineBuiltIn(shape)
    if (!traits.path) return def
    // In Rust only a struct or an enum has a path, so this is a struct around the bare type.
    return { type: "composite", value: [unnamedField(this.add({ path: [], params: [], def, docs: [] }))] }
  }

  #defineBuiltIn(shape: Shape): TypeDef {
    switch (shape.kind) {
      case "int":
        return primitive(`${shape.signed ? "i" : "u"}${shape.bits}`)
      case "bool":
      case "str":
        return primitive(shape.kind)
      case "compact":
        return { type: "compact", value: this.idOf(shape.inner) }
      case "bytes":
      case "list": {
        const type = this.idOf(shape.kind === "list" ? shape.item : u8)
        return shape.length === undefined
          ? { type: "sequence", value: type }
          : { type: "array", value: { length: shape.length, type } }
      }
      default:
        throw unresolved(shape.kind === "placeholder" ? shape.name : shape.kind)
    }
  }

  #field(type: AnyType, name?: string): FieldEntry {
    return { name, type: this.idOf(type), typeName: typeName(type), docs: [] }
  }

  #variant({ name, index, type }: Variant, owner: AnyType): VariantEntry {
    const isInline = !type.traits.path && (type.shape.kind === "struct" || type.shape.kind === "tuple")
    const { shape } = type
    const fields =
      isInline && shape.kind === "struct"
        ? shape.fields.map((field) => this.#field(field.type, field.name))
        : (isInline && shape.kind === "tuple" ? shape.items : [type]).map((item) => this.#field(item))
    const docs = this.variantDocs.get(owner)
    return { name, fields, index, docs: docs && Object.hasOwn(docs, name) ? [String(docs[name])] : [] }
  }

  #either(...variants: (readonly [name: string, type?: AnyType])[]): TypeDef {
    const value = variants.map(([name, type], index) => ({
      name,
      fields: type ? [unnamedField(this.idOf(type))] : [],
      index,
      docs: [],
    }))
    return { type: "variant", value }
  }
}
