/** Breadth-first search for one coalition's plan. A move is a call with all that it takes to run it, a chore or a wait. */
import { type Call, type Outcome, Utility } from "@palletsim/pallets"
import type { Hash } from "@palletsim/storage"
import { bound, type Cuts, tooManyStates } from "../cuts.js"
import type { Search } from "../pace.js"
import { Attempt, type Crew, type Deed } from "./attempt.js"
import type { Actor, Check, Chore } from "./model.js"
import type { Arrival, Place, Places } from "./places.js"
import type { Bearing, Trial } from "./trials.js"

/** How one of the question's calls has run so far. */
interface Runs extends Omit<Bearing, "isWide"> {
  readonly origins: readonly number[]
}

/** What a plan has used up. */
interface Spent {
  /** By the call's index. */
  readonly runs: readonly (Runs | undefined)[]
  readonly repeats: number
  readonly chores: readonly string[]
}

interface Plan extends Spent {
  readonly place: Place
  readonly before: Plan | undefined
  /** Those of its last move. */
  readonly deeds: readonly Deed[]
  readonly hasJustWaited: boolean
  /** Whether its last move could have changed who may take a collective over. */
  readonly isWide: boolean
}

type Move = Omit<Plan, "place" | "before"> & { readonly arrival: Arrival }

const deedsOf = (plan: Plan | undefined): Deed[] => (plan ? [...deedsOf(plan.before), ...plan.deeds] : [])

const nameOfRuns = (runs: Runs | undefined) =>
  runs ? `${Number(runs.isProgress)}:${runs.isShared ? runs.origins.toSorted() : ""}` : ""

class PlanSearch {
  constructor(
    private readonly places: Places,
    private readonly crew: Crew,
  ) {}

  *find(start: Place): Search<Deed[] | undefined> {
    const { calls, maxStates, repeats } = this.crew.scene.question
    const { cuts } = this.crew
    const spent = { runs: calls.map(() => undefined), repeats: 0, chores: [] }
    const plans: Plan[] = [
      { ...spent, place: start, before: undefined, deeds: [], hasJustWaited: false, isWide: true },
    ]
    const seen = new Set<string>()
    for (const before of plans) {
      for (const { arrival, ...move } of this.#movesFrom(before)) {
        const { isGoal, place } = arrival
        if (isGoal) return [...deedsOf(before), ...move.deeds]
        yield
        if (place === before.place) continue
        const name = `${place?.state.digest.toString(32)} ${move.runs.map(nameOfRuns).join(" ")} ${move.chores.toSorted()}`
        if (seen.has(name)) continue
        if (!place || seen.size >= maxStates) cuts.add(tooManyStates(maxStates))
        else if (move.repeats > Number(repeats)) cuts.add(tooManyRepeats(Number(repeats)))
        else if (seen.add(name)) plans.push({ ...move, place, before })
      }
    }
    return undefined
  }

