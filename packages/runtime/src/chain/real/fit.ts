/** Fitting one of our types to a chain's: the values that a pallet's code expects, over that chain's bytes. */

import { addressTraits, MultiAddress } from "@palletsim/pallets"
import {
  type AnyType,
  Enum,
  type Field,
  isUnit,
  Lazy,
  type Shape,
  Type,
  type Variant,
  valueShape,
} from "@palletsim/storage"
import { substitution, type Widths } from "../../core/compose/widths.js"
import type { FieldEntry, TypeEntry, VariantEntry } from "../metadata/format.js"
import { typeName } from "../metadata/type-name.js"
import { partsOf } from "../metadata/validate.js"
import type { TypeReader } from "./type-reader.js"

/** Two types whose values cannot stand for each other. The message completes "… is not emulated: ". */
export class Mismatch extends Error {}

/** Types that a pallet passes on without looking inside, so that the chain's will do whatever they are. */
const OPAQUE = ["OriginCaller", "RuntimeHoldReason", "RuntimeFreezeReason", "sp_version::RuntimeVersion"]

/** For a chain whose calls name accounts directly. Values keep the `Id` form that our pallets look up. */
const bareAddress = (account: AnyType) =>
  new Type({
    kind: "view",
    shown: Enum({ Id: account }).withTraits({ ...MultiAddress.traits, ...addressTraits(account) }),
    wire: account,
    toWire: ({ value }: { value: unknown }) => value,
    fromWire: (value) => ({ type: "Id", value }),
  })

export class Fitter {
  /** How the fitted types differ from ours, each said once. */
  readonly remarks = new Set<string>()
  readonly #reader: TypeReader
  readonly #isOutput: boolean
  readonly #substitute: ReturnType<typeof substitution>
  readonly #open = new Map<AnyType, Map<number, AnyType>>()

  /** Our code never reads an output's values, so the chain's enums may have more variants there. */
  constructor(reader: TypeReader, widths: Widths, isOutput: boolean) {
    this.#substitute = substitution(widths)
    this.#reader = reader
    this.#isOutput = isOutput
  }

  /** `where` names the value in a mismatch. */
  fit(usual: AnyType, id: number, where: string): AnyType {
    const ours = this.#substitute?.(usual) ?? usual
    const theirs = this.#reader.typeOf(id)
    const { shape, traits } = ours
    if (ours === theirs) return ours
    if (OPAQUE.includes(shape.kind === "placeholder" ? shape.name : (traits.path ?? ""))) return theirs
    if (traits.role === "address") return this.#address(theirs) ?? this.#mismatch(ours, id, where)
    if (shape.kind === "placeholder") {
      const isSame = theirs.shape.kind === "placeholder" && theirs.shape.name === shape.name
      return isSame ? ours : this.#mismatch(ours, id, where)
    }
    if (shape.kind === "lazy") return this.#reference(ours, shape.get, id, where)
    if (shape.kind === "compact") return this.fit(shape.inner, id, where)
    const { def } = this.#reader.unwrapped(id)
    if (shape.kind === "int" && def.type === "compact")
      return new Type({ kind: "compact", inner: this.fit(ours, def.value, where) })
    const fitted = this.#shape(ours, id, where) ?? this.#mismatch(ours, id, where)
    return fitted === shape ? ours : new Type(fitted, traits)
  }

