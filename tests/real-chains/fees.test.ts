/** Where fees and tips go, and how the multiplier moves. */
import { account, accounts, createRuntime, UNIT } from "palletsim"
import { Balances, System, TransactionPayment } from "palletsim/pallets"
import { toSs58 } from "palletsim/storage"
import { describe, expect, test } from "vitest"
import { blobs, chainOf } from "./blobs.js"

const { alice, dave } = accounts
const [pot, other] = [account("pot"), account("other")]
const ONE = 10n ** 18n

const palletAccount = (id) => `0x${Buffer.from(`modl${id}`).toString("hex").padEnd(64, "0")}`
const names = ({ events }) => events.map(({ value }) => value.type)
const deposits = ({ events }) =>
  events.flatMap(({ type, value }) =>
    type === "Balances" && value.type === "Deposit" ? [[value.value.who, value.value.amount]] : [],
  )
const remark = (chain, tip = 0n) => chain.submit(alice, chain.tx.System.remark({ remark: "0x" }), { tip })

/** Every fee is 10 units and 3. */
const FEE = 10n * UNIT + 3n
const paying = (config) =>
  createRuntime({
    pallets: [
      System,
      Balances.with({ genesis: { balances: [[alice, 1000n * UNIT]] } }),
      TransactionPayment.with({ config: { WeightToFee: () => 0n, LengthToFee: () => FEE, ...config } }),
    ],
  })

describe("a fee's destination", () => {
  test("an account gets the fee and the tip as one deposit, and the issuance stays", () => {
    const chain = paying({ FeeDestination: { ResolveTo: toSs58(pot) } })
    const outcome = remark(chain, 5n)
    expect(names(outcome).join()).toBe(
      "Withdraw,NewAccount,Endowed,Deposit,TransactionFeePaid,ExtrinsicSuccess",
    )
    expect(deposits(outcome)).toEqual([[pot, FEE + 5n]])
    expect(chain.query.Balances.TotalIssuance.get()).toBe(1000n * UNIT)
  })

  test("the Currency trait reports the deposit before the account that it creates", () => {
    const outcome = remark(paying({ FeeDestination: { ResolveCreating: pot } }))
    expect(names(outcome).slice(1, 4)).toEqual(["Deposit", "NewAccount", "Endowed"])
  })

  test.each(["ResolveTo", "ResolveCreating"])("%s burns what is too little to create the account", (how) => {
    const chain = paying({ LengthToFee: () => 7n, FeeDestination: { [how]: pot } })
    expect(names(remark(chain))).toEqual(["Withdraw", "BurnedDebt", "TransactionFeePaid", "ExtrinsicSuccess"])
    expect(chain.query.Balances.TotalIssuance.get()).toBe(1000n * UNIT - 7n)
  })

  const Split = [
    [80, { ResolveTo: pot }],
    [20, { ResolveTo: other }],
  ]
  test.each([
    [
      "WithFees",
      [
        [pot, 8_800_000_000_002n],
        [other, 2_200_000_000_001n],
      ],
    ],
    [
      "WithLastShare",
      [
        [pot, 8_000_000_000_002n],
        [other, 3_000_000_000_001n],
      ],
    ],
    [
      { ResolveTo: dave },
      [
        [pot, 8_000_000_000_002n],
        [other, 2_000_000_000_001n],
        [dave, UNIT],
      ],
    ],
    [
      "BurnFunds",
      [
        [pot, 8_000_000_000_002n],
        [other, 2_000_000_000_001n],
      ],
    ],
  ])("a split rounds its first share down, with the tip going %j", (TipDestination, expected) => {
    const chain = paying({ FeeDestination: { Split }, TipDestination })
    expect(deposits(remark(chain, UNIT))).toEqual(expected)
    chain.checkInvariants()
  })

  test("the Currency trait takes no frozen funds, even where a reserve covers the freeze", () => {
    const outcomes = ["FungibleAdapter", "CurrencyAdapter"].map((OnChargeTransaction) => {
      const chain = paying({ OnChargeTransaction })
      chain.pallets.Balances.reserve(alice, 500n * UNIT)
      chain.pallets.Balances.setLock("testing ", alice, 495n * UNIT, "All")
      return remark(chain).error?.name
    })
    expect(outcomes).toEqual([undefined, "InvalidTransaction.Payment"])
  })

  test.each([
    [{ FeeDestination: { ResolveTo: "0x12" } }, 'FeeDestination.ResolveTo must be an account or "Author"'],
    [
      { FeeDestination: { Split: [[0, "BurnFunds"]] } },
      "FeeDestination.Split must be a list of [parts, destination]",
    ],
    [{ FeeDestination: { Split: [[1, "Treasury"]] } }, "FeeDestination.Split[0] names Treasury"],
    [{ TipDestination: { to: pot } }, "TipDestination must be BurnFunds"],
    [{ OnChargeTransaction: "Swap" }, 'OnChargeTransaction must be "FungibleAdapter" or'],
  ])("%j is refused when the chain is made", (config, message) => {
    expect(() => paying(config)).toThrow(message)
  })
})

