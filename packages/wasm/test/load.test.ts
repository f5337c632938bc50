import { Bytes, bareHexToBytes, bytesToHex } from "@palletsim/storage"
import { createRuntime } from "palletsim"
import { loadRuntime } from "palletsim/wasm"
import { expect, test } from "vitest"
import { assemble, smallWasm } from "./small-runtime.js"

const wasm = smallWasm(() => ({}))

/** A runtime's prefix, and a zstd frame of the given blocks. */
const compressed = (blocks) => bareHexToBytes(`52bc537646db8e0528b52ffd0058${blocks}`)
const blockHeader = (size, kind, isLast) =>
  bytesToHex(new Uint8Array(Uint32Array.of((size << 3) | (kind << 1) | Number(isLast)).buffer), 0, 3).slice(2)
const packed = compressed(blockHeader(wasm.length, 0, true) + bytesToHex(wasm).slice(2))

test.each([
  ["bytes", wasm],
  ["hex", `${bytesToHex(wasm)}\n`],
  ["compressed bytes", packed],
])("a runtime loads from %s", async (_, code) => {
  const { version, metadata } = await loadRuntime(code)
  expect(version).toEqual({
    spec_name: "tiny",
    impl_name: "tiny",
    authoring_version: 1,
    spec_version: 2,
    impl_version: 3,
    apis: [],
    transaction_version: 4,
    system_version: 1,
  })
  expect(metadata).toBe("0x6d657461")
})

const CORE = '(func (export "Core_version") (param i32 i32) (result i64) (i64.const 0))'
const bomb = compressed(
  Array.from({ length: 500 }, (_, i) => `${blockHeader(1 << 17, 1, i === 499)}00`).join(""),
)

test.each([
  ["a path", "runtime.wasm", /takes a runtime's code, as a Uint8Array or 0x hex/],
  ["nothing", new Uint8Array(), /not Wasm/],
  ["text", new TextEncoder().encode("<html>"), /not Wasm/],
  ["Wasm that is cut short", wasm.subarray(0, -3), /cut short/],
  ["compressed code that is cut short", packed.subarray(0, -3), /cut short/],
  ["code that unpacks to too much", bomb, /over 50 MiB/],
  ["invalid Wasm", smallWasm(() => ({ wrong: "(i32.const 1)" })), /The Wasm is not valid/],
  ["another kind of Wasm", assemble("(module)"), /does not export Core_version/],
  ["Wasm for another host", assemble(`(module (import "wasi" "exit" (func)) ${CORE})`), /function wasi.exit/],
  ["Wasm without memory", assemble(`(module ${CORE})`), /neither imports nor exports a memory/],
  ["Wasm without a heap", assemble(`(module (memory (export "memory") 1) ${CORE})`), /__heap_base/],
  ["a bad version", smallWasm(({ span }) => ({ Core_version: span("0x10") })), /Core_version is malformed/],
])("%s is refused with the cause", async (_, code, message) => {
  await expect(loadRuntime(code)).rejects.toThrow(message)
})

test("a fallback must be a loaded runtime, beside metadata", async () => {
  const metadata = createRuntime().metadata()
  expect(() => createRuntime({ metadata, fallback: wasm })).toThrow(/await loadRuntime/)
  expect(() => createRuntime({ metadata, fallback: loadRuntime(wasm) })).toThrow(/await loadRuntime/)
  expect(() => createRuntime({ fallback: {} })).toThrow(/takes fallback only with metadata/)
})

test("a runtime without DryRunApi is refused as a fallback", async () => {
  const metadata = createRuntime().metadata()
  const code = smallWasm(({ span }) => ({ Metadata_metadata: span(Bytes.encode(metadata)) }))
  const fallback = await loadRuntime(code)
  expect(() => createRuntime({ metadata, fallback })).toThrow(
    /tiny cannot be a fallback: it has no DryRunApi/,
  )
})
