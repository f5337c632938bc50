import { Bytes, byteLength, Hash, Vec } from "@palletsim/storage"
import type { CallBuilder } from "../frame/call.js"
import { ensure } from "../frame/failure.js"
import { ensureOrigin, ensureSigned, matchOrigin, type Origin } from "../frame/origin.js"
import type { PreimageContext, Sections } from "./definition.js"
import { updateOldStatus } from "./deposits.js"
import { note, request, unnote, unrequest } from "./requests.js"

const MAX_UPDATES = 1024

/** The account that signed, or `undefined` for the manager. */
const ensureSignedOrManager = (pallet: PreimageContext, origin: Origin) =>
  matchOrigin(pallet.config.ManagerOrigin, origin, pallet) ? undefined : ensureSigned(origin)

export const calls = (call: CallBuilder<Sections>) => ({
  /** Stores bytes under their hash, against a deposit. It is free if they are requested, or for the manager. */
  note_preimage: call(
    {
      index: 0,
      args: { bytes: Bytes },
      weight: ({ weights }, { bytes }) => weights.note_preimage(byteLength(bytes)),
    },
    (pallet, origin, { bytes }) => {
      const { isRequested } = note(pallet, bytes, ensureSignedOrManager(pallet, origin))
      return { paysFee: !isRequested }
    },
  ),

  /** Gives a preimage's deposit back, and clears the bytes unless they are requested. */
  unnote_preimage: call(
    { index: 1, args: { hash: Hash }, weight: ({ weights }) => weights.unnote_preimage() },
    (pallet, origin, { hash }) => unnote(pallet, hash, ensureSignedOrManager(pallet, origin)),
  ),

  /** Adds a request for a preimage, which then stays, and which anyone may note for free. */
  request_preimage: call(
    { index: 2, args: { hash: Hash }, weight: ({ weights }) => weights.request_preimage() },
    (pallet, origin, { hash }) => {
      ensureOrigin(pallet.config.ManagerOrigin, origin, pallet)
      request(pallet, hash)
    },
  ),

  /** Takes one request away, whoever made it. */
  unrequest_preimage: call(
    { index: 3, args: { hash: Hash }, weight: ({ weights }) => weights.unrequest_preimage() },
    (pallet, origin, { hash }) => {
      ensureOrigin(pallet.config.ManagerOrigin, origin, pallet)
      unrequest(pallet, hash)
    },
  ),

  /** Turns old preimages' reserves into holds. It is free if nine in ten of the hashes needed that. */
  ensure_updated: call(
    {
      index: 4,
      args: { hashes: Vec(Hash) },
      weight: ({ weights }, { hashes }) => weights.ensure_updated(hashes.length),
    },
    (pallet, origin, { hashes }) => {
      ensureSigned(origin)
      ensure(hashes.length > 0, pallet.errors.TooFew)
      ensure(
        hashes.length <= MAX_UPDATES,
        pallet.errors.TooMany,
        () => `${hashes.length} hashes are given, and the limit is ${MAX_UPDATES}`,
      )
      const updated = hashes.filter((hash) => updateOldStatus(pallet, hash)).length
      return { paysFee: updated * 10 < hashes.length * 9 }
    },
  ),
})
