/**
 * Learning weights. Here, each function that is not learned yet gives zero and notes its counts. So a call shows which
 * functions it uses, and what it adds to them, and the real runtime's figure for it is an equation in their coefficients.
 */
import { type Event, U64_MAX, type Weight, ZERO_WEIGHT } from "@palletsim/pallets"
import { JsonNode, type PalletInstance, readWeight, type WeightJson } from "@palletsim/runtime"
import { mapValues, messageOf } from "@palletsim/storage"
import { Random } from "@palletsim/testing"
import { FILTERED } from "./answers.js"
import type { Lab, Probe, Weigh } from "./lab.js"
import { type Sighting, solve, type Use } from "./solve.js"

/** The sizes of the arguments that each call's declared weight is worked out for. Many small ones meet every variant. */
const DRAWN_SIZES = [...Array<number>(72).fill(3), 9, 9, 9, 60, 60, 60, 200, 200]
const EXACT_SIZES = [0, 1, 2, 3, 10, 30, 100, 400, 401]
/** How often the runtime is asked about calls that use the same functions with the same counts. */
const REPEATS = 3

type WeightFunction = (...counts: number[]) => Weight

export class WeightTracer {
  readonly #learned = new Map<string, WeightFunction>()
  #uses: Use[] = []

  /** The `weights` option for the chain that traces. */
  optionFor(pallets: readonly PalletInstance[]): Record<string, Record<string, WeightFunction>> {
    const traced =
      (pallet: string, name: string): WeightFunction =>
      (...counts) => {
        const learned = this.#learned.get(`${pallet}.${name}`)
        if (!learned) this.#uses.push({ pallet, name, counts })
        return learned?.(...counts) ?? ZERO_WEIGHT
      }
    const weighed = pallets.filter(({ definition }) => Object.keys(definition.weights).length > 0)
    return Object.fromEntries(
      weighed.map(({ name: pallet, definition }) => [
        pallet,
        mapValues(definition.weights, (_, name) => traced(pallet, name)),
      ]),
    )
  }

  /** From now on the function counts, as part of what other pallets' calls add to their own. */
  adopt(pallet: string, name: string, json: WeightJson): void {
    this.#learned.set(`${pallet}.${name}`, readWeight(new JsonNode(json, name)) as WeightFunction)
  }

  trace<T>(action: () => T): [result: T, uses: readonly Use[]] {
    this.#uses = []
    return [action(), [...this.#uses]]
  }
}

const isSaturated = ({ ref_time, proof_size }: Weight) => ref_time === U64_MAX || proof_size === U64_MAX

/** It may be below zero, and then no function fits. */
const difference = (a: Weight, b: Weight): Weight => ({
  ref_time: a.ref_time - b.ref_time,
  proof_size: a.proof_size - b.proof_size,
})

const sighting = (uses: readonly Use[], theirs: Weight | undefined, ours: Weight): Sighting => ({
  uses,
  weight: theirs && !isSaturated(theirs) ? difference(theirs, ours) : undefined,
})

/** The declared weights of one call, with many arguments. */
function sweep({ rig, name: pallet }: Lab, tracer: WeightTracer, name: string): Sighting[] {
  const random = new Random(1)
  const sizes = [...DRAWN_SIZES.map((size) => ({ size, random })), ...EXACT_SIZES.map((size) => ({ size }))]
  const sightings: Sighting[] = []
  const met = new Map<string, number>()
  let failure: unknown
  for (const options of sizes) {
    try {
      const inner = rig.remark(random.below(options.size + 1))
      const call = rig.call(pallet, name, {}, { ...rig.plain, ...options, call: inner })
      const [ours, uses] = tracer.trace(() => rig.chain.weightOf(call))
      const key = JSON.stringify(uses)
      met.set(key, (met.get(key) ?? 0) + 1)
      if ((met.get(key) ?? 0) <= REPEATS) sightings.push(sighting(uses, rig.wasm.infoOf(call).weight, ours))
    } catch (error) {
      // A sample may break a bound that metadata does not give.
      failure = error
    }
  }
  if (sightings.length === 0) throw failure
  return sightings
}

const weigher =
  (lab: Lab, tracer: WeightTracer, sightings: Sighting[]): Weigh =>
  (origin, call) => {
    const { rig } = lab
    const outline = (error: string | undefined, events: readonly Event[]) =>
      `${error} ${events.filter(({ type }) => type === lab.name).map(({ value }) => value.type)}`
    const answer = rig.ask(origin, call)
    const theirs = answer.error === FILTERED ? rig.withoutGate(() => rig.ask(origin, call)) : answer
    rig.chain.weightOf(call)
    const [ours, uses] = tracer.trace(() => rig.chain.dispatch(origin, call))
    const tookSamePath = outline(theirs.error, theirs.events) === outline(ours.error?.name, ours.events)
    // Only `dispatch_as` takes a call past the base filter, and it drops what the call reports.
    if (ours.reportedWeight && theirs.error !== FILTERED)
      sightings.push(sighting(uses, tookSamePath ? theirs.reportedWeight : undefined, ours.reportedWeight))
    return ours.events
  }

/** Learns the weights of one pallet's calls. Those of the calls that its probe nests must be known. */
export function learnWeights(lab: Lab, tracer: WeightTracer, probe: Probe): void {
  const { name: pallet, rig, study } = lab
  const { calls, weights } = lab.pallet.definition
  const sightings: Sighting[] = []
  let failure: string | undefined
  try {
    for (const [name, { isMissing }] of Object.entries(calls))
      if (!isMissing) sightings.push(...sweep(lab, tracer, name))
    rig.scratch(() => probe.exercise?.(lab, weigher(lab, tracer, sightings)))
  } catch (error) {
    failure = messageOf(error)
  }
  const solved = solve(
    sightings.filter(({ uses }) => uses.length > 0 && uses.every((use) => use.pallet === pallet)),
  )
  const isUsed = (name: string) => sightings.some(({ uses }) => uses.some((use) => use.name === name))
  for (const name of Object.keys(weights).filter((name) => !probe.outsideCalls?.includes(name))) {
    const path = ["weights", pallet, name]
    const result = solved.get(name)
    // A probe that stopped early has not shown which counts vary once a call has run.
    const isDoubtful =
      failure !== undefined &&
      sightings.some(({ uses }) => uses.some((use) => use.name === name && use.counts.length > 0))
    if (typeof result === "object" && !isDoubtful) {
      study.findings.settle(path, result)
      tracer.adopt(pallet, name, result)
    } else if (failure || isUsed(name))
      study.findings.leave(
        path,
        failure ?? `${result ?? "it is seen only beside weights that are not settled"}`,
      )
    else study.findings.settle(path, null)
  }
}
