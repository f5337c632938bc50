/** What each type allows is learned with the base filter, in `proxy-rules.ts`. */
import { defineProbe } from "../lab.js"

export const proxy = defineProbe("pallet_proxy", {
  rules(lab) {
    const { signer, other } = lab.people
    lab.clock(() => {
      lab.rig.must(signer, lab.tx("add_proxy", { delegate: other }))
      lab.rig.must(other, lab.tx("announce", { real: signer }))
    })
  },
})
