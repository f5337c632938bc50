import type { Assets, Call, SectionsOf } from "@palletsim/pallets"
import { unsettled } from "../findings.js"
import { defineProbe, type Lab } from "../lab.js"
import { sampleOf } from "../samples.js"

type AssetsLab = Lab<SectionsOf<typeof Assets>>

/** An id that genesis has not taken. Where ids are handed out in order, it is the next. */
function freeId(lab: AssetsLab): number {
  const [, type] = lab.rig.layout(lab.name, "Asset").keys[0] ?? unsettled("assets have no id")
  const next = lab.storage.NextAssetId.get()
  const ids = [77, 78, 79].map((size) => sampleOf(type, { ...lab.rig.plain, size }) as number)
  return (
    next ?? ids.find((id) => !lab.storage.Asset.containsKey(id)) ?? unsettled("the probe's ids are taken")
  )
}

const creation = (lab: AssetsLab, id: unknown): Call =>
  lab.tx("force_create", { id, owner: lab.people.signer, is_sufficient: true, min_balance: 1 })

/** Creates an asset, moves some of it, and destroys it, which runs every hook. */
function liveAndDie(lab: AssetsLab): void {
  const { signer } = lab.people
  const id = freeId(lab)
  lab.rig.must(lab.originFor("ForceOrigin"), creation(lab, id))
  lab.rig.must(signer, lab.tx("mint", { id, beneficiary: signer, amount: 10 }))
  lab.rig.must(signer, lab.tx("transfer", { id, amount: 10 }))
  for (const step of ["start_destroy", "destroy_accounts", "finish_destroy"])
    lab.rig.must(signer, lab.tx(step, { id }))
}

export const assets = defineProbe<typeof Assets>("pallet_assets", {
  rules(lab) {
    lab.originRule("ForceOrigin", "force_clear_metadata")
    lab.originRule("CreateOrigin", () => lab.tx("create", { id: freeId(lab), min_balance: 1 }), {
      yieldsAccount: true,
    })
    for (const hooks of ["Freezer", "Holder", "CallbackHandle"]) lab.noHooks(hooks, () => liveAndDie(lab))
    lab.learn("config", "AssetIdAllocator", () => {
      const id = freeId(lab)
      if (typeof id === "object") return "None"
      lab.storage.NextAssetId.put(id)
      lab.rig.must(lab.originFor("ForceOrigin"), creation(lab, id))
      const step = Number(lab.storage.NextAssetId.get()) - Number(id)
      if (step === 1) return "AutoIncAssetId"
      return unsettled("NextAssetId, once it is set, does not count the assets that are created")
    })
  },

  exercise(lab, weigh) {
    const { signer } = lab.people
    for (const count of [0, 1, 3])
      lab.rig.scratch(() => {
        const id = freeId(lab)
        weigh(lab.originFor("ForceOrigin"), creation(lab, id))
        for (const who of lab.rig.crowd(count)) {
          weigh(signer, lab.tx("mint", { id, beneficiary: who, amount: 10 }))
          weigh(signer, lab.tx("approve_transfer", { id, delegate: who, amount: 1 }))
        }
        for (const step of ["start_destroy", "destroy_accounts", "destroy_approvals"])
          weigh(signer, lab.tx(step, { id }))
      })
  },
})
