/** Steps and expectations that work on storage directly, as source code. */
import { type DataNode, readPattern, readTarget, readValue, type StorageTarget } from "@palletsim/scenario"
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

  write(node: DataNode): Code {
    const { scope, input } = this.values
    const target = readTarget(scope, node)
    const value = node.at("value")
    if (value.isEmpty) return this.#method(target, "remove")
    return this.#method(
      target,
      "insert",
      input(target.layout.value, readValue(scope, target.layout.value, value)),
    )
  }

  /** A map's `clear` must have a limit, so with none it gets the greatest. */
  clear(target: StorageTarget, limit = 2 ** 32 - 1): Code {
    return this.#method(target, target.keys.length > 0 ? "clearPrefix" : "clear", String(limit))
  }

  expectations(node: DataNode): Code[] {
    const { scope, output } = this.values
    const target = readTarget(scope, node)
    const { layout, keys } = target
    const [value, order, raw] = [node.at("value"), node.at("order"), node.at("raw")]
    const lines: Code[] = []
    if (value.isGiven && value.isEmpty) lines.push(assertion(this.#method(target, "exists"), "toBe", "false"))
    if (!value.isEmpty) {
      const pattern = readPattern(scope, layout.value, value)
      const matcher = typeof pattern === "object" ? "toMatchObject" : "toBe"
      lines.push(assertion(this.#method(target, "get"), matcher, output(layout.value, pattern)))
    }
    if (order.isGiven) {
      const rest = layout.keys.slice(keys.length).map(([, type]) => type)
      const type = Vec(rest.length === 1 ? (rest[0] as AnyType) : Tuple(...rest))
      const iterate = this.#method(target, keys.length > 0 ? "iterKeyPrefix" : "iterKeys")
      // A map of three or more keys gives even its last one in a list.
      const found = around("[...", iterate, rest.length === 1 && layout.keys.length > 2 ? "].flat()" : "]")
      lines.push(assertion(found, "toEqual", output(type, readValue(scope, type, order))))
    }
    if (raw.isGiven) {
      const expected = JSON.stringify(readValue(scope, Bytes, raw))
      // No method gives the raw prefix of some leading keys, so only the item's own part of it is checked.
      if (target.isWhole) lines.push(assertion(this.#method(target, "hashedKeyFor"), "toBe", expected))
      else lines.push(assertion(expected, "toContain", this.#method({ ...target, keys: [] }, "finalPrefix")))
    }
    return lines
  }

  /** Maps of three or more keys take them as one list. */
  #method({ layout, keys }: StorageTarget, method: string, ...rest: Code[]): Code {
    const given = layout.keys.slice(0, keys.length).map(([, type], i) => this.values.input(type, keys[i]))
    const args = layout.keys.length > 2 && keys.length > 0 ? [list(given)] : given
    return invoke(`${this.names.use("query")}.${layout.label}.${method}`, ...args, ...rest)
  }
}
