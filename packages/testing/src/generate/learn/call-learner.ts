/** The recipe for a call that is known only by its types. It learns which origins and arguments the call takes. */
import {
  type Caller,
  EnsureRoot,
  EnsureSigned,
  type OriginRule,
  type Outcome,
  originOf,
  signedCaller,
  signerOf,
} from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import type { AccountId, AnyType, Field } from "@palletsim/storage"
import type { GeneratorContext } from "../context.js"
import { AnyOrigin, BY, originRulesOf, type Plan, type Recipe } from "../strategy.js"
import { drawValue } from "../values.js"
import { chooseValue, KEY, type Situation, type Surroundings } from "./arguments.js"
import { Hunches, type Way } from "./hunches.js"
import { isIdKind, type Kind, kindOf, type Survey } from "./survey.js"

/** A call to make again. */
export interface Retry {
  readonly outcome: Outcome
  /** What to choose anew: an argument, the origin, or nothing. */
  readonly vary?: string | typeof BY
  /** Whether a gap to a deadline comes first. */
  waits: boolean
  times: number
}

/** `old`, or else what `draw` gives, with a few tries for something that differs. */
function anew<T>(old: T | undefined, mustDiffer: boolean, draw: () => T): T {
  if (old !== undefined && !mustDiffer) return old
  let value = draw()
  for (let tries = 0; tries < 3 && old !== undefined && value === old; tries++) value = draw()
  return value
}

export class CallLearner {
  readonly recipe: Recipe = { weight: 1, rule: AnyOrigin, plan: () => this.#plan() }
  readonly #rules: readonly (Way & { readonly rule: OriginRule })[]
  readonly #ruleHunches = new Hunches()
  readonly #signerHunches = new Hunches()
  /** By argument, and by the kind of value within it. */
  readonly #valueHunches = new Map<string, Map<Kind, Hunches>>()
  /** The kinds of its arguments. */
  readonly kinds: readonly Kind[]
  /** The kind of subject that it has been seen to make, if any. */
  makes: Kind | undefined
  #retry: Retry | undefined
  /** Whether its last plan was about something that exists. If not, a failure is not worth pursuing. */
  #hadSubject = false
  /** The retry that its last plan was, if it was one. */
  #retried: Retry | undefined
  /** Each run favours some calls and nearly drops others, so that in some nothing undoes what the rest build up. */
  readonly #favour: number
  readonly #errors = new Set<string>()
  #successes = 0
  /** How often it has failed since the pallet's state last changed. */
  #failures = 0

  constructor(
    private readonly context: GeneratorContext,
    pallet: PalletInstance,
    readonly fields: readonly Field[],
    private readonly situationFor: (kinds: readonly Kind[]) => Surroundings,
  ) {
    this.kinds = fields.map(({ type }) => kindOf(type))
    this.#favour = context.random.oneOf(0.15, 1, 1, 1, 2.5)
    this.#rules = [
      { name: "signed", rule: EnsureSigned, weight: 4 },
      { name: "root", rule: EnsureRoot, weight: 0.7 },
      { name: "any", rule: AnyOrigin, weight: 0.2 },
      ...originRulesOf(pallet).map((rule, i) => ({ name: `rule ${i}`, rule, weight: 1 })),
    ]
  }

  /** Makes the next plan a repeat. */
  retry(retry: Retry): void {
    this.#retry = retry
  }

  changed(): void {
    this.#failures = 0
  }

