/** Pure accounts: they have no key, so only their proxies can act for them. */

import {
  AccountId,
  type BytesInput,
  blake2_256,
  FixedBytes,
  type InputOf,
  Struct,
  type Type,
  textToBareHex,
  u8,
  u16,
  u32,
} from "@palletsim/storage"
import { Balances } from "../balances/index.js"
import { accountFromHash, isShortAccount } from "../frame/any-account.js"
import { currentBlock } from "../frame/block-number.js"
import { ensure } from "../frame/failure.js"
import { BlockNumber } from "../frame/types.js"
import { System } from "../system/index.js"
import type { ProxyContext, ProxyDefinition } from "./definition.js"
import { ensureRoom } from "./delegates.js"
import { proxyDeposit } from "./deposits.js"
import type { ProxyRules, ProxyType } from "./proxy-types.js"

const PREFIX = textToBareHex("modlpy/proxy____")
const seedOf = (spawner: Type<AccountId, BytesInput>) =>
  Struct({ spawner, height: BlockNumber, ext_index: u32, proxy_type: u8, index: u16 })
const Seed = seedOf(AccountId)
const ShortSeed = seedOf(FixedBytes(20))

function hashSeed(type: typeof Seed, given: InputOf<typeof Seed>): AccountId {
  const seed = type.check(given, "pureAccount")
  return accountFromHash(blake2_256(`0x${PREFIX}${type.encode(seed).slice(2)}`), seed.spawner)
}

/**
 * The account that `create_pure` makes, from the arguments that `kill_pure` takes. With no chain to ask,
 * `proxy_type` is the type's index and `height` a u32; `chain.pallets.Proxy.pureAccount` goes by the chain.
 *
 * @example pureAccount({ spawner: alice, proxy_type: 0, index: 0, height: 1, ext_index: 0 })
 */
export function pureAccount(seed: {
  readonly spawner: BytesInput
  readonly proxy_type: number
  readonly index: number
  readonly height: number
  readonly ext_index: number
}): AccountId {
  return hashSeed(isShortAccount(seed?.spawner) ? ShortSeed : Seed, seed)
}

export interface PureSeed {
  readonly spawner: AccountId
  readonly proxy_type: ProxyType
  readonly index: number
  readonly height: number
  readonly ext_index: number
}

export const derivePure = ({ resolve }: ProxyContext, rules: ProxyRules, seed: PureSeed): AccountId =>
  hashSeed(resolve(Seed), { ...seed, proxy_type: rules.indexOf(seed.proxy_type) })

export function createPure(
  pallet: ProxyContext,
  rules: ProxyRules,
  proxy: ProxyDefinition,
  index: number,
): void {
  const { storage, errors, emit, use } = pallet
  const { delegate: who, proxy_type } = proxy
  const at = currentBlock(pallet)
  const extrinsic_index = use(System).extrinsicIndex()
  const pure = derivePure(pallet, rules, {
    spawner: who,
    proxy_type,
    index,
    height: at,
    ext_index: extrinsic_index,
  })
  ensure(
    !storage.Proxies.containsKey(pure),
    errors.Duplicate,
    () =>
      `index ${index} in extrinsic ${extrinsic_index} of block ${at} has made ${pure} already; use another index`,
  )
  ensureRoom(pallet, pure, 0)
  // The spawner pays, but the deposit is recorded as the pure account's.
  const deposit = proxyDeposit(pallet, 1)
  use(Balances).reserve(who, deposit)
  storage.Proxies.insert(pure, [[proxy], deposit])
  emit.PureCreated({ pure, who, proxy_type, disambiguation_index: index, at, extrinsic_index })
}

export function killPure(pallet: ProxyContext, rules: ProxyRules, pure: AccountId, seed: PureSeed): void {
  const { spawner, proxy_type, index } = seed
  const derived = derivePure(pallet, rules, seed)
  ensure(
    derived === pure,
    pallet.errors.NoPermission,
    () =>
      `only the pure account itself may call this, through a proxy; these arguments derive ${derived}, but the origin is ${pure}`,
  )
  const [, deposit] = pallet.storage.Proxies.take(pure)
  pallet.use(Balances).unreserve(spawner, deposit)
  pallet.emit.PureKilled({ pure, spawner, proxy_type, disambiguation_index: index })
}