  *#movesFrom(plan: Plan): Generator<Move> {
    const { place } = plan
    const canAct = this.crew.keys.length > 0
    const hasCalls = canAct && this.#hasCalls(plan)
    if (hasCalls) {
      const { actors } = place.trials.graph.reachOf(this.crew.keys).outer
      for (const actor of actors) yield* this.#calls(plan, actor, [])
    }
    const unfinished = canAct ? place.chores("unfinished") : []
    yield* this.#chores(plan, unfinished)
    if (!plan.hasJustWaited) yield* this.#waits(plan, hasCalls)
    const wantsPower = canAct && (hasCalls || unfinished.length > 0 || !plan.before)
    if (!wantsPower || !plan.isWide) return
    const isAlmighty = this.#isAlmighty(place)
    const takeovers = place.chores("takeovers").filter(({ helpsRoot }) => helpsRoot || !isAlmighty)
    yield* this.#chores(plan, takeovers, true)
  }

  #hasCalls({ runs }: Spent): boolean {
    const mayRepeat = this.crew.scene.question.repeats !== false
    return runs.some((run) => !run || (mayRepeat && (run.isProgress || run.isShared)))
  }

  /** The calls that can follow those of `batch` for this origin. Only an origin that is no key gains by a batch. */
  *#calls(plan: Plan, actor: Actor, batch: readonly number[]): Generator<Move> {
    const { trials } = plan.place
    for (const [i, run] of plan.runs.entries()) {
      if (batch.includes(i) || (run && batch.length > 0)) continue
      const indices = [...batch, i]
      const trial = trials.of(actor, indices)
      if (!trial) continue
      if ("message" in trial) {
        this.crew.cuts.add(trial)
        continue
      }
      const bearing = trials.bearingOf(actor, trial)
      const spent = this.#spend(plan, actor, indices, bearing)
      if (!spent) continue
      const made = this.#run(plan, actor, trial, spent)
      if (made) yield { ...spent, ...made, hasJustWaited: false, isWide: bearing.isWide }
      if (!run && !this.crew.keys.includes(actor)) yield* this.#calls(plan, actor, indices)
    }
  }

  /** What is used up once the calls have run. A call runs again only where that might get further. */
  #spend(
    { runs, repeats, chores }: Spent,
    actor: Actor,
    indices: readonly number[],
    bearing: Bearing,
  ): Spent | undefined {
    const earlier = runs[indices[0] ?? 0]
    const isNewOrigin = earlier?.isShared && bearing.isShared && !earlier.origins.includes(actor.id)
    if (earlier && this.crew.scene.question.repeats === false) return undefined
    if (earlier && !isNewOrigin && !((earlier.isProgress || earlier.isShared) && bearing.isProgress))
      return undefined
    const run = {
      origins: [...new Set([...(earlier?.origins ?? []), actor.id])],
      isProgress: bearing.isProgress || earlier?.isProgress === true,
      isShared: bearing.isShared || earlier?.isShared === true,
    }
    return {
      runs: runs.map((each, i) => (indices.includes(i) ? run : each)),
      repeats: repeats + Number(earlier !== undefined && !isNewOrigin),
      chores,
    }
  }

  #run(plan: Plan, actor: Actor, trial: Trial, spent: Spent) {
    const { forms, check } = trial
    const arrival = trial.after()
    const [call] = forms
    if (call && arrival.isPlain && this.crew.keys.includes(actor)) {
      const link = { actor, call, check, way: undefined, above: undefined, isFunding: false }
      return {
        arrival,
        deeds: [{ step: { op: "dispatch", origin: actor.caller, call }, link }] satisfies Deed[],
      }
    }
    if (arrival.place && !this.#hasCalls(spent) && isDeadEnd(arrival.place)) return undefined
    return this.#route(plan, actor, trial)
  }

  /** Finds a route for a call. One that arrives too late is a cut, if it could have been begun before the plan's last move. */
  #route({ place, before }: Plan, actor: Actor, { forms, check }: Trial) {
    const { scene, cuts } = this.crew
    const begun = place.enter().blockNumber
    let late: Call | undefined
    const checkInTime: Check = (outcome) => {
      if (check(outcome)) return true
      if (scene.blockNumber > begun && !isRefused(outcome)) late = outcome.call
      return false
    }
    const made = this.#attempt(place, (attempt) =>
      forms.some((form) => attempt.act(actor, form, checkInTime)),
    )
    if (!made && late && before) cuts.add(tooLate(late))
    return made
  }

  *#chores(plan: Plan, chores: readonly Chore[], isTakeover = false): Generator<Move> {
    for (const { id, run } of chores) {
      const made = !plan.chores.includes(id) && this.#attempt(plan.place, run, isTakeover)
      if (made)
        yield { ...spentBy(plan), ...made, chores: [...plan.chores, id], hasJustWaited: false, isWide: true }
    }
  }

  *#waits(plan: Plan, hasCalls: boolean): Generator<Move> {
    const { toGoal, stops, cut } = plan.place.wait(hasCalls)
    const waited = (blocks: number, arrival: Arrival, isWide: boolean): Move => ({
      ...spentBy(plan),
      arrival,
      deeds: [{ step: { op: "advance", blocks } }],
      hasJustWaited: true,
      isWide,
    })
    this.crew.cuts.add(cut)
    if (toGoal !== undefined) yield waited(toGoal, { isGoal: true }, false)
    for (const { blocks, place, isEventful } of stops)
      yield waited(blocks, { isGoal: false, place }, isEventful)
  }

  #attempt(place: Place, move: (attempt: Attempt) => boolean, isTakeover = false) {
    place.enter()
    const attempt = new Attempt(this.crew, isTakeover)
    return attempt.make(move) ? { arrival: this.places.arrive(), deeds: attempt.deeds } : undefined
  }

  /** Whether the coalition can act as any origin, so that no change of members would add to its powers. */
  #isAlmighty(place: Place): boolean {
    const scene = place.enter()
    const [utility] = scene.instancesOf(Utility)
    if (!utility || !scene.has(utility, "dispatch_as")) return false
    const call = scene.call(scene.runtime.system, "remark", { remark: "0x" })
    const asAny = scene.call(utility, "dispatch_as", { as_origin: scene.root.caller, call })
    return new Attempt(this.crew, true).make((attempt) => attempt.act(scene.root, asAny))
  }
}

const spentBy = ({ runs, repeats, chores }: Spent): Spent => ({ runs, repeats, chores })

/** Whether nothing can come of a state in which no call is left to run, so that no route to it is worth finding. */
function isDeadEnd(place: Place): boolean {
  const { toGoal, stops, cut } = place.wait(false)
  const isFinished = (each: Place) => each.chores("unfinished").length === 0
  return toGoal === undefined && !cut && isFinished(place) && stops.every((stop) => isFinished(stop.place))
}

/** Whether a filter or an origin rule stopped the call, as it would have at any time. */
const isRefused = ({ error, inner }: Outcome): boolean =>
  error?.name === "System.CallFiltered" || error?.name === "BadOrigin" || inner.some(isRefused)

const tooLate = ({ type, value }: Call) =>
  bound(
    `${type}.${value.type} failed at the end of a route that takes time, and the search begins no route ` +
      "before its call can succeed",
  )

const tooManyRepeats = (most: number) =>
  bound(
    `Calls still changed what the goal or another call reads after ${most} repeats; ` +
      "raise repeats, or set it to false to ask about single runs",
  )

/**
 * The deeds by which these keys reach the goal, if they can. What cuts the search short is added to `cuts`.
 * With `supposed` hashes, the deeds show only what might be possible, and need not replay.
 */
export function* findPlan(
  places: Places,
  keys: readonly Actor[],
  cuts: Cuts,
  supposed: readonly Hash[] = [],
): Search<Deed[] | undefined> {
  const { scene, graphs, funds } = places
  const crew: Crew = { scene, graphs, funds, keys, cuts, supposed, lost: new Map() }
  places.makeRoom()
  scene.world.goTo(scene.world.start)
  const { isGoal, place } = places.arrive()
  return isGoal ? [] : yield* new PlanSearch(places, crew).find(place as Place)
}
