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

/** The installed package or the checkout, which lie at different heights above this code. */
export const ownPackage = (): Package => findFrom(dirname(fileURLToPath(import.meta.url)))
