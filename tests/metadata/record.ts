/** Records the reference's metadata without its doc strings, which are the pallets' authors' sentences. */
import { writeFileSync } from "node:fs"
import { gzipSync } from "node:zlib"
import { metadata } from "@polkadot-api/substrate-bindings"
import { CHAINS } from "../conformance/chains.js"
import { startReference } from "../conformance/reference.js"
import { fileOf } from "./recorded.js"

function stripDocs(value: unknown): void {
  if (typeof value !== "object" || value === null) return
  if ("docs" in value) value.docs = []
  for (const part of Object.values(value)) stripDocs(part)
}

const reference = startReference()
for (const chain of CHAINS) {
  await reference.ask({ op: "reset", chain })
  for (const version of [14, 15]) {
    const decoded = metadata.dec((await reference.ask({ op: "metadata", version })).metadata)
    stripDocs(decoded)
    writeFileSync(fileOf(chain, version), gzipSync(metadata.enc(decoded)))
  }
}
reference.stop()
