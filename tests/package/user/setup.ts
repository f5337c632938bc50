/** What a user's tests might share. With `declaration: true`, the compiler must be able to name each type. */
import { accounts, collective, createRuntime, devPallets, origins, spendable } from "palletsim"
import { arbitraries } from "palletsim/fast-check"
import { Assets, Collective } from "palletsim/pallets"
import { createNode } from "palletsim/rpc"
import { testOn } from "palletsim/vitest"
import { Grants } from "./grants.js"

export const Board = Collective.with({ name: "Board", index: 22 })
export const Shares = Assets.with({ name: "Shares", index: 51 })
export const start = createRuntime({ pallets: [...devPallets, Grants] })
export const test = testOn(start)

export const { tx, query } = createRuntime()
export const close = () => start.dryRun(origins.root, start.tx.Grants.close())
export const council = () => collective(start, "Council")
export const funds = () => spendable(start, accounts.bob)
export const generators = () => arbitraries(start)
export const node = () => createNode(start)
