import { registerBuiltIn } from "../frame/built-in.js"
import { treasuryOf } from "./real-chain.js"

export { defineTreasury, Treasury, type TreasuryPallet } from "./index.js"
export { PayAssetFromAccount, type Paymaster } from "./paymaster.js"

registerBuiltIn({ crate: "pallet_treasury", forChain: treasuryOf })
