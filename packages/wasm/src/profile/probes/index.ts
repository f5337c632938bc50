/** The probes by crate. A pallet without one, such as Utility, has only weights that its calls declare. */
import type { Probe } from "../lab.js"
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
import { system } from "./system.js"
import { transactionPayment } from "./transaction-payment.js"
import { treasury } from "./treasury.js"
import { vesting } from "./vesting.js"
import { whitelist } from "./whitelist.js"

export const PROBES: ReadonlyMap<string, Probe> = new Map([
  assets,
  balances,
  collective,
  convictionVoting,
  democracy,
  membership,
  multisig,
  preimage,
  proxy,
  rankedCollective,
  referenda,
  scheduler,
  system,
  transactionPayment,
  treasury,
  vesting,
  whitelist,
])
