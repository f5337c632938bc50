import type { AnyType } from "@palletsim/storage"

/** FRAME's usual spellings, by which polkadot.js's tools tell a balance or a block number from any integer. */
const BY_ROLE: Readonly<Record<string, string>> = {
  account: "T::AccountId",
  address: "AccountIdLookupOf<T>",
  balance: "T::Balance",
  block: "BlockNumberFor<T>",
  hash: "T::Hash",
}

/** A type as Rust source would spell it, for a field's `typeName`. */
export function typeName({ shape, traits: { role, path } }: AnyType): string {
  const byRole = role && BY_ROLE[role]
  if (byRole) return byRole
  if (shape.kind === "option") return `Option<${typeName(shape.inner)}>`
  if (shape.kind === "result") return `Result<${typeName(shape.ok)}, ${typeName(shape.err)}>`
  if (path) return lastSegment(path)
  switch (shape.kind) {
    case "int":
      return `${shape.signed ? "i" : "u"}${shape.bits}`
    case "bool":
      return "bool"
    case "str":
      return "String"
    case "compact":
    case "newtype":
      return typeName(shape.inner)
    case "bytes":
      return listName("u8", shape.length)
    case "list":
      return listName(typeName(shape.item), shape.length)
    case "tuple":
      return `(${shape.items.map(typeName).join(", ")})`
    case "view":
      return typeName(shape.wire)
    case "lazy":
      // Only a path can end a recursion.
      return lastSegment(shape.get().traits.path ?? "Anonymous")
    default:
      return "Anonymous"
  }
}

const lastSegment = (path: string): string => path.slice(path.lastIndexOf(":") + 1)

const listName = (item: string, length: number | undefined) =>
  length === undefined ? `Vec<${item}>` : `[${item}; ${length}]`
