import { account, accounts, createRuntime, origins } from "palletsim"
import { expect } from "palletsim/vitest"
import { describe } from "vitest"
import { constants, genesis, id, namesOf, SUFFICIENT, test, tx, U128_MAX } from "./setup.js"

const { alice, bob, charlie, dave } = accounts
const stranger = account("stranger")
const reserved = { part: "reserved" } as const

describe("creating", () => {
  test("create reserves a deposit, and its event calls the admin the owner", ({ chain }) => {
    const created = chain.dispatch(bob, tx.create({ id: 7, admin: charlie, min_balance: 5n }))
    expect(created).toEmit("Assets.Created", { asset_id: 7, creator: bob, owner: charlie })
    expect(created).toChangeBalance(bob, constants.AssetDeposit, reserved)
    expect(chain.query.Assets.Asset.get(7)).toMatchObject({
      owner: bob,
      issuer: charlie,
      admin: charlie,
      freezer: charlie,
      is_sufficient: false,
    })
  })

  test("a taken id comes before a zero minimum, and that before the deposit", ({ chain }) => {
    const create = (id, min_balance) => chain.dispatch(stranger, tx.create({ id, admin: bob, min_balance }))
    expect(create(id, 0n)).toFailWith("Assets.InUse", "asset 1 exists already")
    expect(create(7, 0n)).toFailWith("Assets.MinBalanceZero")
    expect(create(7, 1n)).toFailWith("Balances.InsufficientBalance")
  })

  test("two thirds of the Council may force_create, without a deposit", ({ chain }) => {
    const call = tx.force_create({ id: 7, owner: dave, is_sufficient: true, min_balance: 1n })
    expect(chain.dispatch(alice, call)).toFailWith("BadOrigin")
    expect(chain.dispatch(origins.members("Council", 1, 2), call)).toFailWith("BadOrigin")
    expect(namesOf(chain.dispatch(origins.members("Council", 2, 3), call).events)).toEqual([
      "Assets.ForceCreated",
    ])
    expect(chain.query.Assets.Asset.get(7)).toMatchObject({ owner: dave, deposit: 0n, is_sufficient: true })
  })
})

describe("minting and burning", () => {
  test("the receiver is checked before the issuer", ({ chain }) => {
    const mint = (amount) => chain.dispatch(dave, tx.mint({ id, beneficiary: charlie, amount }))
    expect(mint(9n)).toFailWith("Token.BelowMinimum", "minimum balance of asset 1 is 10")
    expect(mint(U128_MAX)).toFailWith("Arithmetic.Overflow")
    expect(mint(10n)).toFailWith("Assets.NoPermission", "the issuer of asset 1")
  })

  test("anyone may mint zero of any asset, and it is reported", ({ chain }) => {
    const minted = chain.dispatch(dave, tx.mint({ id: 99, beneficiary: dave, amount: 0n }))
    expect(minted).toEmit("Assets.Issued", { asset_id: 99, amount: 0 })
    expect(chain.query.Assets.Account.get(99, dave)).toBeUndefined()
  })

  test("only a sufficient asset reaches an account without native funds", ({ chain }) => {
    const mint = (id) => chain.dispatch(alice, tx.mint({ id, beneficiary: stranger, amount: 10n }))
    expect(mint(id)).toFailWith("Token.CannotCreate", "not sufficient")
    expect(namesOf(mint(SUFFICIENT).events)).toEqual(["System.NewAccount", "Assets.Issued"])
    expect(chain.query.System.Account.get(stranger)).toMatchObject({ providers: 0, sufficients: 1 })
    expect(chain.query.Assets.Asset.get(SUFFICIENT)).toMatchObject({
      supply: 110n,
      accounts: 2,
      sufficients: 2,
    })
  })

  test("an asset never takes an account's last consumer", ({ chain }) => {
    const limit = chain.constants.System.MaxConsumers
    chain.query.System.Account.mutate(dave, (info) => ({ ...info, consumers: limit - 2 }))
    chain.dispatch(alice, tx.create({ id: 7, admin: alice, min_balance: 1n }))
    expect(chain.dispatch(alice, tx.mint({ id, beneficiary: dave, amount: 10n }))).toSucceed()
    expect(chain.dispatch(alice, tx.mint({ id: 7, beneficiary: dave, amount: 10n }))).toFailWith(
      "Token.CannotCreate",
    )
  })

  test.for([95n, 1_000n])("burning %s of 100 takes all of it", (amount, { chain }) => {
    expect(chain.dispatch(alice, tx.burn({ id, who: bob, amount }))).toEmit("Assets.Burned", { balance: 100 })
    expect(chain.query.Assets.Asset.get(id)).toMatchObject({ supply: 0n, accounts: 0 })
    expect(chain.query.System.Account.get(bob).consumers).toBe(0)
  })
})

