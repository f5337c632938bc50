/** Reading JSON that may be anything, with errors that give the path to the fault. */
import { checkNames, describeInput, isRecord, MAX_DEPTH, quote, suggest } from "@palletsim/storage"
import type { ChainNames } from "./names.js"

/** Any value that JSON can hold. */
export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json }

/** A JSON number, or decimal digits for one that is past 2^53. */
export type JsonInteger = number | string

export const jsonInteger = (value: bigint): JsonInteger =>
  Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`

const U128_DIGITS = /^\d{1,39}$/

/** A part of an option that is not settled. `text` completes a sentence about `pallet`'s `config`, or about the pallet. */
export interface Gap {
  readonly pallet: string
  readonly config?: string
  readonly text: string
  /** The path of the option that settles it. */
  readonly option: readonly string[]
  /** Whether the profile's base filter hides it, so that it opens only if another is given. */
  readonly isBehindBaseFilter?: boolean
}

/** The chain that a document is read for. */
export interface Reading {
  readonly names?: ChainNames
  /** Lists a gap as assumed, and gives what to call when an outcome rests on it. */
  assume?(gap: Gap): () => void
}

/** A place in a JSON document. */
export class JsonNode {
  constructor(
    readonly value: unknown,
    readonly path: string,
    readonly reading: Reading = {},
  ) {}

  get names(): ChainNames | undefined {
    return this.reading.names
  }

  get isAbsent(): boolean {
    return this.value === undefined
  }

  refuse(wanted: string): never {
    throw new TypeError(`${this.path} must be ${wanted}, got ${describeInput(this.value)}`)
  }

  has(key: string): boolean {
    return isRecord(this.value) && Object.hasOwn(this.value, key)
  }

  at(key: string): JsonNode {
    const step = /^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `[${quote(key)}]`
    const value = isRecord(this.value) && this.has(key) ? this.value[key] : undefined
    return new JsonNode(value, this.path + step, this.reading)
  }

  /** The fields of an object that has no others. Any may be absent. */
  fields<Name extends string>(...names: Name[]): Record<Name, JsonNode> {
    checkNames(this.value, names, this.path)
    return Object.fromEntries(names.map((name) => [name, this.at(name)])) as Record<Name, JsonNode>
  }

  /** An absent object has no entries. */
  entries(): [string, JsonNode][] {
    if (this.isAbsent) return []
    if (!isRecord(this.value)) this.refuse("an object")
    return Object.keys(this.value).map((key) => [key, this.at(key)])
  }

  record<T>(read: (node: JsonNode, key: string) => T): Record<string, T> {
    return Object.fromEntries(this.entries().map(([key, node]) => [key, read(node, key)]))
  }

  items(): JsonNode[] {
    if (!Array.isArray(this.value)) this.refuse("a list")
    return Array.from(this.value, (item, i) => new JsonNode(item, `${this.path}[${i}]`, this.reading))
  }

  text(): string {
    return typeof this.value === "string" ? this.value : this.refuse("text")
  }

  /** The entry of `choices` that this names. */
  choice<T>(choices: Readonly<Record<string, T>>): T {
    const { value } = this
    if (typeof value === "string" && Object.hasOwn(choices, value)) return choices[value] as T
    return this.refuse(Object.keys(choices).map(quote).join(" or "))
  }

  /** Refuses `name`, which is this node's key or text, unless it is among `known`. */
  among(name: string, known: readonly string[] | undefined, what: string): void {
    if (known && !known.includes(name))
      throw new TypeError(`${this.path}: this chain has no ${what} ${quote(name)}; ${suggest(name, known)}`)
  }

  integer(): bigint {
    const { value } = this
    if (typeof value === "string" && U128_DIGITS.test(value)) return BigInt(value)
    if (typeof value === "number" && Number.isSafeInteger(value) && value >= 0) return BigInt(value)
    return this.refuse("a whole number of at least 0, in quotes if it is past 2^53")
  }

  count(most = 0xffff_ffff): number {
    const value = this.integer()
    return value <= most ? Number(value) : this.refuse(`at most ${most}`)
  }

  /** A copy that holds nothing but data, with `undefined` for `null`. */
  data(depth = 0): unknown {
    const { value } = this
    if (depth > MAX_DEPTH) throw new TypeError(`${this.path.slice(0, 80)}… is nested too deep`)
    if (value == null) return undefined
    if (Array.isArray(value)) return this.items().map((item) => item.data(depth + 1))
    if (isRecord(value)) return this.record((field) => field.data(depth + 1))
    return ["string", "number", "boolean"].includes(typeof value) ? value : this.refuse("a JSON value")
  }
}
