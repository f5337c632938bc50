/** Keeps track of the assumptions about a real chain that running code relies on. `chain/real/guesses.ts` makes them. */
import { addWeights, type Difference, type Failure, type Weight, ZERO_WEIGHT } from "@palletsim/pallets"
import type { PreparedCall } from "../compose/calls.js"
import { refuseAssumed } from "../compose/difference.js"

/** A chain's own weight is taken to be under so many times the assumed one, so a wider bound decides nothing. */
const WEIGHT_MARGIN = 10n

/** What one call, extrinsic or hook has relied on so far. */
class Reliance {
  readonly entries = new Set<Difference>()
  /** What the weights rested on. It counts only if they go on to decide something. */
  readonly weighed = new Set<Difference>()
  /** What counts only if the call ends in a failure that passes the test. */
  readonly ifFails: [Difference, (error: Failure) => boolean][] = []
  /** The calls whose weight it asked for. */
  readonly asked = new Set<PreparedCall>()

  constructor(readonly outer: Reliance | undefined) {}

  countWeights(entries: Iterable<Difference> = this.weighed): void {
    for (const entry of entries) this.entries.add(entry)
  }

  /** Whether the calls that it asked about, with `besides`, come near enough to `bound` for their weights to matter. */
  isNear(bound: Weight, besides = ZERO_WEIGHT): boolean {
    const calls = [...this.asked]
    // The zero that stands for a handler's weight is no estimate.
    if (calls.some(({ assumed }) => assumed?.some(({ part }) => part === "call"))) return true
    const { ref_time, proof_size } = calls.map(({ weight }) => weight).reduce(addWeights, besides)
    return ref_time * WEIGHT_MARGIN > bound.ref_time || proof_size * WEIGHT_MARGIN > bound.proof_size
  }
}

/** One for each runtime that is made from metadata. Outside `open` and `close` it holds nothing, and notes nothing. */
export class Guesses {
  #current: Reliance | undefined = undefined

  constructor(private readonly isStrict: boolean) {}

  rely(entry: Difference): void {
    this.#current?.entries.add(entry)
  }

  relyIfFails(entry: Difference, isDueToIt: (error: Failure) => boolean = () => true): void {
    this.#current?.ifFails.push([entry, isDueToIt])
  }

  relyInWeight(entry: Difference): void {
    this.#current?.weighed.add(entry)
  }

  /** Notes that the running code asked for a call's weight. */
  ask(prepared: PreparedCall): PreparedCall {
    this.#current?.asked.add(prepared)
    for (const entry of prepared.assumed ?? []) this.relyInWeight(entry)
    return prepared
  }

  /** Each `open` needs a `close`, however the code between them ends. */
  open(): void {
    this.#current = new Reliance(this.#current)
  }

  close(): void {
    this.#current = this.#current?.outer
  }

  /** Gives all that `action` relied on, weights included, and holds none of it against the code around. */
  apart<T>(action: () => T): [result: T, assumed: readonly Difference[]] {
    this.open()
    const reliance = this.#current as Reliance
    try {
      const result = action()
      reliance.countWeights()
      return [result, [...reliance.entries]]
    } finally {
      this.close()
    }
  }

  /** Gives all that the calls and hooks within `action` rested on. Under `strict`, each of them is refused by itself. */
  across<T>(action: () => T): [result: T, assumed: readonly Difference[]] {
    if (this.isStrict) return [action(), []]
    this.open()
    try {
      return [action(), this.conclude("")]
    } finally {
      this.close()
    }
  }

  /** `conclude`, for a call. A weight among its arguments, or else its pallet's limit, bounds the calls that it asked about. */
  concludeCall(prepared: PreparedCall, error: Failure | undefined): readonly Difference[] {
    const reliance = this.#current as Reliance
    for (const [entry, isDueToIt] of reliance.ifFails) if (error && isDueToIt(error)) this.rely(entry)
    const bound = reliance.asked.size > 0 ? boundOf(prepared) : undefined
    if (bound && reliance.isNear(bound))
      for (const { assumed = [] } of reliance.asked) reliance.countWeights(assumed)
    for (const entry of prepared.assumed ?? []) this.relyInWeight(entry)
    return this.conclude(prepared.entry.label)
  }

  /** `conclude`, for an extrinsic. `weighs` is whether its weight set a fee or had it refused. */
  concludeExtrinsic({ assumed = [], entry }: PreparedCall, weighs: boolean): readonly Difference[] {
    const reliance = this.#current as Reliance
    if (weighs) reliance.countWeights([...assumed, ...reliance.weighed])
    return this.conclude(entry.label)
  }

  /** `conclude`, for a hook that used the weight `used` of the most that it may, if it has a limit. */
  concludeHook(used: Weight | undefined, limit: Weight | undefined): readonly Difference[] {
    const reliance = this.#current as Reliance
    if (limit && reliance.isNear(limit, used)) reliance.countWeights()
    return this.conclude("This block")
  }

  /** What the code since `open` rested on. The code around it rests on that too, so only the outermost is refused. */
  private conclude(what: string): readonly Difference[] {
    const { entries, weighed, outer } = this.#current as Reliance
    for (const entry of entries) outer?.entries.add(entry)
    for (const entry of weighed) outer?.weighed.add(entry)
    const assumed = Object.freeze([...entries])
    return outer ? assumed : this.admit(what, assumed)
  }

  /** Throws under `strict`, unless nothing was assumed. */
  admit(what: string, assumed: readonly Difference[]): readonly Difference[] {
    return this.isStrict && assumed.length > 0 ? refuseAssumed(what, assumed) : assumed
  }
}

/** A pallet's own limit on the weight of the calls that it takes or runs, if it has one. */
export const weightLimitIn = (constants: object): Weight | undefined => {
  const { MaxProposalWeight, MaximumWeight } = constants as Readonly<Record<string, Weight | undefined>>
  return MaxProposalWeight ?? MaximumWeight
}

function boundOf({ entry, args }: PreparedCall): Weight | undefined {
  const [name] = Object.entries(entry.definition.args).find(([, type]) => type.traits.role === "weight") ?? []
  return name === undefined ? weightLimitIn(entry.statics.constants) : (args[name] as Weight)
}
