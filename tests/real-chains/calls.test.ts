import { u8aToHex } from "@polkadot/util"
import { getLookupCodecBuilder, getLookupFn } from "@polkadot-api/metadata-builders"
import { decAnyMetadata, SizedBytes, unifyMetadata } from "@polkadot-api/substrate-bindings"
import { expect, test } from "vitest"
import { type Blob, blobs, chainOf, polkadotJs } from "./blobs.js"
import { dropImpossibleVariants, randomValues } from "./random-values.js"
import { polkadotJsCalls, Unspeakable } from "./to-polkadot-js.js"

/** `PALLETSIM_ROUNDS=20` makes each call 20 times, and takes in the older blobs. */
const ROUNDS = Number(process.env.PALLETSIM_ROUNDS ?? 1)
const NAMES = Object.keys(blobs).slice(0, ROUNDS > 1 ? undefined : 5) as Blob[]

test.each(NAMES)("every call of %s has polkadot.js's and polkadot-api's bytes and hash", (name) => {
  const metadata = unifyMetadata(decAnyMetadata(blobs[name]))
  dropImpossibleVariants(metadata.lookup)
  const lookup = getLookupFn(metadata)
  const codecOf = getLookupCodecBuilder(lookup, SizedBytes(32))
  const inPolkadotJs = polkadotJsCalls(polkadotJs(blobs[name]).tx, lookup, codecOf)
  const chain = chainOf(name)
  const random = randomValues(1)
  const count = { made: 0, compared: 0 }

  for (const [pallet, calls] of Object.entries(lookup(lookup.call).value)) {
    for (const [type, args] of Object.entries(calls.value.value)) {
      for (let round = 0; round < ROUNDS; round++) {
        const value = random(args)
        const given = { type: pallet, value: { type, value } }
        const call = chain.tx[pallet][type](value)
        const bytes = chain.encodeCall(call)
        // polkadot-api leaves sets as they are given; decoding sorts them, as on a chain.
        const theirs = u8aToHex(codecOf(lookup.call).enc(given))
        expect(chain.decodeCall(theirs), `${pallet}.${type}`).toEqual(call)
        count.made++
        try {
          const built = inPolkadotJs(given)
          expect([bytes, chain.hashOf(call)], `${pallet}.${type}`).toEqual([
            built.toHex(),
            built.hash.toHex(),
          ])
          count.compared++
        } catch (error) {
          if (!(error instanceof Unspeakable)) throw error
        }
      }
    }
  }
  if (process.env.PALLETSIM_ROUNDS) console.log(name, count)
  expect(count.compared).toBeGreaterThan(0.75 * count.made)
})
