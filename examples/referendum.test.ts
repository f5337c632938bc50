import { accounts, createRuntime, governancePallets, origins, referenda, UNIT } from "palletsim"
import { expect, testOn } from "palletsim/vitest"

const { alice, bob, dave } = accounts
const base = createRuntime({ pallets: governancePallets })
const pot = base.pallets.Treasury.accountId()
base.dispatch(alice, base.tx.Balances.transfer_keep_alive({ dest: pot, value: 1_000n * UNIT }))
const test = testOn(base)

const spend = (amount: bigint) => base.tx.Treasury.spend({ asset_kind: "Native", amount, beneficiary: dave })
const origin = origins.of("Origins", "SmallSpender")

test("a referendum approves a spend, which is paid when it is claimed", ({ chain }) => {
  const enacted = referenda(chain).pass(spend(50n * UNIT), { origin, voters: [alice, bob] })
  expect(enacted).toEmit("Treasury.AssetSpendApproved", { index: 0 })
  expect(chain.dispatch(dave, chain.tx.Treasury.payout({ index: 0 }))).toChangeBalance(dave, 50n * UNIT)
})

test("a spend that is too big for its track is confirmed, and then fails", ({ chain }) => {
  const enacted = referenda(chain).pass(spend(101n * UNIT), { origin, voters: [alice, bob] })
  expect(enacted).toFailWith("Treasury.InsufficientPermission")
})

test("a referendum without its decision deposit times out", ({ chain }) => {
  chain.dispatch(dave, referenda(chain).submit(spend(UNIT), { origin }))
  expect(chain.advance(chain.constants.Referenda.UndecidingTimeout)).toEmit("Referenda.TimedOut")
})
