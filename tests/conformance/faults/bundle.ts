/** Loads a second copy of the emulator, with a fault planted in it. No source file is written to. */
import { mkdtempSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"
import { build } from "esbuild"
import type { Fault } from "./fault.js"

const ROOT = fileURLToPath(new URL("../../../", import.meta.url))

export type Probe = typeof import("./probe.js")

/** The text of the fault's file, with the fault. Throws if the code has moved on. */
export function planted({ name, file, right, wrong }: Fault): string {
  const parts = readFileSync(join(ROOT, file), "utf8").split(right)
  if (parts.length === 2) return parts.join(wrong)
  throw new Error(
    `The fault "${name}" no longer applies: ${file} has ${JSON.stringify(right)} ${parts.length - 1} times, not once`,
  )
}

export async function loadProbe(fault: Fault): Promise<Probe> {
  const folder = mkdtempSync(join(tmpdir(), "palletsim-fault-"))
  const outfile = join(folder, "probe.mjs")
  let isPlanted = false
  function load({ path }: { path: string }) {
    if (path !== join(ROOT, fault.file)) return undefined
    isPlanted = true
    return { loader: "ts", contents: planted(fault) } as const
  }
  try {
    await build({
      entryPoints: [fileURLToPath(new URL("probe.ts", import.meta.url))],
      outfile,
      bundle: true,
      format: "esm",
      platform: "node",
      tsconfig: join(ROOT, "tsconfig.json"),
      logLevel: "error",
      plugins: [{ name: "plant", setup: ({ onLoad }) => onLoad({ filter: /\.ts$/ }, load) }],
    })
    if (!isPlanted)
      throw new Error(`The fault "${fault.name}" is in ${fault.file}, which the emulator does not load`)
    return await import(pathToFileURL(outfile).href)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
