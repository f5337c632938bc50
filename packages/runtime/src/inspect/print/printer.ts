import type { Call, Caller, Change, Event, Failure } from "@palletsim/pallets"
import { type AnyType, encoderOf, type Hex, valueShape } from "@palletsim/storage"
import type { RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import { locate } from "../../core/dispatch/changes.js"
import { DEV_TOKEN, UNKNOWN_TOKEN } from "./leaves.js"
import { joined, row, type Text, toned } from "./text.js"
import { type ValueOptions, ValuePrinter } from "./values.js"

const MAX_SS58_PREFIX = 16_383

/** Prints the things of one runtime, each as one line: calls, events, origins, failures and storage. */
export class Printer {
  readonly values: ValuePrinter

  constructor(
    private readonly runtime: RuntimeDefinition,
    options?: ValueOptions,
  ) {
    // A real chain's metadata does not give its token's symbol or decimals.
    const token = runtime.shape ? UNKNOWN_TOKEN : DEV_TOKEN
    const prefix = Number(runtime.system.constants.SS58Prefix)
    this.values = new ValuePrinter({
      token,
      ss58Prefix: prefix <= MAX_SS58_PREFIX ? prefix : undefined,
      ...options,
    })
  }

  call(call: Call, { hidesInner = false } = {}): Text {
    const type = this.runtime.types.RuntimeCall
    return hidesInner ? this.values.outerCall(type, call) : this.values.value(type, call)
  }

  event(event: Event): Text {
    return this.values.value(this.runtime.types.RuntimeEvent, event)
  }

  origin(caller: Caller): Text {
    return this.values.origin(this.runtime.types.OriginCaller, caller)
  }

  failure({ name, message }: Pick<Failure, "name" | "message">): Text {
    return row(toned("bad", name), ": ", this.values.message(message))
  }

  /** `System.Account(alice)`; a key that cannot be read back stays as bytes. */
  key(key: Hex): Text {
    const { layout, keys } = locate(this.runtime, key)
    if (layout === undefined) return this.values.bytes(key)
    if (layout.keys.length === 0) return row(layout.label)
    const parts = keys
      ? joined(layout.keys.map(([, type], i) => this.values.value(type, keys[i])))
      : this.values.bytes(`0x${key.slice(layout.prefix.length)}`)
    return row(layout.label, "(", parts, ")")
  }

  /** What stands under a key, given as it is in a `Change`. */
  stored(key: Hex, value: unknown, bytes: Hex | undefined): Text {
    if (bytes === undefined) return toned("faint", "nothing")
    const type = this.#typeIfDecoded(key, value, bytes)
    return type ? this.values.value(type, value) : this.values.bytes(bytes)
  }

  /** A key with its old and new value. Of a struct, only the fields that differ. */
  change({ key, before, after, bytesBefore, bytesAfter }: Change): Text {
    if (bytesBefore === bytesAfter) return row(this.key(key), toned("faint", " unchanged"))
    const type = this.#typeIfDecoded(key, before, bytesBefore) && this.#typeIfDecoded(key, after, bytesAfter)
    const differences = type ? this.#differences(type, before, after, []) : []
    if (differences.length > 0) return row(this.key(key), " ", joined(differences))
    return row(
      this.key(key),
      " ",
      this.stored(key, before, bytesBefore),
      " → ",
      this.stored(key, after, bytesAfter),
    )
  }

  /** A value that does not decode is given as its own bytes. */
  #typeIfDecoded(key: Hex, value: unknown, bytes: Hex | undefined): AnyType | undefined {
    const type = bytes === undefined ? undefined : locate(this.runtime, key).layout?.value
    const shape = type && valueShape(type)
    const isItsOwnBytes = shape?.kind === "bytes" && shape.length === (String(bytes).length - 2) / 2
    return value !== bytes || isItsOwnBytes ? type : undefined
  }

  #differences(type: AnyType, before: unknown, after: unknown, path: readonly string[]): Text[] {
    if (before === after) return []
    const shape = valueShape(type)
    if (shape.kind === "struct") {
      const part = (value: unknown, name: string) => (value as Record<string, unknown>)[name]
      return shape.fields.flatMap(({ name, type }) =>
        this.#differences(type, part(before, name), part(after, name), [...path, name]),
      )
    }
    const encode = encoderOf(type)
    if (encode(before) === encode(after)) return []
    const label = path.length > 0 ? `${path.join(".")}: ` : ""
    return [row(label, this.values.value(type, before), " → ", this.values.value(type, after))]
  }
}
