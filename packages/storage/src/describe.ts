/** Words for error messages. */
import { cureFor, habitOf, looksLikeCall } from "./habits.js"
import { once } from "./once.js"

const LONGEST_QUOTE = 80

/** For a pattern with Unicode properties. As a literal it would load their tables at import, which is slow. */
export const lazyPattern = (source: string, flags: string): (() => RegExp) =>
  once(() => new RegExp(source, flags))

/** Matches each character that could steer a terminal or reorder a line. */
export const unprintable = lazyPattern(String.raw`[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]`, "gu")

/** Spells those characters out. */
export const printable = (text: string): string =>
  /[^ -~]/.test(text)
    ? text.replace(unprintable(), (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`)
    : text

/** Quotes a user's text so that it cannot pass for part of the message or steer a terminal. */
export function quote(text: string): string {
  const shown = printable(JSON.stringify(text.slice(0, LONGEST_QUOTE)))
  return text.length > LONGEST_QUOTE ? `${shown}… (${text.length} characters)` : shown
}

const isHuge = (input: bigint) => BigInt.asIntN(300, input) !== input

/** What arrived, in a few words. */
export function describeInput(input: unknown): string {
  if (typeof input === "string") return quote(input)
  if (typeof input === "function") return "a function"
  if (typeof input === "symbol") return "a symbol"
  if (typeof input === "bigint") return isHuge(input) ? "a number of over 300 bits" : `the bigint ${input}n`
  if (typeof input !== "object" || input === null) return String(input)
  const habit = habitOf(input)
  if (habit) return habit.what
  if (looksLikeCall(input)) return "a call"
  if (input instanceof Uint8Array) return `${input.length} bytes`
  if (Array.isArray(input)) return `a list of ${input.length}`
  return isPromise(input) ? "a promise" : "an object"
}

/** `describeInput`, where a bigint would do as well as a number, so that being one is not the fault. */
export const describeValue = (input: unknown): string =>
  typeof input === "bigint" && !isHuge(input) ? String(input) : describeInput(input)

/** The end of a message: `cure`, or else what a habit that shows in the input calls for. */
export function advice(input: unknown, cure = cureFor(input)): string {
  return cure ? `; ${cure}` : ""
}

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === "object" && value !== null && "then" in value && typeof value.then === "function"

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, i) => i)
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < b.length; j++) {
      const replace = (row[j] ?? 0) + (a[i] === b[j] ? 0 : 1)
      next.push(Math.min(replace, (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1))
    }
    row = next
  }
  return row[b.length] ?? 0
}

const plain = (name: string) => name.slice(0, 64).toLowerCase().replaceAll("_", "")

/** Whether two names differ at most in case and underscores. */
export const isSameName = (a: string, b: string): boolean => plain(a) === plain(b)

/** `did you mean "x"?` when one of `names` is close to `given`, and otherwise the names. */
export function suggest(given: string, names: Iterable<string>): string {
  const all = [...names]
  const [closest] = all
    .map((name) => ({ name, distance: editDistance(plain(given), plain(name)) }))
    .sort((a, b) => a.distance - b.distance)
  if (closest === undefined) return "there are none"
  if (closest.distance <= Math.max(1, closest.name.length / 3)) return `did you mean ${quote(closest.name)}?`
  return `expected one of ${all.slice(0, 40).join(", ")}${all.length > 40 ? ", …" : ""}`
}

/** The text of whatever was thrown. */
export const messageOf = (thrown: unknown): string =>
  thrown instanceof Error ? thrown.message : String(thrown)
