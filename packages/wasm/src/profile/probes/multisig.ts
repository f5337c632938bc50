import { addWeights, Multisig } from "@palletsim/pallets"
import { eventsNamed } from "../answers.js"
import { defineProbe } from "../lab.js"

/** The signatories besides the sender, and the length of the remark. */
const SIZES = [
  [2, 0],
  [3, 40],
  [5, 7],
  [4, 300],
] as const

export const multisig = defineProbe(Multisig, {
  rules(lab) {
    const { signer, other } = lab.people
    lab.clock(() =>
      lab.rig.must(signer, lab.tx("approve_as_multi", { threshold: 2, other_signatories: [other] })),
    )
  },

  /** `as_multi_complete` shows only if the inner call reports a weight too, as an empty batch does. */
  exercise(lab, weigh) {
    const { rig, storage } = lab
    for (const [others, length] of SIZES) {
      const group = rig.crowd(Math.min(others + 1, lab.constants.MaxSignatories))
      const call = rig.reportingCall(length)
      // With room to spare, even an extrinsic shows the refund.
      const { weight } = rig.wasm.infoOf(call)
      const max_weight = addWeights(weight, weight)
      let maybe_timepoint: unknown
      for (const who of group.slice(0, 3)) {
        rig.fund(who)
        const other_signatories = group.filter((other) => other !== who)
        const events = weigh(
          who,
          lab.tx("as_multi", { threshold: 3, other_signatories, maybe_timepoint, call, max_weight }),
        )
        for (const { multisig } of eventsNamed<{ multisig: string }>(events, `${lab.name}.NewMultisig`))
          maybe_timepoint = storage.Multisigs.get(multisig, rig.chain.hashOf(call))?.when
      }
    }
  },
})
