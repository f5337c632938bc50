/** One round of a workload: new accounts, a new chain and new calls. */
import { type AccountId, type Call, type Chain, createRuntime, type Outcome } from "palletsim"
import { CALLS_PER_BLOCK, funding, newPeople } from "./people.js"
import { CALLS, PEOPLE, type Send, type Workload } from "./workloads.js"

export interface Step {
  readonly signer: AccountId
  readonly call: Call
}

function collect(script: (send: Send) => void): Step[] {
  const steps: Step[] = []
  script((signer, call) => steps.push({ signer, call }))
  return steps
}

const succeeded = (outcome: Outcome): boolean =>
  outcome.ok && (outcome.inner.length === 0 || outcome.inner.every(succeeded))

/** Sends calls in blocks, and stops at one that ends otherwise than the workload says. */
function sender(chain: Chain, { name, op, fails }: Workload, readsEvents: boolean): Send {
  const run = (op === "submit" ? chain.submit : chain.dispatch) as (who: AccountId, call: Call) => Outcome
  let sent = 0
  return (signer, call) => {
    const outcome = run(signer, call)
    if (fails ? outcome.ok : !succeeded(outcome)) throw new Error(`${name} went wrong:\n${outcome}`)
    if (readsEvents && outcome.ok && outcome.events.length === 0) throw new Error(`${name} emitted nothing`)
    if (++sent % CALLS_PER_BLOCK === 0) chain.advance()
  }
}

function stageFor(workload: Workload, isAhead: boolean) {
  const people = newPeople(PEOPLE)
  const genesis = { ...funding(people), ...workload.genesis?.(people) }
  const chain: Chain = createRuntime({ genesis })
  const stage = { chain, people, isAhead }
  const setUp = collect((send) => workload.setUp?.(stage, send))
  for (const { signer, call } of setUp) chain.dispatch(signer, call as never)
  return { stage, genesis, setUp, send: sender(chain, workload, !isAhead) }
}

/** The calls are built here, and `run` only sends them. */
export function builtAhead(workload: Workload) {
  const { stage, genesis, setUp, send } = stageFor(workload, true)
  const steps = collect((keep) => workload.script(stage, keep))
  if (steps.length !== CALLS) throw new Error(`${workload.name} has ${steps.length} calls`)
  const [signers, calls] = [steps.map(({ signer }) => signer), steps.map(({ call }) => call)]
  const run = () => {
    for (let i = 0; i < CALLS; i++) send(signers[i] as AccountId, calls[i] as Call)
  }
  return { chain: stage.chain, genesis, setUp, steps, run }
}

export type Round = ReturnType<typeof builtAhead>

/** `run` builds each call, sends it and reads its events, and at the end encodes the whole state. */
export function nothingDeferred(workload: Workload) {
  const { stage, send } = stageFor(workload, false)
  const run = () => {
    workload.script(stage, send)
    return stage.chain.exportState()
  }
  return { run }
}
