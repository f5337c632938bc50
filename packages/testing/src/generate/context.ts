import {
  account,
  type Call,
  type Caller,
  min,
  type OriginRule,
  originOf,
  signedCaller,
  signerOf,
  U32_MAX,
  U128_MAX,
} from "@palletsim/pallets"
import { origins, type RuntimeInstance } from "@palletsim/runtime"
import type { AccountId, AnyType, Hash } from "@palletsim/storage"
import type { Permissions } from "./permissions.js"
import type { Random } from "./random.js"
import type { Plan } from "./strategy.js"
import { drawValue, type Sources } from "./values.js"

const NEWCOMERS = ["grace", "heidi", "ivan"].map(account)
export const MAX_CAST = 12
const MAX_KEYS = 48

/** People who start with nothing. */
export const newcomersOf = ({ runtime }: RuntimeInstance): AccountId[] =>
  NEWCOMERS.map((who) => runtime.checkAccount(who, "A newcomer"))

/** Who takes part. */
export interface People {
  /** The accounts that do most of the signing. By default, the first dozen that exist. */
  readonly accounts?: readonly AccountId[]
  /** Other accounts for calls to name. */
  readonly bystanders?: readonly AccountId[]
  /** By default it may act as any account and any origin. */
  readonly permissions?: Permissions
}

const zeroed = (who: AccountId): AccountId => `0x${"0".repeat(who.length - 2)}`

/** Adds to a list of recent things, which forgets the oldest. */
export function note<T>(recent: T[], item: T, limit = 16): void {
  if (recent.includes(item)) return
  recent.push(item)
  if (recent.length > limit) recent.shift()
}

/** The first `limit` items. */
export function first<T>(items: Iterable<T>, limit: number): T[] {
  const taken: T[] = []
  for (const item of items) if (taken.push(item) >= limit) break
  return taken
}

/** What recipes share: the chain, the people on it, and what has been seen lately. */
export class GeneratorContext implements Sources {
  /** The accounts that do most of the signing. */
  readonly cast: readonly AccountId[]
  /** Accounts that turned up on the way, such as pure proxies and multisigs. */
  readonly extras: AccountId[]
  readonly bystanders: readonly AccountId[]
  readonly permissions: Permissions | undefined
  /** Blocks at which something falls due. */
  readonly deadlines: number[] = []
  /** Each gives an origin of one pallet. */
  readonly palletOrigins: (() => Caller)[] = []
  /** On a chain without one, an amount that is as small beside the funds of the cast. */
  readonly existentialDeposit: bigint
  /** The greatest amount of the native token. */
  readonly maxAmount: bigint
  readonly #newcomers: readonly AccountId[]
  readonly #hashes: Hash[] = []
  readonly #keys = new Map<string, Map<object, readonly unknown[]>>()

  constructor(
    readonly instance: RuntimeInstance,
    readonly random: Random,
    private readonly calls: Pick<GeneratorContext, "callFor" | "build">,
    { accounts, bystanders = [], permissions }: People,
  ) {
    const present = accounts ?? first(instance.system.storage.Account.iterKeys(), MAX_CAST)
    this.#newcomers = newcomersOf(instance)
    this.bystanders = bystanders
    this.extras = [...bystanders]
    this.permissions = permissions
    this.cast = present.length > 0 ? present : this.#newcomers
    this.maxAmount = instance.system.amounts.max
    const balances = instance.runtime.pallets.find(({ definition }) => definition.crate === "pallet_balances")
    const least = (balances?.constants.ExistentialDeposit as bigint | undefined) ?? 1n
    this.existentialDeposit = least || this.funds(this.cast[0] as AccountId).free / 1_000_000_000n || 1n
  }

  get now(): number {
    return this.instance.system.storage.Number.get()
  }

  value(type: AnyType): unknown {
    return drawValue(type, this)
  }

  /** Anyone, whether or not they exist. */
  account(): AccountId {
    const { random } = this
    const roll = random.fraction()
    const group = roll < 0.72 ? this.cast : roll < 0.86 ? this.extras : roll < 0.997 ? this.#newcomers : []
    return random.pick(group) ?? (roll < 0.997 ? this.signer() : zeroed(this.cast[0] as AccountId))
  }

  /** Anyone but `who`, if there is anyone else. */
  other(who: AccountId): AccountId {
    const other = this.account()
    return other === who ? this.account() : other
  }

  /** Someone who can probably pay. */
  signer(): AccountId {
    const { random, cast } = this
    const who = random.chance(0.1) ? this.account() : (random.pick(cast) as AccountId)
    const canPay = this.maySign(who) && this.funds(who).free > 100n * this.existentialDeposit
    return canPay ? who : (random.pick(cast) as AccountId)
  }

