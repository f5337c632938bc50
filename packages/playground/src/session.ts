/** A scenario with every step already run, so that moving through it runs nothing. An edit makes a new one. */
import { printInteger } from "@palletsim/runtime"
import {
  type ChainName,
  type Data,
  FORMAT_VERSION,
  mostBlocksOf,
  runStep,
  type Scenario,
  type ScenarioData,
  type ScenarioState,
  type Step,
  type StepData,
  type StepReport,
  startScenario,
  toScenario,
} from "@palletsim/scenario"
import { attempt } from "./attempt.js"

export const MAX_STEPS = 500

/** The page keeps every event that hooks emit, and the treasury has some in each spend period. */
const LAST_GOVERNANCE_BLOCK = 2_000_000

/** A search runs on the page's own thread. */
const LONGEST_SEARCH_SECONDS = 10

export interface PlayedStep {
  readonly step: Step
  readonly before: ScenarioState
  readonly after: ScenarioState
  /** A step that cannot run, as when an edit has undone the pure account that it names, has a `fault` instead. */
  readonly report: StepReport | undefined
  readonly fault: string | undefined
}

export interface Session {
  readonly scenario: Scenario
  readonly start: ScenarioState
  readonly played: readonly PlayedStep[]
}

export const BLANK: ScenarioData = { palletsim: String(FORMAT_VERSION), steps: [] }

/** The scenario of a fresh chain. */
export const BLANKS: Readonly<Record<ChainName, ScenarioData>> = {
  dev: BLANK,
  governance: { palletsim: String(FORMAT_VERSION), chain: "governance", steps: [] },
}

export const isGovernance = ({ scope }: ScenarioState): boolean =>
  scope.runtime.pallets.some(({ name }) => name === "Referenda")

/** `runStep`, refusing a jump whose events would be too many for the page, and a search that would hold it up. */
export function runBounded(state: ScenarioState, step: Step): StepReport {
  const blocks = step.action === "advance" ? mostBlocksOf(state.scope, step.node.at("advance")) : 0
  if (blocks > 0 && isGovernance(state) && state.chain.blockNumber + blocks > LAST_GOVERNANCE_BLOCK)
    throw new RangeError(
      `The playground runs the governance chain up to block ${printInteger(LAST_GOVERNANCE_BLOCK)}, and this step could pass it`,
    )
  const deadline = performance.now() + 1000 * LONGEST_SEARCH_SECONDS
  return runStep(state, step, () => {
    if (performance.now() > deadline)
      throw new RangeError(
        `The playground searches for up to ${LONGEST_SEARCH_SECONDS} seconds; "palletsim who-can" has no such limit`,
      )
  })
}

/** Unlike the command, this goes on after a failed expectation: seeing what follows is the point of an edit. */
export function play(scenario: Scenario): Session {
  const { length } = scenario.steps
  if (length > MAX_STEPS)
    throw new RangeError(`The playground takes at most ${MAX_STEPS} steps, and this would be ${length}`)
  const start = startScenario(scenario)
  const played: PlayedStep[] = []
  for (const step of scenario.steps) {
    const before = played.at(-1)?.after ?? start
    const { value: report, problem: fault } = attempt(() => runBounded(before, step))
    played.push({ step, before, after: report?.state ?? before, report, fault })
  }
  return { scenario, start, played }
}

/** `position` counts the steps that have run. */
export const stateAt = ({ start, played }: Session, position: number): ScenarioState =>
  played[position - 1]?.after ?? start

const edited = ({ scenario }: Session, change: Partial<ScenarioData>): Session =>
  play(toScenario({ ...scenario.data, ...change }))

export function withStep(session: Session, position: number, step: StepData): Session {
  const next = edited(session, { steps: session.scenario.data.steps.toSpliced(position, 0, step) })
  const fault = next.played[position]?.fault
  if (fault !== undefined) throw new Error(fault)
  return next
}

export const withoutStep = (session: Session, position: number): Session =>
  edited(session, { steps: session.scenario.data.steps.toSpliced(position - 1, 1) })

export function withAccount(session: Session, name: string, definition: Data): Session {
  const { accounts } = session.scenario.sections
  if (accounts.at(name).isGiven) throw new Error(`There is an account called ${name} already`)
  return edited(session, { accounts: { ...(accounts.data as Record<string, Data>), [name]: definition } })
}

/** `pure1`, or the first such name that is free. */
export function nextPureName({ scenario }: Session): string {
  const taken = new Set([
    ...scenario.steps.map(({ node }) => node.at("pure").data),
    ...scenario.sections.accounts.entries().map(([name]) => name),
  ])
  let number = 1
  while (taken.has(`pure${number}`)) number++
  return `pure${number}`
}

export const isAsExpected = ({ report }: PlayedStep): boolean => report?.ok === true

export const titleOf = ({ title }: Scenario): string => title || "Your own scenario"
