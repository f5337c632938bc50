import { registerBuiltIn } from "../frame/built-in.js"
import { treasuryOf } from "./real-chain.js"

export { defineTreasury, Treasury, type TreasuryPallet } from "./index.js"
export { PayAssetFromAccount, type Paymaster } from "./paymaster.js"

const BY_ORIGIN = { instead: "the SpendOrigin calls spend or spend_local, as by a referendum" }

registerBuiltIn({
  crate: "pallet_treasury",
  formerNames: {
    call: {
      propose_spend: BY_ORIGIN,
      approve_proposal: BY_ORIGIN,
      reject_proposal: { instead: "remove_approval or void_spend takes a spend back" },
    },
    event: { Proposed: { instead: "a spend begins with SpendApproved or AssetSpendApproved" } },
  },
  forChain: treasuryOf,
})
