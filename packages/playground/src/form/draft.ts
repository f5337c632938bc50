/**
 * A value while it is being typed. A draft differs from scenario data in two ways, which `toData` undoes: every
 * variant is `{ Name: payload }`, and `{ hashOf: null }` and its like refer to the call among the same arguments.
 */
import type { Bounded, Call, Tagged } from "@palletsim/pallets"
import {
  type CallProperty,
  type Data,
  DataNode,
  fieldsFor,
  isOrigin,
  isProposal,
  PROPOSAL_PROPERTIES,
  parseData,
  printData,
  type Scope,
  writeValue,
} from "@palletsim/scenario"
import { type AnyType, Bytes, type Field, isRecord, isUnit, variantsOf } from "@palletsim/storage"
import { attempt } from "../attempt.js"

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

/** The fields that hold a call's length. */
export const LENGTH_FIELDS = ["length_bound", "len", "call_encoded_len"]

export const BLANK_CALL: Data = { "System.remark": { remark: "" } }

export const pathsOf = (type: AnyType): Field[] =>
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
    case "view":
      return controlOf(shape.shown)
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

/** The properties of a call that can fill this field. A length and a preimage have no type of their own. */
export function propertiesOf({ name, type }: Field): readonly CallProperty[] {
  if (isProposal(type)) return PROPOSAL_PROPERTIES
  if (type.traits.role === "weight") return ["weightOf"]
  if (type.traits.role === "hash" && name !== "code_hash") return ["hashOf"]
  if (name === "bytes" && type.shape.kind === "bytes") return ["bytesOf"]
  return LENGTH_FIELDS.includes(name) ? ["lengthOf"] : []
}

export const callAmong = (fields: readonly Field[]): Field | undefined =>
  fields.find(({ type }) => controlOf(type).kind === "call")

export const childOf = (draft: Data, key: string): Data => (draft as Record<string, Data>)[key] ?? null

/** A variant's name and payload. A bare name is that of an account or of a scenario's call. */
export const tagOf = (draft: Data): [name: string, payload: Data] =>
  isRecord(draft) ? (Object.entries(draft)[0] as [string, Data]) : [String(draft), null]

/** The property that a draft computes its value by, unless the value is typed in. */
export const chosenProperty = (draft: Data, properties: readonly CallProperty[]): CallProperty | undefined =>
  properties.find((property) => isRecord(draft) && property in draft)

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
          const [property] = propertiesOf(field)
          if (property && callAmong(control.fields)) return [field.name, { [property]: null }]
          if (property === "inlineOf" || property === "bytesOf")
            return [field.name, { [property]: BLANK_CALL }]
          return [field.name, blank(field.type)]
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
          const own = childOf(draft, field.name)
          const property = chosenProperty(own, propertiesOf(field))
          if (!property) return [field.name, toData(field.type, own, RuntimeCall)]
          const call = childOf(own, property) ?? childOf(draft, callAmong(control.fields)?.name ?? "")
          return [field.name, { [property]: toData(RuntimeCall, call, RuntimeCall) }]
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

/** The call that a proposal holds inline, if its bytes are exactly one. */
const inlineCallOf = ({ runtime }: Scope, proposal: Bounded): Call | undefined =>
  proposal.type === "Inline" ? attempt(() => runtime.calls.check(proposal.value)).value : undefined

/** A draft that starts out as `value`. */
export function draftOf(scope: Scope, type: AnyType, value: unknown): Data {
  const control = controlOf(type)
  function field({ name, type }: Field): Data {
    const own = (value as Record<string, unknown>)[name]
    const call = isProposal(type) ? inlineCallOf(scope, own as Bounded) : undefined
    return call
      ? { inlineOf: draftOf(scope, scope.runtime.types.RuntimeCall, call) }
      : draftOf(scope, type, own)
  }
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
    case "struct": {
      const fields = fieldsFor(control.fields, (value as { asset_kind?: Tagged }).asset_kind?.type)
      return Object.fromEntries(fields.map((each) => [each.name, field(each)]))
    }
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
