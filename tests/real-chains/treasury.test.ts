/** Treasury, Democracy, Membership and plain origins in the shape of real chains. */
import { accounts, collective, createRuntime, democracy, origins, UNIT } from "palletsim"
import { definePallet, EnsureOriginOf, EnsureProportionAtLeast, EnsureWithSuccess } from "palletsim/pallets"
import "palletsim/vitest"
import { describe, expect, test } from "vitest"
import { blobs, chainOf } from "./blobs.js"

const { alice, bob, charlie, dave } = accounts
const { root } = origins

function fund(chain, value) {
  const dest = chain.pallets.Treasury.accountId()
  chain.dispatch(alice, chain.tx.Balances.transfer_keep_alive({ dest, value }))
  return chain
}

const unemulated = ({ compatibility }) =>
  compatibility.filter(({ part }) => part === "pallet").map(({ pallet }) => pallet)

test.each(["polkadot14", "kusama14", "polkadot", "polkadotHub", "kitchensink14", "kitchensink"] as const)(
  "on %s they are recognised, and a new chain's issuance is what its accounts were given",
  (name) => {
    const chain = chainOf(name)
    expect(
      unemulated(chain).filter((pallet) => /^(Treasury|Democracy|TechnicalMembership|Origins)$/.test(pallet)),
    ).toEqual([])
    expect(chain.query.Balances.TotalIssuance.get()).toBe(6n * chain.pallets.Balances.balance(alice))
    expect(chain.query.System.Events.get()).toEqual([])
    fund(chain, 1_000n * UNIT).advance(2_000_000)
    chain.checkInvariants()
  },
)

describe("on the kitchensink", () => {
  test("the council proposes externally and the committee fast-tracks", () => {
    const chain = chainOf("kitchensink")
    const { Democracy, Balances } = chain.tx
    const { bounded, vote } = democracy(chain)
    const call = Balances.force_set_balance({ who: dave, new_free: 7_000n * UNIT })
    const hurry = Democracy.fast_track({ proposal_hash: chain.hashOf(call), voting_period: 5, delay: 1 })
    const [council, committee] = [collective(chain, "Council"), collective(chain, "TechnicalCommittee")]
    expect(council.pass(Democracy.external_propose_majority({ proposal: bounded(call) }))).toSucceed()
    expect(committee.pass(hurry)).toSucceed()
    expect(chain.dispatch(bob, vote(0, UNIT))).toSucceed()
    chain.advance(6)
    expect(chain.pallets.Balances.balance(dave)).toBe(7_000n * UNIT)
    expect(chain.compatibility.map(({ message }) => message).join()).toContain(
      "Council is taken to be the council",
    )
  })

  test("a public proposal is enacted after months of blocks", () => {
    const chain = chainOf("kitchensink")
    expect(democracy(chain).pass(chain.tx.System.set_heap_pages({ pages: 1n }))).toSucceed()
    expect(chain.blockNumber).toBeGreaterThan(1_000_000)
  })

  test.each([
    ["kitchensink", "Native"],
    ["kitchensink14", 9],
  ] as const)("a council's spend past its limit fails inside the motion (%s)", (name, asset_kind) => {
    const SpendOrigin = EnsureWithSuccess(EnsureProportionAtLeast("Council", 2, 3), 500n * UNIT)
    const chain = fund(
      createRuntime({ metadata: blobs[name], config: { Treasury: { SpendOrigin } } }),
      900n * UNIT,
    )
    const { tx } = chain
    chain.dispatch(
      root,
      tx.Assets.force_create({ id: 9, owner: alice, is_sufficient: true, min_balance: 1n }),
    )
    chain.dispatch(
      alice,
      tx.Assets.mint({ id: 9, beneficiary: chain.pallets.Treasury.accountId(), amount: 900n * UNIT }),
    )
    const pass = (amount) =>
      collective(chain, "Council").pass(tx.Treasury.spend({ asset_kind, amount, beneficiary: dave }))
    expect(pass(501n * UNIT).inner[0]?.error?.name).toBe("Treasury.InsufficientPermission")
    expect(pass(500n * UNIT)).toSucceed()
    expect(chain.dispatch(bob, tx.Treasury.payout({ index: 0 })).ok).toBe(true)
  })

  test.each(["TechnicalMembership", "TechnicalCommittee"])(
    "the members that genesis gives %s are those of both",
    (pallet) => {
      const chain = createRuntime({
        metadata: blobs.kitchensink,
        genesis: { [pallet]: { members: [alice, bob] } },
      })
      chain.dispatch(root, chain.tx.TechnicalMembership.add_member({ who: charlie }))
      expect(chain.query.TechnicalCommittee.Members.get()).toEqual([alice, bob, charlie].sort())
    },
  )

  test("a user's own Treasury runs in the place of ours, and slashed deposits are then burnt", () => {
    const pallets = [definePallet({ name: "Treasury", index: 99 })]
    const chain = createRuntime({ metadata: blobs.kitchensink, pallets })
    expect(chain.advance(1_000_000).events).toEqual([])
    chain.dispatch(bob, democracy(chain).propose(chain.tx.System.remark({ remark: "0x" })))
    expect(chain.dispatch(root, chain.tx.Democracy.cancel_proposal({ prop_index: 0 }))).toEmit(
      "Balances.Rescinded",
    )
  })
})

