import type { AnyType, InputOf, ValueOf } from "@palletsim/storage"

/** A constant or a genesis field: its type, and the value that it has unless one is given. */
export interface Setting<T extends AnyType = AnyType> {
  readonly type: T
  /** @internal */
  readonly fallback: unknown
  /** @internal */
  readonly inMetadata: boolean
}

export type Settings = Readonly<Record<string, Setting>>
export type SettingValues<S> = { readonly [K in keyof S]: S[K] extends Setting<infer T> ? ValueOf<T> : never }
export type SettingInputs<S> = {
  readonly [K in keyof S]?: S[K] extends Setting<infer T> ? InputOf<T> : never
}

/** What a constant's default may depend on. */
export interface RuntimeFacts {
  /** How many hold reasons all pallets have together. */
  readonly holdReasons: number
  /** How many freeze reasons all pallets have together. */
  readonly freezeReasons: number
}

/**
 * A constant with its default, which `createRuntime({ constants })` may override.
 *
 * @example constants: { MaxSpend: constant(Balance, 100n * UNIT) }
 */
export const constant = <T extends AnyType>(
  type: T,
  fallback: InputOf<T> | ((runtime: RuntimeFacts, otherConstant: (name: string) => unknown) => InputOf<T>),
  { inMetadata = true }: { readonly inMetadata?: boolean } = {},
): Setting<T> => ({ type, fallback, inMetadata })

/**
 * A field of a pallet's genesis with its default, which `createRuntime({ genesis })` may override.
 *
 * @example genesis: { members: genesisField(Vec(AccountId), []) }
 */
export const genesisField = <T extends AnyType>(type: T, fallback: InputOf<T>): Setting<T> => ({
  type,
  fallback,
  inMetadata: false,
})
