/** Steps for Assets' interface, among its calls, while its hooks change their answers. */
import { type AnyType, u32, u128 } from "palletsim/storage"
import type { Json } from "../protocol.js"
import { invocations, labChoices, PEOPLE } from "./balances-steps.js"
import type { Dice } from "./dice.js"
import type { Lab } from "./lab.js"

const U32_MAX = 0xffff_ffff

export const assetsConstants = (dice: Dice) => ({
  Balances: { ExistentialDeposit: 10n },
  Assets: {
    RemoveItemsLimit: dice.pick([1, 2, 1000]),
    AssetDeposit: dice.pick([0n, 50n]),
    AssetAccountDeposit: dice.pick([0n, 20n, 20n]),
    MetadataDepositBase: dice.pick([0n, 10n]),
    MetadataDepositPerByte: dice.pick([0n, 3n]),
    ApprovalDeposit: dice.pick([0n, 5n, 5n]),
    StringLimit: 4,
  },
})

export function assetsSteps(dice: Dice, chain: Lab): () => Json {
  const { keep, precision, force, source, near, dispatch } = labChoices(dice, chain)
  const { query, tx } = chain
  const { Asset, Account, Approvals, NextAssetId } = query.Assets
  let id = 0
  let who = dice.pick(PEOPLE)
  const other = () => dice.pick(PEOPLE)
  const flag = () => dice.oneIn(2)
  const text = () => dice.bytes(dice.pick([0, 1, 2, 4, 4, 5]))
  const minimum = () => dice.pick([0n, 1n, 5n, 5n, 10n, 10n, 10n])
  const newId = () => dice.pick([id, dice.below(3), NextAssetId.get() ?? id, NextAssetId.get() ?? id])
  const role = (name: "owner" | "issuer" | "admin" | "freezer") =>
    dice.oneIn(8) ? other() : (Asset.get(id)?.[name] ?? who)
  const delegate = () => dice.pick([other(), ...Array.from(Approvals.iterKeyPrefix([id, who]), ([to]) => to)])

  function amount(): bigint {
    const { min_balance = 1n, supply = 0n } = Asset.get(id) ?? {}
    const balance = Account.get(id, who)?.balance ?? 0n
    const tied = (query.Hooks.Frozen.get(id, who) ?? 0n) - (query.Hooks.Held.get(id, who) ?? 0n)
    const allowances = Array.from(Approvals.iterPrefixValues([id, who]), (approval) => approval.amount)
    return near(
      [
        0n,
        min_balance,
        10n * min_balance,
        balance,
        balance - min_balance,
        balance - tied,
        supply,
        ...allowances,
      ],
      [supply, balance],
    )
  }

  const asset = () => [id]
  const account = () => [id, who]
  const some = () => [id, who, amount()]
  const supply = () => [id, amount()]
  const invoke = invocations(dice, chain, "Assets", {
    balance: account,
    maybeBalance: account,
    totalBalance: account,
    accountBalances: () => [who],
    totalSupply: asset,
    maybeTotalSupply: asset,
    totalIssuance: asset,
    activeIssuance: asset,
    minimumBalance: asset,
    reducibleBalance: () => [id, who, keep(), force()],
    canDeposit: () => [...some(), source()],
    canWithdraw: some,
    assetExists: asset,
    assetIds: () => [],
    owner: asset,
    issuer: asset,
    admin: asset,
    freezer: asset,
    resetTeam: () => [id, ...dice.list(4, other)],
    transfer: () => [id, who, other(), amount(), keep()],
    mintInto: some,
    burnFrom: () => [...some(), keep(), precision(), force()],
    shelve: some,
    restore: some,
    setBalance: some,
    increaseBalance: () => [...some(), precision()],
    decreaseBalance: () => [...some(), precision(), keep(), force()],
    setTotalIssuance: supply,
    writeBalance: some,
    handleDust: supply,
    deactivate: supply,
    reactivate: supply,
    issue: supply,
    rescind: supply,
    pair: supply,
    deposit: () => [...some(), precision()],
    withdraw: () => [...some(), precision(), keep(), force()],
    resolve: some,
    settle: () => [...some(), keep()],
    allowance: () => [id, who, delegate()],
    approve: () => [id, who, delegate(), amount()],
    cancelApproval: () => [id, who, delegate()],
    transferFrom: () => [id, who, delegate(), other(), amount()],
    touch: () => [id, who, dice.pick([who, role("admin")])],
    shouldTouch: account,
    depositRequired: asset,
    depositHeld: account,
    refund: account,
    extra: account,
    adjustExtra: () => [id, who, dice.below(4)],
    create: () => [newId(), who, flag(), minimum()],
    startDestroy: () => [id, dice.oneIn(3) ? null : other()],
    destroyAccounts: () => [id, dice.pick([0, 1, 2, U32_MAX])],
    destroyApprovals: () => [id, dice.pick([0, 1, 2, U32_MAX])],
    finishDestroy: asset,
    name: asset,
    symbol: asset,
    decimals: asset,
    setMetadata: () => [id, role("owner"), text(), text(), dice.below(256)],
    calcMetadataDeposit: () => [text(), text()],
    reserves: asset,
    uncheckedUpdateReserves: () => [id, dice.list(dice.below(6), () => dice.below(4))],
  })
  const MOVES =
    "transfer mintInto mintInto mintInto burnFrom setBalance withdraw settle approve transferFrom touch"

  const { Assets } = tx
  const metadata = () => ({ id, name: text(), symbol: text(), decimals: 3 })
  const team = () => ({ id, issuer: other(), admin: other(), freezer: other() })
  const creations = [
    () => invoke("create"),
    () => dispatch(who, Assets.create({ id: newId(), admin: other(), min_balance: minimum() })),
    () =>
      dispatch(
        "root",
        Assets.force_create({ id: newId(), owner: who, is_sufficient: flag(), min_balance: minimum() }),
      ),
  ]
  const destructions = [
    () => invoke(dice.pick(["destroyAccounts", "destroyApprovals", "finishDestroy"])),
    () =>
      dispatch(
        who,
        dice.pick([Assets.destroy_accounts, Assets.destroy_approvals, Assets.finish_destroy])({ id }),
      ),
  ]
  const calls = [
    ...creations,
    () => dispatch(dice.oneIn(3) ? role("owner") : other(), Assets.start_destroy({ id })),
    () => dispatch(role("issuer"), Assets.mint({ id, beneficiary: who, amount: amount() })),
    () => dispatch(role("admin"), Assets.burn({ id, who, amount: amount() })),
    () => dispatch(who, Assets.transfer({ id, target: other(), amount: amount() })),
    () => dispatch(who, Assets.transfer_keep_alive({ id, target: other(), amount: amount() })),
    () => dispatch(who, Assets.transfer_all({ id, dest: other(), keep_alive: flag() })),
    () =>
      dispatch(role("admin"), Assets.force_transfer({ id, source: who, dest: other(), amount: amount() })),
    () => dispatch(who, Assets.approve_transfer({ id, delegate: delegate(), amount: amount() })),
    () => dispatch(who, Assets.cancel_approval({ id, delegate: delegate() })),
    () => dispatch(role("admin"), Assets.force_cancel_approval({ id, owner: who, delegate: delegate() })),
    () =>
      dispatch(
        delegate(),
        Assets.transfer_approved({ id, owner: who, destination: other(), amount: amount() }),
      ),
    () => dispatch(role("freezer"), dice.pick([Assets.freeze, Assets.block])({ id, who })),
    () => dispatch(role("admin"), Assets.thaw({ id, who })),
    () => dispatch(role("freezer"), Assets.freeze_asset({ id })),
    () => dispatch(who, Assets.touch({ id })),
    () => dispatch(role("admin"), Assets.touch_other({ id, who })),
    () => dispatch(who, Assets.refund({ id, allow_burn: flag() })),
    () => dispatch(role("admin"), Assets.refund_other({ id, who })),
    () => dispatch(role("owner"), Assets.transfer_ownership({ id, owner: other() })),
    () => dispatch(role("owner"), Assets.set_team(team())),
    () => dispatch(role("owner"), Assets.set_min_balance({ id, min_balance: minimum() })),
    () => dispatch(role("owner"), Assets.set_metadata(metadata())),
    () => dispatch(role("owner"), Assets.clear_metadata({ id })),
    () => dispatch(role("owner"), Assets.set_reserves({ id, reserves: dice.list(dice.below(3), () => 7) })),
    () => dispatch("root", Assets.force_set_metadata({ ...metadata(), is_frozen: flag() })),
    () => dispatch("root", Assets.force_clear_metadata({ id })),
    () => {
      const status = {
        owner: other(),
        min_balance: minimum(),
        is_sufficient: flag(),
        is_frozen: dice.oneIn(4),
      }
      return dispatch("root", Assets.force_asset_status({ ...team(), ...status }))
    },
  ]

  /** Sets or, without a value, removes what a hook reads. */
  const set = (key: string, type: AnyType, value: unknown) =>
    dispatch(
      "root",
      value === undefined
        ? tx.System.kill_storage({ keys: [key] })
        : tx.System.set_storage({ items: [[key, type.encode(value as never)]] }),
    )
  const ties = [query.Hooks.Frozen, query.Hooks.Held]
  const hooks = [
    () => set(dice.pick(ties).hashedKeyFor(id, who), u128, amount()),
    () => set(dice.pick(ties).hashedKeyFor(id, who), u128, amount()),
    () => dispatch("root", tx.System.kill_prefix({ prefix: dice.pick(ties).finalPrefix(), subkeys: 100 })),
    () => set(query.Hooks.Refuses.hashedKeyFor(), u32, dice.oneIn(4) ? 1 : undefined),
    () => set(NextAssetId.hashedKeyFor(), u32, dice.pick([0, 1, 2, U32_MAX, undefined, undefined])),
  ]
  const fund = () =>
    dispatch("root", tx.Balances.force_set_balance({ who, new_free: dice.pick([0, 15, 60, 500, 500, 500]) }))

  const hooking = dice.pick([0, 4, 10])
  return () => {
    if (dice.oneIn(3)) who = other()
    if (dice.oneIn(8)) id = dice.oneIn(5) ? dice.below(3) : dice.pick([id, ...Asset.iterKeys()])
    const status = Asset.get(id)?.status.type
    return dice.weighted<Json>(
      [40, invoke],
      [14, () => invoke(dice.pick(MOVES.split(" ")))],
      [24, () => dice.pick(calls)()],
      [status === undefined ? 60 : 0, () => dice.pick(creations)()],
      [status === "Destroying" ? 60 : 1, () => dice.pick(destructions)()],
      [status === "Frozen" ? 15 : 1, () => dispatch(role("admin"), Assets.thaw_asset({ id }))],
      [query.System.Account.get(who).providers === 0 ? 20 : 2, fund],
      [hooking, () => dice.pick(hooks)()],
      [4, () => ({ op: "advance", blocks: 1 })],
    )
  }
}
