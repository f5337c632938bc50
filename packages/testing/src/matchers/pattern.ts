/** Compares values with partial ones in any spelling, by their type. */
import type { Tagged } from "@palletsim/pallets"
import { payloadOf, render, type ValuePrinter } from "@palletsim/runtime"
import {
  type AnyType,
  bool,
  checkNames,
  checkValue,
  describeInput,
  encoderOf,
  isRecord,
  printable,
  quote,
  type Result,
  suggest,
} from "@palletsim/storage"

/** Each way in which a value differs, such as `amount is 5, not 6`. */
export type Comparison = (actual: unknown) => string[]

const partOf = (value: unknown, key: string | number) => (value as Record<string, unknown>)[key]

/** The whole pattern is checked here, before any value is seen, so that a misspelt one throws even under `.not`. */
export function compilePattern(
  printer: ValuePrinter,
  type: AnyType,
  pattern: unknown,
  label: string,
  path = "",
): Comparison {
  const { shape, traits } = type
  const where = path ? `${label}: ${path}` : label
  const differs = (actual: unknown, expected: string) => [
    `${path || "the value"} is ${render(printer.value(type, actual))}, not ${expected}`,
  ]
  const part = (inner: AnyType, given: unknown, key: string | number) =>
    compilePattern(printer, inner, given, label, path ? `${path}.${key}` : String(key))

  if (isRecord(pattern) && typeof pattern.asymmetricMatch === "function") {
    const matcher = pattern as { asymmetricMatch(value: unknown): boolean; toAsymmetricMatcher?(): string }
    const name = printable(matcher.toAsymmetricMatcher?.() ?? String(matcher))
    return (actual) => (matcher.asymmetricMatch(actual) ? [] : differs(actual, name))
  }
  if (shape.kind === "lazy") return compilePattern(printer, shape.get(), pattern, label, path)
  if (shape.kind === "view" && !shape.shown.traits.role)
    return compilePattern(printer, shape.shown, pattern, label, path)
  if (shape.kind === "newtype" && !traits.role)
    return compilePattern(printer, shape.inner, pattern, label, path)
  if (shape.kind === "option" && pattern != null) {
    const inner = compilePattern(printer, shape.inner, pattern, label, path)
    return (actual) => (actual === undefined ? differs(actual, "a value") : inner(actual))
  }
  if (shape.kind === "struct" && isRecord(pattern)) {
    checkNames(
      pattern,
      shape.fields.map(({ name }) => name),
      where,
    )
    const fields = shape.fields
      .filter(({ name }) => Object.hasOwn(pattern, name))
      .map(({ name, type }) => [name, part(type, pattern[name], name)] as const)
    return (actual) => fields.flatMap(([name, compare]) => compare(partOf(actual, name)))
  }
  if (
    Array.isArray(pattern) &&
    (shape.kind === "list" || (shape.kind === "tuple" && shape.items.length === pattern.length))
  ) {
    const items = pattern.map((item, i) =>
      part(shape.kind === "list" ? shape.item : (shape.items[i] as AnyType), item, i),
    )
    return (actual) =>
      partOf(actual, "length") === items.length
        ? items.flatMap((compare, i) => compare(partOf(actual, i)))
        : differs(actual, `a list of ${items.length}`)
  }
  if (shape.kind === "result" && isRecord(pattern)) {
    checkNames(pattern, ["success", "value"], where)
    const success = bool.check(pattern.success as boolean, `${where}.success`)
    const inner = "value" in pattern ? part(success ? shape.ok : shape.err, pattern.value, "value") : () => []
    return (actual) => {
      const result = actual as Result<unknown, unknown>
      return result.success === success ? inner(result.value) : differs(actual, success ? "Ok" : "Err")
    }
  }
  if (shape.kind === "enum" && (isRecord(pattern) || (typeof pattern === "string" && !traits.coerce))) {
    const given: unknown = typeof pattern === "string" ? { type: pattern } : pattern
    checkNames(given, ["type", "value"], where)
    const [name, names] = [given.type, shape.variants.map((variant) => variant.name)]
    if (typeof name !== "string")
      throw new TypeError(`${where}.type must be a name, got ${describeInput(name)}`)
    if (!names.includes(name)) throw new TypeError(`${where} has no ${quote(name)}; ${suggest(name, names)}`)
    const inner = "value" in given ? part(payloadOf(type, name), given.value, name) : () => []
    return (actual) =>
      (actual as Tagged).type === name ? inner((actual as Tagged).value) : differs(actual, name)
  }
  const expected = checkValue(type, pattern, where)
  const encode = encoderOf(type)
  return (actual) =>
    encode(actual) === encode(expected) ? [] : differs(actual, render(printer.value(type, expected)))
}