  /** What a variant carries. Of named fields, the chain may lack those that `mayLack` allows. */
  payload(ours: AnyType, fields: readonly FieldEntry[], where: string, mayLack = isOptional): AnyType {
    const { shape } = ours
    const [first] = fields
    if (first?.name !== undefined || (!first && shape.kind === "struct")) {
      const own = shape.kind === "struct" ? shape.fields : []
      if (shape.kind !== "struct" && !isUnit(ours))
        throw new Mismatch(`${where} has named fields on this chain`)
      const fitted = this.#fields(own, fields, where, mayLack)
      return first ? new Type({ kind: "struct", fields: fitted }) : this.#reader.payloadOf([])
    }
    if (first && fields.length === 1) return this.fit(ours, first.type, where)
    const items =
      shape.kind === "tuple" &&
      this.#items(
        shape.items,
        fields.map(({ type }) => type),
        where,
      )
    if (!items) throw new Mismatch(`${where} has ${fields.length} unnamed fields on this chain`)
    return new Type({ kind: "tuple", items })
  }

  #mismatch(ours: AnyType, id: number, where: string): never {
    const plain = ({ shape, traits }: AnyType) => typeName(new Type(shape, { path: traits.path }))
    throw new Mismatch(`${where} is ${plain(this.#reader.typeOf(id))} on this chain, but ${plain(ours)} here`)
  }

  #address(theirs: AnyType): AnyType | undefined {
    if (theirs === this.#reader.widths.account) return bareAddress(theirs)
    if (theirs.traits.role !== "address") return undefined
    const index = theirs.shape.kind === "enum" && theirs.shape.variants.find(({ name }) => name === "Index")
    if (index && !isUnit(index.type))
      this.remarks.add(
        "the chain has account indices, but here an Index address always fails with CannotLookup",
      )
    return theirs
  }

  #reference(ours: AnyType, get: () => AnyType, id: number, where: string): AnyType {
    const known = this.#open.get(ours) ?? new Map<number, AnyType>()
    const met = known.get(id)
    if (met) return met
    const reference: AnyType = Lazy(() => target)
    this.#open.set(ours, known.set(id, reference))
    const target = this.fit(get(), id, where)
    return reference
  }

  #shape(ours: AnyType, id: number, where: string): Shape | undefined {
    const reader = this.#reader
    const { shape } = ours
    const entry = reader.unwrapped(id)
    const { def } = entry
    switch (shape.kind) {
      case "int":
        return reader.isPrimitive(id, `${shape.signed ? "i" : "u"}${shape.bits}`) ? shape : undefined
      case "bool":
      case "str":
        return reader.isPrimitive(id, shape.kind) ? shape : undefined
      case "bytes": {
        const item = itemOf(entry, shape.length)
        return item !== undefined && reader.isPrimitive(item, "u8") ? shape : undefined
      }
      case "list": {
        const item = itemOf(entry, shape.length)
        return item === undefined ? undefined : { ...shape, item: this.fit(shape.item, item, `${where}[]`) }
      }
      case "newtype": {
        const inner = this.fit(shape.inner, id, where)
        return inner === shape.inner ? shape : { ...shape, inner }
      }
      case "view":
        return { ...shape, wire: this.fit(shape.wire, id, where) }
      case "tuple": {
        if (isUnit(ours)) return reader.isVoid(id) ? shape : undefined
        const items =
          ["tuple", "composite"].includes(def.type) && this.#items(shape.items, partsOf(def), where)
        return items ? { ...shape, items } : undefined
      }
      case "struct": {
        const fields = this.#namedFields(id, shape.fields)
        return fields && { ...shape, fields: this.#fields(shape.fields, fields, where, isOptional) }
      }
      case "option": {
        const inner = reader.optionOf(entry)
        return inner === undefined ? undefined : { ...shape, inner: this.fit(shape.inner, inner, where) }
      }
      case "result": {
        const parts = reader.resultOf(entry)
        return (
          parts && {
            ...shape,
            ok: this.fit(shape.ok, parts[0], where),
            err: this.fit(shape.err, parts[1], where),
          }
        )
      }
      case "enum":
        return def.type === "variant"
          ? { ...shape, variants: this.#variants(typeName(ours), shape.variants, def.value, where) }
          : undefined
      default:
        return undefined
    }
  }

  #items(ours: readonly AnyType[], ids: readonly number[], where: string): AnyType[] | undefined {
    if (ids.length !== ours.length) return undefined
    return ours.map((item, i) => this.fit(item, ids[i] as number, `${where}[${i}]`))
  }

  /** The fields of the struct that `id` is or wraps. */
  #namedFields(id: number, ours: readonly Field[]): readonly FieldEntry[] | undefined {
    const { def } = this.#reader.entry(id)
    if (def.type !== "composite") return undefined
    const [first, second] = def.value
    const isWrapper = first && !second && !ours.some(({ name }) => name === first.name)
    if (isWrapper) return this.#namedFields(first.type, ours)
    return first && first.name === undefined ? undefined : def.value
  }

  #fields(
    ours: readonly Field[],
    theirs: readonly FieldEntry[],
    where: string,
    mayLack: typeof isOptional,
  ): Field[] {
    const fields = theirs.map(({ name = "", type }) => {
      const own = ours.find((field) => field.name === name)
      if (!own) throw new Mismatch(`${where} has the field ${name} on this chain, but not here`)
      return { name, type: this.fit(own.type, type, `${where}.${name}`) }
    })
    for (const { name, type } of ours.filter(({ name }) => !fields.some((field) => field.name === name))) {
      if (!mayLack(type)) throw new Mismatch(`${where} has no field ${name} on this chain`)
      this.remarks.add(`${where} has no field ${name} on this chain`)
    }
    return fields
  }

  #variants(
    owner: string,
    ours: readonly Variant[],
    theirs: readonly VariantEntry[],
    where: string,
  ): Variant[] {
    for (const { name, index } of ours) {
      const other = theirs.find((variant) => variant.name === name)
      if (!other) this.remarks.add(`${owner} has no variant ${name} on this chain`)
      else if (other.index !== index)
        this.remarks.add(`${owner}.${name} has the index ${other.index}, not ${index}`)
    }
    return theirs.map(({ name, index, fields }) => {
      const own = ours.find((variant) => variant.name === name)
      if (own) return { name, index, type: this.payload(own.type, fields, `${where}.${name}`) }
      if (!this.#isOutput) throw new Mismatch(`${where} has the variant ${name} on this chain, but not here`)
      this.remarks.add(`${owner} has the variant ${name} on this chain, but not here`)
      return { name, index, type: this.#reader.payloadOf(fields) }
    })
  }
}

/** A field that is not there reads as `undefined`, which for an `Option` is `None`. */
const isOptional = (type: AnyType): boolean => valueShape(type).kind === "option"

function itemOf({ def }: TypeEntry, length: number | undefined): number | undefined {
  if (length === undefined) return def.type === "sequence" ? def.value : undefined
  return def.type === "array" && def.value.length === length ? def.value.type : undefined
}
