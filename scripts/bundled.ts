/** The dependencies that the build copies in, since finding and loading their files took longer than the emulator. */
import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"

export const BUNDLED = ["@noble/hashes", "@scure/base", "hash-wasm", "immer", "sorted-btree", "xxhash-wasm"]

/** Their licences, which must travel with the copies. */
export function bundledLicences(): string {
  return BUNDLED.map((name) => {
    const folder = join("node_modules", name)
    const file = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))
    if (file === undefined) throw new Error(`${name} has no licence file, so it cannot be bundled`)
    const { version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))
    return `${name} ${version}\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`
  }).join("\n\n")
}
