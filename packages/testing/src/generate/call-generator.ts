/** Choosing a call, with arguments and an origin that fit the state, and now and then spoiling one of them. */
import {
  type Call,
  type Caller,
  ifEmulated,
  type OriginRule,
  type Outcome,
  originOf,
  signedCaller,
  signerOf,
} from "@palletsim/pallets"
import { type PalletInstance, peekEvents, type RuntimeInstance } from "@palletsim/runtime"
import { type Field, memoize, suggest } from "@palletsim/storage"
import { type CallShape, callsOf } from "./call-shapes.js"
import { GeneratorContext, type People } from "./context.js"
import { PalletLearner } from "./learn/pallet-learner.js"
import { Menu, type Random, totalWeight } from "./random.js"
import {
  BY,
  isUsersPallet,
  type PalletRecipes,
  type PalletStrategy,
  type Plan,
  type Recipe,
} from "./strategy.js"
import { drawNear, withinRange } from "./values.js"

/** A call, and who makes it. */
export interface Move {
  readonly origin: Caller
  readonly call: Call
}

interface Option extends CallShape {
  readonly pallet: string
  readonly recipe: Recipe
  weight: number
}

export interface CallGeneratorOptions extends People {
  /** Factors on how often a `"Pallet"` or a `"Pallet.call"` is chosen, at any depth. With 0 it never is, nor is a call that is not emulated. */
  readonly weights?: Readonly<Record<string, number>>
  /** The share of calls that get a wrong origin or a near miss for an argument. It is 0.2 by default. */
  readonly faultRate?: number
}

/** Calls are nested at most this deep within a step's call. */
const MAX_NESTING = 3
const TRIES = 8
/** The weight of a pallet that nothing is known of. The dev chain's pallets have about 100 together. */
const UNKNOWN_WEIGHT = 40

/** What origins share when the same calls suit them. Accounts count as alike. */
const kindOf = ({ type: pallet, value: { type, value } }: Caller) =>
  Array.isArray(value) ? `${pallet} ${type} ${value}` : pallet === "system" ? type : `${pallet} ${type}`

export class CallGenerator {
  readonly context: GeneratorContext
  /** One for each of the user's pallets that has calls. */
  readonly users: PalletLearner[] = []
  /** The one of those that this run is mostly about, if any is. */
  readonly focus: PalletLearner | undefined
  readonly #playbooks = new Map<string, PalletRecipes>()
  readonly #learners = new Map<string, PalletLearner>()
  readonly #all: Menu<Option>
  /** The calls that hold no other. */
  readonly #flat: Menu<Option>
  /** Those two again for each kind of origin, with only the calls that suit it. */
  readonly #suited = new Map<string, readonly [all: Menu<Option>, flat: Menu<Option>]>()
  readonly #faultRate: number
  #depth = 0

