/** Making a failing run as short and as plain as it can be, while it breaks the same invariant. */
import { type Call, type Caller, type Outcome, originOf, signedCaller, signerOf } from "@palletsim/pallets"
import { origins } from "@palletsim/runtime"
import { type AccountId, type AnyType, Struct } from "@palletsim/storage"
import type { Step } from "../generate/index.js"
import { flatten } from "./known-breaks.js"
import type { CampaignRunner, Finding } from "./runner.js"
import { everyPart, mapLeaves, simpler, smallerIntegers } from "./simpler.js"

export interface Case {
  readonly steps: readonly Step[]
  readonly finding: Finding
}

/** Shrinking stops after replaying this many steps. A count, unlike a time, gives the same case on any machine. */
const BUDGET = 200_000

interface Move {
  readonly origin: Caller
  readonly call: Call
}

const moveOf = (step: Step): Move | undefined =>
  step.op === "advance"
    ? undefined
    : { origin: step.op === "submit" ? signedCaller(step.signer) : step.origin, call: step.call }

function withMove(step: Step, { origin, call }: Move): Step {
  const signer = step.op === "submit" && signerOf(originOf(origin))
  return signer ? { ...step, signer, call } : { op: "dispatch", origin, call }
}

export const shrink = (runner: CampaignRunner, found: Case, cast: readonly AccountId[]): Case =>
  new Shrinker(runner, found, cast).run()

class Shrinker {
  readonly #Move: AnyType
  #outcomes: readonly (Outcome | undefined)[] = []
  #spent = 0

  constructor(
    private readonly runner: CampaignRunner,
    private best: Case,
    private readonly cast: readonly AccountId[],
  ) {
    const { OriginCaller, RuntimeCall } = runner.instance.runtime.types
    this.#Move = Struct({ origin: OriginCaller, call: RuntimeCall })
  }

  run(): Case {
    this.#accepts(this.best.steps)
    for (let before: Case | undefined; before !== this.best; ) {
      before = this.best
      this.#dropChunks()
      this.#exhaust(() => this.#unwrapped())
      if (before !== this.best) continue
      this.#exhaust(() => this.#renumbered())
      this.#exhaust(() => this.#withoutPairs())
      this.#simplifyValues()
    }
    return this.best
  }

  /** Replays the steps, and keeps them, up to the one that fails, if they still show the fault. */
  #accepts(steps: readonly Step[]): boolean {
    if (this.#spent > BUDGET) return false
    const outcomes: (Outcome | undefined)[] = []
    let finding = this.runner.reset()
    for (const step of steps) {
      if (finding) break
      const verdict = this.runner.apply(step)
      outcomes.push(verdict.outcome)
      finding = verdict.finding
    }
    this.#spent += outcomes.length + 1
    const wanted = this.best.finding
    if (finding?.kind !== wanted.kind || finding.invariant !== wanted.invariant) return false
    this.best = { steps: steps.slice(0, outcomes.length), finding }
    this.#outcomes = outcomes
    return true
  }

  #acceptsAny(candidates: Iterable<readonly Step[] | undefined>): boolean {
    for (const steps of candidates) {
      if (this.#spent > BUDGET) return false
      if (steps && this.#accepts(steps)) return true
    }
    return false
  }

  #exhaust(candidates: () => Iterable<readonly Step[] | undefined>): void {
    while (this.#acceptsAny(candidates()));
  }

  #dropChunks(): void {
    for (let size = this.best.steps.length; size > 1; ) {
      size = Math.ceil(size / 2)
      for (
        let end = this.best.steps.length - 1;
        end > 0;
        end = Math.min(end - size, this.best.steps.length - 1)
      )
        this.#accepts(this.best.steps.toSpliced(Math.max(end - size, 0), Math.min(size, end)))
    }
  }

