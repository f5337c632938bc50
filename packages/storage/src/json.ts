/** Letting `JSON.stringify` take results, which hold bigints. */
import { mapValues } from "./values.js"

function withoutBigInts(value: unknown): unknown {
  if (typeof value === "bigint") return String(value)
  // `JSON.stringify` goes on to ask whatever has a `toJSON` of its own.
  if (typeof value !== "object" || value === null || "toJSON" in value) return value
  return Array.isArray(value) ? value.map(withoutBigInts) : mapValues({ ...value }, withoutBigInts)
}

/**
 * What a result's `toJSON(key)` gives. `JSON.stringify` always passes a key, and gets bigints as decimal text.
 * The snapshot printers of vitest and jest pass none, and get `fields` as they are. So does a program that has
 * given bigints a `toJSON` itself.
 */
export const jsonOf = (fields: object, key: string | undefined): object =>
  typeof key !== "string" || "toJSON" in BigInt.prototype ? fields : (withoutBigInts(fields) as object)

const TO_JSON: PropertyDescriptor = {
  value(this: object, key?: string) {
    return jsonOf({ ...this }, key)
  },
}

/** Gives a plain result a hidden `toJSON`, which equality and snapshots do not show. */
export const withJson = <T extends object>(result: T): T => Object.defineProperty(result, "toJSON", TO_JSON)
