/** What one run finds out about a pallet that it knows only by its types, and what it wants to try next. */
import { type Event, ifEmulated, type Outcome } from "@palletsim/pallets"
import { type PalletInstance, peekEvents } from "@palletsim/runtime"
import type { AccountId, Field } from "@palletsim/storage"
import type { GeneratorContext } from "../context.js"
import type { Recipe } from "../strategy.js"
import type { Surroundings } from "./arguments.js"
import { CallLearner, type Retry } from "./call-learner.js"
import { gapToDeadline } from "./deadlines.js"
import {
  constantsOf,
  isIdKind,
  type Kind,
  type Part,
  type Subject,
  type Survey,
  surveyOf,
  takeApart,
} from "./survey.js"

const MAX_EARLIER = 80
/** How many steps stay with the pallet after it has done something new, or a deadline has come. */
const KEEN_STEPS = 3

const isSameAs = (one: Subject | undefined) => (other: Subject) =>
  one?.id === other.id && one?.kind === other.kind

const isNamedBy =
  ({ call }: Outcome) =>
  ({ kind, key }: Subject) =>
    isIdKind(kind) && Object.values(call.value.value ?? {})[0] === key

export class PalletLearner {
  readonly #calls = new Map<string, CallLearner>()
  readonly #earlier: Part[] = []
  /** The names of the events and errors that this run has seen. */
  readonly #seen = new Set<string>()
  /** For each kind of key, the subject that was made or changed last. */
  readonly #current = new Map<Kind, unknown>()
  /** By subject, the calls that have succeeded on it. */
  readonly #progress = new Map<unknown, Set<string>>()
  #constants: readonly Part[] | undefined
  #regulars: readonly AccountId[] | undefined
  #survey: Survey = { subjects: [], keyKinds: [], shared: [] }
  #isStale = true
  /** What the last call was about. */
  #subject: Subject | undefined
  #retry: (Retry & { readonly name: string }) | undefined
  #keenSteps = 0

  constructor(
    private readonly context: GeneratorContext,
    readonly pallet: PalletInstance,
  ) {}

