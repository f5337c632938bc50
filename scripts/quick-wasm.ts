import { readFileSync } from "node:fs"
import type { Plugin } from "esbuild"

/** Code for the bytes that `base64` spells. Node decodes them natively. */
const bytesOf = (base64: string) =>
  `((text) => globalThis.Buffer?.from(text, "base64") ?? Uint8Array.from(atob(text), (each) => each.charCodeAt(0)))("${base64}")`

function find(path: string, pattern: RegExp) {
  const source = readFileSync(path, "utf8")
  const [match, wasm] = pattern.exec(source) ?? []
  if (match === undefined || wasm === undefined)
    throw new Error(`${path} no longer holds its Wasm as ${pattern}`)
  return { source, match, wasm }
}

/** One hasher decodes its Wasm in a loop, and the other lists each byte. Both are slow in code that runs once. */
export const quickWasm: Plugin = {
  name: "quick-wasm",
  setup(build) {
    build.onLoad({ filter: /blake2b-wasm[\\/]blake2b\.js$/ }, ({ path }) => {
      const bytes = bytesOf(find(path, /"(AGFzbQ[\w+/=]+)"/).wasm)
      return {
        contents: `export default async () => (await WebAssembly.instantiate(${bytes})).instance.exports`,
      }
    })
    build.onLoad({ filter: /xxhash-wasm\.js$/ }, ({ path }) => {
      const { source, match, wasm } = find(path, /new Uint8Array\(\[(0,97,115,109[\d,]+)\]\)/)
      return {
        contents: source.replace(match, bytesOf(Buffer.from(wasm.split(",").map(Number)).toString("base64"))),
      }
    })
  },
}