describe("transfers", () => {
  test("the sender's dust goes to the receiver", ({ chain }) => {
    const sent = chain.dispatch(bob, tx.transfer({ id, target: dave, amount: 95n }))
    expect(sent).toEmit("Assets.Transferred", { from: bob, to: dave, amount: 100 })
    expect(chain.query.Assets.Account.get(id, bob)).toBeUndefined()
    expect(chain.query.Assets.Asset.get(id)).toMatchObject({ supply: 100n, accounts: 1 })
  })

  test("transfer_keep_alive fails with BalanceLow, not WouldDie", ({ chain }) => {
    const send = (amount) => chain.dispatch(bob, tx.transfer_keep_alive({ id, target: dave, amount }))
    expect(send(91n)).toFailWith("Assets.BalanceLow", "has 100 and must keep 10")
    expect(send(90n)).toChangeBalance(bob, -90, { asset: id })
  })

  test("sending zero does nothing, even for an unknown asset", ({ chain }) => {
    const sent = chain.dispatch(bob, tx.transfer({ id: 99, target: dave, amount: 0n }))
    expect(sent).toSucceed()
    expect(sent).toLeaveStorageUnchanged()
  })

  test("sending to oneself is reported, and moves nothing", ({ chain }) => {
    expect(chain.dispatch(bob, tx.transfer({ id, target: bob, amount: 95n }))).toEmit("Assets.Transferred", {
      amount: 100,
    })
    expect(chain.pallets.Assets.balance(id, bob)).toBe(100n)
  })

  test("force_transfer is the admin's, not root's", ({ chain }) => {
    const call = tx.force_transfer({ id, source: bob, dest: dave, amount: 20n })
    expect(chain.dispatch(origins.root, call)).toFailWith("BadOrigin")
    expect(chain.dispatch(dave, call)).toFailWith("Assets.NoPermission")
    expect(chain.dispatch(alice, call)).toChangeBalance(dave, 20, { asset: id })
  })

  test("transfer_all leaves the minimum if asked to", ({ chain }) => {
    expect(chain.dispatch(bob, tx.transfer_all({ id, dest: dave, keep_alive: true }))).toChangeBalance(
      dave,
      90,
      { asset: id },
    )
    expect(chain.dispatch(bob, tx.transfer_all({ id: 99, dest: dave, keep_alive: true }))).toFailWith(
      "Token.UnknownAsset",
    )
  })

  test("transfer_all loses funds that would not fit the supply twice", ({ chain }) => {
    chain.dispatch(alice, tx.mint({ id, beneficiary: bob, amount: 2n ** 127n }))
    expect(chain.dispatch(bob, tx.transfer_all({ id, dest: dave, keep_alive: false }))).toEmit(
      "Assets.Transferred",
    )
    expect([bob, dave].map((who) => chain.pallets.Assets.balance(id, who))).toEqual([0n, 0n])
  })
})

