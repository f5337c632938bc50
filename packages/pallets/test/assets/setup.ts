import { accounts, createRuntime } from "palletsim"
import { testOn } from "palletsim/vitest"

const { alice, bob } = accounts

export const id = 1
export const SUFFICIENT = 2
export const U128_MAX = 2n ** 128n - 1n

/** Two assets of alice's with a minimum balance of 10. bob holds 100 of each; only the second is sufficient. */
export const genesis = {
  assets: [
    [id, alice, false, 10n],
    [SUFFICIENT, alice, true, 10n],
  ],
  accounts: [
    [id, bob, 100n],
    [SUFFICIENT, bob, 100n],
  ],
} as const

const base = createRuntime({ genesis: { Assets: genesis } })

export const test = testOn(base)
export const tx = base.tx.Assets
export const constants = base.constants.Assets

export const namesOf = (events) => events.map(({ type, value }) => `${type}.${value.type}`)

/** The events of the open block. */
export const eventsOf = (chain) => namesOf(chain.query.System.Events.get().map(({ event }) => event))
