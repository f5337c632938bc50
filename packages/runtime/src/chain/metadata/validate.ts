/** What decoding alone does not show: that metadata's names are names, and its types finite and whole. */
import { lazyPattern, quote } from "@palletsim/storage"
import type { FieldEntry, Metadata, PalletEntry, TypeDef, TypeEntry } from "./format.js"

/** The deepest real types, XCM's, nest about 25 deep. */
const MAX_TYPE_DEPTH = 100
/** Types of no size could otherwise make millions of values from a few bytes. */
const MAX_PARTS_PER_BYTE = 256
const MAX_VALUE_BYTES = 16 * 1024 * 1024

const identifier = lazyPattern(String.raw`^(r#)?[\p{L}_][\p{L}\p{N}_]{0,127}$`, "u")

export function malformed(problem: string): never {
  throw new TypeError(`The metadata is malformed: ${problem}`)
}

export function validate({ types, pallets, extrinsic, outerEnums, apis }: Metadata): void {
  const checkIds = (ids: readonly (number | undefined)[], owner: string) => {
    const stray = ids.find((id) => id !== undefined && id >= types.length)
    if (stray !== undefined)
      malformed(`${owner} refers to type ${stray}, but there are ${types.length} types`)
  }
  for (const [place, entry] of types.entries()) {
    if (entry.id !== place) malformed(`type ${place} has the number ${entry.id}`)
    checkIds([...partsOf(entry.def), ...entry.params.map(({ type }) => type)], `type ${place}`)
    checkEntry(entry)
  }
  checkUnique(pallets, "the list of pallets")
  for (const pallet of pallets) checkIds(checkPallet(pallet), pallet.name)
  const { address, call, signature, extra, extensions } = extrinsic
  checkIds(
    [address, call, signature, extra, ...extensions.flatMap(({ type, implicit }) => [type, implicit])],
    "the extrinsic",
  )
  checkUnique(
    extensions.map(({ identifier }) => ({ name: identifier })),
    "the list of extensions",
    true,
  )
  checkIds(Object.values(outerEnums), "an outer enum")
  for (const { inputs, output } of apis.flatMap(({ methods }) => methods))
    checkIds([output, ...inputs.map(({ type }) => type)], "a runtime API")
  checkSizes(types)
}

/** The types that a definition refers to. */
export function partsOf({ type, value }: TypeDef): readonly number[] {
  switch (type) {
    case "composite":
      return value.map((field) => field.type)
    case "variant":
      return value.flatMap(({ fields }) => fields.map((field) => field.type))
    case "sequence":
    case "compact":
      return [value]
    case "array":
      return [value.type]
    case "tuple":
      return value
    case "bitSequence":
      return [value.store, value.order]
    case "primitive":
      return []
  }
}

function checkUnique(
  items: readonly { readonly name?: string | undefined; readonly index?: number }[],
  owner: string,
  allowsTwins = false,
): void {
  const seen = new Set<string | number>()
  for (const { name = "", index } of items) {
    if (!identifier().test(name)) malformed(`${owner} has the name ${quote(name)}, which is no identifier`)
    if (seen.has(name) && !allowsTwins) malformed(`${owner} has the name ${name} twice`)
    if (index !== undefined && seen.has(index)) malformed(`${owner} has the index ${index} twice`)
    seen.add(name).add(index ?? name)
  }
}

function checkEntry({ id, path, def }: TypeEntry): void {
  const owner = `type ${id}`
  const checkFields = (fields: readonly FieldEntry[]) => {
    if (fields.some(({ name }) => name !== undefined)) checkUnique(fields, owner)
  }
  checkUnique(
    path.map((name) => ({ name })),
    `the path of ${owner}`,
    true,
  )
  if (def.type === "composite") checkFields(def.value)
  if (def.type !== "variant") return
  checkUnique(def.value, owner)
  for (const { fields } of def.value) checkFields(fields)
}

/** Gives the types that the pallet refers to. */
function checkPallet({ name, storage, calls, events, errors, constants }: PalletEntry) {
  const items = storage?.items ?? []
  checkUnique(items, `${name}'s storage`)
  checkUnique(constants, `${name}'s list of constants`)
  return [
    ...[calls, events, errors, ...constants.map(({ type }) => type)],
    ...items.flatMap(({ type: { type, value } }) => (type === "plain" ? value : [value.key, value.value])),
  ]
}

interface Size {
  /** The fewest bytes that a value takes. */
  readonly bytes: number
  /** How many values it is made of, up to any enum or list. */
  readonly parts: number
  readonly depth: number
}

const LEAF: Size = { bytes: 1, parts: 1, depth: 1 }

/** Only an enum or a list can end a recursion, so these are not entered; their parts are checked on their own. */
function checkSizes(types: readonly TypeEntry[]): void {
  const sizes = new Map<number, Size | "open">()

  function sizeOf(id: number, above: number): Size {
    const known = sizes.get(id)
    if (known === "open") malformed(`type ${id} contains itself, so none of its values would end`)
    if (above + (known?.depth ?? 0) > MAX_TYPE_DEPTH) malformed(`types nest over ${MAX_TYPE_DEPTH} deep`)
    if (known) return known
    const { def } = types[id] as TypeEntry
    if (def.type === "variant" || def.type === "sequence" || def.type === "primitive") return LEAF
    sizes.set(id, "open")
    const count = def.type === "array" ? def.value.length : 1
    const size = { bytes: 0, parts: 1, depth: 1 }
    for (const part of partsOf(def).map((part) => sizeOf(part, above + 1))) {
      size.bytes += count * part.bytes
      size.parts += count * part.parts
      size.depth = Math.max(size.depth, part.depth + 1)
    }
    if (size.bytes > MAX_VALUE_BYTES)
      malformed(`a value of type ${id} would take ${size.bytes} bytes, over the limit of ${MAX_VALUE_BYTES}`)
    if (size.parts > MAX_PARTS_PER_BYTE * (size.bytes + 1))
      malformed(`a value of type ${id} would have ${size.parts} parts in ${size.bytes} bytes`)
    sizes.set(id, size)
    return size
  }

  for (const { id } of types) sizeOf(id, 0)
}
