/** Running generated steps through the emulator and a real runtime, and measuring how far they agree. */
import type { RealChain } from "@palletsim/runtime"
import { createGenerator, type Step } from "@palletsim/testing"
import type { WasmRuntime } from "../runtime.js"
import { type Found, innermost, type Kind, shrinkKinds } from "./kinds.js"
import { prepareStart } from "./start.js"
import { Tally } from "./tally.js"
import { Twins } from "./twins.js"

export interface VerifyOptions {
  readonly seed: number
  readonly steps: number
  onProgress?(label: string, done: number, total: number): void
}

export interface Verification {
  /** The runtime's genesis preset that each episode starts from, if it has one. */
  readonly preset: string | undefined
  /** Whether the ends of blocks were compared, as well as their openings. */
  readonly endsBlocks: boolean
  readonly tally: Tally
  readonly kinds: readonly Kind[]
}

/** An episode starts from genesis, so that no one step, such as one that removes the sudo key, shapes a whole run. */
const EPISODE = 500
const MIX = { submits: 0.4, advances: 0.08 }

/** `start` is made from the runtime's metadata, with the options to check. It is left as it is. */
export function verify(
  runtime: WasmRuntime,
  start: RealChain,
  { seed, steps, onProgress }: VerifyOptions,
): Verification {
  const chain = start.fork()
  const { preset, cast } = prepareStart(runtime, chain)
  const genesis = chain.snapshot()
  const twins = new Twins(chain, runtime)
  const tally = new Tally(twins.instance.runtime)
  const found: Found[] = []

  for (let number = 1, episode = 0; number <= steps; episode++) {
    chain.restore(genesis)
    const generator = createGenerator(chain, (seed + episode * 0x9e3779b9) >>> 0, { ...MIX, accounts: cast })
    const history: Step[] = []
    for (let isStuck = false; !isStuck && history.length < EPISODE && number <= steps; number++) {
      onProgress?.("Comparing steps", number, steps)
      const [step, before] = [generator.next(), chain.snapshot()]
      const compared = twins.run(step)
      const [mismatch] = compared.mismatches
      tally.add(step, compared)
      generator.observe(compared.outcome)
      if (mismatch)
        found.push(innermost(twins, { number, history: [...history], before, step, mismatch }, compared))
      history.push(step)
      isStuck = step.op === "advance" && mismatch !== undefined && !mismatch.aspect
    }
  }

  const kinds: Kind[] = []
  const total = new Set(found.map(({ mismatch }) => mismatch.kind)).size
  for (const kind of shrinkKinds(twins, genesis, found, cast))
    onProgress?.("Shrinking differences", kinds.push(kind), total)
  return { preset, endsBlocks: twins.blocks.canEnd, tally, kinds }
}
