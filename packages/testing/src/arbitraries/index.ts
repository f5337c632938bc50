import type { Call, Caller } from "@palletsim/pallets"
import {
  type Chain,
  type DevPallets,
  lazyNamespace,
  origins,
  type PalletInstance,
  type Pallets,
  payloadOf,
  runtimeInstanceOf,
} from "@palletsim/runtime"
import {
  AccountId,
  type AnyType,
  asType,
  checkNames,
  checkValue,
  mapValues,
  quote,
  suggest,
  type ValueOf,
  valueShape,
} from "@palletsim/storage"
import fc, { type Arbitrary } from "fast-check"
import { first } from "../generate/context.js"
import { DEV_CAST, ValueArbitraries } from "./values.js"

type Fixed<Args> = { readonly [Name in keyof Args]?: Args[Name] | Arbitrary<Args[Name]> }

type CallArbitrary<Build> = Build extends (...args: infer Args) => infer Built
  ? (...fixed: Args extends [] ? [] : [fixed?: Fixed<NonNullable<Args[0]>>]) => Arbitrary<Built>
  : never

/**
 * Arbitraries for one runtime.
 *
 * @see {@link arbitraries}
 */
export interface Arbitraries<Ps extends Pallets = DevPallets> {
  /** Mostly one of the chain's first dozen accounts; now and then one that does not exist. */
  readonly account: Arbitrary<AccountId>
  /** Any origin, mostly a signed one. */
  readonly origin: Arbitrary<Caller>
  /** Any call of any pallet. */
  readonly call: Arbitrary<Call>
  /** One call. Arguments that are given, as values or arbitraries, replace the derived ones: `tx.Assets.mint({ id: 7 })`. */
  readonly tx: {
    readonly [P in keyof Chain<Ps>["tx"]]: {
      readonly [C in keyof Chain<Ps>["tx"][P]]: CallArbitrary<Chain<Ps>["tx"][P][C]>
    }
  }
  /** Values of a type that needs the runtime: one that holds a call, or is bounded by a constant of `pallet`. */
  of<T extends AnyType>(type: T, pallet?: Ps[number]["name"]): Arbitrary<ValueOf<T>>
}

/**
 * Values of any type, in the spelling that comes out. Accounts are mostly the dev accounts.
 *
 * @example fc.assert(fc.property(arbitrary(Point), (point) => Point.decode(Point.encode(point)).x === point.x))
 */
export function arbitrary<T extends AnyType>(type: T): Arbitrary<ValueOf<T>> {
  return new ValueArbitraries(DEV_CAST).of(asType(type, "What arbitrary takes")) as Arbitrary<ValueOf<T>>
}

/**
 * Arbitraries for a chain's calls, origins and types, its own pallets' included.
 *
 * @example
 * const any = arbitraries(chain)
 * fc.assert(fc.property(any.account, any.tx.Balances.burn(), (who, call) => void chain.dryRun(who, call)))
 */
export function arbitraries<Ps extends Pallets = DevPallets>(chain: Chain<Ps>): Arbitraries<Ps> {
  const { runtime, system } = runtimeInstanceOf(chain)
  const { RuntimeCall, OriginCaller } = runtime.types
  const present = first(system.storage.Account.iterKeys(), 12)
  const cast = [
    ...new Set([...DEV_CAST.filter((who) => system.storage.Account.containsKey(who)), ...present]),
  ]
  const values = new ValueArbitraries(cast.length > 0 ? cast : DEV_CAST, system.resolve(AccountId))

  function callsOf({ name: pallet, definition: { calls, aliases } }: PalletInstance) {
    const callOf =
      (name: string) =>
      (fixed: unknown = {}) => {
        const shape = valueShape(payloadOf(payloadOf(RuntimeCall, pallet), name))
        const fields = shape.kind === "struct" ? shape.fields : []
        checkNames(
          fixed,
          fields.map((field) => field.name),
          `${pallet}.${name}`,
        )
        const parts = fields.map(({ name: field, type }) => {
          if (!Object.hasOwn(fixed, field)) return values.of(type)
          const given = fixed[field]
          return isArbitrary(given)
            ? given
            : fc.constant(checkValue(type, given, `${pallet}.${name}: ${field}`))
        })
        return fc.tuple(...parts).map((args) => {
          const value =
            fields.length > 0
              ? Object.fromEntries(fields.map((field, i) => [field.name, args[i]]))
              : undefined
          return runtime.calls.check({ type: pallet, value: { type: name, value } })
        })
      }
    return { ...mapValues(calls, (_, name) => callOf(name)), ...mapValues(aliases, callOf) }
  }

  const withCalls = runtime.pallets.filter(({ definition }) => Object.keys(definition.calls).length > 0)
  const all = {
    account: values.account,
    origin: fc.oneof(
      { withCrossShrink: true },
      { weight: 6, arbitrary: values.account.map((who) => runtime.checkCaller(who)) },
      { weight: 1, arbitrary: fc.constant(origins.root) },
      { weight: 3, arbitrary: values.of(OriginCaller) },
    ),
    // A real chain has hundreds of calls, so this waits until it is wanted.
    get call() {
      return values.of(RuntimeCall)
    },
    tx: lazyNamespace("tx", withCalls, callsOf),
    of(type: AnyType, name = runtime.system.name) {
      const pallet = runtime.pallets.find((each) => each.name === name)
      const names = runtime.pallets.map((each) => each.name)
      if (!pallet)
        throw new TypeError(`This runtime has no ${quote(String(name))}; ${suggest(String(name), names)}`)
      return values.of(pallet.resolve(asType(type, "What of takes")))
    },
  }
  return all as unknown as Arbitraries<Ps>
}

/** Not `instanceof`, which fails where a project has two copies of fast-check. */
const isArbitrary = (given: unknown): given is Arbitrary<unknown> =>
  typeof (given as Arbitrary<unknown> | undefined)?.generate === "function"