test("dust goes to its destination as the account is reaped, before the transfer is reported", () => {
  const genesis = {
    balances: [
      [alice, UNIT],
      [pot, UNIT],
    ],
  }
  const chain = createRuntime({
    pallets: [System, Balances.with({ genesis, config: { DustRemoval: { ResolveTo: pot } } })],
  })
  const outcome = chain.dispatch(
    alice,
    chain.tx.Balances.transfer_allow_death({ dest: pot, value: UNIT - 7n }),
  )
  expect(names(outcome)).toEqual(["KilledAccount", "DustLost", "Deposit", "Transfer"])
  expect(deposits(outcome)).toEqual([[pot, 7n]])
  expect(chain.pallets.Balances.balance(pot)).toBe(2n * UNIT)
  chain.checkInvariants()
})

describe("on a real chain", () => {
  test("a system parachain's collators get the fee and the tip", () => {
    const chain = chainOf("polkadotHub")
    const outcome = remark(chain, UNIT)
    expect(deposits(outcome)).toEqual([[palletAccount("PotStake"), outcome.fee]])
  })

  test("a relay chain's author gets a fifth and the tip, which are burnt in a block without one", () => {
    const chain = chainOf("polkadot")
    const treasury = palletAccount("py/trsry")
    chain.pallets.Balances.mintInto(treasury, UNIT)
    const issuance = chain.query.Balances.TotalIssuance.get()
    const first = remark(chain, 9n)
    const share = ((first.fee - 9n) * 80n) / 100n
    expect(deposits(first)).toEqual([[treasury, share]])
    expect(chain.query.Balances.TotalIssuance.get()).toBe(issuance - (first.fee - share))

    chain.query.Authorship.Author.put(dave)
    expect(deposits(remark(chain, 9n))).toEqual([
      [treasury, share],
      [dave, first.fee - share],
    ])
  })

  test("the treasury as a pallet adds its own event", () => {
    const config = { TransactionPayment: { FeeDestination: "Treasury" } }
    const outcome = remark(createRuntime({ metadata: blobs.polkadot, config }), UNIT)
    expect(outcome.events.find(({ type }) => type === "Treasury")?.value).toEqual({
      type: "Deposit",
      value: { value: outcome.fee },
    })
  })
})

describe("a real chain's multiplier", () => {
  const TargetedFeeAdjustment = {
    target: `${ONE / 4n}`,
    variable: 75_000_000_000_000,
    minimum: ONE / 10n,
    maximum: `${2n ** 128n - 1n}`,
  }
  const updating = (FeeMultiplierUpdate) =>
    createRuntime({ metadata: blobs.polkadotHub, config: { TransactionPayment: { FeeMultiplierUpdate } } })
  const multiplier = (chain) => chain.query.TransactionPayment.NextFeeMultiplier

  test("stays as the state has it, and prices later blocks", () => {
    const chain = chainOf("polkadotHub")
    const plain = remark(chain.fork()).fee
    multiplier(chain).put(3n * ONE)
    chain.advance(1000)
    expect(multiplier(chain).get()).toBe(3n * ONE)
    expect(remark(chain).fee).toBeGreaterThan(plain)
  })

  test("becomes the constant FeeMultiplier where that is given", () => {
    const constants = { TransactionPayment: { FeeMultiplier: 2n * ONE } }
    const chain = createRuntime({ metadata: blobs.polkadotHub, constants })
    chain.advance()
    expect(multiplier(chain).get()).toBe(2n * ONE)
  })

  test("falls after an empty block by v·s less half its square, and rises after a full one", () => {
    const chain = updating({ TargetedFeeAdjustment })
    const full = chain.fork()
    chain.advance()
    expect(multiplier(chain).get()).toBe(ONE - 18_750_000_000_000n + 175_781_250n)

    // The proof is the scarcer here.
    const { proof_size } = chain.constants.System.BlockWeights.per_class.normal.max_total
    full.pallets.System.registerExtraWeight({ ref_time: 0n, proof_size }, "Normal")
    full.advance()
    expect(multiplier(full).get()).toBe(ONE + 56_250_000_000_000n + 1_582_031_250n)
  })

  test("falls after a block full of proof where the proof is ignored", () => {
    const chain = updating({ TargetedFeeAdjustment: { ...TargetedFeeAdjustment, ignoresProof: true } })
    const { proof_size } = chain.constants.System.BlockWeights.per_class.normal.max_total
    chain.pallets.System.registerExtraWeight({ ref_time: 0n, proof_size }, "Normal")
    chain.advance()
    expect(multiplier(chain).get()).toBe(ONE - 18_750_000_000_000n + 175_781_250n)
  })

  test("moves through skipped blocks as through opened ones, and stops at its minimum", () => {
    const chain = updating({ TargetedFeeAdjustment })
    const slow = chain.fork()
    chain.advance(50)
    for (let block = 0; block < 50; block++) slow.advance()
    expect(multiplier(chain).get()).toBe(multiplier(slow).get())
    chain.advance(1_000_000)
    expect(multiplier(chain).get()).toBe(ONE / 10n)
  })

  test.each([
    ["Targeted", 'FeeMultiplierUpdate must be "Unchanged"'],
    [{ TargetedFeeAdjustment: { ...TargetedFeeAdjustment, target: 0.25 } }, "target must be a whole number"],
    [{ TargetedFeeAdjustment: { ...TargetedFeeAdjustment, maximum: 1 } }, "minimum is above its maximum"],
  ])("a wrong update is refused: %#", (update, message) => {
    expect(() => updating(update)).toThrow(message)
  })
})
