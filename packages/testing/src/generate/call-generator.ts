/** Choosing a call, with arguments and an origin that fit the state, and now and then spoiling one of them. */
import {
  type Call,
  type Caller,
  ifEmulated,
  type Outcome,
  originOf,
  signedCaller,
  signerOf,
} from "@palletsim/pallets"
import { type PalletInstance, peekEvents, type RuntimeInstance } from "@palletsim/runtime"
import { type AccountId, type AnyType, type Field, memoize, suggest, valueShape } from "@palletsim/storage"
import { GeneratorContext } from "./context.js"
import { guess } from "./guess.js"
import { Menu, type Random, totalWeight } from "./random.js"
import { BY, type PalletRecipes, type PalletStrategy, type Plan, type Recipe } from "./strategy.js"
import { drawNear, withinRange } from "./values.js"

/** A call, and who makes it. */
export interface Move {
  readonly origin: Caller
  readonly call: Call
}

interface Option {
  readonly pallet: string
  readonly name: string
  readonly fields: readonly Field[]
  readonly recipe: Recipe
  readonly weight: number
  readonly takesCall: boolean
}

export interface CallGeneratorOptions {
  /** The accounts that do most of the signing. By default, the first dozen that exist. */
  readonly accounts?: readonly AccountId[]
  /** Factors on how often a `"Pallet"` or a `"Pallet.call"` is chosen, at any depth. With 0 it never is, nor is a call that is not emulated. */
  readonly weights?: Readonly<Record<string, number>>
  /** The share of calls that get a wrong origin or a near miss for an argument. It is 0.2 by default. */
  readonly faultRate?: number
}

/** Calls are nested at most this deep within a step's call. */
const MAX_NESTING = 3
const TRIES = 8

const variantsOf = (type: AnyType | undefined) => (type?.shape.kind === "enum" ? type.shape.variants : [])

function holdsCall({ shape, traits }: AnyType, budget = 6): boolean {
  if (traits.role === "call") return true
  const any = (...types: AnyType[]) => budget > 0 && types.some((type) => holdsCall(type, budget - 1))
  if (shape.kind === "lazy") return any(shape.get())
  if (shape.kind === "struct") return any(...shape.fields.map(({ type }) => type))
  if (shape.kind === "enum") return any(...shape.variants.map(({ type }) => type))
  if (shape.kind === "tuple") return any(...shape.items)
  return shape.kind === "list" ? any(shape.item) : "inner" in shape && any(shape.inner)
}

/** Each run of a campaign asks again. */
const recallHoldsCall = memoize(512, (type: AnyType) => holdsCall(type))

/** What origins share when the same calls suit them. Accounts count as alike. */
const kindOf = ({ type: pallet, value: { type, value } }: Caller) =>
  Array.isArray(value) ? `${pallet} ${type} ${value}` : pallet === "system" ? type : `${pallet} ${type}`

export class CallGenerator {
  readonly context: GeneratorContext
  readonly #playbooks = new Map<string, PalletRecipes>()
  readonly #learners = new Map<string, (outcome: Outcome) => void>()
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
    this.context = new GeneratorContext(instance, random, (origin) => this.#nested(origin), settings.accounts)
    this.#faultRate = settings.faultRate ?? 0.2
    const known = instance.runtime.pallets.flatMap((pallet) => this.#optionsOf(pallet, strategies))
    const factors = new Map(Object.entries(settings.weights ?? {}))
    checkFactors(factors, instance.runtime.pallets)
    const options = known
      .map((option) => {
        const factor = factors.get(`${option.pallet}.${option.name}`) ?? factors.get(option.pallet) ?? 1
        return factor === 1 ? option : { ...option, weight: option.weight * factor }
      })
      .filter(({ weight }) => weight > 0)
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
    for (let tries = 1; ; tries++) {
      const isLast = tries >= TRIES
      const option = this.#choose(wanted)
      const { rule, plan, isExact } = option.recipe
      const offered = wanted ?? context.originFor(rule)
      const planned = ifEmulated(() => plan(signerOf(originOf(offered)) ?? context.signer(), offered))
      // Without an occasion, a call is made all the same now and then, to see it refused.
      if (!planned && (isExact || !(isLast || (isFaulty && random.chance(0.3))))) {
        if (tries < 100 * TRIES) continue
        throw new RangeError("The state offers no occasion for any call that the weights allow")
      }
      const by = planned?.[BY] ?? offered
      const origin = typeof by === "string" ? signedCaller(by) : by
      if (wanted && !isLast && !isSame(origin, wanted) && random.chance(0.9)) continue
      const spoils = isFaulty && !isExact && option.fields.length > 0 && random.chance(0.65)
      const call = this.#build(option, planned ?? {}, spoils)
      // Two faults at once show which check comes first.
      const isStranger = isFaulty && (!spoils || random.chance(0.15))
      return { origin: wanted ?? (isStranger ? context.origin() : origin), call }
    }
  }

  /** Learns from how a step's call ended. */
  observe(outcome: Outcome): void {
    for (const { type, value } of peekEvents(outcome)) {
      this.context.changed(type)
      this.#playbooks.get(type)?.onEvent?.(value)
    }
    this.#observeCall(outcome)
  }

  #observeCall(outcome: Outcome): void {
    const { type, value } = outcome.call
    this.#playbooks.get(type)?.onOutcome?.(outcome)
    if (this.#learners.size > 0) this.#learners.get(`${type}.${value.type}`)?.(outcome)
    for (const inner of outcome.inner) this.#observeCall(inner)
  }

  #choose(wanted: Caller | undefined): Option {
    const { random } = this.context
    const isLeaf = this.#depth >= MAX_NESTING || (this.#depth > 0 && random.chance(0.4))
    // Now and then a nested call does not suit its origin, so that wrappers see it refused.
    if (!wanted || random.chance(this.#faultRate / 3)) return (isLeaf ? this.#flat : this.#all).pick(random)
    const kind = kindOf(wanted)
    let menus = this.#suited.get(kind)
    if (!menus) {
      const suits = ({ recipe }: Option) => this.context.accepts(recipe.rule, wanted)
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
    const calls = variantsOf(pallet.enums.call?.()).filter(
      ({ name }) => !pallet.definition.calls[name]?.isMissing,
    )
    const options = calls.flatMap(({ name, type }) => {
      const shape = valueShape(type)
      const fields = shape.kind === "struct" ? shape.fields : []
      const recipes = [playbook?.recipes[name] ?? this.#guess(pallet, name, fields)].flat()
      const takesCall = recallHoldsCall(type)
      return recipes.map((recipe) => ({
        pallet: pallet.name,
        name,
        fields,
        recipe,
        takesCall,
        weight: recipe.weight,
      }))
    })
    // A pallet that nothing is known of is probably the one under test, so it gets a large share.
    const scale = (playbook?.weight ?? 40) / totalWeight(options)
    return options.map((option) => ({ ...option, weight: option.weight * scale }))
  }

  #guess(pallet: PalletInstance, name: string, fields: readonly Field[]): Recipe {
    const { recipe, learn } = guess(this.context, pallet, fields)
    this.#learners.set(`${pallet.name}.${name}`, learn)
    return recipe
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
