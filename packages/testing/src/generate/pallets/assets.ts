import { Assets, EitherOf, EnsureSigned } from "@palletsim/pallets"
import type { AccountId } from "@palletsim/storage"
import { BY, defineStrategy, type Plan, ruled, signed } from "../strategy.js"
import { letters } from "../values.js"

type Role = "owner" | "issuer" | "admin" | "freezer"
type Status = "Live" | "Frozen" | "Destroying"

/** With more assets than this, none would get far. */
const ENOUGH_ASSETS = 4

export const assets = defineStrategy(Assets, (context, pallet) => {
  const { random } = context
  const { storage, config, constants } = pallet
  const ids = () => context.keys(pallet, storage.Asset)

  function details(id: number | undefined) {
    const asset = id === undefined ? undefined : storage.Asset.get(id)
    return asset && { id: id as number, asset }
  }
  type Found = NonNullable<ReturnType<typeof details>>

  /** Plans for an asset that has `status`, or now and then for any. The one in `role` signs. */
  const on =
    (
      status: Status,
      role: Role | undefined,
      plan: (found: Found, who: AccountId) => Plan | undefined = () => ({}),
    ) =>
    (who: AccountId): Plan | undefined => {
      const fitting = random.chance(0.08)
        ? ids()
        : ids().filter((id) => storage.Asset.get(id)?.status.type === status)
      const found = details(random.pick(fitting))
      const planned = found && plan(found, who)
      return planned && { id: found.id, ...(role && { [BY]: found.asset[role] }), ...planned }
    }

  /** Plans for an account of an asset, preferably the offered signer's. */
  const onHolder = (
    role: Role | undefined,
    plan: (
      holder: AccountId,
      account: NonNullable<ReturnType<typeof storage.Account.get>>,
      found: Found,
    ) => Plan | undefined,
  ) =>
    on("Live", role, (found, who) => {
      const isOwn = !role && storage.Account.containsKey(found.id, who)
      const holder = isOwn ? who : holderOf(found)
      const account = holder && storage.Account.get(found.id, holder)
      return account && plan(holder as AccountId, account, found)
    })

  function holderOf({ id, asset }: Found): AccountId | undefined {
    if (asset.accounts === 0) return undefined
    for (let tries = 0; tries < 4; tries++) {
      const who = context.account()
      if (storage.Account.containsKey(id, who)) return who
    }
    return storage.Account.iterKeyPrefix(id).next().value
  }

  function approval() {
    const keys = random.pick(context.keys(pallet, storage.Approvals))
    const found = keys && storage.Approvals.get(keys)
    return found && { id: keys[0], owner: keys[1], delegate: keys[2], approved: found.amount }
  }

  const part = (balance: bigint, { asset }: Found) => context.amount(balance, asset.min_balance)
  const minimum = () => (random.chance(0.92) ? random.oneOf(1n, 1n, 2n, 10n, 100n) : context.balance(true))
  const text = () =>
    letters(
      random,
      random.chance(0.8)
        ? random.below(Math.min(constants.StringLimit, 8) + 1)
        : Math.min(constants.StringLimit + random.below(2), 300),
    )
  const metadata = () => ({ name: text(), symbol: text() })
  const team = () => ({ issuer: context.signer(), admin: context.signer(), freezer: context.signer() })

  function create(): Plan | undefined {
    if (ids().length >= ENOUGH_ASSETS && random.chance(0.9)) return undefined
    const next = storage.NextAssetId.get()
    const [owner, admin] = [context.signer(), context.signer()]
    return { ...(next !== undefined && { id: next }), owner, admin, min_balance: minimum() }
  }

  const send = onHolder(undefined, (holder, { balance }, found) => ({
    [BY]: holder,
    amount: part(balance, found),
  }))
  const createOrigin = typeof config.CreateOrigin === "function" ? EnsureSigned : config.CreateOrigin
  const forced = (weight: number, plan: (who: AccountId) => Plan | undefined) =>
    ruled(config.ForceOrigin, weight, plan)
  const hasMetadata = ({ id }: Found) =>
    storage.Metadata.containsKey(id) || random.chance(0.1) ? {} : undefined

  return {
    weight: 30,
    recipes: {
      create: ruled(createOrigin, 2, create),
      force_create: forced(1.5, create),
      start_destroy: [
        signed(0.3, on("Live", "owner")),
        forced(0.15, on("Live", undefined)),
        forced(0.3, on("Frozen", undefined)),
      ],
      destroy_accounts: signed(2, on("Destroying", undefined)),
      destroy_approvals: signed(2, on("Destroying", undefined)),
      finish_destroy: signed(2, on("Destroying", undefined)),
      mint: signed(
        7,
        on("Live", "issuer", ({ asset }) => ({
          amount: random.chance(0.03)
            ? context.near(pallet.assetAmounts.max - asset.supply)
            : context.amount(1n << 22n, asset.min_balance),
        })),
      ),
      burn: signed(
        1.5,
        onHolder("admin", (who, { balance }, found) => ({ who, amount: part(balance, found) })),
      ),
      transfer: signed(3, send),
      transfer_keep_alive: signed(2, send),
      transfer_all: signed(1, send),
      force_transfer: signed(
        1.5,
        onHolder("admin", (source, { balance }, found) => ({ source, amount: part(balance, found) })),
      ),
      freeze: signed(
        0.7,
        onHolder("freezer", (who) => ({ who })),
      ),
      block: signed(
        0.5,
        onHolder("freezer", (who) => ({ who })),
      ),
      thaw: signed(
        2.5,
        onHolder("admin", (who, { status }) =>
          status.type !== "Liquid" || random.chance(0.2) ? { who } : undefined,
        ),
      ),
      freeze_asset: signed(0.5, on("Live", "freezer")),
      thaw_asset: signed(2.5, on("Frozen", "admin")),
      transfer_ownership: signed(0.7, on("Live", "owner")),
      set_team: signed(0.5, on("Live", "owner", team)),
      set_metadata: signed(1.5, on("Live", "owner", metadata)),
      clear_metadata: signed(0.7, on("Live", "owner", hasMetadata)),
      force_set_metadata: forced(0.7, on("Live", undefined, metadata)),
      force_clear_metadata: forced(0.5, on("Live", undefined, hasMetadata)),
      force_asset_status: forced(
        0.6,
        on("Live", undefined, () => ({
          owner: context.signer(),
          ...team(),
          min_balance: minimum(),
          is_frozen: random.chance(0.2),
        })),
      ),
      set_min_balance: signed(
        0.7,
        on("Live", "owner", ({ asset }) => ({
          min_balance: random.chance(0.6) ? context.near(asset.min_balance) : minimum(),
        })),
      ),
      set_reserves: signed(0.6, on("Live", "owner")),
      approve_transfer: signed(2.5, send),
      cancel_approval: signed(0.6, () => {
        const found = approval()
        return found && { [BY]: found.owner, ...found }
      }),
      force_cancel_approval: ruled(EitherOf(config.ForceOrigin, EnsureSigned), 0.6, (_, origin) => {
        const found = approval()
        const admin = origin.value.type === "Signed" ? details(found?.id)?.asset.admin : undefined
        return found && { [BY]: admin, ...found }
      }),
      transfer_approved: signed(2.5, () => {
        const found = approval()
        const asset = details(found?.id)
        return (
          found &&
          asset && {
            [BY]: found.delegate,
            ...found,
            amount: random.chance(0.3) ? found.approved : part(found.approved, asset),
          }
        )
      }),
      touch: signed(1.2, on("Live", undefined)),
      touch_other: signed(1.2, on("Live", "admin")),
      refund: signed(
        2.5,
        onHolder(undefined, (holder, { reason }) =>
          reason.type === "DepositHeld" || random.chance(0.2)
            ? { [BY]: holder, allow_burn: random.chance(0.7) }
            : undefined,
        ),
      ),
      refund_other: signed(
        3,
        onHolder("admin", (who, { reason }) => {
          if (reason.type !== "DepositFrom") return random.chance(0.1) ? { who } : undefined
          return random.chance(0.5) ? { who, [BY]: reason.value[0] } : { who }
        }),
      ),
    },
  }
})
