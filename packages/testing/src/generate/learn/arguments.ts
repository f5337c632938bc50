/** Ways to choose an argument of an unknown call: from what is stored, and at the boundaries that it suggests. */
import { type AccountId, type AnyType, boundOf } from "@palletsim/storage"
import type { GeneratorContext } from "../context.js"
import { fitted, letters } from "../values.js"
import type { Hunches, Way } from "./hunches.js"
import {
  amountsIn,
  blocksIn,
  isIdKind,
  type Kind,
  kindOf,
  type Part,
  plainIntegersIn,
  type Subject,
} from "./survey.js"

/** What is known of the pallet when one of its calls is made. */
export interface Surroundings {
  readonly context: GeneratorContext
  readonly subjects: readonly Subject[]
  /** What the call is probably about. */
  readonly subject: Subject | undefined
  /** The subject's parts, and the pallet's plain values. */
  readonly stored: readonly Part[]
  readonly constants: readonly Part[]
  /** Parts of the arguments and events of the calls that succeeded lately. */
  readonly earlier: readonly Part[]
  /** The few accounts that a run keeps coming back to, so that their affairs meet. */
  readonly regulars: readonly AccountId[]
  /** The arguments that this call has so far. */
  readonly taken: Map<Kind, readonly unknown[]>
}

export interface Situation extends Surroundings {
  readonly signer: AccountId | undefined
  /** The kind of subject that the call is known to make. It wants an id of that kind that is not in use. */
  readonly makes: Kind | undefined
}

interface Source extends Way {
  /** `undefined` leaves the value to its type. */
  draw(): unknown
}

/** The source that gives the subject's key. */
export const KEY = "key"

const source = (name: string, weight: number, draw: () => unknown): Source => ({ name, weight, draw })

/** A source that starts from one of `values`, if there are any. */
const from = <T>(
  values: readonly T[],
  { context }: Situation,
  name: string,
  weight: number,
  draw: (value: T) => unknown,
) => source(name, values.length > 0 ? weight : 0, () => draw(context.random.pick(values) as T))

const same = (value: unknown) => value

function storedSources(situation: Situation, name: string, kind: Kind): Source[] {
  const { subject, stored, earlier, taken } = situation
  const ofKind = (parts: readonly Part[]) => parts.filter((part) => part.kind === kind)
  const valuesOf = (parts: readonly Part[]) => parts.map(({ value }) => value)
  const namesakes = ofKind(earlier).filter((part) => part.name === name)
  // Of several arguments of one kind, the first is usually the id.
  const keyWeight = taken.has(kind) ? 1 : isIdKind(kind) ? 40 : 4
  return [
    from(valuesOf(ofKind(subject?.keys ?? [])), situation, KEY, keyWeight, same),
    from(valuesOf(ofKind(stored)), situation, "stored", 1, same),
    from(valuesOf(namesakes), situation, "as before", 1.5, same),
    from(valuesOf(ofKind(earlier).slice(-6)), situation, "just seen", 1, same),
    source("any", kind === situation.makes && isIdKind(kind) ? 20 : 1.5, () => undefined),
  ]
}

function accountSources(situation: Situation): Source[] {
  const { context, regulars, signer, taken } = situation
  const isNew = (who: AccountId) => who !== signer && !taken.get("account")?.includes(who)
  const others = regulars.some(isNew) ? regulars : context.cast
  const parts = context.random.pick(situation.subjects)?.parts ?? []
  const parties = parts.flatMap(({ kind, value }) => (kind === "account" ? [value as AccountId] : []))
  return [
    from(others.filter(isNew), situation, "a regular", 9, same),
    from(parties.filter(isNew), situation, "a party elsewhere", 6, same),
    source("the signer", 0.7, () => signer),
  ]
}