  /** A factor on how often it is made. A call that keeps ending the same way gives turns to the others. */
  interest({ subjects, keyKinds }: Survey): number {
    const eagerness = this.#favour / (1 + this.#failures / 2)
    if (this.makes !== undefined) {
      const count = subjects.filter(({ kind }) => kind === this.makes).length
      return count === 0 ? 4 : eagerness * (count < 6 ? 1.5 : 0.3)
    }
    const keyKind = this.kinds.find((kind) => keyKinds.includes(kind) && isIdKind(kind))
    const lacksSubject = keyKind !== undefined && !subjects.some(({ kind }) => kind === keyKind)
    return lacksSubject ? 0.05 / (1 + this.#failures) ** 2 : eagerness / (1 + this.#successes / 4)
  }

  learn({ ok, error }: Outcome): void {
    if (ok) this.#successes++
    else this.#failures++
    const isBadOrigin = error?.name === "BadOrigin"
    const rules = this.#ruleHunches
    rules.scale(rules.takeLast(), ok ? 8 : isBadOrigin ? 0.15 : 1, 0.05, 12)
    // A new error, after another, suggests that this signer has passed a check that stopped the last.
    const errors = this.#errors
    const gotFurther = error && this.#hadSubject && !isBadOrigin && errors.size > 0 && !errors.has(error.name)
    if (error && this.#hadSubject && !isBadOrigin) errors.add(error.name)
    const signers = this.#signerHunches
    signers.scale(signers.takeLast(), ok ? 5 : gotFurther ? 2 : 0.75, 0.4, 8)
    for (const hunches of [...this.#valueHunches.values()].flatMap((byKind) => [...byKind.values()])) {
      const last = hunches.takeLast()
      if (last === undefined || isBadOrigin) continue
      // A call that takes an id can fail for many reasons, so only a success tells whether it does take one.
      if (ok) hunches.scale(KEY, last === KEY ? 20 : 0.1, 0.02, 4)
      if (last !== KEY) hunches.scale(last, ok ? 1.4 : 0.75, 0.15, 2.5)
    }
  }

  /** What is worth trying straight after this outcome, and how many times. */
  followUp(outcome: Outcome): Retry | undefined {
    const { random } = this.context
    const once = { outcome, times: 1, waits: false }
    const retried = this.#retried
    const roll = random.fraction()
    // What worked again after a wait may be periodic.
    if (retried) return outcome.ok && !retried.vary && roll < 0.7 ? { ...once, waits: true } : undefined
    if (!outcome.ok) {
      if (!this.#hadSubject || outcome.error?.name === "BadOrigin") return undefined
      if (roll < 0.3) return { ...once, vary: BY }
      return roll < 0.55 ? { ...once, waits: true } : undefined
    }
    if (roll < 0.15) return once
    if (roll < 0.35 && this.#hadSubject) return { ...once, waits: true }
    // Several in a row fill a list, or reach a limit.
    const vary = random.pick([BY, ...this.fields.map(({ name }) => name)] as const)
    return roll < 0.6 ? { ...once, vary, times: random.oneOf(1, 1, 2, 5) } : undefined
  }

  #plan(): Plan {
    const retry = this.#retry
    this.#retry = undefined
    this.#retried = retry
    const known = this.situationFor(this.kinds)
    const origin = anew(retry?.outcome.origin, retry?.vary === BY, () => this.#origin(known))
    const situation = { ...known, signer: signerOf(originOf(origin)), makes: this.makes }
    const before = retry?.outcome.call.value.value as Readonly<Record<string, unknown>> | undefined
    const args = this.fields.map((field) => {
      const draw = () => this.#argument(field, situation)
      const value =
        before && retry?.vary !== field.name ? before[field.name] : anew(before?.[field.name], true, draw)
      situation.taken.set(kindOf(field.type), [...(situation.taken.get(kindOf(field.type)) ?? []), value])
      return [field.name, value] as const
    })
    const { subject } = known
    const takesNoId = subject !== undefined && !this.kinds.includes(subject.kind)
    this.#hadSubject =
      this.makes === undefined &&
      (retry !== undefined || takesNoId || args.some(([, value]) => value === subject?.key))
    return { ...Object.fromEntries(args), [BY]: origin }
  }

  #origin({ stored, regulars }: Surroundings): Caller {
    const { context } = this
    const { random } = context
    const rule = this.#ruleHunches.choose(random, this.#rules)?.rule ?? AnyOrigin
    if (rule !== EnsureSigned) return context.originFor(rule)
    const parties = stored.filter(
      ({ kind, value }) => kind === "account" && context.maySign(value as AccountId),
    )
    const signer = this.#signerHunches.choose(random, [
      ...parties.map(({ name, value }) => ({ name, value, weight: 3 })),
      { name: "a regular", value: random.pick(regulars), weight: 1.5 },
      { name: "anyone", value: context.signer(), weight: 0.3 },
    ])
    return signedCaller(signer?.value ?? context.signer())
  }

  #argument({ name, type }: Field, situation: Situation): unknown {
    const byKind = this.#valueHunches.get(name) ?? new Map<Kind, Hunches>()
    this.#valueHunches.set(name, byKind)
    return drawValue(type, this.context, (part: AnyType) => {
      if (part.shape.kind === "compact") return undefined
      const hunches = byKind.get(kindOf(part)) ?? new Hunches()
      byKind.set(kindOf(part), hunches)
      return chooseValue(situation, hunches, name, part)
    })
  }
}
