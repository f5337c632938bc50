/** The parts of a chain's pallet that our code knows nothing of, described from metadata alone. */
import type { CallDefinition, Definition, Setting } from "@palletsim/pallets"
import {
  ABSENT,
  type AnyType,
  Blake2_128,
  Blake2_128Concat,
  Blake2_256,
  type Fields,
  Identity,
  type Key,
  StorageSpec,
  Twox64Concat,
  Twox128,
  Twox256,
  Type,
  unprintable,
  type Variant,
} from "@palletsim/storage"
import type { PalletEntry, StorageEntry, VariantEntry } from "../metadata/format.js"
import { malformed } from "../metadata/validate.js"
import { unemulatedCall, withHandler } from "./handlers.js"
import type { TypeReader } from "./type-reader.js"

/** One pallet of a chain, with what the user gave for it. */
export interface Source {
  readonly reader: TypeReader
  readonly entry: PalletEntry
  readonly calls: readonly VariantEntry[]
  readonly events: readonly VariantEntry[]
  readonly errors: readonly VariantEntry[]
  readonly handlers: ReadonlyMap<string, unknown>
}

const HASHERS = { Blake2_128, Blake2_256, Blake2_128Concat, Twox128, Twox256, Twox64Concat, Identity }

export const byName = <T extends { readonly name: string }, U>(items: readonly T[], make: (item: T) => U) =>
  Object.fromEntries(items.map((item) => [item.name, make(item)]))

export const fieldsOf = ({ shape }: AnyType): Fields =>
  shape.kind === "struct" ? byName(shape.fields, ({ type }) => type) : {}

export function foreignCall(
  { reader, entry, handlers }: Source,
  call: VariantEntry,
  why: string,
): CallDefinition {
  if (call.fields.some(({ name }) => name === undefined))
    malformed(`the arguments of ${entry.name}.${call.name} have no names`)
  const args = fieldsOf(reader.payloadOf(call.fields))
  const unemulated = unemulatedCall(entry.name, call.name, call.index, args, why)
  return withHandler(unemulated, `${entry.name}.${call.name}`, handlers.get(call.name))
}

export const foreignVariant = (reader: TypeReader, { name, index, fields }: VariantEntry): Variant => ({
  name,
  index,
  type: reader.payloadOf(fields),
})

/** A pallet's enum of calls, events or errors, under the chain's own path. */
export const palletEnum = (
  reader: TypeReader,
  id: number | undefined,
  variants: readonly Variant[],
): AnyType | undefined =>
  id === undefined || variants.length === 0
    ? undefined
    : new Type({ kind: "enum", variants }, { path: reader.entry(id).path.join("::") })

/** The errors that a handler can fail with, each with the first line of its doc string. */
export const foreignErrors = ({ errors }: Source): Definition["errors"] =>
  byName(
    errors.filter(({ fields }) => fields.length === 0),
    ({ name, docs }) => (docs[0] ?? name).trim().replace(unprintable(), " "),
  )

/** `type` is the constant's as the pallet reads it. */
export const chainConstant = (
  { reader, entry }: Source,
  constant: PalletEntry["constants"][number],
  type = reader.typeOf(constant.type),
): Setting => ({
  type,
  fallback: reader.decode(type, constant.value, `the constant ${entry.name}.${constant.name}`),
  inMetadata: true,
})

/** An item's hashers with their keys' types, and its value's type. */
export function itemTypes({ reader, entry }: Source, { name, type }: StorageEntry) {
  if (type.type === "plain") return { keys: [], value: type.value }
  const { hashers, key, value } = type.value
  const { def } = reader.entry(key)
  const ids = hashers.length > 1 && def.type === "tuple" ? def.value : [key]
  if (ids.length !== hashers.length)
    malformed(`${entry.name}.${name} has ${hashers.length} hashers for ${ids.length} keys`)
  return { keys: hashers.map((hasher, i) => [HASHERS[hasher.type], ids[i] as number] as const), value }
}

export function chainItem(
  { reader, entry }: Source,
  { name, modifier, fallback }: StorageEntry,
  kind: StorageSpec<unknown>["description"]["kind"],
  keys: readonly Key[],
  value: AnyType,
): StorageSpec<unknown> {
  const what = `the default of ${entry.name}.${name}`
  return new StorageSpec({
    kind,
    keys,
    value,
    fallback: modifier.type === "Default" ? reader.decode(value, fallback, what) : ABSENT,
  })
}

export function foreignItem(source: Source, item: StorageEntry): StorageSpec<unknown> {
  const { reader } = source
  const { keys, value } = itemTypes(source, item)
  const kind = (["value", "map", "doubleMap"] as const)[keys.length] ?? "nMap"
  const typed = keys.map(([hasher, id]): Key => [hasher, reader.typeOf(id)])
  return chainItem(source, item, kind, typed, reader.typeOf(value))
}
