/** Making a failing run as short and as plain as it can be, while it breaks the same invariant. */
import { type Call, type Caller, type Outcome, originOf, signedCaller, signerOf } from "@palletsim/pallets"
import { origins } from "@palletsim/runtime"
import { type AccountId, type AnyType, Struct } from "@palletsim/storage"
import type { Step } from "../generate/index.js"
import type { Permissions } from "../generate/permissions.js"
import { flatten } from "./known-breaks.js"
import type { CampaignRunner, Violation } from "./runner.js"
import { mapLeaves, simpler, smallerIntegers, subvaluesOf } from "./simpler.js"

export interface FailingRun {
  readonly steps: readonly Step[]
  readonly violation: Violation
}

/** Shrinking stops after replaying this many steps. A count, unlike a time, gives the same case on any machine. */
export const MAX_REPLAYED_STEPS = 200_000

interface OriginAndCall {
  readonly origin: Caller
  readonly call: Call
}

const originAndCallOf = (step: Step): OriginAndCall | undefined =>
  step.op === "advance"
    ? undefined
    : { origin: step.op === "submit" ? signedCaller(step.signer) : step.origin, call: step.call }

function withOriginAndCall(step: Step, { origin, call }: OriginAndCall): Step {
  const signer = step.op === "submit" && signerOf(originOf(origin))
  return signer ? { ...step, signer, call } : { op: "dispatch", origin, call }
}

/** What replays steps, and says which shows the fault. */
type Runner = Pick<CampaignRunner, "instance" | "reset" | "apply">

export const shrink = (
  runner: Runner,
  found: FailingRun,
  accounts: readonly AccountId[],
  maxReplayedSteps = MAX_REPLAYED_STEPS,
  permissions?: Permissions,
): FailingRun => new Shrinker(runner, found, accounts, maxReplayedSteps, permissions).run()

class Shrinker {
  readonly #OriginAndCall: AnyType
  #outcomes: readonly (Outcome | undefined)[] = []
  #replayedSteps = 0

  constructor(
    private readonly runner: Runner,
    private best: FailingRun,
    private readonly accounts: readonly AccountId[],
    private readonly maxReplayedSteps: number,
    private readonly permissions: Permissions | undefined,
  ) {
    const { OriginCaller, RuntimeCall } = runner.instance.runtime.types
    this.#OriginAndCall = Struct({ origin: OriginCaller, call: RuntimeCall })
  }

  run(): FailingRun {
    this.#tryCandidate(this.best.steps)
    for (let before: FailingRun | undefined; before !== this.best; ) {
      before = this.best
      this.#dropChunks()
      this.#shrinkWhilePossible(() => this.#unwrapped())
      if (before !== this.best) continue
      this.#shrinkWhilePossible(() => this.#renumbered())
      this.#shrinkWhilePossible(() => this.#withoutPairs())
      this.#simplifyValues()
    }
    return this.best
  }

