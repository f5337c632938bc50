/** Users' input to frozen values in their usual spelling. The input is copied, and each part read once. */
import { quote, suggest } from "../describe.js"
import { isRecord, setField } from "../values.js"
import { bytesChecker, checkBool, checkNothing, checkString, intChecker } from "./check-leaf.js"
import {
  boundOf,
  type Field,
  MAX_DEPTH,
  nestingOf,
  type Shape,
  unresolved,
  type Variant,
} from "./description.js"
import { encoderOf } from "./encode.js"
import { Misfit, mustBe, within } from "./misfit.js"
import { addStamp, stampOf } from "./stamp.js"
import type { AnyType } from "./type.js"

/** How deep a check is, and the deepest that it has been. */
export interface Walk {
  depth: number
  deepest: number
}

export type Checker = (input: unknown, walk: Walk) => unknown

/** The longest call that may be built. A real block holds 5 MiB. */
export const MAX_CALL_BYTES = 16 * 1024 * 1024

export function checkValue(type: AnyType, input: unknown, label?: string): unknown {
  try {
    return checkerOf(type)(input, { depth: 0, deepest: 0 })
  } catch (error) {
    if (!(error instanceof Misfit)) throw error
    // A call's pallet and name say more than any label.
    const callName = type.traits.role === "call" ? error.path.splice(0, 2).join(".") : ""
    throw error.toError(callName || label)
  }
}

function checkerOf(type: AnyType): Checker {
  if (type.checker) return type.checker
  const { coerce, check: own } = type.traits
  const usual = compile(type)
  const check: Checker = own ? (input, walk) => own(input, (part) => usual(part, walk)) : usual
  type.checker = coerce ? (input, walk) => check(coerce(input), walk) : check
  return type.checker
}

function checkPart(key: string | number, type: AnyType, input: unknown, walk: Walk): unknown {
  try {
    return checkerOf(type)(input, walk)
  } catch (error) {
    throw within(key, error)
  }
}

function reach(walk: Walk, depth: number): void {
  if (depth > MAX_DEPTH) throw new Misfit(`is nested more than ${MAX_DEPTH} levels deep, or contains itself`)
  if (depth > walk.deepest) walk.deepest = depth
}

function nested(check: Checker): Checker {
  return (input, walk) => {
    reach(walk, ++walk.depth)
    const value = check(input, walk)
    walk.depth--
    return value
  }
}

function compile(type: AnyType): Checker {
  const { shape, traits } = type
  switch (shape.kind) {
    case "int":
      return intChecker(shape)
    case "bool":
      return checkBool
    case "str":
      return checkString
    case "bytes":
      return bytesChecker(shape, traits.role === "text")
    case "compact":
    case "newtype":
      return checkerOf(shape.inner)
    case "list":
      return listChecker(shape)
    case "tuple":
      return shape.items.length === 0 ? checkNothing : tupleChecker(shape.items)
    case "struct":
      return structChecker(shape.fields)
    case "enum": {
      const check = variantChecker(shape.variants)
      return traits.role === "call"
        ? stamping(type, check)
        : (input, walk) => Object.freeze(check(input, walk))
    }
    case "option":
      return (input, walk) => (input == null ? undefined : checkerOf(shape.inner)(input, walk))
    case "result":
      return (input, walk) => {
        const { success, value } = isRecord(input) ? input : {}
        if (typeof success !== "boolean") throw mustBe("{ success, value }", input)
        return Object.freeze({
          success,
          value: checkPart("value", success ? shape.ok : shape.err, value, walk),
        })
      }
    case "lazy":
      return nested((input, walk) => checkerOf(shape.get())(input, walk))
    case "view":
      return checkerOf(shape.shown)
    case "placeholder":
      throw unresolved(shape.name)
  }
}

function listChecker(shape: Extract<Shape, { kind: "list" }>): Checker {
  const max = boundOf(shape)
  const { isLevel, item } = nestingOf(shape)
  const check: Checker = (input, walk) => {
    if (!Array.isArray(input)) throw mustBe("a list", input)
    const { length } = input
    if (length !== (shape.length ?? length)) throw mustBe(`a list of ${shape.length}`, input)
    if (length > max) throw mustBe(`a list of at most ${max}`, input)
    const items = []
    for (let i = 0; i < length; i++) items.push(checkPart(i, item, input[i], walk))
    return Object.freeze(items)
  }
  return isLevel ? nested(check) : check
}

function tupleChecker(items: readonly AnyType[]): Checker {
  return (input, walk) => {
    if (!Array.isArray(input) || input.length !== items.length)
      throw mustBe(`a list of ${items.length}`, input)
    return Object.freeze(items.map((type, i) => checkPart(i, type, input[i], walk)))
  }
}

function structChecker(fields: readonly Field[]): Checker {
  const names = new Set(fields.map((field) => field.name))
  const parts = fields.map(({ name, type }) => ({ name, type, isInherited: name in Object.prototype }))
  return (input, walk) => {
    if (!isRecord(input)) throw mustBe(`an object with ${[...names].join(", ") || "no fields"}`, input)
    for (const name in input) {
      if (!names.has(name)) throw new Misfit(`has no field ${quote(name)}; ${suggest(name, names)}`)
    }
    const value = {}
    for (const { name, type, isInherited } of parts) {
      const part = isInherited && !Object.hasOwn(input, name) ? undefined : input[name]
      setField(value, name, checkPart(name, type, part, walk))
    }
    return Object.freeze(value)
  }
}

function variantChecker(list: readonly Variant[]) {
  const variants = new Map(list.map((variant) => [variant.name, variant]))
  return (input: unknown, walk: Walk): object => {
    const given = typeof input === "string" ? { type: input, value: undefined } : input
    const name = isRecord(given) ? given.type : undefined
    if (!isRecord(given) || typeof name !== "string") throw mustBe("{ type, value }", input)
    const variant = variants.get(name)
    if (variant === undefined) throw new Misfit(`has no ${quote(name)}; ${suggest(name, variants.keys())}`)
    for (const key in given) {
      if (key !== "type" && key !== "value") throw new Misfit(`takes only type and value, got ${quote(key)}`)
    }
    return { type: variant.name, value: checkPart(name, variant.type, given.value, walk) }
  }
}

/** Checks a call once: the result carries a stamp, and passes by that from then on. */
function stamping(type: AnyType, check: (input: unknown, walk: Walk) => object): Checker {
  return (input, walk) => {
    const known = stampOf(input, type)
    if (known !== undefined) {
      reach(walk, walk.depth + known.depth)
      return input
    }
    const deepestOutside = walk.deepest
    walk.deepest = walk.depth
    const call = check(input, walk)
    const depth = walk.deepest - walk.depth
    walk.deepest = Math.max(walk.deepest, deepestOutside)
    addStamp(call, { type, depth, digits: undefined, hash: undefined, info: undefined })
    // One call used twice in a batch, level upon level, is small as objects but doubles as bytes.
    const size = depth > 0 ? encoderOf(type)(call).length / 2 : 0
    if (size > MAX_CALL_BYTES)
      throw new Misfit(`encodes to ${size} bytes, over the limit of ${MAX_CALL_BYTES}`)
    return Object.freeze(call)
  }
}
