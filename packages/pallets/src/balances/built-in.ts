import { max, min, U128_MAX } from "../frame/arithmetic.js"
import { type ChainPallet, registerBuiltIn } from "../frame/built-in.js"
import { accounts } from "../frame/names.js"
import { likely, switchesFor } from "../frame/switches.real-chain.js"
import { Balances } from "./index.js"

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
    locksShareConsumer: since39 || likely(since30),
  })
}

registerBuiltIn({
  crate: "pallet_balances",
  runsWithoutBalances: true,
  forChain(chain) {
    const least = chain.constant("ExistentialDeposit")
    if (typeof least !== "bigint" || least === 0n)
      return chain.refuse("it has no existential deposit above zero")
    // Deposits go by the existential deposit, so a million of those is rich on any chain. However large it is,
    // the six endowments must add up to a u128.
    const free = min(1_000_000n * max(DEV_UNIT, least), U128_MAX / 6n)
    return Balances.with({
      config: switchesOf(chain),
      genesis: { balances: Object.values(accounts).map((who) => [who, free]) },
    })
  },
})
