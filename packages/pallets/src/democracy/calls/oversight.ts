/** Stopping and describing proposals and referenda. */
import { Compact, Hash, Option, u32 } from "@palletsim/storage"
import { boundedHash } from "../../frame/bounded.js"
import type { CallBuilder } from "../../frame/call.js"
import { ensure } from "../../frame/failure.js"
import { ensureOrigin, ensureRoot } from "../../frame/origin.js"
import { Preimage } from "../../preimage/index.js"
import type { Sections } from "../definition.js"
import { clearMetadata, ensureDescriber } from "../metadata.js"
import { dropExternal, slashBackers } from "../proposals.js"
import { cancelReferendum, ensureOngoing } from "../referenda.js"
import { MetadataOwner } from "../types.js"

const WEIGHT_NAMES = { External: "external", Proposal: "proposal", Referendum: "referendum" } as const

export const oversightCalls = (call: CallBuilder<Sections>) => ({
  /** Cancels an open referendum. It works once for each proposal. */
  emergency_cancel: call(
    {
      index: 3,
      args: { ref_index: u32 },
      class: "Operational",
      weight: ({ weights }) => weights.emergency_cancel(),
    },
    (pallet, origin, { ref_index }) => {
      const { storage, config, errors } = pallet
      ensureOrigin(config.CancellationOrigin, origin, pallet)
      const hash = boundedHash(ensureOngoing(pallet, ref_index).proposal)
      ensure(
        !storage.Cancellations.containsKey(hash),
        errors.AlreadyCanceled,
        () => `a referendum on ${hash} has been cancelled once already`,
      )
      storage.Cancellations.insert(hash, true)
      cancelReferendum(pallet, ref_index)
    },
  ),

  /** Removes any referendum's record, for root. It does not stop the enactment of one that has passed. */
  cancel_referendum: call(
    { index: 9, args: { ref_index: Compact(u32) }, weight: ({ weights }) => weights.cancel_referendum() },
    (pallet, origin, { ref_index }) => {
      ensureRoot(origin)
      cancelReferendum(pallet, ref_index)
    },
  ),

  /** Bars a proposal for good. It leaves the external queue, the public one once, and the referendum that is named. */
  blacklist: call(
    {
      index: 16,
      args: { proposal_hash: Hash, maybe_ref_index: Option(u32) },
      class: "Operational",
      weight: ({ weights }) => weights.blacklist(),
    },
    (pallet, origin, { proposal_hash, maybe_ref_index }) => {
      const { storage } = pallet
      ensureOrigin(pallet.config.BlacklistOrigin, origin, pallet)
      storage.Blacklist.insert(proposal_hash, [pallet.blocks.max, []])

      const waiting = storage.PublicProps.get()
      const at = waiting.findIndex(([, proposal]) => boundedHash(proposal) === proposal_hash)
      const [index] = waiting[at] ?? []
      storage.PublicProps.put(waiting.filter((_, i) => i !== at))
      if (index !== undefined) {
        slashBackers(pallet, index)
        clearMetadata(pallet, { type: "Proposal", value: index })
      }

      const external = storage.NextExternal.get()
      if (external && boundedHash(external[0]) === proposal_hash) dropExternal(pallet)

      if (maybe_ref_index !== undefined) {
        const info = storage.ReferendumInfoOf.get(maybe_ref_index)
        if (info?.type === "Ongoing" && boundedHash(info.value.proposal) === proposal_hash)
          cancelReferendum(pallet, maybe_ref_index)
      }
      pallet.emit.Blacklisted({ proposal_hash })
    },
  ),

  /** Sets or clears the hash of the preimage that describes a proposal or a referendum. */
  set_metadata: call(
    {
      index: 18,
      args: { owner: MetadataOwner, maybe_hash: Option(Hash) },
      weight: ({ weights }, { owner, maybe_hash }) =>
        weights[`${maybe_hash ? "set" : "clear"}_${WEIGHT_NAMES[owner.type]}_metadata`](),
    },
    (pallet, origin, { owner, maybe_hash: hash }) => {
      ensureDescriber(pallet, origin, owner, hash === undefined)
      if (hash === undefined) return clearMetadata(pallet, owner)
      ensure(
        pallet.use(Preimage, pallet.config.Preimages).len(hash) !== undefined,
        pallet.errors.PreimageNotExist,
        () => `no preimage has the hash ${hash}; note it first`,
      )
      pallet.storage.MetadataOf.insert(owner, hash)
      pallet.emit.MetadataSet({ owner, hash })
    },
  ),
})
