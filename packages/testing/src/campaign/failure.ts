import type { CampaignRunner } from "./runner.js"
import type { FailingRun } from "./shrink.js"
import { literal, testSource } from "./source.js"

/**
 * What a campaign rejects with when it finds a fault. Its message has the test too.
 *
 * @example
 * await campaign(chain).catch((error) => error instanceof CampaignFailure && console.log(error.seed))
 */
export class CampaignFailure extends Error {
  override readonly name = "CampaignFailure"
  /** With `runs: 1`, this seed repeats the run. */
  readonly seed: number
  /** How many steps are left after shrinking. */
  readonly steps: number
  /** The source of a test that shows the fault. */
  declare readonly test: string

  /** @internal */
  constructor({ instance, skip }: CampaignRunner, seed: number, length: number, shrunk: FailingRun) {
    const { steps, violation } = shrunk
    const test = testSource(instance.runtime, shrunk, seed, skip)
    const needs = violation.kind === "user" ? "`chain` and `invariants` are" : "`chain` is"
    const found =
      length === 0
        ? "It is so before the first step."
        : `Found at step ${length} of the run { seed: ${seed}, runs: 1 }, and shrunk to ${steps.length}.`
    const message = violation.message.replace(/(?!\n)\p{Cc}/gu, (char) => literal(char).slice(1, -1))
    super(`${message}\n\n${found}\nPaste this where the campaign's ${needs} in scope:\n\n${test}\n`, {
      ...(violation.cause !== undefined && { cause: violation.cause }),
    })
    this.seed = seed
    this.steps = steps.length
    // Test runners print an error's enumerable fields, and the message has this already.
    Object.defineProperty(this, "test", { value: test })
  }
}
