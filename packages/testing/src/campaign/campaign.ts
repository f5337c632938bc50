import { withNames } from "@palletsim/pallets"
import {
  type AccountId,
  type Chain,
  type DevPallets,
  nameOf,
  type Pallets,
  runtimeInstanceOf,
} from "@palletsim/runtime"
import { createGenerator, type Step, type StepGenerator } from "../generate/index.js"
import { Permissions } from "../generate/permissions.js"
import { CampaignFailure } from "./failure.js"
import { type CampaignOptions, readOptions } from "./options.js"
import { type CampaignReport, headline, ReportBuilder } from "./report.js"
import { CampaignRunner } from "./runner.js"
import { MAX_REPLAYED_STEPS, shrink } from "./shrink.js"
import { chooseSigners } from "./signers.js"

/** Captured on import, before a test can install fake timers. */
const [realSetTimeout, now] = [setTimeout, performance.now.bind(performance)]
const PAUSE_EVERY_MS = 100
const LOG_EVERY_MS = 5000

function logProgress(statistics: ReportBuilder, total: number): () => void {
  let loggedAt = now()
  return () => {
    if (now() - loggedAt < LOG_EVERY_MS) return
    loggedAt = now()
    const report = statistics.report()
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
 * Makes random calls and block gaps on forks of `chain`, and checks the pallets' invariants and yours after
 * every step. It rejects with a `CampaignFailure`, shrunk, if one breaks or a pallet throws.
 *
 * @example
 * const pot = derivativeAccount(account("owner"), 0)
 * chain.pallets.Balances.mintInto(pot, UNIT)
 * await campaign(chain, {
 *   runs: 2,
 *   invariants: { "the pot is never empty": ({ pallets }) => pallets.Balances.balance(pot) > 0n },
 * })
 */
export async function campaign<Ps extends Pallets = DevPallets>(
  chain: Chain<Ps>,
  options: NoInfer<CampaignOptions<Ps>> = {},
): Promise<CampaignReport> {
  const settings = readOptions(runtimeInstanceOf(chain), options)
  const { weights, submits, runs, first, stride } = settings
  const runner = new CampaignRunner(chain as unknown as Chain<Pallets>, settings.invariants, settings.skip)
  const start = runtimeInstanceOf(chain.fork())
  const { cast, bystanders, maySign } = chooseSigners(start, settings.signers, settings.accounts)
  const permissions = new Permissions(start.runtime, maySign, settings.origins)
  const generatorOptions = { weights, submits, accounts: cast, bystanders, permissions }
  const statistics = new ReportBuilder(runner, settings.calls, [
    ...settings.leftOut,
    ...(settings.signers || bystanders.length === 0
      ? []
      : [
          withNames(
            `signing as accounts that show no key, such as ${bystanders.join(", ")}: list any that has one in \`signers\``,
          ),
        ]),
    ...settings.skip.map((name) => `the invariants of ${name}: skipped`),
    ...runner.initialDiscrepancies.map(
      (discrepancy) => `off at the start, so only kept from getting worse: ${discrepancy}`,
    ),
  ])
  const { onProgress } = settings
  const showProgress = onProgress
    ? () => onProgress(statistics.report())
    : logProgress(statistics, Math.ceil((runs - first) / stride) * settings.steps)
  let pausedAt = now()

  for (let run = first; run < runs; run += stride) {
    const seed = settings.seed + run
    const steps: Step[] = []
    let violation = runner.reset()
    const generator = createGenerator(runner.chain, seed, generatorOptions)
    statistics.runs++
    while (!violation && steps.length < settings.steps) {
      const step = nextStep(generator, seed)
      const result = runner.apply(step)
      steps.push(step)
      statistics.add(result)
      violation = result.violation
      if (!result.isUndone) generator.observe(result.outcome)
      if (now() - pausedAt < PAUSE_EVERY_MS) continue
      // A worker that never pauses can neither show its output nor be timed out.
      showProgress()
      await new Promise((resolve) => realSetTimeout(resolve))
      pausedAt = now()
    }
    if (violation) {
      const knownAccounts = generator.context.cast.toSorted((a, b) => (sortKeyOf(a) < sortKeyOf(b) ? -1 : 1))
      throw new CampaignFailure(
        runner,
        seed,
        steps.length,
        shrink(runner, { steps, violation }, knownAccounts, MAX_REPLAYED_STEPS, permissions),
      )
    }
  }
  return statistics.report()
}

/** Named accounts sort first, so that a shrunk case is about alice. */
const sortKeyOf = (who: AccountId) => nameOf(who) ?? `~${who}`
