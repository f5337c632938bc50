/** Each way in which real FRAME breaks an invariant, as calls that the reference can run too. */
import { account, accounts, type Chain, pureAccount, UNIT } from "palletsim"
import type { Json } from "./protocol.js"

const { alice, bob, charlie, dave } = accounts
const nobody = account("nobody")
const seed = { spawner: alice, index: 0, height: 1, ext_index: 0 }
const pure = pureAccount({ ...seed, proxy_type: 0 })
const anyProxy = { proxy_type: "Any", delay: 0 } as const

export interface KnownBreak {
  readonly name: string
  readonly options?: Json
  steps(chain: Chain): [origin: Json, call: Json][]
  /** What `checkInvariants()` says, if it minds. */
  readonly plain?: RegExp
  /** What it says with `exact`, if only that minds. */
  readonly exact?: RegExp
}

export const knownBreaks: KnownBreak[] = [
  {
    name: "force_adjust_total_issuance changes no account",
    steps: ({ tx }) => [
      ["root", tx.Balances.force_adjust_total_issuance({ direction: "Decrease", delta: 1n })],
    ],
    plain: /^issuance: TotalIssuance is 5999999999999999999, but the funds sum to 6000000000000000000$/,
  },
  {
    name: "force_set_balance saturates the issuance",
    steps: ({ tx }) => [["root", tx.Balances.force_set_balance({ who: bob, new_free: 2n ** 128n - 1n })]],
    plain: /^issuance: TotalIssuance is 340282366920938463463374607431768211455,/,
  },
  {
    name: "force_unreserve does not tell the pallet that took the deposit",
    steps: ({ tx }) => [
      [alice, tx.Proxy.add_proxy({ delegate: bob, ...anyProxy })],
      ["root", tx.Balances.force_unreserve({ who: alice, amount: 1n })],
    ],
    plain: /^reserves: the chain as a whole has \d+ reserved, but the pallets claim \d+ \(Proxy \d+\)$/,
  },
  {
    name: "a raw write can do anything",
    steps: ({ tx, query }) => [
      ["root", tx.System.kill_storage({ keys: [query.System.Account.hashedKeyFor(bob)] })],
    ],
    plain: /^issuance: /,
  },
  {
    name: "set_members accepts more than MaxMembers",
    options: { constants: { Council: { MaxMembers: 3 } } },
    steps: ({ tx }) => [
      ["root", tx.Council.set_members({ new_members: [alice, bob, charlie, dave], old_count: 3 })],
    ],
    plain: /^Council.tryState: there are 4 members/,
  },
  {
    name: "an account without funds can vest to itself, and gets a lock with nothing frozen",
    steps: ({ tx }) => [
      [
        nobody,
        tx.Vesting.vested_transfer({
          target: nobody,
          schedule: { locked: UNIT, per_block: 1n, starting_block: 9 },
        }),
      ],
    ],
    plain: /^Balances.tryState: .* has a lock or freeze of 1000000000000, but 0 frozen/,
  },
  {
    name: "force_asset_status changes the owner without moving the deposit",
    steps: ({ tx }) => {
      const team = { owner: bob, issuer: bob, admin: bob, freezer: bob }
      return [
        [alice, tx.Assets.create({ id: 1, admin: alice, min_balance: 1n })],
        [
          "root",
          tx.Assets.force_asset_status({
            id: 1,
            ...team,
            min_balance: 1n,
            is_sufficient: false,
            is_frozen: false,
          }),
        ],
      ]
    },
    exact: /^reserves: (alice has \d+ reserved, but the pallets claim 0|bob has 0 reserved)/,
  },
  {
    name: "Assets.transfer_all loses an amount that would not fit the supply a second time",
    steps: ({ tx }) => [
      [alice, tx.Assets.create({ id: 1, admin: alice, min_balance: 1n })],
      [alice, tx.Assets.mint({ id: 1, beneficiary: alice, amount: 2n ** 127n })],
      [alice, tx.Assets.transfer_all({ id: 1, dest: bob, keep_alive: false })],
    ],
    exact: /^supply: .* but its balances sum to 0$/,
  },
  {
    name: "a pure account's deposit rests on its spawner",
    steps: ({ tx }) => [[alice, tx.Proxy.create_pure({ ...anyProxy, index: 0 })]],
    exact: /^reserves: alice has \d+ reserved, but the pallets claim 0/,
  },
  {
    name: "a pure account that removes its proxies strands that deposit",
    steps: ({ tx }) => [
      [alice, tx.Proxy.create_pure({ ...anyProxy, index: 0 })],
      [alice, tx.Proxy.proxy({ real: pure, call: tx.Proxy.remove_proxies() })],
    ],
    exact: /^reserves: alice has \d+ reserved, but the pallets claim 0/,
  },
  {
    name: "kill_pure takes what the pure account paid out of the spawner's other deposits",
    steps: ({ tx }) => [
      [alice, tx.Proxy.add_proxy({ delegate: bob, ...anyProxy })],
      [alice, tx.Proxy.create_pure({ ...anyProxy, index: 0 })],
      [alice, tx.Balances.transfer_keep_alive({ dest: pure, value: 10n * UNIT })],
      [pure, tx.Proxy.add_proxy({ delegate: bob, ...anyProxy })],
      [pure, tx.Proxy.kill_pure({ ...seed, proxy_type: "Any" })],
    ],
    exact: /^reserves: /,
  },
  {
    name: "proposing a call again strands the hold of its earlier motion",
    steps: ({ tx, hashOf }) => {
      const proposal = tx.System.remark({ remark: "0x" })
      const propose = tx.TechnicalCommittee.propose({ threshold: 2, proposal, length_bound: 99 })
      return [
        [dave, propose],
        ["root", tx.TechnicalCommittee.disapprove_proposal({ proposal_hash: hashOf(proposal) })],
        [dave, propose],
      ]
    },
  },
  {
    name: "genesis locks only the last of two vesting schedules",
    options: {
      genesis: {
        Vesting: {
          vesting: [
            [bob, 5, 10, "0"],
            [bob, 5, 10, `${999_000n * UNIT}`],
          ],
        },
      },
    },
    steps: () => [],
  },
]
