/** Users' input to frozen values in their canonical form. The input is copied, and each part read once. */

import { isSameName, quote, suggest } from "../describe.js"
import { cureFor, looksLikeCall, soleEntry } from "../habits.js"
import { MAX_CALL_BYTES, Tally } from "../limits.js"
import { isRecord, setField } from "../values.js"
import { attachCallCache, callCacheOf } from "./call-cache.js"
import { bytesChecker, CALL_AS_DATA, checkBool, checkNothing, checkText, intChecker } from "./check-leaf.js"
import {
  boundOf,
  type Field,
  nestingOf,
  type Shape,
  type Traits,
  unresolved,
  type Variant,
} from "./description.js"
import { encoderOf } from "./encode.js"
import { InputError, mustBe, within } from "./input-error.js"
import type { AnyType } from "./type.js"
import { count, overLimit, reach, type Walk } from "./walk.js"

export type Checker = (input: unknown, walk: Walk) => unknown

type Tagged = { readonly type: string; readonly value: unknown }

/** Only a type that contains itself goes this deep, and there a few shared objects can stand for billions. */
const COUNTED_DEPTH = 8

export function checkValue(type: AnyType, input: unknown, label?: string): unknown {
  try {
    return checkerOf(type)(input, { depth: 0, deepest: 0, tally: undefined })
  } catch (error) {
    if (!(error instanceof InputError)) throw error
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

function nested(check: Checker): Checker {
  return (input, walk) => {
    reach(walk, ++walk.depth)
    if (walk.depth >= COUNTED_DEPTH) walk.tally ??= new Tally()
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
      return checkText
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
      const check = variantChecker(shape.variants, traits)
      return traits.role === "call"
        ? checkingOnce(type, check)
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
      return nested((input, walk) => {
        const inner = shape.get()
        if (inner.traits.role !== "call") count(walk, 0, 1, 0)
        return checkerOf(inner)(input, walk)
      })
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
    count(walk, 0, length, 0)
    const items = []
    for (let i = 0; i < length; i++) {
      const part = input[i]
      // `new Array(4e9)` costs nothing, and would pass for that many `None`s.
      if (part === undefined && !(i in input)) throw within(i, new InputError("is a hole in the list"))
      items.push(checkPart(i, item, part, walk))
    }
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
  const refusal = (input: unknown) => {
    const list = [...names].join(", ")
    const byName = list ? `give them by name, as { ${list} }` : undefined
    return mustBe(`an object with ${list || "no fields"}`, input, cureFor(input) ?? byName)
  }
  return (input, walk) => {
    // A promise has no keys, so it would pass for a struct of optional fields.
    if (!isRecord(input) || input instanceof Promise) throw refusal(input)
    for (const name in input) {
      if (names.has(name)) continue
      if (cureFor(input) || looksLikeCall(input)) throw refusal(input)
      throw new InputError(`has no field ${quote(name)}; ${suggest(name, names)}`)
    }
    const value = {}
    for (const { name, type, isInherited } of parts) {
      const part = isInherited && !Object.hasOwn(input, name) ? undefined : input[name]
      setField(value, name, checkPart(name, type, part, walk))
    }
    return Object.freeze(value)
  }
}

/** Why `input` is none of an enum's variants. `name` is the one that it asks for, if it has the right form. */
function noVariant(input: unknown, name: unknown, names: readonly string[], traits: Traits): InputError {
  const wanted = traits.role === "call" ? "a call from tx, or its bytes" : "{ type, value }"
  const [key] = soleEntry(input) ?? []
  const meant = names.find((each) => key !== undefined && isSameName(each, key))
  if (meant) return mustBe("{ type, value }", input, `write it as { type: ${quote(meant)}, value: … }`)
  if (isRecord(input) && cureFor(input))
    return mustBe(traits.role === "address" ? "an account" : wanted, input)
  const types = `its type is one of ${names.slice(0, 40).join(", ")}`
  if (traits.role !== "call" && looksLikeCall(input))
    return mustBe(wanted, input, traits.role === "address" ? undefined : `${types}; ${CALL_AS_DATA}`)
  if (typeof name !== "string") return mustBe(wanted, input, traits.role === "call" ? undefined : types)
  return new InputError(`has no ${quote(name)}; ${(traits.suggest ?? suggest)(name, names)}`)
}

function variantChecker(list: readonly Variant[], traits: Traits) {
  const variants = new Map(list.map((variant) => [variant.name, variant]))
  return (input: unknown, walk: Walk): Tagged => {
    const given = typeof input === "string" ? { type: input, value: undefined } : input
    const name = isRecord(given) ? given.type : undefined
    const variant = variants.get(name as string)
    if (!isRecord(given) || variant === undefined) throw noVariant(input, name, [...variants.keys()], traits)
    for (const key in given) {
      if (key !== "type" && key !== "value")
        throw new InputError(`takes only type and value, got ${quote(key)}`)
    }
    return { type: variant.name, value: checkPart(variant.name, variant.type, given.value, walk) }
  }
}

/** Below these counts a call is far from the limit, and need not be encoded to know it. */
const mayBeTooLong = ({ calls, items, bytes }: Tally) => calls + items > 1000 || bytes > MAX_CALL_BYTES / 2

/** What the tally has gained since it had these counts, if anything. */
function since(now: Tally, calls: number, items: number, bytes: number): Tally | undefined {
  if (now.calls === calls && now.items === items && now.bytes === bytes) return undefined
  const own = new Tally()
  own.add(now.calls - calls, now.items - items, now.bytes - bytes)
  return own
}

/** Checks a call once: the result carries a `CallCache`, by which later checks know it. */
function checkingOnce(type: AnyType, check: (input: unknown, walk: Walk) => Tagged): Checker {
  return (input, walk) => {
    const { tally: outer, deepest: deepestOutside } = walk
    count(walk, 1, 0, 0)
    const known = callCacheOf(input, type)
    if (known !== undefined) {
      reach(walk, walk.depth + known.depth)
      // One call used twice in a batch, level upon level, is small as objects but doubles as bytes.
      if (known.holds) count(walk, known.holds.calls, known.holds.items, known.holds.bytes)
      return input
    }
    const tally = outer ?? new Tally()
    const { calls, items, bytes } = tally
    walk.tally = tally
    walk.deepest = walk.depth
    const call = check(input, walk)
    const depth = walk.deepest - walk.depth
    const holds = since(tally, calls, items, bytes)
    walk.deepest = Math.max(walk.deepest, deepestOutside)
    walk.tally = outer
    attachCallCache(call, type, depth, holds)
    const size = holds && mayBeTooLong(holds) ? encoderOf(type)(call).length / 2 : 0
    if (size > MAX_CALL_BYTES) throw overLimit(`${MAX_CALL_BYTES} bytes for a call: it encodes to ${size}`)
    return Object.freeze(call)
  }
}