describe("on Polkadot", () => {
  const here = { parents: 0, interior: "Here" }
  const spend = ({ tx }) =>
    tx.Treasury.spend({
      asset_kind: { type: "V4", value: { location: here, asset_id: here } },
      amount: 5n,
      beneficiary: { type: "V4", value: here },
    })

  test("a payout that needs XCM says so, and shows how to give a paymaster", () => {
    const chain = chainOf("polkadot")
    chain.dispatch(root, spend(chain))
    const before = chain.stateRoot()
    expect(() => chain.dispatch(bob, chain.tx.Treasury.payout({ index: 0 }))).toThrow(
      /through XCM.*config: \{ Treasury: \{ Paymaster: \{ pay:/,
    )
    expect(chain.stateRoot()).toBe(before)
  })

  test("with a paymaster and a limit, a track's origin spends", () => {
    const Paymaster = { pay: () => 7n, checkPayment: () => "Success" as const }
    const SpendOrigin = EnsureOriginOf("Origins", { SmallTipper: 5n })
    const chain = createRuntime({
      metadata: blobs.polkadot,
      config: { Treasury: { Paymaster, SpendOrigin } },
    })
    const { payout, check_status } = chain.tx.Treasury
    expect(chain.dispatch(origins.of("Origins", "SmallTipper"), spend(chain))).toSucceed()
    expect(chain.dispatch(bob, payout({ index: 0 })).events[0].value.value).toEqual({
      index: 0,
      payment_id: 7n,
    })
    expect(chain.dispatch(bob, check_status({ index: 0 })).paysFee).toBe(false)
  })
})

describe("an older treasury", () => {
  test("takes proposals against a bond, which an award returns and a rejection sends to the pot", () => {
    const chain = fund(chainOf("polkadot14"), 1_000n * UNIT)
    const { propose_spend, approve_proposal, reject_proposal } = chain.tx.Treasury
    const { ProposalBondMinimum: least, ProposalBondMaximum: most, SpendPeriod } = chain.constants.Treasury
    for (const value of [UNIT, 40n * UNIT, 10n ** 6n * UNIT])
      chain.dispatch(bob, propose_spend({ value, beneficiary: dave }))
    expect(chain.pallets.Balances.reservedBalance(bob)).toBe(least + 2n * UNIT + most)
    const pot = chain.pallets.Treasury.pot()
    chain.dispatch(root, reject_proposal({ proposal_id: 0 }))
    expect(chain.pallets.Treasury.pot()).toBe(pot + least)
    expect(chain.dispatch(root, approve_proposal({ proposal_id: 0 })).error.name).toBe(
      "Treasury.InvalidIndex",
    )
    chain.dispatch(root, approve_proposal({ proposal_id: 1 }))
    chain.advanceUntil("Treasury.Awarded")
    expect([chain.blockNumber, chain.pallets.Balances.reservedBalance(bob)]).toEqual([SpendPeriod, most])
    chain.checkInvariants()
  })

  test.each([0n, UNIT])("with a pot of %s, skipping equals opening every block", (pot) => {
    const chain = createRuntime({ metadata: blobs.kusama14, constants: { Treasury: { SpendPeriod: 7 } } })
    if (pot > 0n) fund(chain, pot)
    const slow = chain.fork()
    const treasuryOf = ({ query: { Treasury } }) => [
      Treasury.Approvals.exists(),
      Treasury.LastSpendPeriod.get(),
      Treasury.Deactivated.get(),
    ]
    const blocks = Array.from({ length: 40 }, () => slow.advance().blocks).flat()
    expect(chain.advance(40).blocks).toEqual(blocks)
    expect(blocks.filter(({ block }) => block % 7 === 0)).toHaveLength(5)
    expect(treasuryOf(chain)).toEqual(treasuryOf(slow))
  })
})

test("a treasury whose assets are not emulated still pays the native token", () => {
  const pallets = [definePallet({ name: "Assets", index: 0 })]
  const { dispatch, tx, pallets: api } = createRuntime({ metadata: blobs.kitchensink, pallets })
  const { alice, bob } = accounts
  const amount = 10n ** 15n
  dispatch(alice, tx.Balances.transfer_keep_alive({ dest: api.Treasury.accountId(), value: 2n * amount }))
  for (const asset_kind of ["Native", { type: "WithId", value: 1 }])
    dispatch(origins.root, tx.Treasury.spend({ asset_kind, amount, beneficiary: bob }))
  expect(dispatch(alice, tx.Treasury.payout({ index: 0 }))).toEmit("Balances.Transfer", { to: bob, amount })
  expect(() => dispatch(alice, tx.Treasury.payout({ index: 1 }))).toThrow("Treasury.payout is not emulated")
})
