/** Openings that take a chain to a limit which random steps would hardly reach. */
import { type Call, type Caller, signedCaller } from "@palletsim/pallets"
import { account, accounts, type Chain, type Hex, origins, UNIT } from "palletsim"
import type { GeneratorContext } from "../../../packages/testing/src/generate/context.js"
import type { Json } from "../protocol.js"
import { toRequest } from "./requests.js"

const { alice, bob, charlie, dave } = accounts
export const CROWD = Array.from({ length: 101 }, (_, i) => account(`member ${i}`)).sort()

export interface Opening {
  /** The pallet that the random steps after it favour. */
  readonly focus: string
  /** The constants that it needs. */
  readonly constants?: Json
  requests(chain: Chain, context: GeneratorContext): Iterable<Json>
}

export type Sender = Hex | "root" | Caller

function callerOf(who: Sender): Caller {
  if (typeof who === "object") return who
  return who === "root" ? origins.root : signedCaller(who)
}

export const by = (chain: Chain, who: Sender, call: Call) =>
  toRequest(chain, { op: "dispatch", origin: callerOf(who), call })

export const submitted = (chain: Chain, signer: Hex, call: Call) =>
  toRequest(chain, { op: "submit", signer, call, tip: 0n })

/** Dispatches what `make` gives for each of `count` numbers, and for one more than fits. */
export const fill = (
  focus: string,
  count: number,
  make: (chain: Chain, i: number, context: GeneratorContext) => readonly [Sender, Call],
): Opening => ({
  focus,
  *requests(chain, context) {
    for (let i = 0; i <= count; i++) yield by(chain, ...make(chain, i, context))
  },
})

/** What stands before and after a call that is wrapped once: batch, batch_all, force_batch, as_derivative, sudo, if_else. */
const WRAPPERS = [["280004"], ["280204"], ["280404"], ["28010000"], ["ff00"], ["2806", "000000"]] as const

