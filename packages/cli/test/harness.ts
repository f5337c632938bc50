import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { onTestFinished } from "vitest"
import { main } from "../src/main.js"

/** Starts the command in this process. `firstOutput` is for a server, which `interrupt` stops. */
export function start(argv: string[], { colour = false } = {}) {
  const streams = { out: "", err: "" }
  let interrupt = () => {}
  let announce = (_: string) => {}
  const interrupted = new Promise<void>((resolve) => {
    interrupt = resolve
  })
  const firstOutput = new Promise<string>((resolve) => {
    announce = resolve
  })
  const ended = main(argv, {
    out(text) {
      streams.out += text
      announce(text)
    },
    err(text) {
      streams.err += text
    },
    colour,
    width: 100,
    interrupted: () => interrupted,
  }).then((code) => ({ code, ...streams }))
  onTestFinished(() => interrupt())
  return { ended, firstOutput, interrupt, errors: () => streams.err }
}

export const palletsim = (...argv: string[]) => start(argv).ended

export const json = async (...argv: string[]) => JSON.parse((await palletsim(...argv, "--json")).out)

/** A file that lasts for one test. */
export function saved(name: string, content: string | Uint8Array): string {
  const folder = mkdtempSync(join(tmpdir(), "palletsim-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}
