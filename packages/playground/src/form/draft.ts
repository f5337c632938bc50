/**
 * A value while it is being typed. A draft differs from scenario data in two ways, which `toData` undoes: every
 * variant is `{ Name: payload }`, and `{ hashOf: null }` and its like refer to the call among the same arguments.
 */
import type { Call, Tagged } from "@palletsim/pallets"
import {
  type Data,
  DataNode,
  isOrigin,
  parseData,
  printData,
  type Scope,
  writeValue,
} from "@palletsim/scenario"
import { type AnyType, Bytes, type Field, isRecord, isUnit } from "@palletsim/storage"

export type Measure = "hashOf" | "lengthOf" | "weightOf"

/** How a type is edited. The options of a call or an origin are paths, such as `Council.vote`. */
export type Control =
  | { readonly kind: "text"; readonly type: AnyType }
  | { readonly kind: "flag" | "nothing" }
  | { readonly kind: "struct" | "tuple"; readonly fields: readonly Field[] }
  | { readonly kind: "list" | "option"; readonly inner: AnyType }
  | { readonly kind: "call" | "origin" | "choice"; readonly options: readonly Field[] }

/** The option of a call that is given as its bytes. */
export const PASTED = "hex"
/** The option of an origin that is an account with no name. */
export const SIGNED = "system.Signed"

const variantsOf = ({ shape }: AnyType) => (shape.kind === "enum" ? shape.variants : [])

const pathsOf = (type: AnyType): Field[] =>
  variantsOf(type).flatMap((outer) =>
    variantsOf(outer.type).map((inner) => ({ name: `${outer.name}.${inner.name}`, type: inner.type })),
  )

export function controlOf(type: AnyType): Control {
  const { shape, traits } = type
  if (traits.role === "call")
    return { kind: "call", options: [...pathsOf(type), { name: PASTED, type: Bytes }] }
  if (traits.role === "account" || traits.role === "address" || traits.role === "hash")
    return { kind: "text", type }
  if (isOrigin(type)) return { kind: "origin", options: pathsOf(type) }
  if (isUnit(type)) return { kind: "nothing" }
  switch (shape.kind) {
    case "bool":
      return { kind: "flag" }
    case "compact":
    case "newtype":
      return controlOf(shape.inner)
    case "lazy":
      return controlOf(shape.get())
    case "option":
      return { kind: "option", inner: shape.inner }
    case "list":
      return { kind: "list", inner: shape.item }
    case "struct":
      return { kind: "struct", fields: shape.fields }
    case "tuple":
      return { kind: "tuple", fields: shape.items.map((item, i) => ({ name: String(i), type: item })) }
    case "enum":
      return { kind: "choice", options: shape.variants }
    default:
      return { kind: "text", type }
  }
}

/** Which property of a call can fill this field. A length has no type of its own, so it goes by the field's name. */
export function measureOf({ name, type }: Field): Measure | undefined {
  if (type.traits.role === "weight") return "weightOf"
  if (type.traits.role === "hash" && name !== "code_hash") return "hashOf"
  return name === "length_bound" ? "lengthOf" : undefined
}

export const callAmong = (fields: readonly Field[]): Field | undefined =>
  fields.find(({ type }) => controlOf(type).kind === "call")

export const childOf = (draft: Data, key: string): Data => (draft as Record<string, Data>)[key] ?? null

/** A variant's name and payload. A bare name is that of an account or of a scenario's call. */
export const tagOf = (draft: Data): [name: string, payload: Data] =>
  isRecord(draft) ? (Object.entries(draft)[0] as [string, Data]) : [String(draft), null]

export const isMeasured = (draft: Data, measure: Measure): boolean => isRecord(draft) && measure in draft

export const blankOption = ({ name, type }: Field): Data => ({ [name]: blank(type) })