  constructor(
    instance: RuntimeInstance,
    random: Random,
    strategies: readonly PalletStrategy[],
    settings: CallGeneratorOptions,
  ) {
    const callFor = (origin: Caller) => this.#nested(origin)
    const build = (pallet: string, name: string, plan: Plan) => {
      const option = this.#all.items.find((each) => each.pallet === pallet && each.name === name)
      return option && this.#build(option, plan, false)
    }
    this.context = new GeneratorContext(instance, random, { callFor, build }, settings)
    this.#faultRate = settings.faultRate ?? 0.2
    const known = instance.runtime.pallets.flatMap((pallet) => this.#optionsOf(pallet, strategies))
    const factors = new Map(Object.entries(settings.weights ?? {}))
    checkFactors(factors, instance.runtime.pallets)
    // The user's pallets are the ones under test, and a hundred steps spread over all would get deep into none.
    this.focus = this.users.length > 0 && random.chance(0.8) ? random.pick(this.users) : undefined
    for (const option of known) {
      const given = factors.get(`${option.pallet}.${option.name}`) ?? factors.get(option.pallet) ?? 1
      option.weight *= option.pallet === this.focus?.pallet.name ? 12 * given : given
    }
    const options = known.filter(({ weight }) => weight > 0)
    if (options.length === 0) throw new RangeError("The weights leave no call to generate")
    // Where only wrappers are wanted, they still need something to wrap.
    const flat = options.filter(({ takesCall }) => !takesCall)
    this.#all = new Menu(options)
    this.#flat = new Menu(flat.length > 0 ? flat : known.filter(({ name }) => name === "remark"))
  }

  /** A move; one by `wanted`, if that is given. */
  next(wanted?: Caller): Move {
    const { context } = this
    const { random } = context
    const isFaulty = random.chance(this.#faultRate / (1 + this.#depth))
    for (let tries = 1; tries <= 100 * TRIES; tries++) {
      const isLast = tries >= TRIES
      const option = wanted || tries > 1 ? this.#choose(wanted) : this.#chooseFirst()
      const { rule, plan, isExact } = option.recipe
      const offered = wanted ?? context.originFor(rule)
      const planned = ifEmulated(() => plan(signerOf(originOf(offered)) ?? context.signer(), offered))
      // Without an occasion, a call is made all the same now and then, to see it refused.
      if (!planned && (isExact || !(isLast || (isFaulty && random.chance(0.3))))) {
        continue
      }
      const by = planned?.[BY] ?? offered
      const origin = typeof by === "string" ? signedCaller(by) : by
      if (wanted && !isLast && !isSame(origin, wanted) && random.chance(0.9)) continue
      const isForbidden = !wanted && !context.allows(origin)
      if (isForbidden && !isLast) continue
      const spoils = isFaulty && !isExact && option.fields.length > 0 && random.chance(0.65)
      const call = this.#build(option, planned ?? {}, spoils)
      if (context.permissions?.allowsCall(call) === false) continue
      // Two faults at once show which check comes first.
      const isStranger = isFaulty && (!spoils || random.chance(0.15))
      return { origin: wanted ?? (isStranger || isForbidden ? context.origin() : origin), call }
    }
    throw new RangeError("The state offers no occasion for any call that the weights allow")
  }

  /** Learns from how a step's call ended. */
  observe(outcome: Outcome): void {
    for (const { type, value } of peekEvents(outcome)) {
      this.context.changed(type)
      this.#playbooks.get(type)?.onEvent?.(value)
      this.#learners.get(type)?.onEvent(value)
    }
    this.#observeCall(outcome)
  }

  /** Notes that blocks have passed. */
  observeGap(): void {
    for (const learner of this.#learners.values()) learner.changed()
  }

  #observeCall(outcome: Outcome): void {
    const { type } = outcome.call
    this.#playbooks.get(type)?.onOutcome?.(outcome)
    this.#learners.get(type)?.onOutcome(outcome)
    for (const inner of outcome.inner) this.#observeCall(inner)
  }

  /** The user's pallets have a say in a step's call: they follow up what they did, and favour what may be new. */
  #chooseFirst(): Option {
    for (const learner of this.users) {
      const wish = learner.takeWish()
      const option = wish && this.#chooseOf(learner, wish)
      if (option) return option
    }
    const option = this.#choose(undefined)
    const learner = this.users.find(({ pallet }) => pallet.name === option.pallet)
    return (learner && this.#chooseOf(learner, true)) ?? option
  }

  /** That call of the pallet, or any, if the weights allow it. */
  #chooseOf(learner: PalletLearner, wish: string | true): Option | undefined {
    const options = this.#all.items
      .filter(({ pallet, name }) => pallet === learner.pallet.name && (wish === true || name === wish))
      .map((option) => ({ option, weight: option.weight * learner.interestIn(option.name) }))
    return this.context.random.weighted(options)?.option
  }

  #choose(wanted: Caller | undefined): Option {
    const { random } = this.context
    const isLeaf = this.#depth >= MAX_NESTING || (this.#depth > 0 && random.chance(0.4))
    // Now and then a nested call does not suit its origin, so that wrappers see it refused.
    if (!wanted || random.chance(this.#faultRate / 3)) return (isLeaf ? this.#flat : this.#all).pick(random)
    const kind = kindOf(wanted)
    let menus = this.#suited.get(kind)
    if (!menus) {
      // Many calls share a rule.
      const accepts = memoize(256, (rule: OriginRule) => this.context.accepts(rule, wanted))
      const suits = ({ recipe }: Option) => accepts(recipe.rule)
      menus = [this.#all.where(suits), this.#flat.where(suits)]
      if (this.#suited.size < 256) this.#suited.set(kind, menus)
    }
    return menus[isLeaf ? 1 : 0].pick(random)
  }

  #nested(origin: Caller): Call {
    this.#depth++
    try {
      return this.next(origin).call
    } finally {
      this.#depth--
    }
  }

  #build({ pallet, name, fields }: Option, plan: Plan, spoils: boolean): Call {
    const { context } = this
    const spoilt = spoils ? context.random.pick(fields) : undefined
    const args: Record<string, unknown> = {}
    for (const field of fields) {
      const value = Object.hasOwn(plan, field.name)
        ? withinRange(field.type, plan[field.name])
        : context.value(field.type)
      args[field.name] = field === spoilt ? drawNear(field.type, value, context) : value
    }
    const value = { type: name, value: fields.length > 0 ? args : undefined }
    return context.instance.runtime.calls.check({ type: pallet, value })
  }

  #optionsOf(pallet: PalletInstance, strategies: readonly PalletStrategy[]): Option[] {
    const { context } = this
    const strategy = strategies.findLast(({ crate }) => crate === pallet.definition.crate)
    const playbook = ifEmulated(() => strategy?.open(context, context.instance.contextOf(pallet)))
    if (playbook) this.#playbooks.set(pallet.name, playbook)
    const { origin } = pallet.enums
    if (origin)
      context.palletOrigins.push(
        playbook?.origin ?? (() => ({ type: pallet.name, value: context.value(origin) }) as Caller),
      )
    const options: Option[] = []
    for (const { name, fields, takesCall } of callsOf(pallet)) {
      const given = playbook?.recipes[name] ?? this.#guess(pallet, name, fields)
      for (const recipe of "plan" in given ? [given] : given)
        options.push({ pallet: pallet.name, name, fields, recipe, takesCall, weight: recipe.weight })
    }
    const scale = (playbook?.weight ?? UNKNOWN_WEIGHT) / totalWeight(options)
    for (const option of options) option.weight *= scale
    return options
  }

  #guess(pallet: PalletInstance, name: string, fields: readonly Field[]): Recipe {
    let learner = this.#learners.get(pallet.name)
    if (!learner) {
      learner = new PalletLearner(this.context, pallet)
      this.#learners.set(pallet.name, learner)
      if (isUsersPallet(pallet)) this.users.push(learner)
    }
    return learner.recipeFor(name, fields)
  }
}

const isSame = (a: Caller, b: Caller) => a === b || (a.type === b.type && a.value.value === b.value.value)

function checkFactors(factors: ReadonlyMap<string, number>, pallets: readonly PalletInstance[]): void {
  if (factors.size === 0) return
  const names = new Set(
    pallets.flatMap(({ name, definition }) =>
      Object.keys(definition.calls).flatMap((call) => [name, `${name}.${call}`]),
    ),
  )
  for (const [name, factor] of factors) {
    if (!names.has(name))
      throw new TypeError(`weights names no call or pallet ${name}; ${suggest(name, names)}`)
    if (!(Number.isFinite(factor) && factor >= 0))
      throw new RangeError(`weights: ${name} must be a number of at least 0, got ${factor}`)
  }
}