  recipeFor(name: string, fields: readonly Field[]): Recipe {
    const learner = new CallLearner(this.context, this.pallet, fields, (kinds) => this.#situationFor(kinds))
    this.#calls.set(name, learner)
    return learner.recipe
  }

  /** A factor on how often the call is made in the present state. */
  interestIn(name: string): number {
    return this.#calls.get(name)?.interest(this.#look()) ?? 1
  }

  /** Whether it is in the middle of something that a gap would spoil. */
  get isBusy(): boolean {
    return this.#keenSteps > 0 || (this.#retry?.times ?? 0) > 0
  }

  /** The call that the next step should make, `true` for any of the pallet's, or `undefined` if it has no wish. */
  takeWish(): string | true | undefined {
    const retry = this.#retry
    if (retry && retry.times-- > 0) {
      this.#calls.get(retry.name)?.retry(retry)
      return retry.name
    }
    this.#retry = undefined
    return this.#keenSteps-- > 0 ? true : undefined
  }

  /** Whether a call that was refused is to be tried again after a gap. */
  get wantsGap(): boolean {
    return this.#retry?.waits === true
  }

  /** A gap that ends at a deadline, mostly one of the subject in hand. */
  gap(most: number): number | undefined {
    const { random, now } = this.context
    const { subjects, shared } = this.#look()
    const keeps = this.wantsGap || random.chance(0.7)
    const subject = (keeps && subjects.find(isSameAs(this.#subject))) || this.#pickAdvanced(subjects)
    const stored = [...(subject?.parts ?? []), ...shared]
    const gap = gapToDeadline(random, { stored, constants: this.#constantParts() }, now, most)
    if (this.#retry?.waits) this.#retry = gap ? { ...this.#retry, waits: false } : undefined
    if (gap === undefined) return undefined
    if (subject) this.#take(subject)
    this.#keenSteps = KEEN_STEPS
    return gap
  }

  /** Hooks and other pallets' calls change its storage too. */
  changed(): void {
    this.#isStale = true
    for (const call of this.#calls.values()) call.changed()
  }

  onEvent({ type }: Event["value"]): void {
    this.changed()
    this.#noteSeen(type)
  }

  onOutcome(outcome: Outcome): void {
    const { type: name } = outcome.call.value
    const learner = this.#calls.get(name)
    if (!learner) return
    learner.learn(outcome)
    this.#noteSeen(`${name} ${outcome.error?.name}`)
    if (outcome.ok) {
      const before = this.#survey.subjects
      const named = before.find(isNamedBy(outcome))
      if (named) {
        this.#take(named)
        this.#progress.set(named.id, (this.#progress.get(named.id) ?? new Set<string>()).add(name))
      }
      this.changed()
      this.#remember(outcome)
      const made = this.#look().subjects.filter((subject) => !before.some(isSameAs(subject)))
      if (!named) learner.makes ??= (made.find(({ kind }) => isIdKind(kind)) ?? made[0])?.kind
    }
    if (outcome.ok && this.#retry && this.#retry.times > 0) return
    const retry = learner.followUp(outcome)
    this.#retry = retry && { ...retry, name }
  }

  #noteSeen(name: string): void {
    if (this.#seen.has(name)) return
    this.#seen.add(name)
    this.#keenSteps = KEEN_STEPS
  }

  /** Ids that storage hashes beyond recall are known only from here, and so are pots. */
  #remember(outcome: Outcome): void {
    const { RuntimeEvent } = this.context.instance.runtime.types
    const parts: Part[] = []
    for (const event of peekEvents(outcome)) takeApart("", RuntimeEvent, event, parts)
    const args = outcome.call.value.value as Readonly<Record<string, unknown>>
    const earlier = this.#earlier
    earlier.push(...parts.filter(({ kind }) => typeof kind === "string"))
    for (const { name, type } of this.#calls.get(outcome.call.value.type)?.fields ?? [])
      takeApart(name, type, args[name], earlier)
    earlier.splice(0, earlier.length - MAX_EARLIER)
  }

  #constantParts(): readonly Part[] {
    this.#constants ??= constantsOf(this.pallet)
    return this.#constants
  }

  #look(): Survey {
    if (!this.#isStale) return this.#survey
    const before = this.#survey
    this.#survey = ifEmulated(() => surveyOf(this.context.instance, this.pallet)) ?? before
    this.#isStale = false
    const isNew = (subject: Subject) => !before.subjects.some(isSameAs(subject))
    for (const subject of this.#survey.subjects.filter(isNew).reverse()) this.#take(subject)
    return this.#survey
  }

  #take(subject: Subject): void {
    this.#subject = subject
    this.#current.set(subject.kind, subject.id)
  }

  /** A subject whose key the call's earliest argument could be. Staying with one takes it through its life. */
  #subjectFor(kinds: readonly Kind[]): Subject | undefined {
    const { random } = this.context
    const { subjects } = this.#look()
    const keyKind = kinds.find((kind) => subjects.some((subject) => subject.kind === kind))
    const fitting = subjects.filter(({ kind }) => keyKind === undefined || kind === keyKind)
    const current = fitting.filter(({ kind, id }) => this.#current.get(kind) === id)
    const subject =
      (random.chance(this.#keenSteps > 0 ? 0.8 : 0.4) && random.pick(current)) || this.#pickAdvanced(fitting)
    this.#subject = subject
    return subject
  }

  /** The further a subject has come, the likelier it is. */
  #pickAdvanced(subjects: readonly Subject[]): Subject | undefined {
    const weightOf = ({ id }: Subject) => 1 + 3 * (this.#progress.get(id)?.size ?? 0)
    return this.context.random.weighted(subjects.map((subject) => ({ subject, weight: weightOf(subject) })))
      ?.subject
  }

  #situationFor(kinds: readonly Kind[]): Surroundings {
    const { context } = this
    const subject = this.#subjectFor(kinds)
    this.#regulars ??= context.random.sample(context.cast, context.random.oneOf(2, 3, 3, 4, 6))
    return {
      context,
      subjects: this.#survey.subjects,
      subject,
      stored: [...(subject?.parts ?? []), ...this.#survey.shared],
      constants: this.#constantParts(),
      earlier: this.#earlier,
      regulars: this.#regulars,
      taken: new Map(),
    }
  }
}
