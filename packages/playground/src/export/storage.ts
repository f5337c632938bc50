/** Steps and expectations that work on storage directly, as source code. */
import { type Part, type Place, readPattern, readPlace, readValue } from "@palletsim/scenario"
import { type AnyType, Bytes, Tuple, Vec } from "@palletsim/storage"
import { around, type Code, flat, invoke, list } from "./code.js"
import type { Names } from "./names.js"
import type { ValueWriter } from "./values.js"

export const assertion = (actual: Code, matcher: string, ...expected: Code[]): Code =>
  invoke(`expect(${flat(actual)}).${matcher}`, ...expected)

export class StorageWriter {
  constructor(
    private readonly names: Names,
    private readonly values: ValueWriter,
  ) {}

  write(part: Part): Code {
    const { scope, input } = this.values
    const place = readPlace(scope, part)
    const value = part.at("value")
    if (value.isEmpty) return this.#method(place, "remove")
    return this.#method(
      place,
      "insert",
      input(place.layout.value, readValue(scope, place.layout.value, value)),
    )
  }

  /** A map's `clear` must have a limit, so with none it gets the greatest. */
  clear(place: Place, limit = 2 ** 32 - 1): Code {
    return this.#method(place, place.keys.length > 0 ? "clearPrefix" : "clear", String(limit))
  }

  expectations(part: Part): Code[] {
    const { scope, output } = this.values
    const place = readPlace(scope, part)
    const { layout, keys } = place
    const [value, order, raw] = [part.at("value"), part.at("order"), part.at("raw")]
    const lines: Code[] = []
    if (value.isGiven && value.isEmpty) lines.push(assertion(this.#method(place, "exists"), "toBe", "false"))
    if (!value.isEmpty) {
      const pattern = readPattern(scope, layout.value, value)
      const matcher = typeof pattern === "object" ? "toMatchObject" : "toBe"
      lines.push(assertion(this.#method(place, "get"), matcher, output(layout.value, pattern)))
    }
    if (order.isGiven) {
      const rest = layout.keys.slice(keys.length).map(([, type]) => type)
      const type = Vec(rest.length === 1 ? (rest[0] as AnyType) : Tuple(...rest))
      const iterate = this.#method(place, keys.length > 0 ? "iterKeyPrefix" : "iterKeys")
      // A map of three or more keys gives even its last one in a list.
      const found = around("[...", iterate, rest.length === 1 && layout.keys.length > 2 ? "].flat()" : "]")
      lines.push(assertion(found, "toEqual", output(type, readValue(scope, type, order))))
    }
    if (raw.isGiven) {
      const expected = JSON.stringify(readValue(scope, Bytes, raw))
      // No method gives the raw prefix of some leading keys, so only the item's own part of it is checked.
      if (place.isWhole) lines.push(assertion(this.#method(place, "hashedKeyFor"), "toBe", expected))
      else lines.push(assertion(expected, "toContain", this.#method({ ...place, keys: [] }, "finalPrefix")))
    }
    return lines
  }

  /** Maps of three or more keys take them as one list. */
  #method({ layout, keys }: Place, method: string, ...rest: Code[]): Code {
    const given = layout.keys.slice(0, keys.length).map(([, type], i) => this.values.input(type, keys[i]))
    const args = layout.keys.length > 2 && keys.length > 0 ? [list(given)] : given
    return invoke(`${this.names.use("query")}.${layout.label}.${method}`, ...args, ...rest)
  }
}
