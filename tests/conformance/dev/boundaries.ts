/** Openings that meet a boundary exactly, or give a call two reasons to fail, to show which comes first. */
import { account, accounts } from "palletsim"
import { by, type Opening, submitted } from "./limits.js"

const { alice, bob, charlie, dave } = accounts
const grace = account("grace")

export const BOUNDARIES: Record<string, Opening> = {
  "last funds": {
    focus: "Balances",
    *requests(chain) {
      const { tx, constants, query } = chain
      const remark = tx.System.remark({ remark: "" })
      const { fee } = chain.store.dryRun(() => chain.submit(alice, remark))
      const minimum = constants.Balances.ExistentialDeposit
      const endow = (new_free: bigint) =>
        by(chain, "root", tx.Balances.force_set_balance({ who: grace, new_free }))
      for (const free of [fee + minimum - 1n, fee + minimum]) {
        yield endow(free)
        yield submitted(chain, grace, remark)
      }
      const deposit = constants.Assets.AssetDeposit
      for (const free of [deposit - 1n, deposit, deposit + minimum - 1n, deposit + minimum]) {
        yield endow(free)
        yield by(chain, grace, tx.Assets.create({ id: 0, admin: grace, min_balance: 1n }))
      }
      for (const more of [0n, 1n]) {
        const value = query.Balances.TotalIssuance.get() + more
        yield by(chain, alice, tx.Balances.transfer_allow_death({ dest: bob, value }))
      }
      // With its deposit gone, the asset cannot change hands.
      yield by(chain, "root", tx.Balances.force_unreserve({ who: grace, amount: 1n }))
      yield by(chain, grace, tx.Assets.transfer_ownership({ id: 0, owner: bob }))
    },
  },
  "two faults": {
    focus: "Multisig",
    *requests(chain, { random }) {
      const { tx } = chain
      const operation = { threshold: 2, call_hash: random.bytes(32) }
      const max_weight = { ref_time: 0n, proof_size: 0n }
      yield by(
        chain,
        alice,
        tx.Multisig.approve_as_multi({ ...operation, other_signatories: [bob], max_weight }),
      )
      const timepoint = { height: 2, index: 0 }
      yield by(
        chain,
        bob,
        tx.Multisig.cancel_as_multi({ ...operation, other_signatories: [alice], timepoint }),
      )
      yield by(chain, bob, tx.Sudo.set_key({ new: "Index" }))
    },
  },
  /** The silent members of the TechnicalCommittee follow a majority, which half is not. */
  "split vote": {
    focus: "TechnicalCommittee",
    *requests(chain) {
      const { set_members, propose, vote, close } = chain.tx.TechnicalCommittee
      const proposal = chain.tx.System.remark({ remark: "" })
      const hash = chain.hashOf(proposal)
      yield by(chain, "root", set_members({ new_members: [alice, bob, charlie, dave], old_count: 3 }))
      yield by(chain, alice, propose({ threshold: 3, proposal, length_bound: 3 }))
      for (const [who, approve] of [
        [alice, true],
        [bob, true],
        [charlie, true],
        [alice, false],
      ] as const)
        yield by(chain, who, vote({ proposal: hash, index: 0, approve }))
      for (const blocks of [chain.constants.TechnicalCommittee.MotionDuration - 1, 1]) {
        yield { op: "advance", blocks }
        const bounds = { proposal_weight_bound: chain.weightOf(proposal), length_bound: 3 }
        yield by(chain, alice, close({ proposal_hash: hash, index: 0, ...bounds }))
      }
    },
  },
}
