export { account, accounts, ethereumAccounts, nameOf } from "@palletsim/pallets"

/**
 * One token of the dev chain, in its smallest units.
 *
 * @example chain.tx.Balances.transfer_keep_alive({ dest: bob, value: 5n * UNIT })
 */
export const UNIT = 1_000_000_000_000n
