import { xxhashAsHex } from "@polkadot/util-crypto"
import { metadata, unifyMetadata } from "@polkadot-api/substrate-bindings"
import { accounts, createRuntime } from "palletsim"
import { expect, test } from "vitest"
import { ifEmulated } from "../../packages/pallets/src/internal.js"
import { createGenerator, runStep } from "../../packages/testing/src/generate/index.js"
import { type Blob, bare, blobs, chainOf } from "./blobs.js"

const hashOf = (name: string) => xxhashAsHex(name, 128).slice(2)
/** Such as `:extrinsic_index`, and what generated `set_storage` calls write under `:scratch:`. */
const WELL_KNOWN = /^0x3a(?:5f|6[1-9a-f]|7[0-9a]){4}/

/** Gives the keys in a chain's state that belong to no item of `blob`, as polkadot-api reads it. */
function strayKeysFor(blob: string) {
  const prefixes = new Set(
    unifyMetadata(metadata.dec(bare(blob))).pallets.flatMap(({ name, storage }) => [
      `0x${hashOf(name)}${hashOf(":__STORAGE_VERSION__:")}`,
      ...(storage?.items ?? []).map((item) => `0x${hashOf(storage.prefix)}${hashOf(item.name)}`),
    ]),
  )
  return ({ store }) =>
    [...store.keys()].filter((key) => !prefixes.has(key.slice(0, 66)) && !WELL_KNOWN.test(key))
}

test.each(Object.keys(blobs) as Blob[])("no step leaves a key of an item that %s lacks", (name) => {
  const chain = chainOf(name)
  const strayKeys = strayKeysFor(blobs[name])
  const steps = createGenerator(chain, 1, { submits: 0.4, advances: 0.1 })
  const done = new Set<string>()
  expect(strayKeys(chain)).toEqual([])
  for (let i = 0; i < 150; i++) {
    const step = steps.next()
    ifEmulated(() => {
      const outcome = runStep(chain, step)
      steps.observe(outcome)
      if (outcome?.ok !== false) done.add(step.op)
    })
    expect(strayKeys(chain)).toEqual([])
  }
  expect(done).toEqual(new Set(["dispatch", "submit", "advance"]))
})

test("an extrinsic marks the block as past its inherents only where System has that mark", () => {
  const isMarked = (blob: string) => {
    const { submit, tx, query } = createRuntime({ metadata: blob })
    expect(submit(accounts.alice, tx.System.remark({ remark: "0x" })).ok).toBe(true)
    return query.System.InherentsApplied.exists()
  }
  expect([isMarked(blobs.polkadot14), isMarked(blobs.polkadot)]).toEqual([false, true])
})