describe("freezing", () => {
  test("a frozen account receives, and a blocked one does not", ({ chain }) => {
    const mint = tx.mint({ id, beneficiary: bob, amount: 1n })
    expect(chain.dispatch(alice, tx.freeze({ id, who: bob }))).toEmit("Assets.Frozen", { who: bob })
    expect(chain.dispatch(bob, tx.transfer({ id, target: dave, amount: 10n }))).toFailWith("Assets.Frozen")
    expect(chain.dispatch(alice, tx.burn({ id, who: bob, amount: 10n }))).toFailWith("Assets.Frozen")
    expect(chain.dispatch(alice, mint)).toSucceed()
    expect(chain.dispatch(alice, tx.block({ id, who: bob }))).toEmit("Assets.Blocked", { who: bob })
    expect(chain.dispatch(alice, mint)).toFailWith("Token.Blocked")
  })

  test("the freezer freezes, and only the admin thaws", ({ chain }) => {
    chain.dispatch(alice, tx.set_team({ id, issuer: alice, admin: charlie, freezer: dave }))
    expect(chain.dispatch(charlie, tx.thaw_asset({ id }))).toFailWith("Assets.NotFrozen")
    expect(chain.dispatch(charlie, tx.freeze_asset({ id }))).toFailWith("Assets.NoPermission")
    expect(chain.dispatch(dave, tx.freeze_asset({ id }))).toEmit("Assets.AssetFrozen")
    expect(chain.dispatch(bob, tx.transfer({ id, target: dave, amount: 10n }))).toFailWith(
      "Assets.AssetNotLive",
      "is frozen",
    )
    expect(chain.dispatch(dave, tx.thaw_asset({ id }))).toFailWith("Assets.NoPermission")
    expect(chain.dispatch(charlie, tx.thaw_asset({ id }))).toEmit("Assets.AssetThawed")
  })
})

describe("deposits for accounts", () => {
  test("a touched account takes any amount, and stays when empty", ({ chain }) => {
    const touched = chain.dispatch(dave, tx.touch_other({ id, who: stranger }))
    expect(touched).toChangeBalance(dave, constants.AssetAccountDeposit, reserved)
    expect(chain.dispatch(bob, tx.transfer({ id, target: stranger, amount: 1n }))).toSucceed()
    expect(chain.dispatch(dave, tx.refund_other({ id, who: stranger }))).toFailWith("Assets.WouldBurn")
    chain.dispatch(stranger, tx.transfer({ id, target: bob, amount: 1n }))
    expect(chain.pallets.Assets.maybeBalance(id, stranger)).toBe(0n)
    expect(chain.dispatch(stranger, tx.refund({ id, allow_burn: true }))).toFailWith("Assets.NoDeposit")
    expect(chain.dispatch(bob, tx.refund_other({ id, who: stranger }))).toFailWith("Assets.NoPermission")
    expect(chain.dispatch(alice, tx.refund_other({ id, who: stranger }))).toChangeBalance(
      dave,
      -constants.AssetAccountDeposit,
      reserved,
    )
  })

  test("refund burns a balance even while the account is blocked", ({ chain }) => {
    chain.dispatch(alice, tx.block({ id, who: bob }))
    expect(chain.dispatch(bob, tx.refund({ id, allow_burn: false }))).toFailWith("Assets.WouldBurn")
    expect(chain.dispatch(bob, tx.refund({ id, allow_burn: true }))).toEmit("Assets.Burned", { balance: 100 })
    expect(chain.query.Assets.Asset.get(id)).toMatchObject({ supply: 0n, accounts: 0 })
  })
})

