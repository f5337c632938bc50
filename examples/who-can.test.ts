import { account, accounts, createRuntime, multisigAccount, pureAccountOf, UNIT } from "palletsim"
import { whoCan } from "palletsim/explore"
import { expect, test } from "vitest"

const { alice, bob, charlie, dave, eve } = accounts

/** A company's funds are in a pure account, which two of its three directors control. */
function company() {
  const chain = createRuntime({ genesis: { Sudo: { key: undefined } } })
  const { dispatch, pallets, tx } = chain
  const directors = { signatories: [alice, bob, charlie], threshold: 2 }
  const board = multisigAccount(directors.signatories, directors.threshold)
  pallets.Balances.mintInto(board, 10n * UNIT)
  const vault = pureAccountOf(
    dispatch(board, tx.Proxy.create_pure({ proxy_type: "Any", delay: 0, index: 0 })),
  )
  pallets.Balances.mintInto(vault, 1_000n * UNIT)

  const whoCanSpend = () =>
    whoCan(chain, {
      signers: [alice, bob, charlie, dave, eve],
      multisigs: [directors],
      calls: [tx.Balances.transfer_keep_alive({ dest: account("thief"), value: 100n * UNIT })],
      goal: ({ pallets }) => pallets.Balances.totalBalance(vault) < 1_000n * UNIT,
      names: { board, vault },
    })
  return { chain, board, vault, whoCanSpend }
}

test("only two directors can spend, although dave may vote for the vault", async () => {
  const { chain, vault, whoCanSpend } = company()
  chain.dispatch(vault, chain.tx.Proxy.add_proxy({ delegate: dave, proxy_type: "Governance", delay: 0 }))

  const answer = await whoCanSpend()
  expect(answer.complete).toBe(true)
  // The second argument puts the tree of who acts through whom in a failure's message.
  expect(
    answer.coalitions.map(({ signers }) => signers),
    String(answer),
  ).toEqual([
    [alice, bob],
    [alice, charlie],
    [bob, charlie],
  ])
})

test("a NonTransfer proxy of the board can spend alone", async () => {
  const { chain, board, vault, whoCanSpend } = company()
  chain.dispatch(board, chain.tx.Proxy.add_proxy({ delegate: eve, proxy_type: "NonTransfer", delay: 0 }))

  const [least] = (await whoCanSpend()).coalitions
  expect(least?.signers).toEqual([eve])
  for (const step of least?.steps ?? []) {
    if (step.op === "advance") chain.advance(step.blocks)
    else chain.dispatch(step.origin, step.call)
  }
  expect(chain.pallets.Balances.totalBalance(vault)).toBe(900n * UNIT)
})
