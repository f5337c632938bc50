/** The vocabulary that Balances and Assets share. */
import { ArithmeticError, type ErrorKind, TokenError } from "./failure.js"
import { Imbalance } from "./imbalance.js"
import { guarded, oneOf } from "./method.js"

/** Whether taking funds may remove the account (`Expendable`), its balance (`Protect`), or neither (`Preserve`). */
export type Preservation = "Expendable" | "Protect" | "Preserve"
export const Preservation = oneOf<Preservation>("Expendable", "Protect", "Preserve")

/** Whether less than the amount asked for will do. */
export type Precision = "Exact" | "BestEffort"
export const Precision = oneOf<Precision>("Exact", "BestEffort")

/** Whether frozen funds may be taken. */
export type Fortitude = "Polite" | "Force"
export const Fortitude = oneOf<Fortitude>("Polite", "Force")

/** Whether the funds of a deposit are new, or exist already. */
export type Provenance = "Minted" | "Extant"
export const Provenance = oneOf<Provenance>("Minted", "Extant")

/** What a deposit would lead to. */
export type DepositConsequence = "Success" | keyof typeof DEPOSIT_ERRORS

/** What a withdrawal would lead to. `ReducedToZero` carries the dust that would be lost. */
export type WithdrawConsequence =
  | { readonly type: "Success" | keyof typeof WITHDRAW_ERRORS; readonly value: undefined }
  | { readonly type: "ReducedToZero"; readonly value: bigint }

export const DEPOSIT_ERRORS = {
  BelowMinimum: TokenError.BelowMinimum,
  CannotCreate: TokenError.CannotCreate,
  UnknownAsset: TokenError.UnknownAsset,
  Overflow: ArithmeticError.Overflow,
  Blocked: TokenError.Blocked,
} as const

export const WITHDRAW_ERRORS = {
  BalanceLow: TokenError.FundsUnavailable,
  WouldDie: TokenError.OnlyProvider,
  UnknownAsset: TokenError.UnknownAsset,
  Underflow: ArithmeticError.Underflow,
  Overflow: ArithmeticError.Overflow,
  Frozen: TokenError.Frozen,
} as const

export const consequence = (type: "Success" | keyof typeof WITHDRAW_ERRORS): WithdrawConsequence => ({
  type,
  value: undefined,
})

/** The error that a withdrawal would end in, if any. */
export function withdrawError({ type }: WithdrawConsequence, keepAlive: boolean): ErrorKind | undefined {
  if (type === "ReducedToZero") return keepAlive ? TokenError.NotExpendable : undefined
  return type === "Success" ? undefined : WITHDRAW_ERRORS[type]
}

/** A method's parameter that takes a credit or a debt. */
export const imbalanceParameter = <Kind extends "credit" | "debt", Asset = undefined>(kind: Kind) =>
  guarded<Imbalance<Kind, Asset>>(`a ${kind}`, (input) => input instanceof Imbalance && input.kind === kind)
