import "palletsim/vitest"
import { account, accounts, collective, createRuntime, governancePallets, origins, UNIT } from "palletsim"
import {
  Balances,
  defineTreasury,
  EnsureRoot,
  FrameError,
  fail,
  PayAssetFromAccount,
  System,
  Treasury,
} from "palletsim/pallets"
import { AccountId, u32, u64 } from "palletsim/storage"
import { describe, expect, test } from "vitest"

const { alice, bob, dave } = accounts
const { root } = origins
const ED = UNIT / 1_000n
const smallSpender = origins.of("Origins", "SmallSpender")
const names = ({ events }) => events.map(({ type, value }) => `${type}.${value.type}`)
const spend = ({ tx }, amount, more = {}) =>
  tx.Treasury.spend({ asset_kind: "Native", amount, beneficiary: dave, ...more })

function funded(pot = 1_000n * UNIT, options = {}) {
  const chain = createRuntime({ pallets: governancePallets, ...options })
  const dest = chain.pallets.Treasury.accountId()
  chain.dispatch(alice, chain.tx.Balances.transfer_keep_alive({ dest, value: pot }))
  return chain
}

const withConfig = (config) => ({
  pallets: governancePallets.map((pallet) => (pallet.name === "Treasury" ? pallet.with({ config }) : pallet)),
})

describe("the pot", () => {
  test("is the account of the PalletId, which genesis creates with the existential deposit", () => {
    const chain = createRuntime({ pallets: governancePallets })
    const pot = `0x${Buffer.from("modlpy/trsry").toString("hex").padEnd(64, "0")}` as const
    expect(chain.constants.Treasury.pot_account).toBe(pot)
    expect(chain.pallets.Balances.balance(pot)).toBe(ED)
    expect(chain.pallets.Treasury.pot()).toBe(0n)
    chain.checkInvariants()
  })

  test("is each instance's own", () => {
    const Grants = Treasury.with({ name: "Grants", index: 60, constants: { PalletId: "py/grant" } })
    const { constants, pallets } = createRuntime({ pallets: [...governancePallets, Grants] })
    expect(constants.Grants.pot_account).toBe(pallets.Grants.accountId())
    expect(pallets.Grants.accountId()).not.toBe(pallets.Treasury.accountId())
  })

  test("counts as inactive from the next block on", () => {
    const chain = funded()
    expect(chain.advance()).toEmit("Treasury.UpdatedInactive", {
      reactivated: 0n,
      deactivated: 1_000n * UNIT,
    })
    expect(chain.query.Balances.InactiveIssuance.get()).toBe(1_000n * UNIT)
  })
})

