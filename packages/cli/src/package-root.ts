import { existsSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { fileURLToPath } from "node:url"

interface Package {
  readonly folder: string
  readonly version: string
}

function findFrom(folder: string): Package {
  const path = join(folder, "package.json")
  const manifest = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : undefined
  if (manifest?.name === "palletsim") return { folder, version: manifest.version }
  if (dirname(folder) === folder)
    throw new Error("The command lies outside the palletsim package; install it again")
  return findFrom(dirname(folder))
}

/** The root of the installed package or of the checkout, found by searching upwards from this file. */
export const ownPackage = (): Package => findFrom(dirname(fileURLToPath(import.meta.url)))
