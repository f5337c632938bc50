import { assets } from "./assets.js"
import { balances } from "./balances.js"
import { collective } from "./collective.js"
import { convictionVoting } from "./conviction-voting.js"
import { democracy } from "./democracy.js"
import { membership } from "./membership.js"
import { multisig } from "./multisig.js"
import { preimage } from "./preimage.js"
import { proxy } from "./proxy.js"
import { rankedCollective } from "./ranked-collective.js"
import { referenda } from "./referenda.js"
import { scheduler } from "./scheduler.js"
import { sudo } from "./sudo.js"
import { system } from "./system.js"
import { treasury } from "./treasury.js"
import { utility } from "./utility.js"
import { vesting } from "./vesting.js"
import { whitelist } from "./whitelist.js"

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
  scheduler,
  preimage,
  whitelist,
  convictionVoting,
  referenda,
  rankedCollective,
  treasury,
  membership,
  democracy,
]
