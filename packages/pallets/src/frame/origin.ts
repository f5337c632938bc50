import {
  AccountId,
  type BytesInput,
  deepFreeze,
  describeInput,
  Enum,
  isRecord,
  memoize,
  sealed,
  synchronous,
  unit,
} from "@palletsim/storage"
import { shortened } from "./account-20.js"
import { checkAnyAccount } from "./any-account.js"
import type { Context } from "./context.js"
import { FrameError, fail } from "./failure.js"
import type { Call, Caller } from "./types.js"

/**
 * Which calls may pass.
 *
 * @see {@link withFilter}
 */
export interface CallFilter {
  allows(call: Call): boolean
  /** Who refuses, for the message: "a Governance proxy". */
  readonly name: string
}

/**
 * Who a call is from, and the filters that follow it into the calls that it makes.
 *
 * @see {@link ensureSigned}
 */
export interface Origin {
  readonly caller: Caller
  readonly filters: readonly CallFilter[]
}

/** The origins that System defines. */
export const SystemOrigin = Enum({ Root: unit, Signed: AccountId, None: unit, Authorized: unit }).named(
  "frame_support::dispatch::RawOrigin",
  { AccountId },
)

const NO_FILTERS: readonly CallFilter[] = Object.freeze([])

/**
 * An origin for `caller`, without filters.
 *
 * @example pallet.dispatch(originOf(origins.members("Council", 2, 3)), call)
 */
export const originOf = (caller: Caller): Origin => ({ caller, filters: NO_FILTERS })

/** Its origins' callers are checked and frozen, since outcomes hand them out, and remembered, since both are slow. */
function signerOrigins(check: (who: BytesInput, label: string) => AccountId): (who: unknown) => Origin {
  const newOrigin = (who: unknown): Origin =>
    originOf(
      Object.freeze({
        type: "system",
        value: Object.freeze({ type: "Signed", value: check(who as BytesInput, "The origin") }),
      }),
    )
  const recallOrigin = memoize<string, Origin>(4096, newOrigin)
  return (who) => (typeof who === "string" ? recallOrigin(who) : newOrigin(who))
}

/** The origin of a 32-byte account. */
export const originOfSigner = signerOrigins((who, label) => AccountId.check(who, label))

const originOfAnySigner = signerOrigins(checkAnyAccount)

export const signedCaller = (who: unknown): Caller => originOfAnySigner(who).caller

/**
 * The origin of an account, without filters.
 *
 * @example pallet.dispatch(signedOrigin(who), call)
 */
export const signedOrigin = (who: AccountId): Origin => originOf(signedCaller(who))

/**
 * The origin that no filter stops.
 *
 * @example pallet.dispatch(rootOrigin, call)
 */
export const rootOrigin: Origin = deepFreeze(
  originOf({ type: "system", value: { type: "Root", value: undefined } }),
)

/**
 * `origin`, under one more filter.
 *
 * @example const limited = withFilter(origin, { allows: ({ type }) => type !== "Balances", name: "no transfers" })
 */
export const withFilter = (origin: Origin, filter: CallFilter): Origin => ({
  caller: origin.caller,
  filters: origin.filters.length === 0 ? [filter] : [...origin.filters, filter],
})

/** For users' code: a batch goes on to give the same origin to its next call. */
export function frozenOrigin(origin: Origin): Origin {
  if (Object.isFrozen(origin)) return origin
  deepFreeze(origin.caller)
  for (const filter of origin.filters) Object.freeze(filter)
  Object.freeze(origin.filters)
  return Object.freeze(origin)
}

function notAnOrigin(given: unknown): never {
  throw new TypeError(
    `Expected a call's origin, got ${describeInput(given)}; it is the second argument of a call's body: (pallet, origin, args) => …`,
  )
}

function isSystem(origin: Origin, kind: string): boolean {
  const caller = origin?.caller ?? notAnOrigin(origin)
  return caller.type === "system" && caller.value.type === kind
}

export const isRoot = (origin: Origin): boolean => isSystem(origin, "Root")

/**
 * The account that signed, if one did.
 *
 * @example signerOf(signedOrigin(alice)) // alice
 */
export const signerOf = (origin: Origin): AccountId | undefined =>
  isSystem(origin, "Signed") ? (origin.caller.value.value as AccountId) : undefined

/**
 * A caller as text for a message, such as "root" or "Council.Members(2, 3)".
 *
 * @example describeCaller(rootOrigin.caller) // "root"
 */
export function describeCaller({ type: pallet, value: { type, value } }: Caller): string {
  if (pallet === "system") return type === "Signed" ? `signed by ${value}` : type.toLowerCase()
  const parts = typeof value === "object" && value !== null ? Object.values(value) : [value]
  return value === undefined ? `${pallet}.${type}` : `${pallet}.${type}(${parts.join(", ")})`
}

/**
 * Which origins may do something: FRAME's `EnsureOrigin`. Pallets take these in their config.
 *
 * @example
 * const EnsureUnfiltered: OriginRule = {
 *   wanted: "one without filters",
 *   match: ({ filters }) => (filters.length === 0 ? { value: undefined } : undefined),
 * }
 */
