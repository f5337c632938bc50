/** For the compiler alone: what a real chain's types allow of the governance pallets. */
import { accounts, createRuntime, origins } from "palletsim"

const { query, tx, pallets, dispatch } = createRuntime({
  metadata: "0x",
  config: { Scheduler: { Preimages: "Preimage" }, Democracy: {} },
  constants: { Preimage: { BaseDeposit: 0n } },
})

export const count: number = query.Treasury.ProposalCount.get()
export const since: number | undefined = query.Scheduler.IncompleteSince.get()
export const length: number | undefined = pallets.Preimage.len("0x")
export const members: readonly string[] = query.TechnicalMembership.Members.get()

dispatch(origins.root, tx.Whitelist.whitelist_call({ call_hash: "0x" }))
tx.Referenda.cancel({ index: 0 })
tx.FellowshipReferenda.cancel({ index: 0 })
tx.ConvictionVoting.undelegate({ class: 0 })
tx.Democracy.second({ proposal: 0 })
tx.FellowshipCollective.add_member({ who: accounts.alice })

// Each chain chooses these types, and an older release has more calls and items.
tx.Treasury.spend({
  asset_kind: { type: "V4", value: {} },
  amount: 1n,
  beneficiary: { type: "V4", value: {} },
})
tx.Treasury.propose_spend?.({ value: 1n, beneficiary: accounts.alice })
query.Democracy.StorageVersion?.get()

// @ts-expect-error A block is a number.
tx.Scheduler.cancel({ when: "soon", index: 0 })
