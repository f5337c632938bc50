import { existsSync, readdirSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { createRuntime } from "palletsim"
import { palletsim, saved } from "./harness.js"

/** A folder that is not there yet. */
export const newFolder = () => join(dirname(saved("other.txt", "")), "out")

export const filesIn = (folder) => (existsSync(folder) ? readdirSync(folder).sort() : [])

/** Runs `pull`, and reads back what it saved. */
export async function pull(...argv) {
  const folder = newFolder()
  const ended = await palletsim("pull", ...argv, "--out", folder)
  const read = (name) => readFileSync(join(folder, name))
  const spec = ended.code === 0 ? JSON.parse(read("state.json")) : undefined
  function open(options = {}) {
    const chain = createRuntime({ metadata: read("metadata.scale"), ...options })
    chain.importState(spec.genesis.raw.top)
    return chain
  }
  return { ...ended, folder, files: filesIn(folder), read, spec, top: spec?.genesis.raw.top, open }
}