export interface OriginRule<Success = unknown> {
  /** Completes "the origin must be …". */
  readonly wanted: string
  /**
   * What the rule learns of an origin that it accepts, and `undefined` for one that it does not.
   * `pallet` is the one that asks, through which a rule may read the state.
   */
  match(origin: Origin, pallet?: Context<unknown>): { readonly value: Success } | undefined
  /**
   * The pallets that the rule names, each with the origins that it must have or the crate that it must be of.
   * `createRuntime` refuses a config whose rule names one that the runtime lacks.
   */
  readonly refersTo?: readonly {
    readonly pallet: string
    readonly origins?: readonly string[]
    readonly crate?: string
  }[]
}

const badOrigin = (wanted: string, { caller }: Origin): never =>
  fail(FrameError.BadOrigin, () => `the origin must be ${wanted}, but is ${describeCaller(caller)}`)

function notARule(given: unknown, cure: string): never {
  throw new TypeError(`Expected an origin rule, got ${describeInput(given)}; ${cure}`)
}

/**
 * `rule.match`, which must not let `false` or a promise pass for acceptance.
 *
 * @example matchOrigin(EnsureSigned, signedOrigin(alice)) // { value: alice }
 */
export function matchOrigin<Success>(rule: OriginRule<Success>, origin: Origin, pallet?: Context<unknown>) {
  if (rule?.match === undefined)
    notARule(rule, "the rule comes first, as in ensureOrigin(EnsureRoot, origin)")
  const answer = rule.match(frozenOrigin(origin), pallet?.checked())
  if (answer == null) return undefined
  if (isRecord(answer as unknown) && "value" in answer) return answer
  const what = `The origin rule for ${rule.wanted}`
  throw new TypeError(
    `${what} must return { value } or undefined, got ${describeInput(synchronous(answer, what))}`,
  )
}

/**
 * What `rule` learns of the origin. Fails with `BadOrigin` if it refuses. A rule that reads the state needs `pallet`.
 *
 * @example const member = ensureOrigin(EnsureMember("Council"), origin, pallet)
 */
export const ensureOrigin = <Success>(
  rule: OriginRule<Success>,
  origin: Origin,
  pallet?: Context<unknown>,
): Success => (matchOrigin(rule, origin, pallet) ?? badOrigin(rule.wanted, origin)).value

/**
 * The account that signed. Fails with `BadOrigin` for any other origin.
 *
 * @example const sender = ensureSigned(origin)
 */
export const ensureSigned = (origin: Origin): AccountId => signerOf(origin) ?? badOrigin("signed", origin)

/**
 * Fails with `BadOrigin` for any origin but root.
 *
 * @example ensureRoot(origin)
 */
export function ensureRoot(origin: Origin): void {
  if (!isRoot(origin)) badOrigin("root", origin)
}

/**
 * The account that signed, or `undefined` for root. Fails with `BadOrigin` for any other origin.
 *
 * @example const isRoot = ensureSignedOrRoot(origin) === undefined
 */
export const ensureSignedOrRoot = (origin: Origin): AccountId | undefined =>
  isRoot(origin) ? undefined : (signerOf(origin) ?? badOrigin("signed or root", origin))

const ACCEPTED = Object.freeze({ value: undefined })

/**
 * Accepts root.
 *
 * @example Collective.with({ config: { KillOrigin: EnsureRoot } })
 */
export const EnsureRoot: OriginRule<undefined> = {
  wanted: "root",
  match: (origin) => (isRoot(origin) ? ACCEPTED : undefined),
}

/**
 * Accepts any account, and gives it.
 *
 * @example Democracy.with({ config: { VetoOrigin: EnsureSigned } })
 */
export const EnsureSigned: OriginRule<AccountId> = {
  wanted: "signed",
  match(origin) {
    const value = signerOf(origin)
    return value && { value }
  },
}

/**
 * Accepts nothing.
 *
 * @example Collective.with({ config: { KillOrigin: EnsureNever } })
 */
export const EnsureNever: OriginRule<never> = { wanted: "one that does not exist", match: () => undefined }

/**
 * Accepts any of `accounts`, and gives the one that signed.
 *
 * @example Democracy.with({ config: { VetoOrigin: EnsureSignedBy(alice, bob) } })
 */
export function EnsureSignedBy(...accounts: BytesInput[]): OriginRule<AccountId> {
  const given = accounts.map((who) => checkAnyAccount(who, "EnsureSignedBy: each account"))
  const allowed = given.flatMap((who) => [who, shortened(who) ?? who])
  return {
    wanted: `signed by ${given.join(" or ")}`,
    match(origin) {
      const signed = EnsureSigned.match(origin)
      return signed && allowed.includes(signed.value) ? signed : undefined
    },
  }
}

/**
 * Accepts what either rule does, trying the first one first.
 *
 * @example EitherOf(EnsureRoot, EnsureProportionAtLeast("Council", 2, 3))
 */
export function EitherOf<A, B>(first: OriginRule<A>, second: OriginRule<B>): OriginRule<A | B> {
  for (const rule of [first, second])
    if (rule?.match === undefined)
      notARule(rule, "EitherOf takes two, as in EitherOf(EnsureRoot, EnsureSigned)")
  const [one, other] = [sealed(first), sealed(second)]
  return {
    wanted: `${one.wanted} or ${other.wanted}`,
    match: (origin, pallet) => matchOrigin(one, origin, pallet) ?? matchOrigin(other, origin, pallet),
    refersTo: [...(one.refersTo ?? []), ...(other.refersTo ?? [])],
  }
}

/** `rule`, for a preset that may be used without the pallets that it names. Their origins then never occur. */
export const ifPresent = <Success>(rule: OriginRule<Success>): OriginRule<Success> => ({
  ...rule,
  refersTo: [],
})