describe("approvals", () => {
  const approve = (amount) => tx.approve_transfer({ id, delegate: charlie, amount })
  const spend = (amount) => tx.transfer_approved({ id, owner: bob, destination: dave, amount })

  test("approvals add up, under one deposit", ({ chain }) => {
    expect(chain.dispatch(bob, approve(20n))).toChangeBalance(bob, constants.ApprovalDeposit, reserved)
    expect(namesOf(chain.dispatch(bob, approve(5n)).events)).toEqual(["Assets.ApprovedTransfer"])
    expect(chain.dispatch(charlie, spend(26n))).toFailWith("Assets.Unapproved", "25 is approved")
  })

  test("spending all of an approval returns its deposit, and takes the dust beyond it", ({ chain }) => {
    chain.dispatch(bob, approve(95n))
    const spent = chain.dispatch(charlie, spend(95n))
    expect(namesOf(spent.events)).toEqual(["Assets.Transferred", "Balances.Unreserved"])
    expect(spent).toChangeBalance(dave, 100, { asset: id })
    expect(chain.query.Assets.Asset.get(id)?.approvals).toBe(0)
  })

  test("the admin may cancel an approval, and a missing one is Unknown", ({ chain }) => {
    const cancel = tx.force_cancel_approval({ id, owner: bob, delegate: charlie })
    chain.dispatch(bob, approve(20n))
    expect(chain.dispatch(dave, cancel)).toFailWith("Assets.NoPermission")
    expect(chain.dispatch(alice, cancel)).toChangeBalance(bob, -constants.ApprovalDeposit, reserved)
    expect(chain.dispatch(origins.root, cancel)).toFailWith("Assets.Unknown", "approved nothing")
  })
})

describe("settings", () => {
  const named = (name) => tx.set_metadata({ id, name, symbol: "T", decimals: 2 })

  test("the metadata deposit follows its length, and moves with the ownership", ({ chain }) => {
    const { MetadataDepositBase: base, MetadataDepositPerByte: perByte } = constants
    expect(chain.dispatch(alice, named("Token"))).toChangeBalance(alice, base + 6n * perByte, reserved)
    expect(chain.dispatch(alice, named("Tok"))).toChangeBalance(alice, -2n * perByte, reserved)
    expect(chain.dispatch(alice, named("é".repeat(26)))).toFailWith("Assets.BadMetadata", "52 bytes")
    expect(chain.dispatch(alice, tx.transfer_ownership({ id, owner: stranger }))).toFailWith(
      "Balances.DeadAccount",
    )
    expect(chain.dispatch(alice, tx.transfer_ownership({ id, owner: dave }))).toChangeBalance(
      dave,
      base + 4n * perByte,
      reserved,
    )
  })

  test("an asset whose deposit is gone cannot change hands", ({ chain }) => {
    chain.dispatch(alice, named("Token"))
    chain.pallets.Balances.unreserve(alice, 1n)
    expect(chain.dispatch(alice, tx.transfer_ownership({ id, owner: dave }))).toFailWith(
      "Assets.IncompleteDepositTransfer",
    )
  })

  test("frozen metadata cannot be set by the owner, but can be cleared", ({ chain }) => {
    chain.dispatch(
      origins.root,
      tx.force_set_metadata({ id, name: "A", symbol: "A", decimals: 0, is_frozen: true }),
    )
    expect(chain.dispatch(alice, named("B"))).toFailWith("Assets.NoPermission", "frozen")
    expect(chain.dispatch(alice, tx.clear_metadata({ id }))).toEmit("Assets.MetadataCleared")
    expect(chain.dispatch(alice, tx.clear_metadata({ id }))).toFailWith("Assets.Unknown", "no metadata")
  })

  test("with accounts, the minimum balance can only fall, even to zero", ({ chain }) => {
    const set = (id, min_balance) => chain.dispatch(alice, tx.set_min_balance({ id, min_balance }))
    expect(set(id, 10n)).toFailWith("Assets.NoPermission", "has accounts")
    expect(set(SUFFICIENT, 1n)).toFailWith("Assets.NoPermission", "is sufficient")
    expect(set(id, 0n)).toEmit("Assets.AssetMinBalanceChanged", { new_min_balance: 0 })
  })

  test("an empty list of reserves removes the entry", ({ chain }) => {
    expect(chain.dispatch(bob, tx.set_reserves({ id, reserves: [4] }))).toFailWith("Assets.NoPermission")
    expect(chain.dispatch(alice, tx.set_reserves({ id, reserves: [4] }))).toEmit("Assets.ReservesUpdated", {
      reserves: [4],
    })
    expect(chain.dispatch(alice, tx.set_reserves({ id, reserves: [] }))).toEmit("Assets.ReservesRemoved")
    expect(chain.query.Assets.Reserves.containsKey(id)).toBe(false)
  })
})