  maySign(who: AccountId): boolean {
    return this.permissions?.maySign(who) ?? true
  }

  allows(origin: Caller): boolean {
    return this.permissions?.allowsOrigin(origin) ?? true
  }

  funds(who: AccountId) {
    return this.instance.system.storage.Account.get(who).data
  }

  /** `amount`, or one more or less. */
  near(amount: bigint): bigint {
    const moved = amount + this.random.oneOf(-1n, 0n, 0n, 1n)
    return moved < 0n ? 0n : min(moved, U128_MAX)
  }

  /** Mostly a modest part of `available` that is at least `minimum`; otherwise an edge of either. */
  amount(available: bigint, minimum: bigint, ...edges: bigint[]): bigint {
    const { random } = this
    if (random.chance(0.2))
      return this.near(random.oneOf(0n, minimum, minimum, available, available - minimum, ...edges))
    const amount = minimum + random.upTo(available > 0n ? available >> random.oneOf(2n, 6n, 12n, 20n) : 0n)
    return min(amount, U128_MAX)
  }

  balance(isAsset: boolean): bigint {
    const { random, existentialDeposit } = this
    const most = isAsset ? U128_MAX : this.maxAmount
    if (random.chance(0.2))
      return min(
        this.near(random.oneOf(0n, 1n, existentialDeposit, BigInt(U32_MAX), 2n ** 64n, most / 2n, most)),
        most,
      )
    return (
      BigInt(random.between(1, 1_000)) * (isAsset ? 1n : existentialDeposit * random.oneOf(1n, 100n, 1_000n))
    )
  }

  block(): number {
    const { random } = this
    if (random.chance(0.1)) return random.oneOf(0, U32_MAX - 1, U32_MAX)
    return Math.min(random.chance(0.5) ? random.below(10) : this.now + random.below(20), U32_MAX)
  }

  /** Makes `hash` one that `hash()` gives. */
  sawHash(hash: Hash): Hash {
    note(this.#hashes, hash)
    return hash
  }

  hash(): Hash {
    return this.random.pick(this.#hashes) ?? this.random.bytes(32)
  }

  /** A call that has a fair chance under `origin`. */
  callFor(origin: Caller): Call {
    return this.calls.callFor(origin)
  }

  /** That call, unless the weights rule it out. */
  build(pallet: string, name: string, plan: Plan): Call | undefined {
    return this.calls.build(pallet, name, plan)
  }

  call(): Call {
    return this.callFor(this.origin())
  }

  /** Any origin that is allowed. */
  origin(): Caller {
    const origin = this.#anyOrigin()
    if (this.allows(origin)) return origin
    const listed = signerOf(originOf(origin)) ? undefined : this.random.pick(this.permissions?.origins ?? [])
    return listed ?? signedCaller(this.signer())
  }

  #anyOrigin(): Caller {
    const { random } = this
    const roll = random.fraction()
    if (roll < 0.4) return signedCaller(this.account())
    if (roll < 0.6) return origins.root
    return roll < 0.67 ? origins.none : (random.pick(this.palletOrigins)?.() ?? origins.root)
  }

  /** Whether `rule` accepts the origin in the present state. */
  accepts(rule: OriginRule, origin: Caller): boolean {
    return rule.match(originOf(origin), this.instance.system.checked()) !== undefined
  }

  /** An origin that `rule` accepts, if a few tries find one. It may be one that only a pallet can give. */
  originFor(rule: OriginRule): Caller {
    const accepts = (origin: Caller) => this.accepts(rule, origin)
    const signer = signedCaller(this.signer())
    if (accepts(signer) && this.random.chance(0.7)) return signer
    for (let tries = 0; tries < 6; tries++) {
      const origin = this.origin()
      if (accepts(origin)) return origin
    }
    const listed = this.permissions?.origins?.find(accepts)
    if (listed) return listed
    if (accepts(origins.root)) return origins.root
    const own = this.random.times(24, () => this.random.pick(this.palletOrigins)?.() ?? origins.none)
    return [...this.cast.map(signedCaller), ...own].find(accepts) ?? signer
  }

  /** Some keys of one of a pallet's maps, as they were at that pallet's last event. */
  keys<Key>(pallet: { readonly name: string }, map: { iterKeys(): Iterable<Key> }): readonly Key[] {
    const lists = this.#keys.get(pallet.name) ?? new Map<object, readonly unknown[]>()
    const keys = lists.get(map) ?? first(map.iterKeys(), MAX_KEYS)
    this.#keys.set(pallet.name, lists.set(map, keys))
    return keys as readonly Key[]
  }

  /** Has `keys` look again. */
  changed(pallet: string): void {
    this.#keys.delete(pallet)
  }
}
