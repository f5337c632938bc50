/** `BTreeSet` and `BTreeMap`. A chain sorts them as it decodes, and hashes a call by encoding it again. */
import type { Tagged } from "@palletsim/pallets"
import { type AnyType, type Result, valueShape } from "@palletsim/storage"

/** `list`, with its items put in order. Of two with the same key, the later stays. */
export function ordered(list: AnyType, isMap: boolean): AnyType {
  const shape = valueShape(list)
  if (shape.kind === "bytes")
    return list.withTraits({ check: (input, usual) => orderedBytes(usual(input) as string) })
  if (shape.kind !== "list") return list
  const order = (a: unknown, b: unknown) => {
    const entry = isMap ? valueShape(shape.item) : undefined
    if (entry?.kind !== "tuple") return compare(shape.item, a, b)
    return compareParts(entry.items.slice(0, 1).entries(), a, b)
  }
  return list.withTraits({
    check(input, usual) {
      const items = (usual(input) as readonly unknown[]).toSorted(order)
      return Object.freeze(
        items.filter((item, i) => i === items.length - 1 || order(item, items[i + 1]) !== 0),
      )
    },
  })
}

const orderedBytes = (hex: string) => `0x${[...new Set(hex.slice(2).match(/../g))].sort().join("")}`

/** The order that Rust derives: by fields as they are declared, and by variants' indices. */
function compare(type: AnyType, a: unknown, b: unknown): number {
  const shape = valueShape(type)
  switch (shape.kind) {
    case "tuple":
      return compareParts(shape.items.entries(), a, b)
    case "struct":
      return compareParts(
        shape.fields.map(({ name, type }) => [name, type] as const),
        a,
        b,
      )
    case "list": {
      const [first, second] = [a, b] as [unknown[], unknown[]]
      const shared = first.slice(0, second.length).map((_, i) => [i, shape.item] as const)
      return compareParts(shared, a, b) || first.length - second.length
    }
    case "enum": {
      const [first, second] = [a, b] as [Tagged, Tagged]
      const [one, other] = [first, second].map(({ type }) => shape.variants.find(({ name }) => name === type))
      return one && other ? one.index - other.index || compare(one.type, first.value, second.value) : 0
    }
    case "option":
      return a === undefined || b === undefined
        ? Number(b === undefined) - Number(a === undefined)
        : compare(shape.inner, a, b)
    case "result": {
      const [first, second] = [a, b] as [Result<unknown, unknown>, Result<unknown, unknown>]
      return (
        Number(second.success) - Number(first.success) ||
        compare(first.success ? shape.ok : shape.err, first.value, second.value)
      )
    }
    case "view":
      return compare(shape.wire, shape.toWire(a), shape.toWire(b))
    case "placeholder":
      throw new TypeError(`A set or a map keyed by ${shape.name} is not emulated`)
    default:
      // Lower-case hex sorts as its bytes do.
      return (a as string) < (b as string) ? -1 : Number((a as string) > (b as string))
  }
}

function compareParts(parts: Iterable<readonly [string | number, AnyType]>, a: unknown, b: unknown): number {
  const [first, second] = [a, b] as [Record<string, unknown>, Record<string, unknown>]
  for (const [key, type] of parts) {
    const order = compare(type, first[key], second[key])
    if (order !== 0) return order
  }
  return 0
}
