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

// They take all that they took as foreign pallets, and check it when they run.
declare const value: unknown
const after = { type: "After", value: 1 }
tx.Referenda.submit({ proposal_origin: value, proposal: value, enactment_moment: after })
tx.Treasury.spend_local({ amount: value, beneficiary: value, of_this_chain: 1 })
query.Scheduler.Agenda.insert(value, value)
query.Treasury.Approvals.put(value)
const { constants } = createRuntime({ metadata: "0x", constants: { Treasury: { Burn: value } } })

// What they give is still typed.
export const deposit: bigint = constants.Referenda.SubmissionDeposit
export const when: number = tx.Scheduler.cancel({ when: value, index: 0 }).value.value.when
// @ts-expect-error A block is a number.
export const text: string = tx.Scheduler.cancel({ when: 1, index: 0 }).value.value.when
