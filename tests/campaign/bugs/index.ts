/** Four pallets as users write them, each with its author's invariants and five bugs to switch on. */
import { createRuntime, devPallets } from "palletsim"
import { CampaignFailure, campaign } from "palletsim/fast-check"
import * as escrow from "./escrow.js"
import * as grants from "./grants.js"
import * as registry from "./registry.js"
import * as timelock from "./timelock.js"

export const subjects = { escrow, grants, registry, timelock }

/** A default campaign on the dev chain with that pallet. Gives its report, or its failure. */
export const hunt = ({ pallet, invariants }, bug: string | undefined, options) =>
  campaign(createRuntime({ pallets: [...devPallets, pallet(bug)] }), {
    invariants,
    onProgress() {},
    ...options,
  }).catch((error) => {
    if (error instanceof CampaignFailure) return error
    throw error
  })