export const LIMITS: Record<string, Opening> = {
  schedules: fill("Vesting", 28, ({ tx }, i, { random }) => [
    alice,
    tx.Vesting.vested_transfer({
      target: bob,
      schedule: {
        locked: UNIT * BigInt(i + 1),
        per_block: UNIT / random.oneOf(1n, 9n),
        starting_block: random.below(20),
      },
    }),
  ]),
  // The last is the first again, so it is both one too many and a duplicate.
  proxies: fill("Proxy", 33, ({ tx }, i) => [
    alice,
    tx.Proxy.add_proxy({
      delegate: i % 3 ? bob : charlie,
      proxy_type: i % 11 ? "Any" : "Assets",
      delay: i % 33,
    }),
  ]),
  announcements: fill("Proxy", 33, ({ tx }, i, { random }) =>
    i === 0
      ? [alice, tx.Proxy.add_proxy({ delegate: bob, proxy_type: "Any", delay: 1 })]
      : [bob, tx.Proxy.announce({ real: alice, call_hash: random.bytes(32) })],
  ),
  ...Object.fromEntries(
    (["Council", "TechnicalCommittee"] as const).map((name) => [
      `${name} motions`,
      fill(name, 100, ({ tx }, i) => [
        name === "Council" ? alice : dave,
        tx[name].propose({ threshold: 2, proposal: tx.System.remark({ remark: `${i}` }), length_bound: 9 }),
      ]),
    ]),
  ),
  members: fill("Council", 2, ({ tx }, i) => [
    "root",
    tx.Council.set_members({
      new_members: [alice, bob, ...CROWD.slice(0, 97 + i)],
      prime: bob,
      old_count: 100,
    }),
  ]),
  signatories: fill("Multisig", 3, ({ tx }, i) => {
    const other_signatories = CROWD.slice(0, 99 + (i % 2))
    const call = tx.System.remark_with_event({ remark: "all of us" })
    const max_weight = { ref_time: 0n, proof_size: 0n }
    return i < 2
      ? [alice, tx.Multisig.as_multi_threshold_1({ other_signatories, call })]
      : [alice, tx.Multisig.as_multi({ threshold: 100, other_signatories, call, max_weight })]
  }),
  consumers: {
    focus: "Assets",
    *requests(chain, { random }) {
      const { tx } = chain
      for (let id = 0; id < random.oneOf(14, 15, 16, 17); id++) {
        yield by(
          chain,
          "root",
          tx.Assets.force_create({ id, owner: alice, is_sufficient: false, min_balance: 1n }),
        )
        for (const who of [bob, dave])
          yield by(chain, alice, tx.Assets.mint({ id, beneficiary: who, amount: 5n }))
      }
    },
  },
  issuance: {
    focus: "Balances",
    *requests(chain, context) {
      const room = 2n ** 128n - 1n - chain.query.Balances.TotalIssuance.get()
      for (const who of context.random.sample([alice, bob], context.random.between(1, 2))) {
        const new_free = context.near(context.random.oneOf(room, 2n ** 128n - 1n))
        yield by(chain, "root", chain.tx.Balances.force_set_balance({ who, new_free }))
      }
    },
  },
  "last blocks": {
    focus: "Vesting",
    *requests(_, { random }) {
      yield { op: "advance", blocks: 2 ** 32 - random.oneOf(2, 3, 40, 120) }
    },
  },
  /** FRAME has 255 storage layers, and decodes calls 256 levels deep. */
  nesting: {
    focus: "Utility",
    *requests(chain, context) {
      const { random } = context
      for (const depth of [random.between(250, 253), 254, 255, 256, 257]) {
        const kinds = random.sample(WRAPPERS, random.oneOf(1, 1, 2))
        const core = random.chance(0.5)
          ? chain.tx.Balances.transfer_keep_alive({ dest: bob, value: UNIT })
          : context.callFor(signedCaller(alice))
        let digits = chain.encodeCall(core).slice(2)
        for (let level = 0; level < depth; level++) {
          const [before, after = ""] = random.pick(kinds) ?? WRAPPERS[0]
          digits = before + digits + after
        }
        const call = `0x${digits}`
        yield random.chance(0.7)
          ? { op: "dispatch", origin: alice, call }
          : { op: "submit", signer: alice, call }
      }
    },
  },
  /** Extrinsics that declare just about all the weight that their class has left. */
  "block weight": {
    focus: "Sudo",
    *requests(chain, { random }) {
      const { tx, constants, query } = chain
      for (let i = 0; i < 16; i++) {
        // Operational calls reach into their reserve only once the normal ones have taken all that they may.
        if (i > 3 && random.chance(0.15)) yield { op: "advance", blocks: 1 }
        const kind = i > 3 ? random.oneOf("normal", "operational") : i < 3 ? "normal" : "operational"
        const part = i > 3 ? random.oneOf("ref_time", "proof_size") : "ref_time"
        const call =
          kind === "normal" ? tx.System.remark({ remark: "" }) : tx.System.set_heap_pages({ pages: 1n })
        const weighing = (amount: bigint) =>
          tx.Sudo.sudo_unchecked_weight({ call, weight: { ref_time: 0n, proof_size: 0n, [part]: amount } })
        // The most that fits is found by trying, so that both it and one more are asked of the reference.
        let [fits, fails] = [0n, constants.System.BlockWeights.max_block[part] + 1n]
        while (fails - fits > 1n) {
          const middle = (fits + fails) / 2n
          if (chain.store.dryRun(() => chain.submit(alice, weighing(middle)).included)) fits = middle
          else fails = middle
        }
        yield submitted(chain, alice, weighing(fails))
        const isEmpty = query.System.BlockWeight.get()[kind][part] === 0n
        yield submitted(chain, alice, weighing(isEmpty ? fits / random.oneOf(1n, 2n) : fits))
      }
    },
  },
  /** `BlockSize` is set, since filling a block for real would take megabytes of requests. */
  "block length": {
    focus: "System",
    *requests(chain, { random }) {
      const { tx, query, constants } = chain
      for (const kind of ["normal", "operational"] as const) {
        const call =
          kind === "normal"
            ? tx.System.remark({ remark: random.bytes(random.below(80)) })
            : tx.Sudo.sudo({ call: tx.System.set_heap_pages({ pages: 1n }) })
        const before = query.System.BlockSize.get() ?? 0
        yield submitted(chain, alice, call)
        const room = constants.System.BlockLength.max[kind] - ((query.System.BlockSize.get() ?? 0) - before)
        for (const used of [room + 1, room]) {
          const bytes = Buffer.from(Uint32Array.of(used).buffer)
          yield by(
            chain,
            "root",
            tx.System.set_storage({ items: [[query.System.BlockSize.hashedKeyFor(), bytes]] }),
          )
          yield submitted(chain, alice, call)
        }
        yield { op: "advance", blocks: 1 }
      }
    },
  },
  /** The first call fails where it can, so that the longest batch allowed ends early. */
  "batch size": {
    focus: "Utility",
    *requests(chain, { random }) {
      const { tx, constants } = chain
      const name = random.oneOf("batch", "batch_all", "force_batch")
      const limit = constants.Utility.batched_calls_limit
      for (const count of name === "force_batch" ? [limit + 1] : [limit, limit + 1])
        yield by(chain, charlie, tx.Utility[name]({ calls: Array(count).fill(tx.Vesting.vest()) }))
    },
  },
}
