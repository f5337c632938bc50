/** A profile's text: sorted, with one fact on each line, so that the diff of two says what changed. */
import { isRecord } from "@palletsim/storage"
import type { Profile } from "./profile.js"

const ORDER = [
  "format",
  "version",
  "runtime",
  "spec_name",
  "spec_version",
  "fingerprint",
  "options",
  "storage",
  "assumed",
]

/** These say what an object is about, so they come before its other keys. */
const LEADING = [
  "origin",
  "collective",
  "ranked",
  "signedBy",
  "item",
  "type",
  "times",
  "ref_time",
  "proof_size",
  "parents",
]

const rankOf = (key: string) => [...ORDER, ...LEADING, key].indexOf(key)

const byKey = ([a]: [string, unknown], [b]: [string, unknown]) => rankOf(a) - rankOf(b) || (a < b ? -1 : 1)

/** A copy with each object's keys in order. */
export function sorted<T>(json: T): T {
  if (Array.isArray(json)) return json.map(sorted) as T
  if (!isRecord(json)) return json
  const entries = Object.entries(json).filter(([, value]) => value !== undefined)
  return Object.fromEntries(entries.sort(byKey).map(([key, value]) => [key, sorted(value)])) as T
}

function inline(json: unknown): string {
  if (Array.isArray(json)) return `[${json.map(inline).join(", ")}]`
  if (!isRecord(json)) return JSON.stringify(json)
  const fields = Object.entries(json).map(([key, value]) => `${JSON.stringify(key)}: ${inline(value)}`)
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}"
}

/** A list's item, a weight function, and the proxy types of one call or superset each take one line. */
function isOneFact(json: unknown, path: readonly (string | number)[]): boolean {
  if (typeof json !== "object" || json === null || Object.keys(json).length === 0) return true
  if (typeof path.at(-1) === "number" || (Array.isArray(json) && json.length === 1)) return true
  return path.length === 4 && (path[1] === "weights" || (path[1] === "proxy" && Array.isArray(json)))
}

function print(json: unknown, path: readonly (string | number)[]): string {
  if (isOneFact(json, path)) return inline(json)
  const indent = "  ".repeat(path.length)
  const block = (open: string, lines: string[], close: string) =>
    `${open}\n${lines.map((line) => `${indent}  ${line}`).join(",\n")}\n${indent}${close}`
  if (Array.isArray(json))
    return block(
      "[",
      json.map((item, i) => print(item, [...path, i])),
      "]",
    )
  const fields = Object.entries(json as object)
  return block(
    "{",
    fields.map(([key, value]) => `${JSON.stringify(key)}: ${print(value, [...path, key])}`),
    "}",
  )
}

export const formatProfile = (profile: Profile): string => `${print(sorted(profile), [])}\n`