function amountSources(situation: Situation): Source[] {
  const { context, signer, stored, constants, earlier } = situation
  const { random } = context
  const near = (amount: bigint) => context.near(amount)
  const limits = amountsIn(constants)
  const amounts = amountsIn(stored).filter((amount) => amount > 0n)
  const payees = earlier.flatMap(({ kind, value }) => (kind === "account" ? [value as AccountId] : []))
  const pots = [...new Set([...context.bystanders, ...payees])].filter((who) => !context.cast.includes(who))
  const partOf = (whole: bigint) =>
    random.chance(0.3) ? near(whole - random.oneOf(0n, context.existentialDeposit)) : random.upTo(whole)
  return [
    from(limits, situation, "at a constant", 1.5, near),
    // Few such amounts divide evenly, which shows up rounding.
    from(
      limits,
      situation,
      "over a constant",
      3,
      (least) => least + random.upTo(least * random.oneOf(1n, 20n)),
    ),
    from(amounts, situation, "at a stored amount", 1, near),
    from(amounts, situation, "part of a stored amount", 1, partOf),
    from([...amounts, ...limits], situation, "what is left", amounts.length > 0 ? 0.7 : 0, (whole) =>
      near(whole - (random.pick(amounts.filter((amount) => amount < whole)) ?? 0n)),
    ),
    from(pots, situation, "part of a pot", 2, (pot) => partOf(context.funds(pot).free)),
    from(signer ? [signer] : [], situation, "part of the signer's", 1.5, (who) =>
      context.amount(context.funds(who).free, context.existentialDeposit),
    ),
  ]
}

/** A block number may be a moment or a duration. */
function blockSources(situation: Situation, share: number): Source[] {
  const { context, stored, constants } = situation
  const { random } = context
  const near = (block: bigint) => context.near(block)
  const now = BigInt(context.now)
  const periods = blocksIn(constants)
  const moments = blocksIn(stored)
  const few = () => BigInt(random.between(1, 30))
  return [
    source("a few blocks", 2 * share, few),
    source("soon", 3 * share, () => now + few()),
    source("now", share, () => near(now)),
    from(moments, situation, "at a stored block", share, near),
    from(moments, situation, "after a stored block", share, (block) => block + few()),
    from(periods, situation, "a period", share, near),
    from(periods, situation, "a period from now", share, (period) => near(now + period)),
    from(periods, situation, "over a period", share, (period) => period + few() + random.oneOf(0n, now)),
  ]
}

function integerSources(situation: Situation, bits: number): Source[] {
  const { context, stored, constants } = situation
  const { random } = context
  const near = (value: bigint) => context.near(value)
  // Per cent, basis points, and parts of a million and of a billion.
  const wholes = [100n, 100n, 10_000n, 1_000_000n, 1_000_000_000n].filter(
    (whole) => whole < 2n ** BigInt(bits),
  )
  return [
    from(plainIntegersIn(constants), situation, "at a constant", 1.5, near),
    from(plainIntegersIn(constants), situation, "under a constant", 1, (most) => random.upTo(most)),
    from(plainIntegersIn(stored), situation, "at a stored number", 0.7, near),
    from(wholes, situation, "a share", 1.5, (whole) =>
      random.chance(0.2) ? near(whole) : random.upTo(whole),
    ),
    ...(bits === 32 || bits === 64 ? blockSources(situation, 0.2) : []),
  ]
}

function sourcesByType(situation: Situation, { shape, traits }: AnyType): Source[] {
  if (traits.role === "account") return accountSources(situation)
  if (shape.kind === "bytes" && shape.length === undefined) {
    const { context, constants } = situation
    const lengths = plainIntegersIn(constants).filter((length) => length <= 256n)
    const ofLength = (length: bigint) =>
      letters(context.random, Math.min(Number(context.near(length)), boundOf(shape)))
    return [
      from(lengths, situation, "as long as a constant", 0.7, ofLength),
      source("new", 2, () => undefined),
    ]
  }
  if (shape.kind !== "int") return []
  if (traits.role === "balance" || shape.bits === 128) return amountSources(situation)
  return traits.role === "block" ? blockSources(situation, 1) : integerSources(situation, shape.bits)
}

/** A value for `name` or a part of it, or `undefined` to leave that to its type. */
export function chooseValue(situation: Situation, hunches: Hunches, name: string, type: AnyType): unknown {
  const kind = kindOf(type)
  const sources = [...storedSources(situation, name, kind), ...sourcesByType(situation, type)]
  const value = hunches.choose(situation.context.random, sources)?.draw()
  return value !== undefined && type.shape.kind === "int"
    ? fitted(type.shape, BigInt(value as bigint))
    : value
}
