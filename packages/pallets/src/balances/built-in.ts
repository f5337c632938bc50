import { max, min } from "../frame/arithmetic.js"
import { type ChainPallet, registerBuiltIn } from "../frame/built-in.js"
import { accounts } from "../frame/names.js"
import { likely, switchesFor } from "../frame/switches.real-chain.js"
import { Balances, defineBalances } from "./index.js"

export { Balances }

const DEV_UNIT = 1_000_000_000_000n

/** Each release is known by something that it added. */
function switchesOf(chain: ChainPallet) {
  const since30 = chain.has("error", "DeltaZero")
  const since39 = chain.has("call", "burn")
  const since43 = chain.has("event", "Unexpected")
  const since47 = chain.has("event", "BurnedDebt")
  return switchesFor(chain, {
    removesEmptyHolds: since47 && likely(true),
    freezeKeepsAlive: since47 && likely(true),
    reservesFrozenFunds: since47 || likely(since43),
    reportsImbalances: since43 || (since30 && likely(since39)),
    skipsSelfTransfer: since30 || likely(false),
    locksShareConsumer: since39 || likely(since30),
  })
}

/** What tells the size of a token on a chain without an existential deposit. */
const usualDeposit = (chain: ChainPallet): bigint =>
  [
    ...chain.palletsOf("pallet_proxy").map((proxy) => proxy.constant("ProxyDepositBase")),
    ...chain.palletsOf("pallet_multisig").map((multisig) => multisig.constant("DepositBase")),
  ]
    .filter((deposit) => typeof deposit === "bigint")
    .reduce(max, 0n)

const IN_SYSTEM = { instead: "balances are in the data of System.Account" }

registerBuiltIn({
  crate: "pallet_balances",
  formerNames: {
    call: {
      transfer: "transfer_allow_death",
      set_balance: "force_set_balance",
      set_balance_deprecated: "force_set_balance",
    },
    error: { KeepAlive: "Expendability" },
    storage: { FreeBalance: IN_SYSTEM, ReservedBalance: IN_SYSTEM },
  },
  runsWithoutBalances: true,
  forChain(chain) {
    const least = chain.constant("ExistentialDeposit")
    if (typeof least !== "bigint") return chain.refuse("it has no existential deposit")
    // Deposits go by the existential deposit, so a million of those is rich on any chain. However large it is,
    // the six endowments must add up to a balance.
    const free = min(1_000_000n * max(DEV_UNIT, least || usualDeposit(chain)), chain.amounts.max / 6n)
    const pallet = least > 0n ? Balances : defineBalances({ insecureZeroEd: true })
    return pallet.with({
      config: switchesOf(chain),
      genesis: { balances: Object.values(accounts).map((who) => [who, free]) },
    })
  },
})
