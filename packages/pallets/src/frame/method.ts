/** A pallet's API: the functions that other pallets and tests may call. */
import { type AnyType, describeInput, type InputOf, quote, suggest, type ValueOf } from "@palletsim/storage"
import type { Context } from "./context.js"

/** A method's parameter that is not a SCALE value. */
export interface Parameter<Out, In = Out> {
  check(input: In, label?: string): Out
}

/**
 * A parameter that passes as it is if `test` accepts it. `wanted` completes "must be …".
 *
 * @example const Even = guarded<number>("an even number", (input) => typeof input === "number" && input % 2 === 0)
 */
export const guarded = <T>(wanted: string, test: (input: unknown) => boolean): Parameter<T> => ({
  check(input, label) {
    if (test(input)) return input
    throw new TypeError(`${label} must be ${wanted}, got ${describeInput(input)}`)
  },
})

/**
 * A parameter that is one of a few words.
 *
 * @example const Speed = oneOf("Fast", "Slow")
 */
export const oneOf = <const Word extends string>(...words: Word[]): Parameter<Word> => ({
  check(input, label) {
    if (words.includes(input)) return input
    if (typeof input === "string")
      throw new TypeError(`${label} cannot be ${quote(input)}; ${suggest(input, words)}`)
    throw new TypeError(`${label} must be one of ${words.join(", ")}, got ${describeInput(input)}`)
  },
})

export type AnyParameter = AnyType | Parameter<unknown, never>

type ParameterValue<P> = P extends AnyType ? ValueOf<P> : P extends Parameter<infer Out, never> ? Out : never
type ParameterInput<P> = P extends AnyType ? InputOf<P> : P extends Parameter<unknown, infer In> ? In : never

/** The function's own parameter names, with the types that each accepts going in. */
type Inputs<Types, Named> = { [I in keyof Named]: I extends keyof Types ? ParameterInput<Types[I]> : never }

/** One function of a pallet's API, with the signature that its callers see. */
export interface Method<Signature = unknown> {
  /** For the compiler alone. */
  readonly signature?: Signature
  /** @internal */
  readonly parameters: readonly AnyParameter[]
  /** @internal */
  readonly run: (pallet: Context<unknown>, ...args: unknown[]) => unknown
}

/**
 * The `method` that a pallet's `api` section is given. Callers' arguments are checked against `parameters`.
 *
 * @example balanceOf: method([AccountId], ({ storage }, who) => storage.Balances.get(who))
 */
export type MethodBuilder<Sections> = <
  const Types extends readonly AnyParameter[],
  Run extends (
    pallet: Context<Sections>,
    ...args: { -readonly [I in keyof Types]: ParameterValue<Types[I]> }
  ) => unknown,
>(
  parameters: Types,
  run: Run,
) => Method<
  Run extends (pallet: never, ...args: infer Named) => infer Returned
    ? (...args: Inputs<Types, Named>) => Returned
    : never
>

export function buildMethod(parameters: Method["parameters"], run: Method["run"]): Method {
  if (Array.isArray(parameters)) return { parameters, run }
  throw new TypeError(
    `method takes a list of its parameters' types first, as in method([AccountId], body), got ${describeInput(parameters)}`,
  )
}
