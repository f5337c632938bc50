/** Runtimes of a few instructions, written in Wasm's text format. */
import { bareHexToBytes, textToBareHex } from "@palletsim/storage"
import { loadRuntime } from "palletsim/wasm"
import loadWabt from "wabt"

const wabt = await loadWabt()

export const assemble = (text) => wabt.parseWat("test.wat", text).toBinary({}).buffer

/** Its names are "tiny", its numbers 1, 2 and 3, and it has no APIs. */
export const VERSION = `0x${`10${textToBareHex("tiny")}`.repeat(2)}010000000200000003000000000400000001`

const TYPES = { s: "i64", n: "i32" }

/**
 * `write` gives the bodies of exports by name. Each must leave a span, and may use `$pointer` and `$length` of its input.
 * It gets `host(name, result, ...args)`, which calls a host function: hex is passed as a span, a number as it is, and
 * `at(hex)` as a pointer. `result` is "s" for a span, "n" for a number, or "".
 */
export function smallWasm(write, { memory = '(import "env" "memory" (memory 8))', more = "" } = {}) {
  const imports = new Map()
  const segments = []
  let end = 16
  const at = (hex) => {
    const bytes = bareHexToBytes(hex.slice(2))
    segments.push(`(data (i32.const ${end}) "${hex.slice(2).replace(/../g, "\\$&")}")`)
    end += bytes.length
    return end - bytes.length
  }
  const span = (hex) => `(i64.const ${(BigInt((hex.length - 2) / 2) << 32n) | BigInt(at(hex))})`
  function host(name, result, ...args) {
    const params = args.map((arg) => (typeof arg === "number" || arg.startsWith("(i32") ? "i32" : "i64"))
    const type = `(param ${params.join(" ")}) ${result ? `(result ${TYPES[result]})` : ""}`
    imports.set(name, `(import "env" "ext_${name}" (func $${name} ${type}))`)
    const pass = (arg) => (typeof arg === "number" ? `(i32.const ${arg})` : arg[0] === "(" ? arg : span(arg))
    return `(call $${name} ${args.map(pass).join(" ")})`
  }
  /** The span of `length` bytes at a pointer. */
  const bytesAt = (pointer, length) =>
    `(i64.or (i64.extend_i32_u ${pointer}) (i64.const ${BigInt(length) << 32n}))`
  /** A number, as the span of its four bytes. */
  const number = (value) => `(i32.store (i32.const 0) ${value}) ${bytesAt("(i32.const 0)", 4)}`
  const bodies = {
    Core_version: span(VERSION),
    Metadata_metadata: span("0x106d657461"),
    ...write({ host, at, span, bytesAt, number }),
  }
  const functions = Object.entries(bodies).map(
    ([name, body]) =>
      `(func (export "${name}") (param $pointer i32) (param $length i32) (result i64) ${[body].flat().join(" ")})`,
  )
  return assemble(`(module ${[...imports.values()].join("\n")} ${memory} ${more}
    (global (export "__heap_base") i32 (i32.const 262144)) ${segments.join("\n")} ${functions.join("\n")})`)
}

export const smallHost = async (write, options?) => (await loadRuntime(smallWasm(write, options))).host

export const text = (words) => `0x${textToBareHex(words)}`
