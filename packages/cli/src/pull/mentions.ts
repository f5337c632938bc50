/** The accounts and hashes that stored entries name, found by their types. */
import { locate, type RuntimeDefinition } from "@palletsim/runtime"
import { type Notation, walkValue } from "@palletsim/scenario"
import { ABSENT, type AnyType, decodeOrAbsent, decoderOf, type Hex, isRecord } from "@palletsim/storage"

const nothing = () => null

/** XCM has no type for an account: these variants hold one as plain bytes, under these fields. */
const JUNCTIONS: Readonly<Record<string, string>> = { AccountId32: "id", AccountKey20: "key" }

export class Mentions {
  readonly accounts = new Set<Hex>()
  readonly hashes = new Set<Hex>()

  readonly #notation: Notation<null> = {
    allowsPatterns: false,
    special: (type, value) => this.#see(type, value),
    integer: nothing,
    bytes: nothing,
    scalar: nothing,
    none: null,
    list: nothing,
    struct: nothing,
    variant: nothing,
    result: nothing,
  }

  constructor(private readonly runtime: RuntimeDefinition) {}

  /** Looks at an entry's keys and value, as far as they decode. */
  inEntry(key: Hex, bytes: Hex): void {
    const { layout, keys } = locate(this.runtime, key)
    if (!layout) return
    if (keys) for (const [i, [, type]] of layout.keys.entries()) walkValue(this.#notation, type, keys[i])
    const value = this.#inBytes(layout.value, bytes)
    if (layout.name === "PreimageFor" && typeof value === "string") this.#inCall(value as Hex)
  }

  #inBytes(type: AnyType, bytes: Hex): unknown {
    const value = decodeOrAbsent(decoderOf(type), bytes)
    if (value !== ABSENT) walkValue(this.#notation, type, value)
    return value
  }

  /** A proposal names who it pays, and may name the hash of another call. */
  #inCall(bytes: Hex): void {
    this.#inBytes(this.runtime.types.RuntimeCall, bytes)
  }

  /** `undefined` lets the walk go on into the value. */
  #see({ traits, shape }: AnyType, value: unknown): null | undefined {
    if (typeof value === "string" && (traits.role === "account" || traits.role === "hash")) {
      const found = traits.role === "account" ? this.accounts : this.hashes
      found.add(value as Hex)
      return null
    }
    if (shape.kind !== "enum" || !isRecord(value)) return undefined
    const { type: variant, value: payload } = value
    const field = JUNCTIONS[String(variant)]
    const who = field && isRecord(payload) && payload[field]
    if (typeof who === "string") this.accounts.add(who as Hex)
    if (variant === "Inline" && typeof payload === "string") this.#inCall(payload as Hex)
    return undefined
  }
}
