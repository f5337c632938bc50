import "palletsim/vitest"
import {
  account,
  accounts,
  createRuntime,
  democracy,
  governancePallets,
  multisig,
  multisigAccount,
  origins,
  UNIT,
} from "palletsim"
import { describe, expect, test } from "vitest"

const { alice, bob, charlie, dave } = accounts
const pauper = account("pauper")
const governed = (constants = {}) => createRuntime({ pallets: governancePallets, constants })

function expectNothingKept(chain, action, message) {
  const before = chain.stateRoot()
  expect(action).toThrow(message)
  expect(chain.stateRoot()).toBe(before)
}

describe("democracy", () => {
  const setBalance = ({ tx }) => tx.Balances.force_set_balance({ who: pauper, new_free: UNIT })

  test("pass takes a call to its enactment, and a long one by its preimage", () => {
    const chain = governed()
    const enacted = democracy(chain).pass(setBalance(chain), { voters: [alice, bob] })
    expect(enacted).toEmit("Balances.BalanceSet", { who: pauper })
    expect(chain.blockNumber).toBe(120)
    const long = chain.tx.Utility.batch({ calls: Array(5).fill(setBalance(chain)) })
    expect(democracy(chain).pass(long)).toEmit("Utility.BatchCompleted")
    chain.checkInvariants()
  })

  test("pass gives its own call's outcome, failed or not, after those that were ahead of it", () => {
    const chain = governed()
    const { tx } = chain
    chain.dispatch(bob, democracy(chain).propose(setBalance(chain), { value: 99n * UNIT }))
    chain.dispatch(origins.root, tx.Scheduler.schedule({ when: 170, priority: 0, call: setBalance(chain) }))
    const signedOnly = tx.Balances.transfer_keep_alive({ dest: bob, value: UNIT })
    expect(democracy(chain).pass(signedOnly)).toFailWith("BadOrigin")
    expect(chain.blockNumber).toBe(170)
  })

  test("pass says what was missing, and keeps nothing", () => {
    const chain = governed({ Scheduler: { MaxScheduledPerBlock: 1 } })
    const { tx } = chain
    const pass = (call, voters?) => () => democracy(chain).pass(call, { voters })
    const call = setBalance(chain)
    expectNothingKept(chain, pass(call, [pauper]), "pauper could not propose it and pay the deposit")
    expectNothingKept(
      chain,
      pass(tx.System.remark({ remark: new Uint8Array(200) }), [pauper]),
      "note the preimage",
    )
    expectNothingKept(chain, pass(call, []), "at least one voter")
    const weight = { ref_time: 2n * 10n ** 12n, proof_size: 0n }
    expectNothingKept(chain, pass(tx.Utility.with_weight({ call, weight })), "MaximumWeight")
    chain.dispatch(origins.root, tx.Scheduler.schedule({ when: 120, priority: 0, call }))
    expectNothingKept(chain, pass(call), "no room")
    chain.dispatch(dave, tx.Democracy.delegate({ to: bob, conviction: "None", balance: 1n }))
    expectNothingKept(chain, pass(call, [alice, dave]), "dave could not vote (Democracy.AlreadyDelegating")
  })

  test("pass says when the votes were not enough", () => {
    const chain = governed()
    const { tx } = chain
    const call = tx.Utility.dispatch_as({
      as_origin: bob,
      call: democracy(chain).vote(0, 900_000n * UNIT, { aye: false }),
    })
    chain.dispatch(origins.root, tx.Scheduler.schedule({ when: 60, priority: 0, call }))
    expectNothingKept(
      chain,
      () => democracy(chain).pass(setBalance(chain), { voters: [alice] }),
      /lacked approval.* 900000000000000000 nays/,
    )
  })

  test("a chain without the pallet, and an unknown referendum, are named", () => {
    expect(() => democracy(createRuntime())).toThrow("no instance of pallet_democracy")
    expect(() => democracy(governed()).status(3)).toThrow("no referendum 3")
  })
})

describe("multisig", () => {
  const signatories = [charlie, alice, bob]

  test("one that holds the sudo key schedules a call", () => {
    const chain = createRuntime({
      pallets: governancePallets,
      genesis: { Sudo: { key: multisigAccount(signatories, 2) } },
    })
    const { tx } = chain
    const task = tx.Balances.force_set_balance({ who: pauper, new_free: UNIT })
    const call = tx.Sudo.sudo({ call: tx.Scheduler.schedule({ when: 9, priority: 0, call: task }) })
    expect(multisig(chain, signatories, 2).pass(call)).toEmit("Scheduler.Scheduled")
    expect(chain.advance(10)).toEmit("Balances.BalanceSet")
  })

  test("its calls carry the timepoint, and pass finishes what they began", () => {
    const chain = createRuntime()
    const board = multisig(chain, signatories, 3)
    const call = chain.tx.System.remark_with_event({ remark: "0x" })
    chain.dispatch(bob, board.approve(bob, call))
    chain.advance()
    expect(chain.dispatch(alice, board.approve(alice, call))).toEmit("Multisig.MultisigApproval")
    expect(board.status(call)).toEqual({ approvals: [bob, alice], missing: 1 })
    expect(chain.dryRun(bob, board.cancel(call))).toEmit("Multisig.MultisigCancelled")
    expect(board.pass(call, [alice, charlie])).toEmit("System.Remarked", { sender: board.account })
    expect(board.status(call)).toBeUndefined()
  })

  test.each([1, 2])("with a threshold of %i, a call that fails is the outcome", (threshold) => {
    const chain = createRuntime()
    const call = chain.tx.System.set_heap_pages({ pages: 1n })
    expect(multisig(chain, signatories, threshold).pass(call)).toFailWith("BadOrigin")
  })

  test("pass says what was missing, and keeps nothing", () => {
    const chain = createRuntime()
    const board = multisig(chain, [pauper, alice, bob], 2)
    const call = chain.tx.System.remark({ remark: "0x" })
    expectNothingKept(chain, () => board.pass(call, [alice, alice]), "1 of the 2 approvals")
    expectNothingKept(chain, () => board.pass(call), "pauper could not open it and pay the deposit")
    expectNothingKept(chain, () => board.pass(call, [alice, dave]), "dave is not a signatory")
    expect(() => multisig(chain, [alice, bob], 3)).toThrow("there are 2 signatories")
  })
})
