export { account, accounts, ethereumAccounts, nameOf } from "@palletsim/pallets"

/** One token of the dev chain, in its smallest units. */
export const UNIT = 1_000_000_000_000n
