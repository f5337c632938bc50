/** The emulator and the runtime, over one state. */
import { type Event, type Outcome, originOf, signerOf } from "@palletsim/pallets"
import { type RealChain, type RuntimeInstance, runtimeInstanceOf } from "@palletsim/runtime"
import type { Step } from "@palletsim/testing"
import type { WasmRuntime } from "../runtime.js"
import { WasmChain } from "../wasm-chain.js"
import { Blocks } from "./blocks.js"
import { asExtrinsic, type CallStep, inEmulator, inRuntime, sudoError, withOperator } from "./calls.js"
import { ASPECTS, type Aspect, compare, type Mismatch, nameOf, unrunnable } from "./compare.js"
import { CouldNotRun, runOn } from "./effects.js"

export interface Compared {
  /** Those that the step has: only a call has a result and a weight, and only an extrinsic a fee. */
  readonly aspects: readonly Aspect[]
  /** The gravest first. */
  readonly mismatches: readonly Mismatch[]
  /** The emulator's. */
  readonly outcome?: Outcome | undefined
  /** Whether the call succeeded in the runtime. */
  readonly isOk?: boolean
  /** The runtime's. */
  readonly events: readonly Event[]
  readonly blocksOpened?: number
}

/** A task that repeats gives work to every block of a long wait. The wait then ends early. */
const MAX_BLOCKS = 300

const OF_A_BLOCK: readonly Aspect[] = ["events", "storage"]
const OF_A_DISPATCH = ASPECTS.filter((aspect) => aspect !== "fee")

function mismatchFrom(thrown: unknown): Mismatch {
  if (thrown instanceof CouldNotRun) return unrunnable(thrown)
  throw thrown
}

export class Twins {
  readonly instance: RuntimeInstance
  readonly blocks: Blocks
  readonly #wasm: WasmChain

  constructor(
    readonly chain: RealChain,
    runtime: WasmRuntime,
  ) {
    this.instance = runtimeInstanceOf(chain)
    this.#wasm = new WasmChain(runtime, chain)
    this.blocks = new Blocks(chain, this.#wasm)
  }

  /** Runs a step on both sides from the same state, and keeps the runtime's, so that no difference causes later ones. */
  run(step: Step): Compared {
    if (step.op === "advance") return this.#advance(step.blocks)
    const needsSudo = step.op === "dispatch" && !this.#wasm.canDispatch && !signerOf(originOf(step.origin))
    return needsSudo ? withOperator(this.chain, () => this.#call(step)) : this.#call(step)
  }

  #call(given: CallStep): Compared {
    const { chain } = this
    const wasm = this.#wasm
    const isDispatch = given.op === "dispatch" && wasm.canDispatch
    const aspects = isDispatch ? OF_A_DISPATCH : ASPECTS
    try {
      const step =
        isDispatch || given.op === "submit"
          ? given
          : runOn("the runtime", () => asExtrinsic(chain, given.origin, given.call))
      const [ours, outcome] = runOn("palletsim", () => inEmulator(chain, step))
      const real = runOn("the runtime", () => inRuntime(chain, wasm, step))
      const mismatches = compare({
        definition: this.instance.runtime,
        subject: nameOf(step.call),
        real,
        ours,
      })
      const events = real.events.map(({ event }) => event)
      const hasFailed =
        real.error !== undefined || (step.call !== given.call && sudoError(events) !== undefined)
      return { aspects, mismatches, outcome, isOk: !hasFailed, events }
    } catch (thrown) {
      return { aspects, mismatches: [mismatchFrom(thrown)], events: [] }
    }
  }

  /** If a block cannot be opened, the chain stays in the one before it. */
  #advance(blocks: number): Compared {
    const { chain } = this
    const last = chain.blockNumber + blocks
    const mismatches: Mismatch[] = []
    const events: Event[] = []
    let blocksOpened = 0
    while (chain.blockNumber < last && blocksOpened < MAX_BLOCKS) {
      const before = chain.snapshot()
      try {
        if (blocksOpened > 0) runOn("palletsim", () => this.blocks.passIdle(last))
        for (const sides of this.blocks.next()) {
          mismatches.push(...compare({ definition: this.instance.runtime, subject: "a block", ...sides }))
          events.push(...sides.real.events.map(({ event }) => event))
        }
        blocksOpened++
      } catch (thrown) {
        chain.restore(before)
        mismatches.push(mismatchFrom(thrown))
        break
      }
    }
    return { aspects: OF_A_BLOCK, mismatches: mismatches.toSorted(byGravity), events, blocksOpened }
  }
}

export const gravityOf = ({ aspect }: Mismatch): number =>
  ASPECTS.length - (aspect ? ASPECTS.indexOf(aspect) : -1)

const byGravity = (a: Mismatch, b: Mismatch) => gravityOf(b) - gravityOf(a)
