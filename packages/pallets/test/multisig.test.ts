import { accounts, type Call, createRuntime, multisigAccount, UNIT } from "palletsim"
import { Balances, Multisig, System } from "palletsim/pallets"
import { expect, test } from "vitest"

const { alice, bob, charlie, dave } = accounts
const { tx, hashOf, weightOf } = createRuntime()
const signatories = [alice, bob, charlie].sort()
const multisig = multisigAccount(signatories, 2)
const pay = tx.Balances.transfer_keep_alive({ dest: dave, value: UNIT })
const call_hash = hashOf(pay)
const timepoint = { height: 1, index: 0 }
const DEPOSIT = 1_200_000_000_000n

const group = (who: string) => ({
  threshold: 2,
  other_signatories: signatories.filter((other) => other !== who),
})
const asMulti = (who: string, changes = {}, call: Call = pay) =>
  tx.Multisig.as_multi({
    ...group(who),
    maybe_timepoint: timepoint,
    call,
    max_weight: weightOf(call),
    ...changes,
  })
const approval = (who: string) =>
  tx.Multisig.approve_as_multi({
    ...group(who),
    maybe_timepoint: timepoint,
    call_hash,
    max_weight: weightOf(pay),
  })

/** A funded multisig, whose payment alice has approved. */
function opened(call: Call = pay) {
  const chain = createRuntime()
  chain.pallets.Balances.mintInto(multisig, 10n * UNIT)
  const outcome = chain.dispatch(alice, asMulti(alice, { maybe_timepoint: undefined }, call))
  return { chain, outcome, reserved: () => chain.pallets.Balances.reservedBalance(alice) }
}

test("a multisig's account follows from its signatories, in any order, and its threshold", () => {
  expect(multisigAccount([charlie, alice, bob], 2)).toBe(
    "0x49daa32c7287890f38b7e1a8cd2961723d36d20baa0bf3b82e0c4bdda93b1c0a",
  )
  expect(multisigAccount(signatories, 3)).not.toBe(multisig)
  expect(() => multisigAccount([alice, alice], 2)).toThrow(/listed twice/)
  expect(() => multisigAccount([alice], 1)).toThrow(/at least 2 signatories/)
  expect(() => multisigAccount(signatories, 0)).toThrow(/threshold must be at least 1/)
})

test("the first approval reserves a deposit, and the last runs the call and frees it", () => {
  const { chain, outcome, reserved } = opened()
  expect(outcome.events.at(-1)?.value).toEqual({
    type: "NewMultisig",
    value: { approving: alice, multisig, call_hash },
  })
  expect(chain.query.Multisig.Multisigs.get(multisig, call_hash)).toEqual({
    when: timepoint,
    deposit: DEPOSIT,
    depositor: alice,
    approvals: [alice],
  })
  expect(reserved()).toBe(DEPOSIT)
  const { events } = chain.dispatch(bob, asMulti(bob))
  expect(events.map(({ value }) => value.type)).toEqual(["Unreserved", "Transfer", "MultisigExecuted"])
  expect([reserved(), chain.pallets.Balances.balance(multisig)]).toEqual([0n, 9n * UNIT])
})

test("approve_as_multi never runs the call, and then any signatory may bring it", () => {
  const { chain } = opened()
  expect(chain.dispatch(bob, approval(bob)).events.map(({ value }) => value.type)).toEqual([
    "MultisigApproval",
  ])
  chain.checkInvariants()
  expect(chain.dispatch(charlie, approval(charlie)).error?.name).toBe("Multisig.AlreadyApproved")
  expect(chain.dispatch(alice, asMulti(alice)).inner[0]?.ok).toBe(true)
})

test("a call that fails uses its approvals up, and as_multi succeeds", () => {
  const tooMuch = tx.Balances.transfer_keep_alive({ dest: dave, value: 11n * UNIT })
  const { chain, reserved } = opened(tooMuch)
  const outcome = chain.dispatch(bob, asMulti(bob, {}, tooMuch))
  expect([outcome.ok, outcome.inner[0]?.error?.name]).toEqual([true, "Token.FundsUnavailable"])
  expect([reserved(), [...chain.query.Multisig.Multisigs.iter()]]).toEqual([0n, []])
})

