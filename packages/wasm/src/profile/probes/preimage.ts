import { Preimage } from "@palletsim/pallets"
import { jsonInteger } from "@palletsim/runtime"
import { once } from "@palletsim/storage"
import { unsettled } from "../findings.js"
import { fitLine } from "../fit.js"
import { defineProbe } from "../lab.js"

export const preimage = defineProbe(Preimage, {
  rules(lab) {
    const { rig, people } = lab
    lab.originRule("ManagerOrigin", "request_preimage")
    const depositFor = (length: number) =>
      rig.scratch(() => {
        rig.must(people.signer, lab.tx("note_preimage", { bytes: `0x${"07".repeat(length)}` }))
        return {
          counts: [length],
          value: rig.instance.system.storage.Account.get(people.signer).data.reserved,
        }
      })
    const line = once(
      () =>
        fitLine([1, 2, 100, 5000].map(depositFor)) ??
        unsettled("the deposit is no base plus a price for each byte"),
    )
    lab.learn("constants", "BaseDeposit", () => jsonInteger(line()[0] ?? 0n))
    lab.learn("constants", "ByteDeposit", () => jsonInteger(line()[1] ?? 0n))
  },
})
