import { assets } from "./assets.js"
import { balances } from "./balances.js"
import { collective } from "./collective.js"
import { multisig } from "./multisig.js"
import { proxy } from "./proxy.js"
import { sudo } from "./sudo.js"
import { system } from "./system.js"
import { utility } from "./utility.js"
import { vesting } from "./vesting.js"

export const builtInStrategies = [
  system,
  balances,
  vesting,
  collective,
  utility,
  multisig,
  proxy,
  assets,
  sudo,
]