describe("a spend", () => {
  test("is paid by anyone's payout, once, and removed for free", () => {
    const chain = funded()
    const { Treasury } = chain.tx
    expect(chain.dispatch(smallSpender, spend(chain, 50n * UNIT))).toEmit("Treasury.AssetSpendApproved", {
      expire_at: 201,
    })
    expect(chain.dispatch(bob, Treasury.check_status({ index: 0 }))).toFailWith("Treasury.NotAttempted")
    expect(chain.dispatch(bob, Treasury.payout({ index: 0 }))).toChangeBalance(dave, 50n * UNIT)
    expect(chain.dispatch(bob, Treasury.payout({ index: 0 }))).toFailWith("Treasury.AlreadyAttempted")
    expect(chain.dispatch(root, Treasury.void_spend({ index: 0 }))).toFailWith("Treasury.AlreadyAttempted")
    expect(chain.dispatch(bob, Treasury.check_status({ index: 0 })).paysFee).toBe(false)
    expect(chain.dispatch(bob, Treasury.payout({ index: 0 }))).toFailWith(
      "Treasury.InvalidIndex",
      "no spend 0",
    )
  })

  test("can be paid from valid_from until before expire_at, and removed only after that", () => {
    const chain = funded()
    const [payout, check] = [
      chain.tx.Treasury.payout({ index: 0 }),
      chain.tx.Treasury.check_status({ index: 0 }),
    ]
    chain.dispatch(root, spend(chain, UNIT, { valid_from: 10 }))
    expect(chain.dispatch(bob, payout)).toFailWith("Treasury.EarlyPayout", "from block 10, and it is 1")
    chain.advance(208)
    expect(chain.dryRun(bob, payout)).toSucceed()
    chain.advance()
    expect(chain.dispatch(bob, payout)).toFailWith("Treasury.SpendExpired")
    expect(chain.dispatch(bob, check)).toFailWith("Treasury.NotAttempted")
    expect(chain.dispatch(root, spend(chain, UNIT, { valid_from: 10 }))).toFailWith("Treasury.SpendExpired")
    chain.advance()
    expect(chain.dispatch(bob, check)).toEmit("Treasury.SpendProcessed")
  })

  test("is approved whatever the pot holds, and its payout then says why it fails", () => {
    const chain = funded(UNIT)
    expect(chain.dispatch(root, spend(chain, 5n * UNIT))).toSucceed()
    expect(chain.dispatch(bob, chain.tx.Treasury.payout({ index: 0 }))).toFailWith(
      "Treasury.PayoutError",
      "Token.FundsUnavailable",
    )
    expect(chain.dispatch(root, chain.tx.Treasury.void_spend({ index: 0 }))).toEmit(
      "Treasury.AssetSpendVoided",
    )
  })

  test("may be of an asset", () => {
    const chain = funded()
    const { tx, pallets } = chain
    chain.dispatch(
      root,
      tx.Assets.force_create({ id: 7, owner: alice, is_sufficient: true, min_balance: 1n }),
    )
    chain.dispatch(alice, tx.Assets.mint({ id: 7, beneficiary: pallets.Treasury.accountId(), amount: 100n }))
    chain.dispatch(root, spend(chain, 30n, { asset_kind: { type: "WithId", value: 7 } }))
    expect(chain.dispatch(bob, tx.Treasury.payout({ index: 0 }))).toSucceed()
    expect(pallets.Assets.balance(7, dave)).toBe(30n)
  })

  test("of a council that is past its limit fails inside the motion", () => {
    const chain = funded()
    const council = collective(chain, "Council")
    expect(council.pass(spend(chain, 1_000n * UNIT))).toSucceed()
    expect(council.pass(spend(chain, 1_000n * UNIT + 1n))).toHaveInnerFailure(
      "Treasury.InsufficientPermission",
    )
  })

  test("counts with the others of its batch, and not with those of another call", () => {
    const chain = funded()
    const local = chain.tx.Treasury.spend_local({ amount: 41n * UNIT, beneficiary: bob })
    const batch = chain.tx.Utility.batch_all({ calls: [spend(chain, 60n * UNIT), local] })
    expect(chain.dispatch(smallSpender, batch)).toFailWith(
      "Treasury.InsufficientPermission",
      "this batch has spent",
    )
    expect(chain.dispatch(smallSpender, spend(chain, 60n * UNIT))).toSucceed()
    expect(chain.dispatch(smallSpender, local)).toSucceed()
  })

  test("is held to the limit by its worth in the native token", () => {
    const BalanceConverter = (_, amount, { type }) => (type === "Native" ? amount * 2n : undefined)
    const chain = funded(UNIT, withConfig({ BalanceConverter }))
    expect(chain.dispatch(smallSpender, spend(chain, 51n * UNIT))).toFailWith(
      "Treasury.InsufficientPermission",
    )
    const unrated = spend(chain, 1n, { asset_kind: { type: "WithId", value: 7 } })
    expect(chain.dispatch(root, unrated)).toFailWith("Treasury.FailedToConvertBalance")
  })
})

test("a paymaster of one's own may take its time, fail, and be asked again", () => {
  const answers = ["InProgress", "Failure", "Unknown"] as const
  let asked = 0
  const Remote = defineTreasury({
    AssetKind: u32,
    Beneficiary: AccountId,
    PaymentId: u64,
    Paymaster: {
      pay: (_, _who, asset, amount) => (asset === 0 ? fail(FrameError.Unavailable) : amount + 1n),
      checkPayment: () => answers[asked++] ?? "Success",
    },
  })
  const chain = createRuntime({ pallets: [System, Balances, Remote] })
  const [payout, check] = [
    chain.tx.Treasury.payout({ index: 0 }),
    chain.tx.Treasury.check_status({ index: 0 }),
  ]
  for (const asset_kind of [3, 0]) chain.dispatch(root, spend(chain, 5n, { asset_kind }))
  expect(chain.dispatch(bob, payout)).toEmit("Treasury.Paid", { payment_id: 6n })
  expect(chain.dispatch(bob, check)).toFailWith("Treasury.Inconclusive")
  expect(chain.dispatch(bob, check)).toEmit("Treasury.PaymentFailed", { payment_id: 6n })
  expect(chain.dispatch(bob, payout)).toSucceed()
  expect(chain.dispatch(bob, check)).toEmit("Treasury.SpendProcessed")
  expect(chain.dispatch(bob, chain.tx.Treasury.payout({ index: 1 }))).toFailWith(
    "Treasury.PayoutError",
    "Unavailable",
  )
})

