/**
 * Which of a pallet's defaults are guesses on a real chain, and when an outcome rests on one. A pallet's code sees
 * nothing of this: its `config`, `constants` and `weights` tell when a guess is read.
 */
import {
  blockNumberConfig,
  type CallDefinition,
  type ChainPallet,
  type Definition,
  type Difference,
  isRoot,
  type OriginRule,
  signerOf,
  ZERO_WEIGHT,
} from "@palletsim/pallets"
import { isRecord, mapValues } from "@palletsim/storage"
import type { Section, ShapedPallet } from "../../core/compose/shape.js"
import type { Guesses } from "../../core/dispatch/guesses.js"
import type { Note } from "./compatibility.js"
import type { Source } from "./foreign.js"

/** Config that names the pallet to work with. The chain has one of that kind, or the types pair the two. */
const PARTNERS = ["Preimages", "Scheduler", "Polls", "Tally"]

/** Constants that follow from other things in the metadata. */
const DERIVED = ["MaxHolds", "DefaultExtra", "pot_account"]

/** The errors in which the limit on an account's consumers shows. */
const OUT_OF_CONSUMERS = /\b(TooManyConsumers|UnavailableConsumer|CannotCreate)$/

const isRule = (value: unknown): value is OriginRule => isRecord(value) && typeof value.match === "function"

const WEIGHTS = "is not in metadata, so the weights are those of palletsim's release"

/** What stands in for the chain's setting, in words. */
function defaultIn(definition: Definition, section: Section, key: string): string {
  const value =
    section === "constants" ? definition.constants[key]?.fallback : Reflect.get(definition.config, key)
  if (isRule(value)) return `the origin is taken to be ${value.wanted}`
  if (value === blockNumberConfig.BlockNumberProvider)
    return "the chain's own blocks are counted, not a relay chain's"
  const isPlain = ["boolean", "number", "bigint", "string"].includes(typeof value)
  return isPlain ? `it is taken to be ${value}` : "it has palletsim's default"
}

/** Root is taken to pass wherever the default lets it, and an account to be no privileged origin unless it matters. */
const watchedRule = (rule: OriginRule, entry: Difference, guesses: Guesses): OriginRule =>
  Object.freeze<OriginRule>({
    wanted: rule.wanted,
    match(origin, pallet) {
      const answer = rule.match(origin, pallet)
      if (!answer && signerOf(origin)) guesses.relyIfFails(entry)
      else if (!(answer && isRoot(origin) && answer.value === undefined)) guesses.rely(entry)
      return answer
    },
  })

/** What reading a guess does, and gives. */
function readerOf(section: Section, value: unknown, entry: Difference, guesses: Guesses): () => unknown {
  if (isRule(value)) {
    const rule = watchedRule(value, entry, guesses)
    return () => rule
  }
  return () => {
    if (section === "weights") guesses.relyInWeight(entry)
    else if (entry.name === "MaxConsumers")
      guesses.relyIfFails(entry, ({ name }) => OUT_OF_CONSUMERS.test(name))
    else guesses.rely(entry)
    return value
  }
}

/** Gathers what the setting up of one pallet says of its defaults, and then lists and watches the rest. */
export class PalletGuesses {
  readonly #settled = new Set([...PARTNERS, ...DERIVED])
  readonly #explained = new Map<string, string>()

  constructor(
    private readonly guesses: Guesses,
    private readonly note: Note,
  ) {}

  readonly settles: ChainPallet["settles"] = (...keys) => {
    for (const key of keys) this.#settled.add(key)
  }

  readonly remark: ChainPallet["remark"] = (kind, text, ...keys) => {
    if (keys.length === 0) this.note(kind, "type", undefined, text)
    for (const key of keys) this.#explained.set(key, text)
  }

  readonly assume: ChainPallet["assume"] = (text, option) => {
    const key = option[0] === "config" ? option[2] : undefined
    if (key) this.settles(key)
    const entry = this.note("assumed", key ? "config" : "type", key, text, option)
    return () => this.guesses.rely(entry)
  }

  /** `pallet`, with each default that stands in for the chain's listed and watched. */
  watch(
    pallet: ShapedPallet,
    { entry: { constants } }: Source,
    isGiven: (section: Section, key: string) => boolean,
  ): ShapedPallet {
    const { name, definition, shape } = pallet
    const open = (section: Section) =>
      Object.keys(definition[section]).filter((key) => !isGiven(section, key))
    const listed = (section: Section, part: Difference["part"], keys: readonly string[]) =>
      keys.flatMap((key) => {
        if (this.#settled.has(key)) return []
        const problem = `is not in metadata, so ${this.#explained.get(key) ?? defaultIn(definition, section, key)}`
        return [[key, this.note("assumed", part, key, problem, [section, name, key])] as const]
      })
    const unlisted = open("constants").filter((key) => !constants.some((constant) => constant.name === key))
    const config = listed("config", "config", open("config"))
    const others = listed("constants", "constant", unlisted)
    const weights = open("weights")
    const weightInfo =
      weights.length > 0 && this.note("assumed", "config", "WeightInfo", WEIGHTS, ["weights", name])
    const entries = {
      config,
      constants: others,
      weights: weightInfo ? weights.map((key) => [key, weightInfo] as const) : [],
    }
    const watched = <Values extends object>(section: Section, values: Values): Values => {
      const copy = { ...values }
      for (const [key, entry] of entries[section])
        Object.defineProperty(copy, key, {
          get: readerOf(section, Reflect.get(values, key), entry, this.guesses),
        })
      return Object.freeze(copy)
    }
    return { ...pallet, ...(shape && { shape: { ...shape, watched } }) }
  }

  /** `pallet`, whose every call rests on the guess that the chain's fork of its crate keeps its rules. */
  watchFork(pallet: ShapedPallet, fork: string): ShapedPallet {
    const { name, definition } = pallet
    const text = `the crate ${fork} is taken to have the rules of ${definition.crate}`
    const rely = this.assume(text, ["config", name])
    const watched = (call: CallDefinition): CallDefinition => ({
      ...call,
      handler(...given) {
        rely()
        return call.handler(...given)
      },
    })
    return { ...pallet, definition: { ...definition, calls: mapValues(definition.calls, watched) } }
  }

  /** `pallet`, with the weight of each call that a handler runs listed and watched, unless it has one. */
  watchHandlers(pallet: ShapedPallet, { handlers }: Source): ShapedPallet {
    if (handlers.size === 0) return pallet
    const watched = (call: CallDefinition, name: string): CallDefinition => {
      const handler = handlers.get(name)
      if (!handler || call.header.weight !== ZERO_WEIGHT || (isRecord(handler) && handler.weight)) return call
      const option = ["handlers", pallet.name, name, "weight"]
      const entry = this.note("assumed", "call", name, "is taken to weigh nothing", option)
      const weight = () => {
        this.guesses.relyInWeight(entry)
        return ZERO_WEIGHT
      }
      return { ...call, header: { ...call.header, weight } }
    }
    const definition: Definition = {
      ...pallet.definition,
      calls: mapValues(pallet.definition.calls, watched),
    }
    return { ...pallet, definition }
  }
}
