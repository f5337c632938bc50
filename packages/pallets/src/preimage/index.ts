import { checkOriginRules } from "../frame/config.js"
import { definePallet } from "../frame/pallet.js"
import { api } from "./api.js"
import { calls } from "./calls.js"
import { sections } from "./definition.js"
import { claims, tryState } from "./invariants.js"

/**
 * Keeps bytes by their hash, so that other pallets can refer to a long call without storing it.
 *
 * @example Preimage.with({ constants: { BaseDeposit: 5n * UNIT } })
 */
export const Preimage = definePallet({
  name: "Preimage",
  index: 5,
  storageVersion: 1,
  crate: "pallet_preimage",
  trusted: true,
  ...sections,
  calls,
  api,
  hooks: { integrityTest: ({ config }) => checkOriginRules(config, ["ManagerOrigin"]), tryState, claims },
})
