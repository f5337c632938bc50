/** The reference's metadata, as `record.ts` keeps it. */
import { readFileSync } from "node:fs"
import { gunzipSync } from "node:zlib"
import type { ChainName } from "../conformance/chains.js"

export const fileOf = (chain: ChainName, version: number) =>
  new URL(`${chain === "dev" ? "reference" : chain}-v${version}.scale.gz`, import.meta.url)

export const recordedMetadata = (chain: ChainName, version: number) =>
  gunzipSync(readFileSync(fileOf(chain, version)))
