/** Openings that write a rare state raw, and then make the calls that it matters to. */
import { accounts, type Chain, type Hex, multisigAccount, UNIT } from "palletsim"
import type { Json } from "../protocol.js"
import { by, CROWD, type Opening } from "./limits.js"

const { alice, bob, dave } = accounts

/** Root's `set_storage` of what `change` makes of an entry. */
export function rewrite(chain: Chain, item: Json, keys: unknown[], change: (old: Json) => unknown): Json {
  const key: Hex = item.hashedKeyFor(...keys)
  const bytes = chain.store.dryRun(() => {
    item.set(...keys, change(item.get(...keys)))
    return chain.store.get(key) ?? "0x"
  })
  return by(chain, "root", chain.tx.System.set_storage({ items: [[key, bytes]] }))
}

export const PLANTED: Record<string, Opening> = {
  /** No call fills the list of holds, which has room for every reason and two more. */
  holds: {
    focus: "TechnicalCommittee",
    *requests(chain) {
      const hold = { id: { type: "Council", value: "ProposalSubmission" }, amount: 1n }
      const proposal = chain.tx.System.remark({ remark: "" })
      for (const count of [4, 3]) {
        yield rewrite(chain, chain.query.Balances.Holds, [dave], () => Array(count).fill(hold))
        yield by(
          chain,
          dave,
          chain.tx.TechnicalCommittee.propose({ threshold: 2, proposal, length_bound: 3 }),
        )
      }
    },
  },
  /** Assets stop one consumer short of the limit. */
  "all consumers": {
    focus: "Proxy",
    *requests(chain) {
      for (const consumers of [16, 15]) {
        yield rewrite(chain, chain.query.System.Account, [bob], (old) => ({ ...old, consumers }))
        yield by(chain, bob, chain.tx.Proxy.add_proxy({ delegate: alice, proxy_type: "Any", delay: 0 }))
      }
    },
  },
  /** Upgrading is free when nine accounts in ten needed it. */
  "old accounts": {
    focus: "Balances",
    *requests(chain) {
      const who = CROWD.slice(0, 10)
      for (const count of [8, 9, 10]) {
        for (const old of who.slice(0, count))
          yield rewrite(chain, chain.query.System.Account, [old], (info) => ({
            ...info,
            providers: 1,
            data: { ...info.data, free: UNIT, flags: 0n },
          }))
        yield by(chain, alice, chain.tx.Balances.upgrade_accounts({ who }))
      }
    },
  },
  "inactive issuance": {
    focus: "Balances",
    *requests(chain) {
      const { InactiveIssuance, TotalIssuance } = chain.query.Balances
      yield rewrite(chain, InactiveIssuance, [], () => TotalIssuance.get() - 5n)
      for (const delta of [6n, 5n])
        yield by(
          chain,
          "root",
          chain.tx.Balances.force_adjust_total_issuance({ direction: "Decrease", delta }),
        )
    },
  },
  /** The Council takes no deposit, so it has a cost on record only if one is written. */
  "council costs": {
    focus: "Council",
    *requests(chain) {
      const { tx } = chain
      const proposal = tx.System.remark({ remark: "" })
      const proposal_hash = chain.hashOf(proposal)
      yield by(chain, alice, tx.Council.propose({ threshold: 2, proposal, length_bound: 3 }))
      for (const ending of [tx.Council.kill, tx.Council.release_proposal_cost]) {
        yield rewrite(chain, chain.query.Council.CostOf, [proposal_hash], () => [alice, undefined])
        yield by(chain, "root", ending({ proposal_hash }))
      }
    },
  },
  /** As if the constants had changed since the deposits were paid. */
  "stale deposits": {
    focus: "Multisig",
    *requests(chain, { random }) {
      const { tx, query } = chain
      const operation = { threshold: 2, other_signatories: [bob], call_hash: random.bytes(32) }
      const keys = [multisigAccount([alice, bob], 2), operation.call_hash]
      yield by(
        chain,
        alice,
        tx.Multisig.approve_as_multi({ ...operation, max_weight: { ref_time: 0n, proof_size: 0n } }),
      )
      yield by(chain, alice, tx.Proxy.add_proxy({ delegate: bob, proxy_type: "Any", delay: 1 }))
      yield by(chain, bob, tx.Proxy.announce({ real: alice, call_hash: operation.call_hash }))
      for (const deposit of [0n, 2n * UNIT]) {
        yield rewrite(chain, query.Multisig.Multisigs, keys, (old) => ({ ...old, deposit }))
        yield by(chain, alice, tx.Multisig.poke_deposit(operation))
        for (const [item, who] of [
          [query.Proxy.Proxies, alice],
          [query.Proxy.Announcements, bob],
        ] as const) {
          yield rewrite(chain, item, [who], ([entries]) => [entries, deposit])
          yield by(chain, who, tx.Proxy.poke_deposit())
        }
      }
    },
  },
  "short supply": {
    focus: "Assets",
    *requests(chain) {
      const { tx } = chain
      yield by(
        chain,
        "root",
        tx.Assets.force_create({ id: 0, owner: alice, is_sufficient: true, min_balance: 10n }),
      )
      yield by(chain, alice, tx.Assets.mint({ id: 0, beneficiary: alice, amount: 100n }))
      yield rewrite(chain, chain.query.Assets.Asset, [0], (old) => ({ ...old, supply: 40n }))
      for (const amount of [41n, 40n]) {
        yield by(chain, alice, tx.Assets.transfer({ id: 0, target: bob, amount }))
        yield by(chain, alice, tx.Assets.burn({ id: 0, who: alice, amount }))
      }
    },
  },
}
