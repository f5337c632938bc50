import {
  type AccountId,
  type Chain,
  type DevPallets,
  nameOf,
  type Pallets,
  runtimeInstanceOf,
} from "@palletsim/runtime"
import { createGenerator, type Step, type StepGenerator } from "../generate/index.js"
import { CampaignFailure } from "./failure.js"
import { type CampaignOptions, readOptions } from "./options.js"
import { type CampaignReport, headline, Tally } from "./report.js"
import { CampaignRunner } from "./runner.js"
import { shrink } from "./shrink.js"

/** Taken now, before a test can put fake timers in their place. */
const [later, now] = [setTimeout, performance.now.bind(performance)]
const PAUSE_EVERY_MS = 100
const LOG_EVERY_MS = 5000

function logProgress(tally: Tally, total: number): () => void {
  let loggedAt = now()
  return () => {
    if (now() - loggedAt < LOG_EVERY_MS) return
    loggedAt = now()
    const report = tally.report()
    console.log(`campaign, ${Math.floor((100 * report.steps) / total)}% done: ${headline(report)}`)
  }
}

/** Making a step can run a user's weight function or origin rule, which may throw. */
function nextStep(generator: StepGenerator, seed: number): Step {
  try {
    return generator.next()
  } catch (cause) {
    throw new Error(`campaign could not make a step in the run { seed: ${seed}, runs: 1 }: ${cause}`, {
      cause,
    })
  }
}

/**
 * @example
 * const report = await campaign(chain, {
 *   invariants: { "the pot is never empty": ({ pallets }) => pallets.Balances.balance(pot) > 0n },
 * })
 *
 * Makes random calls and block gaps on forks of `chain`, and checks the pallets' invariants and yours after
 * every step. It rejects with a `CampaignFailure`, shrunk, if one breaks or a pallet throws.
 */
export async function campaign<Ps extends Pallets = DevPallets>(
  chain: Chain<Ps>,
  options: NoInfer<CampaignOptions<Ps>> = {},
): Promise<CampaignReport> {
  const plan = readOptions(runtimeInstanceOf(chain), options)
  const { weights, accounts, submits, runs, first, stride } = plan
  const runner = new CampaignRunner(chain as unknown as Chain<Pallets>, plan.invariants, plan.skip)
  const tally = new Tally(plan.calls, [
    ...plan.leftOut,
    ...plan.skip.map((name) => `the invariants of ${name}: skipped`),
    ...runner.offAtStart.map((gap) => `off at the start, so only kept from getting worse: ${gap}`),
  ])
  const { onProgress } = plan
  const showProgress = onProgress
    ? () => onProgress(tally.report())
    : logProgress(tally, Math.ceil((runs - first) / stride) * plan.steps)
  let pausedAt = now()

  for (let run = first; run < runs; run += stride) {
    const seed = plan.seed + run
    const steps: Step[] = []
    let finding = runner.reset()
    const generator = createGenerator(runner.chain, seed, { weights, accounts, submits })
    tally.runs++
    while (!finding && steps.length < plan.steps) {
      const step = nextStep(generator, seed)
      const verdict = runner.apply(step)
      steps.push(step)
      tally.add(verdict)
      finding = verdict.finding
      if (!verdict.isUndone) generator.observe(verdict.outcome)
      if (now() - pausedAt < PAUSE_EVERY_MS) continue
      // A worker that never pauses can neither show its output nor be timed out.
      showProgress()
      await new Promise((resolve) => later(resolve))
      pausedAt = now()
    }
    if (finding) {
      const cast = generator.context.cast.toSorted((a, b) => (labelOf(a) < labelOf(b) ? -1 : 1))
      throw new CampaignFailure(runner, seed, steps.length, shrink(runner, { steps, finding }, cast))
    }
  }
  return tally.report()
}

/** Named accounts sort first, so that a shrunk case is about alice. */
const labelOf = (who: AccountId) => nameOf(who) ?? `~${who}`
