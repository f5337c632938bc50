import { max, min, U128_MAX } from "../frame/arithmetic.js"
import { registerBuiltIn } from "../frame/built-in.js"
import { accounts } from "../frame/names.js"
import { Balances } from "./index.js"

export { Balances }

const DEV_UNIT = 1_000_000_000_000n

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
    return Balances.with({ genesis: { balances: Object.values(accounts).map((who) => [who, free]) } })
  },
})