describe("destroying", () => {
  test("the steps remove a limited number each, and return every deposit", () => {
    const chain = createRuntime({
      genesis: { Assets: genesis },
      constants: { Assets: { RemoveItemsLimit: 1 } },
    })
    chain.dispatch(dave, tx.touch({ id }))
    chain.dispatch(bob, tx.approve_transfer({ id, delegate: dave, amount: 1n }))
    chain.dispatch(alice, tx.set_metadata({ id, name: "Token", symbol: "T", decimals: 0 }))
    const step = (name) => chain.dispatch(stranger, tx[name]({ id }))

    expect(step("destroy_accounts")).toFailWith("Assets.IncorrectStatus")
    expect(step("start_destroy")).toFailWith("Assets.NoPermission")
    expect(chain.dispatch(alice, tx.start_destroy({ id }))).toEmit("Assets.DestructionStarted")
    expect(step("destroy_accounts")).toEmit("Assets.AccountsDestroyed", {
      accounts_destroyed: 1,
      accounts_remaining: 1,
    })
    expect(step("finish_destroy")).toFailWith("Assets.InUse", "1 accounts and 1 approvals")
    step("destroy_accounts")
    expect(step("destroy_accounts").weight.ref_time).toBeLessThan(
      chain.weightOf(tx.destroy_accounts({ id })).ref_time,
    )
    expect(step("destroy_approvals")).toEmit("Assets.ApprovalsDestroyed", { approvals_remaining: 0 })
    expect(step("finish_destroy")).toEmit("Assets.Destroyed")

    expect(chain.pallets.Assets.assetIds()).toEqual([SUFFICIENT])
    expect([alice, bob, dave].map((who) => chain.pallets.Balances.reservedBalance(who))).toEqual([0n, 0n, 0n])
    chain.checkInvariants()
  })
})

describe("genesis and invariants", () => {
  test.for([
    [{ assets: [genesis.assets[0], genesis.assets[0]] }, "assets[1] fails with Assets.InUse"],
    [{ assets: [[id, alice, true, 0n]] }, "Assets.MinBalanceZero"],
    [{ metadata: [[9, "A", "A", 0]] }, "metadata[0] fails with Assets.Unknown"],
    [{ metadata: [[id, "A".repeat(51), "A", 0]] }, "Assets.BadMetadata"],
    [{ accounts: [[id, stranger, 10n]] }, "accounts[0] fails with Token.CannotCreate"],
    [
      {
        reserves: [
          [id, []],
          [id, []],
        ],
      },
      "reserves lists asset 1 twice",
    ],
  ])("a genesis that FRAME rejects is refused (%#)", ([given, message]) => {
    expect(() => createRuntime({ genesis: { Assets: { ...genesis, ...given } } })).toThrow(message)
  })

  test.for([
    [{ supply: 99n }, "sum to 100, but its supply is 99"],
    [{ sufficients: 1 }, "counts 1 sufficient accounts, but has 0"],
    [{ approvals: 1 }, "counts 1 approvals, but has 0"],
    [undefined, "Account has an entry for asset 1"],
  ])("a corrupt asset breaks an invariant (%#)", ([fields, message], { chain }) => {
    const { Asset } = chain.query.Assets
    chain.checkInvariants()
    Asset.set(id, fields && { ...Asset.get(id), ...fields })
    expect(() => chain.checkInvariants()).toThrow(message)
  })
})
