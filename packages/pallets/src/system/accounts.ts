/**
 * Reference counts. Providers and sufficients keep an account alive. Consumers depend on it, and need a
 * provider: the last one cannot go while any is left.
 */
import type { AccountId } from "@palletsim/storage"
import { saturateU32 } from "../frame/arithmetic.js"
import { ensure, FrameError } from "../frame/failure.js"
import type { SystemContext } from "./definition.js"
import type { AccountData, AccountInfo } from "./types.js"

const isAlive = (account: AccountInfo) => account.providers > 0 || account.sufficients > 0

/** The account with one of its counts a step higher or lower. */
const recount = (
  { nonce, consumers, providers, sufficients, data }: AccountInfo,
  count: "consumers" | "providers" | "sufficients",
  step: 1 | -1,
): AccountInfo => ({
  nonce,
  consumers: count === "consumers" ? saturateU32(consumers + step) : consumers,
  providers: count === "providers" ? saturateU32(providers + step) : providers,
  sufficients: count === "sufficients" ? saturateU32(sufficients + step) : sufficients,
  data,
})

function addSupport(
  { storage, emit }: SystemContext,
  who: AccountId,
  count: "providers" | "sufficients",
): void {
  const account = storage.Account.get(who)
  if (!isAlive(account)) emit.NewAccount({ account: who })
  storage.Account.insert(who, recount(account, count, 1))
}

function reap({ storage, emit }: SystemContext, who: AccountId): void {
  emit.KilledAccount({ account: who })
  storage.Account.remove(who)
}

export const incProviders = (system: SystemContext, who: AccountId): void =>
  addSupport(system, who, "providers")

export const incSufficients = (system: SystemContext, who: AccountId): void =>
  addSupport(system, who, "sufficients")

export function decProviders(system: SystemContext, who: AccountId): void {
  const stored = system.storage.Account.tryGet(who)
  if (!stored.success) return system.storage.Account.remove(who)
  const account = recount(stored.value, "providers", -1)
  ensure(
    account.providers > 0 || account.consumers === 0,
    FrameError.ConsumerRemaining,
    () => `${who} would lose its last provider while its consumer count is ${account.consumers}`,
  )
  if (isAlive(account)) system.storage.Account.insert(who, account)
  else reap(system, who)
}

export function decSufficients(system: SystemContext, who: AccountId): void {
  const stored = system.storage.Account.tryGet(who)
  if (!stored.success) return system.storage.Account.remove(who)
  const account = recount(stored.value, "sufficients", -1)
  if (isAlive(account)) system.storage.Account.insert(who, account)
  else reap(system, who)
}

function addConsumer({ storage }: SystemContext, who: AccountId, limit: number): void {
  const account = storage.Account.get(who)
  ensure(
    account.providers > 0,
    FrameError.NoProviders,
    () => `${who} has no provider, such as a native balance`,
  )
  ensure(
    account.consumers < limit,
    FrameError.TooManyConsumers,
    () => `${who} has ${account.consumers} consumers, and MaxConsumers is ${limit}`,
  )
  storage.Account.insert(who, recount(account, "consumers", 1))
}

export const incConsumers = (system: SystemContext, who: AccountId): void =>
  addConsumer(system, who, system.constants.MaxConsumers)

export const incConsumersWithoutLimit = (system: SystemContext, who: AccountId): void =>
  addConsumer(system, who, Number.POSITIVE_INFINITY)

/** Even for an account that does not exist, this writes one. */
export function decConsumers({ storage }: SystemContext, who: AccountId): void {
  storage.Account.insert(who, recount(storage.Account.get(who), "consumers", -1))
}

export function canDecProvider({ storage }: SystemContext, who: AccountId): boolean {
  const { consumers, providers } = storage.Account.get(who)
  return consumers === 0 || providers > 1
}

export function canAccrueConsumers(
  { storage, constants }: SystemContext,
  who: AccountId,
  count: number,
): boolean {
  const { consumers, providers } = storage.Account.get(who)
  return providers > 0 && consumers + count <= constants.MaxConsumers
}

/** Stores an account's balances. An account that nothing keeps alive is removed instead, nonce and all. */
export function setAccountData({ storage }: SystemContext, who: AccountId, data: AccountData): void {
  const account = storage.Account.get(who)
  if (!isAlive(account)) return storage.Account.remove(who)
  const { nonce, consumers, providers, sufficients } = account
  storage.Account.insert(who, { nonce, consumers, providers, sufficients, data })
}
