import { readFileSync } from "node:fs"
import type { Plugin } from "esbuild"

/** blake2b-wasm decodes its Wasm in a JavaScript loop, which is slow in code that runs once. This has Node decode it. */
export const quickBlake2b: Plugin = {
  name: "quick-blake2b",
  setup(build) {
    build.onLoad({ filter: /blake2b-wasm[\\/]blake2b\.js$/ }, ({ path }) => {
      const [base64] = /"AGFzbQ[\w+/=]+"/.exec(readFileSync(path, "utf8")) ?? []
      if (base64 === undefined) throw new Error(`${path} no longer holds its Wasm as base64`)
      const contents = `
        const text = ${base64}
        const bytes = () =>
          globalThis.Buffer?.from(text, "base64") ?? Uint8Array.from(atob(text), (each) => each.charCodeAt(0))
        export default async () => (await WebAssembly.instantiate(bytes())).instance.exports`
      return { contents }
    })
  },
}
