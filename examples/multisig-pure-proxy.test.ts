import { type AccountId, accounts, type Call, multisigAccount, pureAccountOf, UNIT } from "palletsim"
import { expect, test } from "palletsim/vitest"

const { alice, bob, charlie, dave } = accounts
const signatories = [alice, bob, charlie]
const multisig = multisigAccount(signatories, 2)

test("two of three signatories spend from the multisig's pure proxy", ({ chain }) => {
  const { dispatch, query, tx } = chain
  const approve = (signer: AccountId, call: Call) =>
    dispatch(
      signer,
      tx.Multisig.as_multi({
        threshold: 2,
        other_signatories: signatories.filter((who) => who !== signer).sort(),
        // The first approval has no timepoint. Each later one names the first one's.
        maybe_timepoint: query.Multisig.Multisigs.get(multisig, chain.hashOf(call))?.when,
        call,
        max_weight: chain.weightOf(call),
      }),
    )

  // The multisig is the spawner, so it pays the pure proxy's deposit.
  dispatch(alice, tx.Balances.transfer_keep_alive({ dest: multisig, value: 100n * UNIT }))
  const create = tx.Proxy.create_pure({ proxy_type: "Any", delay: 0, index: 0 })
  approve(alice, create)
  const vault = pureAccountOf(approve(bob, create))
  dispatch(alice, tx.Balances.transfer_keep_alive({ dest: vault, value: 50n * UNIT }))

  const pay = tx.Proxy.proxy({
    real: vault,
    call: tx.Balances.transfer_keep_alive({ dest: dave, value: UNIT }),
  })
  expect(dispatch(alice, pay)).toFailWith("Proxy.NotProxy")
  expect(approve(alice, pay)).not.toChangeBalance(dave)
  const paid = approve(charlie, pay)
  expect(paid).toSucceed()
  expect(paid).toEmit("Balances.Transfer", { from: vault, to: dave, amount: UNIT })
})
