/** The doc comments of the built-in pallets' source, which `npm run reference` collects. */
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { ownPackage } from "../package-root.js"

export const COMMENTS_FILE = "docs/reference/comments.json"

/** One crate's. */
export interface PalletComments {
  /** What each of its instances on the built-in chains is, by name. */
  readonly summaries: Readonly<Record<string, string>>
  /** By section and name, such as `calls.add_proxy`. */
  readonly members: Readonly<Record<string, string>>
  /** Each method's parameters and result, whose names only the compiler knows. */
  readonly signatures: Readonly<Record<string, string>>
}

/** By crate. */
export type Comments = Readonly<Record<string, PalletComments>>

export const readComments = (): Comments =>
  JSON.parse(readFileSync(join(ownPackage().folder, COMMENTS_FILE), "utf8"))
