import fc from "fast-check"
import { account, accounts, createRuntime, UNIT } from "palletsim"
import { expect, test } from "palletsim/vitest"

const { alice } = accounts
const grace = account("grace")

const schedules = fc.record({
  locked: fc.bigInt(UNIT, 1000n * UNIT),
  per_block: fc.bigInt(1n, 10n * UNIT),
  starting_block: fc.nat(100),
})

test("after vest, all that has vested can be sent, and not one unit more", () => {
  const start = createRuntime()
  const { tx } = start
  // This keeps grace's account alive whatever she sends.
  start.dispatch(alice, tx.Balances.transfer_keep_alive({ dest: grace, value: UNIT }))

  const property = fc.property(schedules, fc.integer({ min: 1, max: 1000 }), (schedule, blocks) => {
    const chain = start.fork()
    expect(chain.dispatch(alice, tx.Vesting.vested_transfer({ target: grace, schedule }))).toSucceed()
    chain.advance(blocks)
    chain.dispatch(grace, tx.Vesting.vest())

    const due = BigInt(Math.max(chain.blockNumber - schedule.starting_block, 0)) * schedule.per_block
    const free = UNIT + (due < schedule.locked ? due : schedule.locked)
    const send = (value: bigint) => tx.Balances.transfer_allow_death({ dest: alice, value })
    expect(chain.dispatch(grace, send(free + 1n)).ok).toBe(false)
    expect(chain.dispatch(grace, send(free))).toSucceed()
    chain.checkInvariants()
  })
  fc.assert(property, { seed: 1 })
})
