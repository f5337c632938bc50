/**
 * `state-1.json` stands for the exported states that users have stored, so it must import unedited for ever. Its
 * bytes and its root are the real pallets', in block 10, with something left unfinished in each pallet.
 */
import { readFileSync } from "node:fs"
import { account, accounts, collective, createRuntime, spendable, UNIT } from "palletsim"
import { expect, test } from "vitest"

const { alice, bob, charlie, dave, eve, ferdie } = accounts
const STATE = JSON.parse(readFileSync(new URL("state-1.json", import.meta.url), "utf8"))

function imported() {
  const chain = createRuntime()
  chain.importState(STATE)
  return chain
}

test("a stored state comes out as it went in, with the real root", () => {
  const chain = imported()
  expect(chain.exportState()).toEqual(STATE)
  expect(chain.stateRoot()).toBe("0xe2da34d3b85bad233f45cf23f998015c7aada8fe1aea9622914fd508dc0c4aff")
  expect([chain.blockNumber, chain.store.get("0x1234")]).toEqual([10, "0x56"])
  chain.checkInvariants({ exact: true })
})

test("what a stored state left unfinished can be finished", () => {
  const chain = imported()
  const { tx, pallets } = chain
  const grace = account("grace")
  const council = collective(chain, "Council")
  const create = tx.Assets.force_create({ id: 8, owner: dave, is_sufficient: true, min_balance: 1 })
  const pay = tx.Balances.transfer_keep_alive({ dest: eve, value: UNIT })
  const remark = tx.System.remark({ remark: "0x01" })
  const innerOf = (origin, call) => {
    const { error, inner } = chain.dispatch(origin, call)
    expect(error).toBeUndefined()
    return inner.map(({ ok }) => ok)
  }

  innerOf(bob, council.vote(create))
  expect(innerOf(bob, council.close(create))).toEqual([true])
  const announced = tx.Proxy.proxy_announced({ delegate: ferdie, real: alice, call: pay })
  expect(innerOf(eve, announced)).toEqual([true])
  const approval = tx.Multisig.as_multi({
    threshold: 2,
    other_signatories: [bob],
    maybe_timepoint: { height: 1, index: 0 },
    call: remark,
    max_weight: chain.weightOf(remark),
  })
  expect(innerOf(charlie, approval)).toEqual([true])
  innerOf(eve, tx.Assets.transfer_approved({ id: 7, owner: bob, destination: eve, amount: 40 }))
  expect([pallets.Assets.balance(7, bob), pallets.Assets.balance(7, eve)]).toEqual([60n, 40n])
  innerOf(grace, tx.Vesting.vest())
  expect(spendable(chain, grace).amount).toBe(10n * UNIT)
  chain.checkInvariants({ exact: true })
})
