/** Calls the config's hooks. They are users' code, so they get a checked context, and their answers are checked. */
import { AccountId, bool, checkNames, describeInput, isRecord, synchronous } from "@palletsim/storage"
import { attempt, type ErrorKind, ensure, fail } from "../frame/failure.js"
import { invariant } from "../frame/hooks.js"
import { ensureOrigin, type Origin } from "../frame/origin.js"
import { AssetBalance } from "../frame/types.js"
import { assetLabel } from "./asset.js"
import type { AssetsContext } from "./definition.js"
import type { AssetId } from "./types.js"

const MEMBERS = {
  Freezer: ["frozenBalance", "containsFreezes", "died"],
  Holder: ["balanceOnHold", "containsHolds", "died"],
  CallbackHandle: ["created", "destroyed"],
  AssetIdAllocator: ["next", "advance", "advanceFrom"],
} as const

type Hook = {
  [Name in keyof typeof MEMBERS]: `${Name}.${(typeof MEMBERS)[Name][number]}`
}[keyof typeof MEMBERS]

const isRule = (rule: unknown): boolean => isRecord(rule) && typeof rule.match === "function"

/** Every member is optional, so a misspelt one would otherwise be ignored without a word. */
export function checkConfig({ config }: AssetsContext): void {
  for (const [name, members] of Object.entries(MEMBERS)) {
    const hooks: unknown = config[name as keyof typeof MEMBERS]
    checkNames(hooks, members, name)
    for (const [member, hook] of Object.entries(hooks)) {
      invariant(
        typeof hook === "function",
        `${name}.${member} must be a function, got ${describeInput(hook)}`,
      )
    }
  }
  for (const name of ["CreateOrigin", "ForceOrigin"] as const) {
    const rule = config[name]
    invariant(
      isRule(rule) || (name === "CreateOrigin" && typeof rule === "function"),
      `${name} must be an origin rule such as EnsureRoot, got ${describeInput(rule)}`,
    )
  }
}

/** Runs a hook that has no way to fail in FRAME, where a failure would be taken for the call's own. */
function ask<T>({ name }: AssetsContext, hook: Hook, run: () => T): T {
  const result = attempt(run)
  if (result.success) return synchronous(result.value, `${name}'s ${hook}`)
  throw new Error(`${name}'s ${hook} must not fail, but did with ${result.value}`, { cause: result.value })
}

/** Runs a hook that may refuse. */
function consult({ name }: AssetsContext, hook: Hook, error: ErrorKind, run: () => boolean | void): void {
  const result = attempt(run)
  if (!result.success) fail(error, () => `${hook} failed with ${result.value}`)
  const answer = synchronous(result.value, `${name}'s ${hook}`) ?? true
  ensure(bool.check(answer, `The answer of ${name}'s ${hook}`), error, () => `${hook} refused`)
}

function askAmount(pallet: AssetsContext, hook: Hook, run: () => bigint | undefined): bigint | undefined {
  const answer = ask(pallet, hook, run)
  return answer == null ? undefined : AssetBalance.check(answer, `The answer of ${pallet.name}'s ${hook}`)
}

const askWhether = (pallet: AssetsContext, hook: Hook, run: () => boolean | undefined): boolean =>
  bool.check(ask(pallet, hook, run) as boolean, `The answer of ${pallet.name}'s ${hook}`)

export function heldBalance(pallet: AssetsContext, id: AssetId, who: AccountId): bigint | undefined {
  const { Holder } = pallet.config
  if (!Holder.balanceOnHold) return undefined
  return askAmount(pallet, "Holder.balanceOnHold", () => Holder.balanceOnHold?.(pallet.checked(), id, who))
}

export function frozenBalance(pallet: AssetsContext, id: AssetId, who: AccountId): bigint | undefined {
  const { Freezer } = pallet.config
  if (!Freezer.frozenBalance) return undefined
  return askAmount(pallet, "Freezer.frozenBalance", () => Freezer.frozenBalance?.(pallet.checked(), id, who))
}

