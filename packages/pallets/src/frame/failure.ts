/** How a call fails. `fail` throws, where Rust's `?` returns; the dispatcher turns that back into a value. */
import {
  byteToBareHex,
  deepFreeze,
  describeInput,
  type Hex,
  printable,
  type Result,
} from "@palletsim/storage"
import { INSPECT } from "./inspect.js"
import { withNames } from "./names.js"
import type { Weight } from "./weight.js"

/** An enum's value, of a type that the compiler does not know. */
export interface Tagged<Value = unknown> {
  readonly type: string
  readonly value: Value
}

/**
 * One of a pallet's errors, or of FRAME's own.
 *
 * @see {@link fail}
 */
export interface ErrorKind<Name extends string = string> {
  /** Such as `Council.TooEarly`, `BadOrigin` or `Token.Frozen`. */
  readonly name: Name
  readonly description: string
  /** The `DispatchError`, as events carry it. */
  readonly value: Tagged
  /** The encoded `DispatchError`. */
  readonly bytes: Hex
}

/**
 * What a call may report when it ends.
 *
 * @example const free: PostInfo = { paysFee: false }
 */
export interface PostInfo {
  /** The weight really used. No part of it counts for more than was declared. */
  readonly weight?: Weight | undefined
  /** `false` waives the fee. */
  readonly paysFee?: boolean | undefined
}

/** Says why, with this call's numbers. It runs only if the message is read, so it must not read storage. */
export type Why = () => string

/**
 * Why a call failed. It is not an `Error`, since a stack trace costs more than the call.
 *
 * @example chain.dispatch(alice, call).error?.name // such as "Token.FundsUnavailable"
 */
export class Failure<Name extends string = string> {
  /** Such as `Council.TooEarly`, `BadOrigin` or `Token.Frozen`. */
  readonly name: Name
  /** The `DispatchError`, as events carry it. */
  readonly value: Tagged
  /** The encoded `DispatchError`. */
  readonly bytes: Hex
  readonly #description: string
  readonly #why: Why | undefined
  readonly #post: PostInfo | undefined

  /** @internal */
  constructor(kind: ErrorKind<Name>, why?: Why, post?: PostInfo) {
    this.name = kind.name
    this.value = kind.value
    this.bytes = kind.bytes
    this.#description = kind.description
    this.#why = why
    this.#post = post
    Object.freeze(this)
  }

  /** The reason, with this call's numbers. */
  get message(): string {
    return this.#why?.() ?? this.#description
  }

  /** The weight and the waiver that the call reported as it failed. */
  get post(): PostInfo | undefined {
    return this.#post
  }

  /** The name and the message, with accounts by name. */
  toString(): string {
    return printable(`${this.name}: ${withNames(this.message)}`)
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString()
  }

  toJSON() {
    return { name: this.name, message: this.message, bytes: this.bytes }
  }
}

/**
 * Ends the call with an error, or with that of a call that it ran. `post` refunds weight all the same.
 *
 * @example const motion = storage.Voting.get(hash) ?? fail(errors.ProposalMissing)
 */
export function fail(error: ErrorKind | Failure, why?: Why, post?: PostInfo): never {
  if (why !== undefined && typeof why !== "function")
    throw new TypeError('fail and ensure take their message as a function, such as () => "why"')
  if (!(error instanceof Failure)) {
    if (error?.bytes === undefined) {
      const cure = error === undefined ? "check that its definition lists that name" : "write errors.Name"
      throw new TypeError(
        `fail and ensure take one of a pallet's \`errors\`, got ${describeInput(error)}; ${cure}`,
      )
    }
    throw new Failure(error, why, post)
  }
  const { name, value, bytes } = error
  throw new Failure({ name, value, bytes, description: "" }, why ?? (() => error.message), post)
}

/**
 * Fails unless `condition` holds.
 *
 * @example ensure(amount <= limit, errors.TooMuch, () => `${amount} is over the limit of ${limit}`)
 */
export function ensure(condition: unknown, error: ErrorKind, why?: Why): asserts condition {
  // An error is truthy, so in the condition's place it would let everything pass.
  if (typeof error === "boolean")
    throw new TypeError("The arguments of ensure are swapped; write ensure(condition, errors.Name)")
  if (!condition) fail(error, why)
}

/**
 * Gives a failure of `action` as a value. As in Rust, what it wrote before failing stays.
 *
 * @example const { success } = attempt(() => pallet.use(Balances).reserve(who, amount))
 */
export function attempt<T>(action: () => T): Result<T, Failure> {
  try {
    return { success: true, value: action() }
  } catch (error) {
    if (error instanceof Failure) return { success: false, value: error }
    throw error
  }
}

