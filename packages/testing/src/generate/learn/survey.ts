/** A pallet's storage and constants, taken apart into the values that its calls are likely to want. */
import type { PalletInstance, RuntimeInstance } from "@palletsim/runtime"
import { type AnyType, boundOf, valueShape } from "@palletsim/storage"
import { first } from "../context.js"

const MAX_ENTRIES = 48
const MAX_LIST_ITEMS = 8

/** What types share when a value of one fits the other and probably means the same. */
export type Kind = string | AnyType

export function kindOf(type: AnyType): Kind {
  const { shape, traits } = type
  if (traits.role === "account" || traits.role === "hash") return traits.role
  if (shape.kind === "compact") return kindOf(shape.inner)
  if (shape.kind === "int") return `${traits.role ?? ""}${shape.signed ? "i" : "u"}${shape.bits}`
  if (shape.kind === "bytes") return `bytes ${shape.length ?? `up to ${boundOf(shape)}`}`
  return shape.kind === "str" ? "str" : type
}

/** Maps are keyed by accounts and blocks too, but an argument of those kinds need not name an entry. */
export const isIdKind = (kind: Kind): boolean =>
  typeof kind !== "string" || !(kind === "account" || kind.startsWith("block"))

/** A value or a part of one, under the name of the field or item that holds it. */
export interface Part {
  readonly name: string
  readonly kind: Kind
  readonly value: unknown
}

/** Adds a value and each of its parts to `parts`. */
export function takeApart(name: string, type: AnyType, value: unknown, parts: Part[]): void {
  if (value === undefined || type.traits.role === "call") return
  const kind = kindOf(type)
  parts.push({ name, kind, value })
  if (typeof kind === "string") return
  const shape = valueShape(type)
  const [list, record] = [value as readonly unknown[], value as Readonly<Record<string, unknown>>]
  if (type.shape.kind === "newtype") takeApart(name, type.shape.inner, value, parts)
  else if (shape.kind === "option") takeApart(name, shape.inner, value, parts)
  else if (shape.kind === "list")
    for (const item of list.slice(0, MAX_LIST_ITEMS)) takeApart(name, shape.item, item, parts)
  else if (shape.kind === "tuple")
    for (const [i, item] of shape.items.entries()) takeApart(`${name} ${i}`, item, list[i], parts)
  else if (shape.kind === "struct")
    for (const field of shape.fields) takeApart(field.name, field.type, record[field.name], parts)
  else if (shape.kind === "enum") {
    const variant = shape.variants.find((each) => each.name === record.type)
    if (variant) takeApart(name, variant.type, record.value, parts)
  }
}

/** One thing that a pallet keeps, such as a deal or a name: all that its maps hold under one first key. */
export interface Subject {
  readonly kind: Kind
  readonly key: unknown
  /** The key, as something that `===` can compare. */
  readonly id: unknown
  /** The keys of its entries. */
  readonly keys: Part[]
  /** Those again, and the parts of its values. */
  readonly parts: Part[]
}

export interface Survey {
  readonly subjects: readonly Subject[]
  /** What kinds of subject there can be. */
  readonly keyKinds: readonly Kind[]
  /** The parts of the plain storage values. */
  readonly shared: readonly Part[]
}

interface Readable {
  get(): unknown
  iter(): Iterable<readonly unknown[]>
}

export function surveyOf(instance: RuntimeInstance, pallet: PalletInstance): Survey {
  const subjects: Subject[] = []
  const keyKinds: Kind[] = []
  const shared: Part[] = []
  function subjectAt(type: AnyType, key: unknown): Subject {
    const [kind, id] = [kindOf(type), typeof key === "object" ? type.encode(key as never) : key]
    const known = subjects.find((subject) => subject.id === id && subject.kind === kind)
    if (!known) subjects.push({ kind, key, id, keys: [], parts: [] })
    return known ?? (subjects.at(-1) as Subject)
  }

  const items = instance.itemsOf(pallet, !pallet.shape) as Record<string, Readable>
  for (const [name, layout] of Object.entries(pallet.layouts)) {
    const item = items[name] as Readable
    const [firstKey] = layout.keys
    if (!firstKey) takeApart(name, layout.value, item.get(), shared)
    if (!firstKey || !layout.keys.every(([hasher]) => hasher.reversible)) continue
    keyKinds.push(kindOf(firstKey[1]))
    for (const entry of first(item.iter(), MAX_ENTRIES)) {
      const keys = layout.kind === "nMap" ? (entry[0] as readonly unknown[]) : entry
      const subject = subjectAt(firstKey[1], keys[0])
      const keyParts: Part[] = []
      for (const [i, [, type]] of layout.keys.entries())
        takeApart(`${name} key ${i}`, type, keys[i], keyParts)
      subject.keys.push(...keyParts)
      subject.parts.push(...keyParts)
      takeApart(name, layout.value, entry.at(-1), subject.parts)
    }
  }
  return { subjects, keyKinds, shared }
}

export function constantsOf({ definition, constants, resolve }: PalletInstance): Part[] {
  const parts: Part[] = []
  for (const [name, { type }] of Object.entries(definition.constants))
    takeApart(name, resolve(type), constants[name], parts)
  return parts
}

const integersWhere = (pattern: RegExp) => (parts: readonly Part[]) =>
  parts.flatMap(({ kind, value }) =>
    typeof kind === "string" && pattern.test(kind) ? [BigInt(value as bigint)] : [],
  )

/** A pallet may use a bare u128 for amounts. */
export const amountsIn = integersWhere(/^(balanceu\d+|u128)$/)
export const plainIntegersIn = integersWhere(/^[iu]\d+$/)
const markedBlocksIn = integersWhere(/^blocku\d+$/)
const wordsIn = integersWhere(/^u(32|64)$/)

/** Block numbers and periods. Where none is typed as one, any u32 or u64 may be. */
export function blocksIn(parts: readonly Part[]): bigint[] {
  const marked = markedBlocksIn(parts)
  return marked.length > 0 ? marked : wordsIn(parts)
}