export function ensureNothingTied(pallet: AssetsContext, id: AssetId): void {
  const { Holder, Freezer } = pallet.config
  ensure(
    !Holder.containsHolds ||
      !askWhether(pallet, "Holder.containsHolds", () => Holder.containsHolds?.(pallet.checked(), id)),
    pallet.errors.ContainsHolds,
    () => `some of ${assetLabel(id)} is on hold`,
  )
  ensure(
    !Freezer.containsFreezes ||
      !askWhether(pallet, "Freezer.containsFreezes", () => Freezer.containsFreezes?.(pallet.checked(), id)),
    pallet.errors.ContainsFreezes,
    () => `some of ${assetLabel(id)} is under a freeze`,
  )
}

export function reportDeath(pallet: AssetsContext, id: AssetId, who: AccountId): void {
  const { Freezer, Holder } = pallet.config
  if (Freezer.died) ask(pallet, "Freezer.died", () => Freezer.died?.(pallet.checked(), id, who))
  if (Holder.died) ask(pallet, "Holder.died", () => Holder.died?.(pallet.checked(), id, who))
}

export function reportCreation(pallet: AssetsContext, id: AssetId, owner: AccountId): void {
  const { CallbackHandle } = pallet.config
  if (!CallbackHandle.created) return
  consult(pallet, "CallbackHandle.created", pallet.errors.CallbackFailed, () =>
    CallbackHandle.created?.(pallet.checked(), id, owner),
  )
}

export function reportDestruction(pallet: AssetsContext, id: AssetId): void {
  const { CallbackHandle } = pallet.config
  if (!CallbackHandle.destroyed) return
  consult(pallet, "CallbackHandle.destroyed", pallet.errors.CallbackFailed, () =>
    CallbackHandle.destroyed?.(pallet.checked(), id),
  )
}

export function ensureNextId(pallet: AssetsContext, id: AssetId): void {
  const { AssetIdAllocator } = pallet.config
  if (!AssetIdAllocator.next) return
  const answer = ask(pallet, "AssetIdAllocator.next", () => AssetIdAllocator.next?.(pallet.checked()))
  if (answer == null) return
  const { Asset } = pallet.storage
  let key: string
  try {
    key = Asset.hashedKeyFor(answer)
  } catch (cause) {
    const got = describeInput(answer)
    throw new TypeError(`The answer of ${pallet.name}'s AssetIdAllocator.next must be an id, got ${got}`, {
      cause,
    })
  }
  ensure(
    key === Asset.hashedKeyFor(id),
    pallet.errors.BadAssetId,
    () => `${assetLabel(answer)} is the next to be created, not ${assetLabel(id)}`,
  )
}

const allocationError = ({ config, errors }: AssetsContext) =>
  config.forcesAnyId ? errors.AssetIdAllocationFailed : errors.CallbackFailed

export function advanceIds(pallet: AssetsContext): void {
  const { AssetIdAllocator } = pallet.config
  if (!AssetIdAllocator.advance) return
  consult(pallet, "AssetIdAllocator.advance", allocationError(pallet), () =>
    AssetIdAllocator.advance?.(pallet.checked()),
  )
}

export function advanceIdsFrom(pallet: AssetsContext, id: AssetId): void {
  const { AssetIdAllocator } = pallet.config
  if (!AssetIdAllocator.advanceFrom) return
  consult(pallet, "AssetIdAllocator.advanceFrom", allocationError(pallet), () =>
    AssetIdAllocator.advanceFrom?.(pallet.checked(), id),
  )
}

/** The account that `CreateOrigin` finds behind the origin. */
export function ensureCreator(pallet: AssetsContext, origin: Origin, id: AssetId): AccountId {
  const { name, config } = pallet
  const { CreateOrigin } = config
  const rule = typeof CreateOrigin === "function" ? CreateOrigin(id) : CreateOrigin
  if (!isRule(rule)) {
    throw new TypeError(`${name}'s CreateOrigin must give an origin rule, got ${describeInput(rule)}`)
  }
  return pallet
    .resolve(AccountId)
    .check(ensureOrigin(rule, origin, pallet), `The account from ${name}'s CreateOrigin`)
}