/** `DispatchError`'s variants, in the order of their indices. */
const VARIANTS = [
  "Other",
  "CannotLookup",
  "BadOrigin",
  "Module",
  "ConsumerRemaining",
  "NoProviders",
  "TooManyConsumers",
  "Token",
  "Arithmetic",
  "Transactional",
  "Exhausted",
  "Corruption",
  "Unavailable",
  "RootNotAllowed",
  "Trie",
] as const

type Variant = (typeof VARIANTS)[number]
const tagged = (type: string, value: unknown): Tagged => Object.freeze({ type, value })
const variantBareHex = (variant: Variant) => byteToBareHex(VARIANTS.indexOf(variant))

function plain<Name extends Variant>(name: Name, description: string): ErrorKind<Name> {
  return deepFreeze({
    name,
    description,
    value: { type: name, value: undefined },
    bytes: `0x${variantBareHex(name)}`,
  })
}

/** `descriptions` are in the order of their indices. */
function family<Family extends Variant, Name extends string>(
  type: Family,
  descriptions: Record<Name, string>,
) {
  const kinds = Object.entries<string>(descriptions).map(([name, description], index) => [
    name,
    {
      name: `${type}.${name}`,
      description,
      value: { type, value: { type: name, value: undefined } },
      bytes: `0x${variantBareHex(type)}${byteToBareHex(index)}`,
    },
  ])
  return deepFreeze(Object.fromEntries(kinds)) as { readonly [N in Name]: ErrorKind<`${Family}.${N}`> }
}

export function moduleError(
  pallet: string,
  palletIndex: number,
  name: string,
  index: number,
  description: string,
) {
  return Object.freeze<ErrorKind>({
    name: `${pallet}.${name}`,
    description,
    value: tagged("Module", tagged(pallet, tagged(name, undefined))),
    bytes: `0x${variantBareHex("Module")}${byteToBareHex(palletIndex)}${byteToBareHex(index)}000000`,
  })
}

/**
 * FRAME's errors that belong to no pallet or family.
 *
 * @example ensure(who === alice, FrameError.BadOrigin)
 */
export const FrameError = Object.freeze({
  Other: plain("Other", "the call failed for a reason that has no code"),
  CannotLookup: plain("CannotLookup", "only the Id form of a MultiAddress names an account"),
  BadOrigin: plain("BadOrigin", "this origin may not make this call"),
  ConsumerRemaining: plain(
    "ConsumerRemaining",
    "the account cannot be removed while something depends on it",
  ),
  NoProviders: plain("NoProviders", "the account has nothing, such as a balance, that keeps it alive"),
  TooManyConsumers: plain("TooManyConsumers", "too many things depend on the account already"),
  Exhausted: plain("Exhausted", "a resource has run out"),
  Corruption: plain("Corruption", "the state is corrupt"),
  Unavailable: plain("Unavailable", "something that the call needs is not available now"),
  RootNotAllowed: plain("RootNotAllowed", "root may not make this call"),
})

/**
 * FRAME's errors about balances and assets.
 *
 * @example ensure(amount >= UNIT, TokenError.BelowMinimum)
 */
export const TokenError = family("Token", {
  FundsUnavailable: "the account has too little that it can spend",
  OnlyProvider: "this balance is all that keeps the account alive, and something depends on the account",
  BelowMinimum: "the account would hold less than the minimum balance",
  CannotCreate: "the account cannot be created",
  UnknownAsset: "there is no such asset",
  Frozen: "the funds are frozen",
  Unsupported: "the asset does not support this",
  CannotCreateHold: "the account cannot take this hold",
  NotExpendable: "the account was to stay alive, and would not",
  Blocked: "the account is blocked from receiving the asset",
})

/**
 * FRAME's errors about numbers.
 *
 * @example ensure(amount > 0n, ArithmeticError.DivisionByZero)
 */
export const ArithmeticError = family("Arithmetic", {
  Underflow: "a number would fall below zero",
  Overflow: "a number would not fit its type",
  DivisionByZero: "a number would be divided by zero",
})

export const TransactionalError = family("Transactional", {
  LimitReached: "calls are nested past FRAME's 255 storage layers",
  NoLayer: "a storage layer was expected",
})

type NamesIn<Kinds extends Record<string, ErrorKind>> = Kinds[keyof Kinds]["name"]

/** The name of any error that is FRAME's own. */
export type FrameErrorName =
  | NamesIn<typeof FrameError>
  | NamesIn<typeof TokenError>
  | NamesIn<typeof ArithmeticError>
  | NamesIn<typeof TransactionalError>
