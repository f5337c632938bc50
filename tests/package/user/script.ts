/** Run by tsx, as CommonJS. */
import { accounts, createRuntime, devPallets } from "palletsim"
import { Grants } from "./grants.js"

const { dispatch, tx } = createRuntime({ pallets: [...devPallets, Grants] })
console.log(dispatch(accounts.alice, tx.Grants.grant({ to: accounts.bob, amount: 1 })).error?.name)
