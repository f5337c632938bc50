/** The origins that a collective dispatches with, and the rules by which other pallets accept them. */
import { AccountId, describeInput, Enum, Tuple, u32, unit, type ValueOf } from "@palletsim/storage"
import type { Origin, OriginRule } from "../frame/origin.js"

/** `Members` is ayes and seats. `_Phantom` is an artefact of Rust's generics, which no rule accepts. */
export const CollectiveOrigin = Enum({ Members: Tuple(u32, u32), Member: AccountId, _Phantom: unit }).named(
  "pallet_collective::RawOrigin",
  { AccountId, I: undefined },
)

const ACCEPTED = Object.freeze({ value: undefined })

type Backing = readonly [ayes: number, seats: number]

const originIn = (collective: string, { caller }: Origin) =>
  caller.type === collective ? (caller.value as ValueOf<typeof CollectiveOrigin>) : undefined

function backingIn(collective: string, origin: Origin): Backing | undefined {
  const own = originIn(collective, origin)
  return own?.type === "Members" ? own.value : undefined
}

const collectiveNamed = (pallet: string) => [{ pallet, origins: ["Members", "Member"] }]

function checkRule(rule: string, collective: string, ...counts: number[]): void {
  if (typeof collective !== "string")
    throw new TypeError(`${rule} takes a collective's name first, got ${describeInput(collective)}`)
  for (const count of counts) u32.check(count, `${rule}: each count`)
}

/** A release build of Rust lets a u32 product wrap. */
export const wrappingMul = (a: number, b: number): number => Math.imul(a, b) >>> 0

/**
 * Accepts one member acting through `execute`, and gives that member. A motion's origin does not pass.
 *
 * @example EnsureMember("Council")
 */
export function EnsureMember(collective: string): OriginRule<AccountId> {
  checkRule("EnsureMember", collective)
  return {
    wanted: `one member of ${collective} acting through execute`,
    refersTo: collectiveNamed(collective),
    match(origin) {
      const own = originIn(collective, origin)
      return own?.type === "Member" ? { value: own.value } : undefined
    },
  }
}

/**
 * Accepts a motion with at least `count` ayes, and gives its ayes and the seats.
 *
 * @example EnsureMembers("TechnicalCommittee", 2)
 */
export function EnsureMembers(collective: string, count: number): OriginRule<Backing> {
  checkRule("EnsureMembers", collective, count)
  return {
    wanted: `at least ${count} members of ${collective}`,
    refersTo: collectiveNamed(collective),
    match(origin) {
      const value = backingIn(collective, origin)
      return value && value[0] >= count ? { value } : undefined
    },
  }
}

/**
 * Accepts a motion whose ayes are at least `n / d` of the seats.
 *
 * @example EnsureProportionAtLeast("Council", 2, 3)
 */
export function EnsureProportionAtLeast(collective: string, n: number, d: number): OriginRule<undefined> {
  checkRule("EnsureProportionAtLeast", collective, n, d)
  return {
    wanted: `at least ${n}/${d} of ${collective}`,
    refersTo: collectiveNamed(collective),
    match(origin) {
      const backing = backingIn(collective, origin)
      return backing && wrappingMul(backing[0], d) >= wrappingMul(n, backing[1]) ? ACCEPTED : undefined
    },
  }
}

/**
 * Accepts a motion whose ayes are more than `n / d` of the seats.
 *
 * @example EnsureProportionMoreThan("Council", 1, 2)
 */
export function EnsureProportionMoreThan(collective: string, n: number, d: number): OriginRule<undefined> {
  checkRule("EnsureProportionMoreThan", collective, n, d)
  return {
    wanted: `more than ${n}/${d} of ${collective}`,
    refersTo: collectiveNamed(collective),
    match(origin) {
      const backing = backingIn(collective, origin)
      return backing && wrappingMul(backing[0], d) > wrappingMul(n, backing[1]) ? ACCEPTED : undefined
    },
  }
}
