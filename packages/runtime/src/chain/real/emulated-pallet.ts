/** One of our pallets in a chain's shape: its code, with that chain's indices, types and constants. */

import { type AnyPallet, type CallDefinition, type Definition, NotEmulated } from "@palletsim/pallets"
import {
  ABSENT,
  type AnyType,
  type Key,
  type StorageSpec,
  type Variant,
  valueShape,
  variantsOf,
} from "@palletsim/storage"
import type { Difference } from "../../core/compose/difference.js"
import { palletEnums, payloadType, withFormerNames } from "../../core/compose/outer-types.js"
import type { EventAdapter, ShapedPallet } from "../../core/compose/shape.js"
import type { StorageEntry, VariantEntry } from "../metadata/format.js"
import type { Note } from "./compatibility.js"
import { Fitter, Mismatch } from "./fit.js"
import {
  byName,
  chainConstant,
  chainItem,
  fieldsOf,
  foreignCall,
  foreignErrors,
  foreignItem,
  foreignVariant,
  itemTypes,
  palletEnum,
  type Source,
} from "./foreign.js"
import { withHandler } from "./handlers.js"
import { widthsIn } from "./widths.js"

const UNKNOWN = "palletsim's release of the pallet does not have it"

const UNUSED = "no call here uses it"
const THROWS = "a call that uses it throws"

const own = <T>(record: Readonly<Record<string, T>>, name: string): T | undefined =>
  Object.hasOwn(record, name) ? record[name] : undefined

/** What was fitted, or why it could not be. */
function tryFit<T extends object>(attempt: () => T): T | string {
  try {
    return attempt()
  } catch (error) {
    if (error instanceof Mismatch) return error.message
    throw error
  }
}

/** An item or a constant that does not fit has the chain's type, and is listed among the shape's `misfits`. */
export function emulatedPallet(source: Source, { definition }: AnyPallet, note: Note): ShapedPallet {
  const { reader, entry } = source
  const widths = widthsIn(source, definition)
  const [fitter, outputFitter] = [new Fitter(reader, widths, false), new Fitter(reader, widths, true)]
  const ours = palletEnums(definition)
  compareVariants("call", ours.call?.(), source.calls, "cannot be built", note)
  compareVariants("event", ours.event?.(), source.events, "is left out", note)
  compareVariants("error", ours.error, source.errors, "is thrown as not emulated", note)
  const absentItems = new Set(itemsLackedBy(source, definition))
  for (const name of absentItems) note("absent", "storage", name, "is not on this chain, so it stays empty")
  const misfits = { storage: new Map<string, string>(), constants: new Map<string, string>() }
  const storage = adoptStorage(source, definition, fitter, note, misfits.storage)
  const constants = adoptConstants(source, definition, fitter, note, misfits.constants)
  const { calls, handled } = adoptCalls(source, definition, fitter, note)
  const { events, eventAdapters } = adoptEvents(source, definition, outputFitter, note)
  for (const remark of new Set([...fitter.remarks, ...outputFitter.remarks]))
    note("adopted", "type", undefined, remark)

  const callVariants = Object.entries(calls).map(([name, { args, header }]) => ({
    name,
    index: header.index,
    type: payloadType(args),
  }))
  const call = palletEnum(reader, entry.calls, callVariants)
  const event = palletEnum(reader, entry.events, events)
  return {
    name: entry.name,
    index: entry.index,
    definition: {
      ...definition,
      storage,
      constants,
      calls,
      aliases: Object.fromEntries(
        Object.entries(definition.aliases).filter(([alias, name]) => own(calls, name) && !own(calls, alias)),
      ),
      events: { ...definition.events, ...byName(events, ({ type }) => type) },
      errors: { ...foreignErrors(source), ...definition.errors },
    },
    shape: {
      isForeign: false,
      prefix: entry.storage?.prefix ?? entry.name,
      enums: {
        call: call && withFormerNames(call, definition.crate, "call"),
        event: event && withFormerNames(event, definition.crate, "event"),
        error: palletEnum(
          reader,
          entry.errors,
          source.errors.map((error) => foreignVariant(reader, error)),
        ),
      },
      handled,
      eventAdapters,
      misfits,
      absentItems,
      widths,
    },
  }
}

function compareVariants(
  part: Difference["part"],
  ours: AnyType | undefined,
  theirs: readonly VariantEntry[],
  ifAbsent: string,
  note: Note,
): void {
  const variants = variantsOf(ours)
  for (const { name, index } of variants) {
    const other = theirs.find((variant) => variant.name === name)
    if (!other) note("absent", part, name, `is not on this chain, so it ${ifAbsent}`)
    else if (other.index !== index) note("adopted", part, name, `has the index ${other.index}, not ${index}`)
  }
  for (const { name } of theirs)
    if (!variants.some((variant) => variant.name === name))
      note("notEmulated", part, name, `is not emulated: ${UNKNOWN}`)
}

