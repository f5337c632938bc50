/** What is timed against the real pallets. */
import { type AccountId, accounts, type Call, type Chain, type RuntimeOptions, UNIT } from "palletsim"
import { FUNDS, receiverOf, senderOf, transferOf } from "./people.js"

export const PEOPLE = 1000
export const CALLS = 20_000

export type Send = (signer: AccountId, call: Call) => void

export interface Stage {
  readonly chain: Chain
  readonly people: readonly AccountId[]
  /** Whether the calls are built before the clock starts. */
  readonly isAhead: boolean
}

export interface Workload {
  readonly name: string
  /** How many times as fast as native it must be, with its calls built beforehand and with nothing deferred. */
  readonly targets?: { readonly ahead: number; readonly whole?: number }
  readonly op?: "submit"
  /** Whether every call fails. Otherwise every call succeeds. */
  readonly fails?: true
  genesis?(people: readonly AccountId[]): RuntimeOptions["genesis"]
  /** Untimed calls. */
  setUp?(stage: Stage, send: Send): void
  /** Sends `CALLS` calls. */
  script(stage: Stage, send: Send): void
}

const TARGETS = { ahead: 2, whole: 1 }

function sendTransfers({ chain, people }: Stage, send: Send): void {
  for (let i = 0; i < CALLS; i++) send(senderOf(people, i), transferOf(chain, people, i))
}

const delegateOf = (people: readonly AccountId[], i: number) => senderOf(people, i + 1)

// No asset id comes twice in a process, so its key is never found hashed already.
let nextAsset = 1

export const WORKLOADS: readonly Workload[] = [
  { name: "`Balances.transfer_keep_alive`", targets: TARGETS, script: sendTransfers },
  {
    name: "`Assets.transfer`",
    targets: TARGETS,
    genesis: (people) => ({
      Assets: { assets: [[0, accounts.alice, true, 1n]], accounts: people.map((who) => [0, who, FUNDS]) },
    }),
    script({ chain: { tx }, people }, send) {
      for (let i = 0; i < CALLS; i++) {
        const target = receiverOf(people, i)
        send(senderOf(people, i), tx.Assets.transfer({ id: 0, target, amount: UNIT + BigInt(i) }))
      }
    },
  },
  {
    name: "A transfer through `Proxy.proxy`",
    targets: TARGETS,
    setUp({ chain: { tx }, people }, send) {
      for (let i = 0; i < PEOPLE; i++) {
        const delegate = delegateOf(people, i)
        send(senderOf(people, i), tx.Proxy.add_proxy({ delegate, proxy_type: "Any", delay: 0 }))
      }
    },
    script({ chain, people }, send) {
      for (let i = 0; i < CALLS; i++) {
        const call = transferOf(chain, people, i)
        const real = senderOf(people, i)
        send(delegateOf(people, i), chain.tx.Proxy.proxy({ real, force_proxy_type: undefined, call }))
      }
    },
  },
  {
    name: "`vested_transfer`, then `vest`",
    targets: TARGETS,
    script({ chain: { tx }, people }, send) {
      for (let i = 0; i < CALLS / 2; i++) {
        // Each runs for about 50 blocks from the one that it is made in, so an account has two or three.
        const schedule = {
          locked: 50n * UNIT + BigInt(i),
          per_block: UNIT,
          starting_block: Math.floor(i / 50),
        }
        const target = receiverOf(people, i)
        send(senderOf(people, i), tx.Vesting.vested_transfer({ target, schedule }))
        send(target, tx.Vesting.vest())
      }
    },
  },
  {
    name: "A motion that creates an asset",
    targets: { ahead: TARGETS.ahead },
    script({ chain, people, isAhead }, send) {
      const { Council, Assets } = chain.tx
      const { alice, bob, charlie } = accounts
      for (let index = 0; index < CALLS / 4; index++) {
        const asset = {
          id: nextAsset++,
          owner: senderOf(people, index),
          is_sufficient: true,
          min_balance: 1n,
        }
        const proposal = Assets.force_create(asset)
        // A call caches its hash and weight. Off the clock, a copy is asked, so that dispatch still pays.
        const asked = isAhead ? Assets.force_create(asset) : proposal
        const hash = chain.hashOf(asked)
        const length_bound = chain.lengthOf(asked)
        const proposal_weight_bound = chain.weightOf(asked)
        send(alice, Council.propose({ threshold: 2, proposal, length_bound }))
        send(alice, Council.vote({ proposal: hash, index, approve: true }))
        send(bob, Council.vote({ proposal: hash, index, approve: true }))
        send(charlie, Council.close({ proposal_hash: hash, index, proposal_weight_bound, length_bound }))
      }
    },
  },
  {
    name: "A transfer that fails",
    fails: true,
    script({ chain: { tx }, people }, send) {
      for (let i = 0; i < CALLS; i++) {
        const value = 2n * FUNDS + BigInt(i)
        send(senderOf(people, i), tx.Balances.transfer_keep_alive({ dest: receiverOf(people, i), value }))
      }
    },
  },
  { name: "A transfer through `submit`", op: "submit", script: sendTransfers },
]