describe("a spend period", () => {
  const local = ({ tx }, amount, beneficiary = dave) => tx.Treasury.spend_local({ amount, beneficiary })

  test("pays the approved proposals, and burns a share of the rest", () => {
    const chain = funded()
    chain.dispatch(root, local(chain, 100n * UNIT))
    chain.advance(98)
    const period = chain.advance()
    expect(names(period)).toEqual([
      "Treasury.Spending",
      "Balances.Deposit",
      "Treasury.Awarded",
      "Balances.Rescinded",
      "Balances.Issued",
      "Balances.Rescinded",
      "Treasury.Burnt",
      "Balances.Withdraw",
      "Treasury.Rollover",
    ])
    expect(chain.pallets.Treasury.pot()).toBe(891n * UNIT)
    chain.checkInvariants()
  })

  test("burns nothing while a proposal waits for funds, which remove_approval ends", () => {
    const chain = funded(UNIT, { constants: { Treasury: { MaxApprovals: 1 } } })
    const remove = chain.tx.Treasury.remove_approval({ proposal_id: 0 })
    chain.dispatch(root, local(chain, 2n * UNIT))
    expect(chain.dispatch(root, local(chain, 1n))).toFailWith("Treasury.TooManyApprovals")
    expect(chain.advance(1_000)).not.toEmit("Treasury.Burnt")
    expect(chain.dispatch(root, remove)).toSucceed()
    expect(chain.dispatch(root, remove)).toFailWith("Treasury.ProposalNotApproved")
    expect(chain.advance(100)).toEmit("Treasury.Burnt", { burnt_funds: UNIT / 100n })
  })

  test("announces an award that is too small to create its account, and keeps it", () => {
    const chain = funded(UNIT, { constants: { Treasury: { Burn: 0 } } })
    chain.dispatch(root, local(chain, 5n, account("newcomer")))
    expect(chain.advance(100)).toEmit("Treasury.Awarded", { award: 5n })
    expect(chain.pallets.Treasury.pot()).toBe(UNIT)
  })

  test("compounds the burn of the periods that its provider jumps over", () => {
    const chain = funded(
      1_000n * UNIT,
      withConfig({ BlockNumberProvider: (pallet) => (pallet.blockNumber() < 2 ? 1 : 350) }),
    )
    expect(chain.advance()).toEmit("Treasury.Rollover", { rollover_balance: 970_299n * (UNIT / 1_000n) })
    expect(chain.query.Treasury.LastSpendPeriod.get()).toBe(300)
  })

  test("lets SpendFunds spend, and BurnDestination have what is burnt", () => {
    const chain = funded(
      1_000n * UNIT,
      withConfig({
        SpendFunds: (pallet, budget) => ({ paid: pallet.use(Balances).depositCreating(dave, budget / 2n) }),
        BurnDestination: (pallet, credit) => pallet.use(Balances).resolveCreating(bob, credit),
      }),
    )
    const issuance = chain.query.Balances.TotalIssuance.get()
    expect(chain.advance(100)).toEmit("Balances.Deposit", { who: bob, amount: 5n * UNIT })
    expect(chain.pallets.Treasury.pot()).toBe(495n * UNIT)
    expect(chain.query.Balances.TotalIssuance.get()).toBe(issuance)
    chain.checkInvariants()
  })

  test("that is idle costs no time, and still has its events", () => {
    const chain = createRuntime({ pallets: governancePallets })
    expect(
      chain
        .fork()
        .advance(1_000)
        .blocks.map(({ block }) => block),
    ).toEqual([100, 200, 300, 400, 500, 600, 700, 800, 900, 1_000])
    chain.advance(4_000_000_000)
    expect(chain.query.Treasury.LastSpendPeriod.get()).toBe(4_000_000_000)
  })
})

test.each([
  [
    { config: { BurnDestination: "Society" } },
    "BurnDestination names Society, but this runtime has no pallet",
  ],
  [{ config: { BurnDestination: "Balances" } }, "Balances, which has no onUnbalanced"],
  [{ config: { Paymaster: PayAssetFromAccount("Tokens") } }, "Paymaster names Tokens"],
  [{ config: { Paymaster: {} } }, "pay and checkPayment"],
  [{ config: { SpendOrigin: 5n } }, "SpendOrigin must be a rule"],
  [{ constants: { Burn: 1_000_001 } }, "Burn is in parts of a million"],
])("a treasury that cannot work says why (%#)", (options, message) => {
  expect(() => createRuntime({ pallets: [System, Balances, Treasury.with(options as never)] })).toThrow(
    message,
  )
})

test("a treasury that is listed before Balances is refused", () => {
  expect(() => createRuntime({ pallets: [System, Treasury, Balances] })).toThrow("must come after Balances")
})

test("a SpendOrigin that yields no limit is named", () => {
  const chain = funded(UNIT, withConfig({ SpendOrigin: EnsureRoot }))
  expect(() => chain.dispatch(root, spend(chain, 1n))).toThrow("What SpendOrigin yielded")
})

test("the invariants notice an approval without a proposal", () => {
  const chain = funded()
  chain.query.Treasury.Approvals.put([4])
  expect(() => chain.checkInvariants()).toThrow("4 is in Approvals, but not in Proposals")
})