function adoptCalls(source: Source, definition: Definition, fitter: Fitter, note: Note) {
  const handled = new Set<string>()
  const calls = byName(source.calls, (theirs): CallDefinition => {
    const { name, index, fields } = theirs
    const ours = own(definition.calls, name)
    const fitted = ours ? tryFit(() => fitter.payload(payloadType(ours.args), fields, name)) : UNKNOWN
    if (!ours || typeof fitted === "string") {
      if (ours) note("notEmulated", "call", name, `is not emulated: ${fitted}`)
      handled.add(name)
      return foreignCall(source, theirs, `${fitted}`)
    }
    const args = fieldsOf(fitted)
    const call = { ...ours, args, header: { ...ours.header, index, args } }
    if (!source.handlers.has(name)) return call
    handled.add(name)
    return withHandler(call, `${source.entry.name}.${name}`, source.handlers.get(name))
  })
  return { calls, handled }
}

function adoptEvents(source: Source, definition: Definition, fitter: Fitter, note: Note) {
  const eventAdapters = new Map<string, EventAdapter>(
    Object.keys(definition.events).map((name) => [name, () => ABSENT]),
  )
  const events = source.events.map((theirs): Variant => {
    const { name, index, fields } = theirs
    const ours = own(definition.events, name)
    if (!ours) return foreignVariant(source.reader, theirs)
    const payload = payloadType(ours)
    const type = tryFit(() => fitter.payload(payload, fields, name, () => true))
    if (typeof type === "string") {
      note("notEmulated", "event", name, `is not emulated: ${type}`)
      eventAdapters.set(name, () => {
        const event = `event ${source.entry.name}.${name}`
        throw new NotEmulated(`the ${event}`, `The ${event} is not emulated: ${type}`)
      })
      return foreignVariant(source.reader, theirs)
    }
    const names = Object.keys(fieldsOf(type))
    if (names.join() === Object.keys(fieldsOf(payload)).join()) eventAdapters.delete(name)
    else eventAdapters.set(name, (given) => pick(given, names))
    return { name, index, type }
  })
  return { events, eventAdapters }
}

const pick = (fields: unknown, names: readonly string[]) =>
  names.length > 0
    ? Object.fromEntries(names.map((name) => [name, (fields as Record<string, unknown>)[name]]))
    : undefined

/** Metadata never lists a well-known key. */
const itemsLackedBy = ({ entry }: Source, { storage }: Definition): string[] =>
  Object.entries(storage)
    .filter(([, { description }]) => description.wellKnownKey === undefined)
    .map(([name]) => name)
    .filter((name) => !entry.storage?.items.some((item) => item.name === name))

function adoptStorage(
  source: Source,
  definition: Definition,
  fitter: Fitter,
  note: Note,
  misfits: Map<string, string>,
): Definition["storage"] {
  const items = source.entry.storage?.items ?? []
  const adopted = byName(items, (item) => {
    const ours = own(definition.storage, item.name)
    const fitted = ours ? tryFit(() => adoptItem(source, item, ours, fitter, note)) : UNKNOWN
    if (typeof fitted !== "string") return fitted
    if (ours) misfits.set(item.name, fitted)
    note("notEmulated", "storage", item.name, `can be queried, but ${ours ? THROWS : UNUSED}: ${fitted}`)
    return foreignItem(source, item)
  })
  return { ...definition.storage, ...adopted }
}

function adoptItem(
  source: Source,
  item: StorageEntry,
  { description }: StorageSpec<unknown>,
  fitter: Fitter,
  note: Note,
) {
  const { name, modifier } = item
  const theirs = itemTypes(source, item)
  if (theirs.keys.length !== description.keys.length)
    throw new Mismatch(
      `${name} has ${theirs.keys.length} keys on this chain, but ${description.keys.length} here`,
    )
  if ((modifier.type === "Default") !== (description.fallback !== ABSENT))
    throw new Mismatch(`${name} has ${modifier.type === "Default" ? "a" : "no"} default on this chain`)
  const keys = theirs.keys.map(([hasher, id], i): Key => {
    const [ourHasher, type] = description.keys[i] as Key
    if (ourHasher.reversible && !hasher.reversible)
      throw new Mismatch(`${name} has the hasher ${hasher.name} on this chain, which hides its keys`)
    if (hasher !== ourHasher)
      note("adopted", "storage", name, `has the hasher ${hasher.name}, not ${ourHasher.name}`)
    return [hasher, fitter.fit(type, id, `${name}'s key`)]
  })
  return chainItem(source, item, description.kind, keys, fitter.fit(description.value, theirs.value, name))
}

function isSmallInteger(type: AnyType): boolean {
  const shape = valueShape(type)
  return shape.kind === "int" && !shape.signed && shape.bits <= 32
}

function adoptConstants(
  source: Source,
  definition: Definition,
  fitter: Fitter,
  note: Note,
  misfits: Map<string, string>,
): Definition["constants"] {
  const adopted = byName(source.entry.constants, (constant) => {
    const { name, type } = constant
    const ours = own(definition.constants, name)?.type
    // Limits have changed between u16 and u32, and either is a number.
    if (ours && isSmallInteger(ours) && isSmallInteger(source.reader.typeOf(type)))
      return chainConstant(source, constant)
    const fitted = ours ? tryFit(() => fitter.fit(ours, type, name)) : UNKNOWN
    if (typeof fitted !== "string") return chainConstant(source, constant, fitted)
    if (ours) misfits.set(name, fitted)
    note("notEmulated", "constant", name, `can be read, but ${ours ? THROWS : UNUSED}: ${fitted}`)
    return chainConstant(source, constant)
  })
  return { ...definition.constants, ...adopted }
}
