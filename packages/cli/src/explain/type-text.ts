/** Types as short text. One that has a Rust path goes by its name, and is defined apart. */
import { type AnyType, isUnit, type Shape } from "@palletsim/storage"

const BY_ROLE: Readonly<Record<string, string>> = {
  account: "AccountId",
  address: "MultiAddress",
  balance: "Balance",
  block: "BlockNumber",
  call: "RuntimeCall",
  hash: "Hash",
  weight: "Weight",
}

/** These span the whole runtime, so spelling them out would bury the rest. */
const NOT_DEFINED = ["DispatchError", "OriginCaller", "RuntimeCall", "RuntimeEvent"]

const COLLECTION = /^((Weak)?Bounded(Vec|BTree)|BTree|Option$|Result$|Cow$)/

/** Spells types, and remembers the named ones that it meets. */
export class TypeSpeller {
  readonly #named = new Map<string, { readonly name: string; readonly shape: Shape }>()

  spell({ shape, traits: { role, path, isAsset } }: AnyType): string {
    if (isAsset) return "AssetBalance"
    const byRole = role && BY_ROLE[role]
    if (byRole) return byRole
    const name = path?.split("::").at(-1)
    if (name === undefined || COLLECTION.test(name)) return this.#structure(shape)
    // A generic type, such as `IdAmount`, has one path for all its uses.
    const key = `${path} ${shape.kind === "struct" ? shape.fields.map(({ type }) => type.traits.path) : ""}`
    if (!NOT_DEFINED.includes(name) && !this.#named.has(key)) this.#named.set(key, { name, shape })
    return name
  }

  /** What follows the name of a call, an event or a variant. */
  payload(type: AnyType): string {
    if (isUnit(type)) return ""
    const text = this.spell(type)
    return text.startsWith("(") ? text : `(${text})`
  }

  /** `Name = structure` for the types met so far, and then for those within them. */
  definitions(): string[] {
    const lines = new Set<string>()
    for (const { name, shape } of this.#named.values()) lines.add(`${name} = ${this.#structure(shape)}`)
    return [...lines]
  }

  #structure(shape: Shape): string {
    switch (shape.kind) {
      case "int":
        return `${shape.signed ? "i" : "u"}${shape.bits}`
      case "bool":
      case "str":
        return shape.kind
      case "compact":
      case "newtype":
        return this.spell(shape.inner)
      case "lazy":
        return this.spell(shape.get())
      case "view":
        return this.spell(shape.shown)
      case "bytes":
        return listOf("u8", shape)
      case "list":
        return listOf(this.spell(shape.item), shape)
      case "option":
        return `Option<${this.spell(shape.inner)}>`
      case "result":
        return `Result<${this.spell(shape.ok)}, ${this.spell(shape.err)}>`
      case "tuple":
        return `(${shape.items.map((item) => this.spell(item)).join(", ")})`
      case "struct":
        return `{ ${shape.fields.map(({ name, type }) => `${name}: ${this.spell(type)}`).join(", ")} }`
      case "enum":
        return shape.variants.map(({ name, type }) => name + this.payload(type)).join(" | ") || "never"
      case "placeholder":
        return shape.name
    }
  }
}

function listOf(item: string, { length, max }: { readonly length?: number; readonly max?: unknown }): string {
  if (length !== undefined) return `[${item}; ${length}]`
  return max === undefined ? `Vec<${item}>` : `BoundedVec<${item}, ${max}>`
}
