// A pallet that was required, in a runtime that was imported.
import { createRequire } from "node:module"
import { accounts, createRuntime, devPallets } from "palletsim"

const { definePallet, dbWeight, ensureRoot } = createRequire(import.meta.url)("palletsim/pallets")
const Mine = definePallet({
  name: "Mine",
  index: 60,
  calls: (call) => ({ go: call({ index: 0, weight: dbWeight(0, 0) }, (_, origin) => ensureRoot(origin)) }),
})
const { dispatch, tx } = createRuntime({ pallets: [...devPallets, Mine] })
console.log(dispatch(accounts.alice, tx.Mine.go()).error.name)