  /** Replays the steps, and keeps them, up to the one that fails, if they still show the fault. */
  #tryCandidate(steps: readonly Step[]): boolean {
    if (this.#replayedSteps > this.maxReplayedSteps) return false
    const known = new Set(this.best.steps)
    if (!steps.every((step) => known.has(step) || this.#isAllowed(step))) return false
    const outcomes: (Outcome | undefined)[] = []
    let violation = this.runner.reset()
    for (const step of steps) {
      if (violation) break
      const result = this.runner.apply(step)
      outcomes.push(result.outcome)
      violation = result.violation
    }
    this.#replayedSteps += outcomes.length + 1
    const wanted = this.best.violation
    if (violation?.kind !== wanted.kind || violation.invariant !== wanted.invariant) return false
    this.best = { steps: steps.slice(0, outcomes.length), violation }
    this.#outcomes = outcomes
    return true
  }

  /** Unwrapping a proxy's call, for one, would sign as the account behind it. */
  #isAllowed(step: Step): boolean {
    const { permissions } = this
    const sent = originAndCallOf(step)
    if (!permissions || !sent) return true
    const calls = [...subvaluesOf(this.#OriginAndCall, sent)].filter(
      ({ type }) => type.traits.role === "call",
    )
    return (
      permissions.allowsOrigin(sent.origin) &&
      calls.every(({ value }) => permissions.allowsCall(value as Call))
    )
  }

  #tryCandidates(candidates: Iterable<readonly Step[] | undefined>): boolean {
    for (const steps of candidates) {
      if (this.#replayedSteps > this.maxReplayedSteps) return false
      if (steps && this.#tryCandidate(steps)) return true
    }
    return false
  }

  #shrinkWhilePossible(candidates: () => Iterable<readonly Step[] | undefined>): void {
    while (this.#tryCandidates(candidates()));
  }

  #dropChunks(): void {
    for (let size = this.best.steps.length; size > 1; ) {
      size = Math.ceil(size / 2)
      for (
        let end = this.best.steps.length - 1;
        end > 0;
        end = Math.min(end - size, this.best.steps.length - 1)
      )
        this.#tryCandidate(this.best.steps.toSpliced(Math.max(end - size, 0), Math.min(size, end)))
    }
  }

  /** Candidates that replace an extrinsic by a dispatch, a wrapper by the calls that it ran, or two advances by one. */
  *#unwrapped(): Generator<Step[]> {
    const { steps } = this.best
    const plain = ({ origin, call }: OriginAndCall): Step => ({ op: "dispatch", origin, call })
    for (const [i, step] of steps.entries()) {
      const [sent, next, inner] = [originAndCallOf(step), steps[i + 1], this.#outcomes[i]?.inner ?? []]
      if (sent && step.op === "submit") yield steps.with(i, plain(sent))
      if (step.op === "advance" && next?.op === "advance")
        yield steps.toSpliced(i, 2, { op: "advance", blocks: step.blocks + next.blocks })
      for (const each of inner.flatMap(flatten)) yield steps.with(i, plain(each))
      if (inner.length > 1) yield steps.toSpliced(i, 1, ...inner.map(plain))
      // A step that threw has no outcome to say what it ran, or as whom.
      if (!sent || this.#outcomes[i]) continue
      const parts = [...subvaluesOf(this.#OriginAndCall, sent)]
      const signers = [
        ...parts.filter(({ type }) => type.traits.role === "account").map(({ value }) => value),
        ...this.accounts,
      ]
      const callers = [sent.origin, origins.root, ...signers.map((who) => signedCaller(who as AccountId))]
      for (const { type, value } of parts) {
        if (type.traits.role !== "call" || value === sent.call) continue
        for (const origin of callers) yield steps.with(i, plain({ origin, call: value as Call }))
      }
    }
  }

  /** Candidates that drop a step and lower later ids by one, since the step may have used up an id. */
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
      this.#shrinkWhilePossible(() => this.#simplerEverywhere(n))
    for (let i = 0; i < this.best.steps.length; i++)
      for (let n = 0; n < Math.max(this.#subvaluesAt(i).length, 1); n++)
        this.#shrinkWhilePossible(() => this.#simplerAt(i, n))
  }

  *#simplerEverywhere(n: number): Generator<Step[] | undefined> {
    const { steps } = this.best
    const old = this.#leaves(steps)[n]
    if (!old) return
    for (const value of simpler(old.type, old.value, this.accounts))
      yield this.#mapped(steps, (type, leaf) => (type === old.type && leaf === old.value ? value : leaf))
  }

  *#simplerAt(i: number, n: number): Generator<Step[] | undefined> {
    const { steps } = this.best
    const [step, part] = [steps[i], this.#subvaluesAt(i)[n]]
    if (step?.op === "advance") {
      for (const blocks of smallerIntegers(BigInt(step.blocks)))
        if (blocks > 0n) yield steps.with(i, { op: "advance", blocks: Number(blocks) })
    }
    if (step?.op === "submit" && step.tip > 0n) yield steps.with(i, { ...step, tip: 0n })
    if (!step || !part) return
    for (const value of simpler(part.type, part.value, this.accounts)) {
      const sent = this.#checked(part.replace(value))
      yield sent && steps.with(i, withOriginAndCall(step, sent))
    }
  }

  #subvaluesAt(i: number) {
    const step = this.best.steps[i]
    const sent = step && originAndCallOf(step)
    return sent ? [...subvaluesOf(this.#OriginAndCall, sent)] : []
  }

  /** The distinct numbers and accounts in some steps. */
  #leaves(steps: readonly Step[]) {
    return steps
      .flatMap((step) => originAndCallOf(step) ?? [])
      .flatMap((sent) => [...subvaluesOf(this.#OriginAndCall, sent)])
      .filter(({ type }) => type.shape.kind === "int" || type.traits.role === "account")
      .filter(
        (leaf, i, all) =>
          all.findIndex(({ type, value }) => type === leaf.type && value === leaf.value) === i,
      )
  }

  #mapped(steps: readonly Step[], change: (type: AnyType, leaf: unknown) => unknown): Step[] | undefined {
    const mapped = steps.map((step) => {
      const sent = originAndCallOf(step)
      const changed = sent && this.#checked(mapLeaves(this.#OriginAndCall, sent, change))
      return sent ? changed && withOriginAndCall(step, changed) : step
    })
    return mapped.every((step) => step !== undefined) ? mapped : undefined
  }

  /** A type may refuse a value that fits its shape, as a sorted set does. */
  #checked(sent: unknown): OriginAndCall | undefined {
    try {
      return this.#OriginAndCall.check(sent as never) as OriginAndCall
    } catch {
      return undefined
    }
  }
}