  /** An extrinsic as a plain dispatch, a wrapper as the calls that it ran, and two gaps as one. */
  *#unwrapped(): Generator<Step[]> {
    const { steps } = this.best
    const plain = ({ origin, call }: Move): Step => ({ op: "dispatch", origin, call })
    for (const [i, step] of steps.entries()) {
      const [move, next, inner] = [moveOf(step), steps[i + 1], this.#outcomes[i]?.inner ?? []]
      if (move && step.op === "submit") yield steps.with(i, plain(move))
      if (step.op === "advance" && next?.op === "advance")
        yield steps.toSpliced(i, 2, { op: "advance", blocks: step.blocks + next.blocks })
      for (const each of inner.flatMap(flatten)) yield steps.with(i, plain(each))
      if (inner.length > 1) yield steps.toSpliced(i, 1, ...inner.map(plain))
      // A step that threw has no outcome to say what it ran, or as whom.
      if (!move || this.#outcomes[i]) continue
      const parts = [...everyPart(this.#Move, move)]
      const signers = [
        ...parts.filter(({ type }) => type.traits.role === "account").map(({ value }) => value),
        ...this.cast,
      ]
      const callers = [move.origin, origins.root, ...signers.map((who) => signedCaller(who as AccountId))]
      for (const { type, value } of parts) {
        if (type.traits.role !== "call" || value === move.call) continue
        for (const origin of callers) yield steps.with(i, plain({ origin, call: value as Call }))
      }
    }
  }

  /** Without a step that made something, the things made later have ids that are one lower. */
  *#renumbered(): Generator<Step[] | undefined> {
    const { steps } = this.best
    const isId = ({ shape, traits }: AnyType) => shape.kind === "int" && traits.role === undefined
    for (let i = 0; i < steps.length - 1; i++) {
      const later = steps.slice(i + 1)
      const ids = this.#leaves(later).filter(
        ({ type, value }) => isId(type) && Number(value) > 0 && Number(value) < 1000,
      )
      for (const id of ids) {
        for (const reaches of [(n: number) => n === Number(id.value), (n: number) => n >= Number(id.value)]) {
          const lowered = this.#mapped(later, (type, leaf) =>
            type === id.type && reaches(Number(leaf))
              ? typeof leaf === "bigint"
                ? leaf - 1n
                : Number(leaf) - 1
              : leaf,
          )
          yield lowered && [...steps.slice(0, i), ...lowered]
        }
      }
    }
  }

  /** Two steps may cancel out, so that neither can go alone. */
  *#withoutPairs(): Generator<Step[]> {
    const { steps } = this.best
    for (let j = 1; j < steps.length - 1; j++)
      for (let i = 0; i < j; i++) yield steps.toSpliced(j, 1).toSpliced(i, 1)
  }

  #simplifyValues(): void {
    // An id or an account often has to change in every step at once.
    for (let n = 0; n < this.#leaves(this.best.steps).length; n++)
      this.#exhaust(() => this.#simplerEverywhere(n))
    for (let i = 0; i < this.best.steps.length; i++)
      for (let n = 0; n < Math.max(this.#partsAt(i).length, 1); n++)
        this.#exhaust(() => this.#simplerAt(i, n))
  }

  *#simplerEverywhere(n: number): Generator<Step[] | undefined> {
    const { steps } = this.best
    const old = this.#leaves(steps)[n]
    if (!old) return
    for (const value of simpler(old.type, old.value, this.cast))
      yield this.#mapped(steps, (type, leaf) => (type === old.type && leaf === old.value ? value : leaf))
  }

  *#simplerAt(i: number, n: number): Generator<Step[] | undefined> {
    const { steps } = this.best
    const [step, part] = [steps[i], this.#partsAt(i)[n]]
    if (step?.op === "advance") {
      for (const blocks of smallerIntegers(BigInt(step.blocks)))
        if (blocks > 0n) yield steps.with(i, { op: "advance", blocks: Number(blocks) })
    }
    if (step?.op === "submit" && step.tip > 0n) yield steps.with(i, { ...step, tip: 0n })
    if (!step || !part) return
    for (const value of simpler(part.type, part.value, this.cast)) {
      const move = this.#checked(part.put(value))
      yield move && steps.with(i, withMove(step, move))
    }
  }

  #partsAt(i: number) {
    const step = this.best.steps[i]
    const move = step && moveOf(step)
    return move ? [...everyPart(this.#Move, move)] : []
  }

  /** The distinct numbers and accounts in some steps. */
  #leaves(steps: readonly Step[]) {
    return steps
      .flatMap((step) => moveOf(step) ?? [])
      .flatMap((move) => [...everyPart(this.#Move, move)])
      .filter(({ type }) => type.shape.kind === "int" || type.traits.role === "account")
      .filter(
        (leaf, i, all) =>
          all.findIndex(({ type, value }) => type === leaf.type && value === leaf.value) === i,
      )
  }

  #mapped(steps: readonly Step[], change: (type: AnyType, leaf: unknown) => unknown): Step[] | undefined {
    const mapped = steps.map((step) => {
      const move = moveOf(step)
      const changed = move && this.#checked(mapLeaves(this.#Move, move, change))
      return move ? changed && withMove(step, changed) : step
    })
    return mapped.every((step) => step !== undefined) ? mapped : undefined
  }

  /** A type may refuse a value that fits its shape, as a sorted set does. */
  #checked(move: unknown): Move | undefined {
    try {
      return this.#Move.check(move as never) as Move
    } catch {
      return undefined
    }
  }
}