export function blank(type: AnyType): Data {
  const control = controlOf(type)
  switch (control.kind) {
    case "text":
      return ""
    case "flag":
      return false
    case "nothing":
    case "option":
      return null
    case "list":
      return []
    case "tuple":
      return control.fields.map((field) => blank(field.type))
    case "struct":
      return Object.fromEntries(
        control.fields.map((field) => {
          const measure = callAmong(control.fields) && measureOf(field)
          return [field.name, measure ? { [measure]: null } : blank(field.type)]
        }),
      )
    case "origin":
      return "root"
    default:
      return blankOption(control.options[0] as Field)
  }
}

/** A draft as a scenario would have it. It may still hold mistakes, which reading it finds. */
export function toData(type: AnyType, draft: Data, RuntimeCall: AnyType): Data {
  const control = controlOf(type)
  switch (control.kind) {
    case "text": {
      const { role } = control.type.traits
      const text = role === "text" ? String(draft) : String(draft).trim()
      return role === "address" && text.startsWith("{") ? (parseData(text, "The address").data as Data) : text
    }
    case "flag":
    case "nothing":
      return draft
    case "option":
      return draft === null ? null : toData(control.inner, draft, RuntimeCall)
    case "list":
      return (draft as Data[]).map((item) => toData(control.inner, item, RuntimeCall))
    case "tuple":
      return control.fields.map(({ name, type }) => toData(type, childOf(draft, name), RuntimeCall))
    case "struct":
      return Object.fromEntries(
        control.fields.map((field) => {
          const [own, measure] = [childOf(draft, field.name), measureOf(field)]
          if (!measure || !isMeasured(own, measure)) return [field.name, toData(field.type, own, RuntimeCall)]
          const call = childOf(own, measure) ?? childOf(draft, callAmong(control.fields)?.name ?? "")
          return [field.name, { [measure]: toData(RuntimeCall, call, RuntimeCall) }]
        }),
      )
    default: {
      const [name, payload] = tagOf(draft)
      const option = isRecord(draft) && control.options.find((each) => each.name === name)
      if (!option || isUnit(option.type)) return name
      const inner = toData(option.type, payload, RuntimeCall)
      return name === PASTED || name === SIGNED ? inner : { [name]: inner }
    }
  }
}

/** The calls that a scenario names, as far as they can be resolved at this step. */
export function namedCalls(scope: Scope): Map<string, Call> {
  const calls = new Map<string, Call>()
  for (const name of scope.callNames) {
    try {
      calls.set(name, scope.call(new DataNode(name, name)))
    } catch {
      // It waits for a pure account that a later step makes.
    }
  }
  return calls
}

/** A draft that starts out as `value`. */
export function draftOf(scope: Scope, type: AnyType, value: unknown): Data {
  const control = controlOf(type)
  const field = ({ name, type }: Field) => draftOf(scope, type, (value as Record<string, unknown>)[name])
  switch (control.kind) {
    case "text":
    case "flag": {
      const data = writeValue(scope, type, value)
      // The rare forms of an address are typed as in a scenario: `{ Raw: 0x01 }`.
      return isRecord(data) ? printData(data as Data, { inline: true }).trim() : data
    }
    case "nothing":
      return null
    case "option":
      return value === undefined ? null : draftOf(scope, control.inner, value)
    case "list":
      return (value as unknown[]).map((item) => draftOf(scope, control.inner, item))
    case "tuple":
      return control.fields.map(field)
    case "struct":
      return Object.fromEntries(control.fields.map((each) => [each.name, field(each)]))
    default: {
      const outer = value as Tagged
      const inner = control.kind === "choice" ? outer : (outer.value as Tagged)
      const name = inner === outer ? outer.type : `${outer.type}.${inner.type}`
      if (name === "system.Root" || name === "system.None") return inner.type.toLowerCase()
      const known = name === SIGNED ? scope.names.get(inner.value as never) : undefined
      const option = control.options.find((each) => each.name === name) as Field
      return known ?? { [name]: draftOf(scope, option.type, inner.value) }
    }
  }
}