test.each([
  ["MinimumThreshold", { threshold: 1 }],
  ["TooFewSignatories", { other_signatories: [] }],
  ["TooManySignatories", { other_signatories: Array(100).fill(alice) }],
  ["SignatoriesOutOfOrder", { other_signatories: group(bob).other_signatories.reverse() }],
  ["SenderInSignatories", { other_signatories: signatories }],
  ["NoTimepoint", { maybe_timepoint: undefined }],
  ["WrongTimepoint", { maybe_timepoint: { height: 1, index: 1 } }],
  ["UnexpectedTimepoint", { threshold: 3 }],
  ["MaxWeightTooLow", { max_weight: { ...weightOf(pay), proof_size: weightOf(pay).proof_size - 1n } }],
])("as_multi fails with %s", (error, changes) => {
  const outcome = opened().chain.dispatch(bob, asMulti(bob, changes))
  expect([outcome.error?.name, outcome.changes]).toEqual([`Multisig.${error}`, []])
})

test("only whoever opened an operation may cancel it", () => {
  const { chain, reserved } = opened()
  const cancel = (who: string) =>
    chain.dispatch(who, tx.Multisig.cancel_as_multi({ ...group(who), timepoint, call_hash }))
  expect(cancel(bob).error?.name).toBe("Multisig.NotOwner")
  expect(cancel(alice).events.at(-1)?.value.type).toBe("MultisigCancelled")
  expect(reserved()).toBe(0n)
  expect(cancel(alice).error?.name).toBe("Multisig.NotFound")
})

test.each([UNIT / 2n, 2n * UNIT])(
  "poke_deposit follows a DepositBase of %s, for free, once",
  (DepositBase) => {
    const chain = createRuntime({ constants: { Multisig: { DepositBase } } })
    chain.importState(opened().chain.exportState())
    const poke = () => chain.dispatch(alice, tx.Multisig.poke_deposit({ ...group(alice), call_hash }))
    const new_deposit = DEPOSIT - UNIT + DepositBase
    const outcome = poke()
    expect(outcome.paysFee).toBe(false)
    expect(outcome.events.at(-1)?.value.value).toEqual({
      who: alice,
      call_hash,
      old_deposit: DEPOSIT,
      new_deposit,
    })
    expect(chain.pallets.Balances.reservedBalance(alice)).toBe(new_deposit)
    expect(poke()).toMatchObject({ ok: true, paysFee: true, events: [] })
  },
)

test("as_multi_threshold_1 runs the call at once, and fails if it does", () => {
  const chain = createRuntime()
  const call = tx.Multisig.as_multi_threshold_1({ other_signatories: [bob], call: pay })
  expect(chain.dispatch(alice, call).error?.name).toBe("Token.FundsUnavailable")
  chain.pallets.Balances.mintInto(multisigAccount([alice, bob], 1), 2n * UNIT)
  expect(chain.dispatch(alice, call).events.map(({ value }) => value.type)).toEqual([
    "Transfer",
    "MultisigExecuted",
  ])
})

test("a timepoint has the provider's block and the extrinsic's index", () => {
  const chain = createRuntime({
    pallets: [
      System,
      Balances.with({ genesis: { balances: [[alice, 10n * UNIT]] } }),
      Multisig.with({ config: { BlockNumberProvider: (pallet) => pallet.blockNumber() + 500 } }),
    ],
  })
  chain.submit(alice, tx.System.remark({ remark: "first" }))
  chain.submit(alice, asMulti(alice, { maybe_timepoint: undefined }))
  expect(chain.query.Multisig.Multisigs.get(multisig, call_hash)?.when).toEqual({ height: 501, index: 1 })
})

test("approvals without the depositor's break an invariant", () => {
  const { chain } = opened()
  const forged = { when: timepoint, deposit: DEPOSIT, depositor: alice, approvals: [bob] }
  chain.query.Multisig.Multisigs.insert(multisig, call_hash, forged)
  expect(() => chain.checkInvariants()).toThrow(/without approving it/)
})
