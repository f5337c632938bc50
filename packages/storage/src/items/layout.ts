import { describeInput } from "../describe.js"
import { type Hasher, nameHashBareHex } from "../hashers.js"
import { type Hex, textToBareHex } from "../hex.js"
import { checkValue } from "../types/check.js"
import { ABSENT, decodeOrAbsent, decoderOf } from "../types/decode.js"
import { encoderOf } from "../types/encode.js"
import type { AnyType } from "../types/type.js"
import type { Key } from "./api.js"

export interface ItemDescription {
  readonly kind: "value" | "map" | "doubleMap" | "nMap"
  readonly keys: readonly Key[]
  readonly value: AnyType
  /** The default as it was given, or `ABSENT` for an item whose missing value is `undefined`. */
  readonly fallback: unknown
  /** A well-known key such as `:extrinsic_index`, which replaces the hashed names. */
  readonly wellKnownKey?: string
}

/** Where an item lies: its description under a pallet's and an item's name. It belongs to no store. */
export class Layout {
  readonly kind: ItemDescription["kind"]
  readonly keys: readonly Key[]
  readonly value: AnyType
  readonly hasDefault: boolean
  /** What `get` gives for a missing value. */
  readonly fallback: unknown
  readonly isWellKnown: boolean
  readonly label: string
  #prefix: Hex | undefined

  constructor(
    readonly pallet: string,
    readonly name: string,
    { kind, keys, value, fallback, wellKnownKey }: ItemDescription,
  ) {
    this.kind = kind
    this.keys = keys
    this.value = value
    this.label = `${pallet}.${name}`
    this.hasDefault = fallback !== ABSENT
    this.fallback = this.hasDefault ? checkValue(value, fallback, `${this.label}'s default`) : undefined
    this.isWellKnown = wellKnownKey !== undefined
    if (wellKnownKey !== undefined) this.#prefix = `0x${textToBareHex(wellKnownKey)}`
  }

  get prefix(): Hex {
    this.#prefix ??= `0x${nameHashBareHex(this.pallet)}${nameHashBareHex(this.name)}`
    return this.#prefix
  }

  /** Checks the first `count` keys, and gives them in their canonical form. */
  checkKeys(given: unknown, count = this.keys.length): unknown[] {
    if (!Array.isArray(given) || given.length !== count) {
      throw new TypeError(`${this.label} takes a list of ${count} keys here, got ${describeInput(given)}`)
    }
    const label = (i: number) =>
      this.keys.length > 1 ? `${this.label}'s key ${i + 1}` : `${this.label}'s key`
    return this.keys.slice(0, count).map(([, type], i) => checkValue(type, given[i], label(i)))
  }

  /** The raw key for checked keys, or the raw prefix if they are only the leading ones. */
  rawKey(keys: readonly unknown[], hashers?: readonly Hasher[]): Hex {
    let raw = this.prefix
    for (let i = 0; i < keys.length; i++) {
      const key = this.keys[i] as Key
      raw = `${raw}${(hashers?.[i] ?? key[0]).hashBareHex(encoderOf(key[1])(keys[i]))}`
    }
    return raw
  }

  /** The keys from the one numbered `first` on, which starts at the character `offset`. They must be reversible. */
  readKeys(raw: Hex, first: number, offset: number): unknown[] | typeof ABSENT {
    return decodeOrAbsent(
      (reader) =>
        this.keys.slice(first).map(([hasher, type]) => {
          reader.take(hasher.size)
          return decoderOf(type)(reader)
        }),
      `0x${raw.slice(offset)}`,
    )
  }
}
